import { randomUUID } from 'node:crypto';
import type { ReceivedFile } from '../storage-types.ts';
import { DiskFile, type DiskLocation } from './disk-file.ts';
import { moveAgain, removeFile } from './file-system.ts';
import { anchorFolder } from './folders.ts';
import { pathIn } from './names.ts';
import { readChunks } from './reading.ts';
import { FLUSH_FOLDER, Job, RENAME } from './writer/job.ts';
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
    const job = fsync ? new Job(RENAME | FLUSH_FOLDER, path, directory) : new Job(RENAME, path);
    await spool.stageAnd(job);
    const isMoved = !(job.todo & RENAME);
    if (!isMoved) await moveAgain(job.error, spool.path, path);
    spool.forget();
    this.#path = path;
    this.names.owners.set(path, spool);
    if (isMoved && job.error) throw job.error;
    if (!isMoved && fsync) await flushFolder(directory);
    if (fsync) await anchorFolder(directory);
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
