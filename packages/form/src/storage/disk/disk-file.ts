import { DONE, type Step } from '../maybe-async.ts';
import type { CopySource, ReceivedFile, StagedFile } from '../storage-types.ts';
import { sizeOf } from './file-system.ts';
import type { FormNames } from './form-names.ts';
import { readChunks } from './reading.ts';
import { Spool } from './spool.ts';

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

async function* only(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (bytes.length > 0) yield bytes;
}

/** A file on its way to a directory, up to its commit. */
export abstract class DiskFile implements StagedFile<DiskLocation> {
  readonly ownWrite: StagedFile['write'] = this.write;
  readonly borrows = true;
  readonly destination: Destination;
  readonly spool: Spool;
  protected readonly names: FormNames;

  constructor(destination: Destination, names: FormNames) {
    this.destination = destination;
    this.names = names;
    this.spool = new Spool(destination);
  }

  write(bytes: Uint8Array): Step {
    return this.spool.write(bytes);
  }

  /** Node has no call that has the kernel copy to the middle of a file, so it takes only one. */
  async copyFrom({ paths, size }: CopySource): Promise<boolean> {
    // An app may have edited its temp file. Reading it gives the size that it has now.
    if (paths?.length !== 1 || (await sizeOf(paths[0])) !== size) return false;
    await this.spool.copy(paths[0], size);
    return true;
  }

  /** An app's wrapper may expect a promise. */
  end(): Promise<void> {
    return this.spool.end() ?? DONE;
  }

  /** With nothing to flush, a small file stays in memory, and is written in the same trip that names it. */
  flush(): Step {
    if (this.destination.fsync) return this.spool.stage();
  }

  abstract commit(file: ReceivedFile): Promise<DiskLocation>;

  abstract discard(): Promise<void>;

  remove(): Promise<void> {
    return this.discard();
  }

  read(): AsyncIterable<Uint8Array> {
    return this.spool.inMemory ? only(this.spool.gathered()) : readChunks(this.spool.path);
  }
}
