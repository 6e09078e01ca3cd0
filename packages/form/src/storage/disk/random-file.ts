import { randomUUID } from 'node:crypto';
import type { ReceivedFile } from '../storage-types.ts';
import { DiskFile, type DiskLocation } from './disk-file.ts';
import { moveAgain, removeFile } from './file-system.ts';
import { pathIn } from './names.ts';
import { readChunks } from './reading.ts';
import { flushFolder } from './writer/writer.ts';

/** No other form can want a random name, so a rename gives it and an unlink takes it back. */
export class RandomFile extends DiskFile {
  readonly commitOrder = 'together';
  /** The writer bounds the work, and the commits that reach it together share one flush of their folder. */
  readonly concurrency: number = Infinity;
  #path: string | undefined;

  override async commit(file: ReceivedFile): Promise<DiskLocation> {
    const { directory, fsync, extension } = this.destination;
    const { spool } = this;
    const key = extension ? randomUUID() + (file.extension ?? '') : randomUUID();
    const path = pathIn(directory, key);
    const flush = fsync ? ({ path: directory, kind: 'folder' } as const) : undefined;
    const { values, error } = await spool.stageAnd((staged) => ({ calls: [['rename', staged, path]], flush }));
    const movedAtOnce = values.length > 0;
    if (!movedAtOnce) await moveAgain(error, spool.path, path);
    spool.forget();
    this.#path = path;
    this.names.owners.set(path, spool);
    if (movedAtOnce && error) throw error;
    if (!movedAtOnce && fsync) await flushFolder(directory);
    await spool.stage();
    return { path, key };
  }

  // An app's wrapper may pass these two on to any disk file.
  confirm(): void {}

  async adopt(): Promise<undefined> {}

  override async discard(): Promise<void> {
    if (!this.#path) return this.spool.remove();
    await removeFile(this.#path);
    this.names.owners.delete(this.#path);
    // The file is gone whether or not this works.
    if (this.destination.fsync) await flushFolder(this.destination.directory).catch(() => {});
  }

  override read(): AsyncIterable<Uint8Array> {
    return this.#path ? readChunks(this.#path) : super.read();
  }
}
