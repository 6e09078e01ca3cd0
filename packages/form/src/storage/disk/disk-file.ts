import { randomUUID } from 'node:crypto';
import { sep } from 'node:path';
import type { CopySource, OwnFile } from '../own-storage.ts';
import type { ReceivedFile } from '../storage-types.ts';
import { removeFile, sizeOf, syncPath } from './file-system.ts';
import { readChunks } from './reading.ts';
import { StagingFile } from './staging-file.ts';

export interface DiskLocation {
  /** Absolute. */
  readonly path: string;
  /** The path inside the storage's directory, with `/` between its levels on every system. */
  readonly key: string;
}

export interface Destination {
  /** Absolute. */
  readonly directory: string;
  readonly fsync: boolean;
  /** Whether a random name ends in the file's extension. */
  readonly extension: boolean;
}

export const ANYONE_UNDER_UMASK = 0o666;

/** A file on its way to a directory, up to its commit. */
export abstract class DiskFile implements OwnFile<DiskLocation> {
  readonly destination: Destination;
  #staging: StagingFile | undefined;

  constructor(destination: Destination) {
    this.destination = destination;
  }

  get staging(): StagingFile {
    this.#staging ??= new StagingFile(this.destination.directory, ANYONE_UNDER_UMASK);
    return this.#staging;
  }

  write(bytes: Uint8Array): void | Promise<void> {
    return this.staging.write(bytes);
  }

  /** Node has no call that has the kernel copy to the middle of a file, so it takes only one. */
  async copyFrom({ paths, size }: CopySource): Promise<boolean> {
    // An app may have edited its temp file. Reading it gives the size that it has now.
    if (paths?.length !== 1 || (await sizeOf(paths[0])) !== size) return false;
    await this.staging.copy(paths[0], size);
    return true;
  }

  end(): Promise<void> {
    return this.staging.end(this.destination.fsync);
  }

  abstract commit(file: ReceivedFile): Promise<DiskLocation>;

  async discard(): Promise<void> {
    await this.#staging?.remove();
  }

  remove(): Promise<void> {
    return this.discard();
  }

  read(): AsyncIterable<Uint8Array> {
    return readChunks(this.staging.path);
  }
}

/** No other form can want a random name, so a rename gives it and an unlink takes it back. */
export class RandomFile extends DiskFile {
  #path: string | undefined;

  override async commit(file: ReceivedFile): Promise<DiskLocation> {
    const { directory, fsync, extension } = this.destination;
    const key = extension ? randomUUID() + (file.extension ?? '') : randomUUID();
    const path = `${directory}${directory.endsWith(sep) ? '' : sep}${key}`;
    await this.staging.moveTo(path);
    this.#path = path;
    if (fsync) await syncPath(directory);
    return { path, key };
  }

  // An app's wrapper may pass these two on to any disk file.
  confirm(): void {}

  async adopt(): Promise<undefined> {}

  override discard(): Promise<void> {
    return this.#path ? removeFile(this.#path) : super.discard();
  }

  override read(): AsyncIterable<Uint8Array> {
    return this.#path ? readChunks(this.#path) : super.read();
  }
}
