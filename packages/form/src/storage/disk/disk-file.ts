import { randomUUID } from 'node:crypto';
import { DONE } from '../maybe-async.ts';
import type { CopySource, ReceivedFile, StagedFile } from '../storage-types.ts';
import { removeFile, sizeOf, syncPath } from './file-system.ts';
import { pathIn } from './names.ts';
import { readChunks } from './reading.ts';
import { countSmallFile, HeldFile, SMALL_FILE } from './small-files.ts';
import { StagingFile } from './staging-file.ts';
import type { Outcome } from './writing-thread.ts';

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

async function* only(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (bytes.length > 0) yield bytes;
}

/** A file on its way to a directory, up to its commit. Its bytes are in memory or in a staging file. */
export abstract class DiskFile implements StagedFile<DiskLocation> {
  readonly ownWrite: StagedFile['write'] = this.write;
  readonly borrows = true;
  readonly destination: Destination;
  readonly #mayBeHeld: boolean;
  #held: HeldFile | undefined;
  #staging: StagingFile | undefined;
  #size = 0;

  constructor(destination: Destination, mayBeHeld: boolean) {
    this.destination = destination;
    this.#mayBeHeld = mayBeHeld && !destination.fsync;
    this.#held = this.#mayBeHeld ? HeldFile.for(destination.directory) : undefined;
  }

  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  get isStaged(): boolean {
    return this.#staging !== undefined;
  }

  /** Asking for it moves a held file's bytes there. */
  get staging(): StagingFile {
    if (!this.#staging) {
      this.#staging = new StagingFile(this.destination.directory, ANYONE_UNDER_UMASK);
      for (const chunk of this.#held?.chunks() ?? []) this.#staging.add(chunk);
      this.#dropHeld();
    }
    return this.#staging;
  }

  write(bytes: Uint8Array): void | Promise<void> {
    this.#size += bytes.length;
    if (!this.#held?.take(bytes)) return this.staging.write(bytes);
  }

  /** Node has no call that has the kernel copy to the middle of a file, so it takes only one. */
  async copyFrom({ paths, size }: CopySource): Promise<boolean> {
    // An app may have edited its temp file. Reading it gives the size that it has now.
    if (paths?.length !== 1 || (await sizeOf(paths[0])) !== size) return false;
    this.#size = size;
    await this.staging.copy(paths[0], size);
    return true;
  }

  end(): Promise<void> {
    if (this.#held) return DONE;
    if (this.#mayBeHeld && this.#size <= SMALL_FILE) countSmallFile(this.destination.directory);
    return this.staging.end(this.destination.fsync);
  }

  abstract commit(file: ReceivedFile): Promise<DiskLocation>;

  async discard(): Promise<void> {
    this.#dropHeld();
    await this.#staging?.remove();
  }

  remove(): Promise<void> {
    return this.discard();
  }

  read(): AsyncIterable<Uint8Array> {
    return this.#held ? only(Buffer.concat(this.#held.chunks())) : readChunks(this.#staging?.path ?? '');
  }

  /** Where the whole file is on disk, which it is made to be if it was held. */
  async stagedPath(): Promise<string> {
    if (this.#held) await this.staging.end(false);
    return this.staging.path;
  }

  /** Gives a held file its name. If that fails, it is staged, and the usual steps will find out why. */
  protected async storeHeld(target: string, mayBeTaken: boolean): Promise<Outcome> {
    const outcome = await (this.#held as HeldFile).store(target, mayBeTaken);
    if (outcome) this.#dropHeld();
    else await this.stagedPath();
    return outcome;
  }

  #dropHeld(): void {
    this.#held?.drop();
    this.#held = undefined;
  }
}

/** No other form can want a random name, so a rename gives it and an unlink takes it back. */
export class RandomFile extends DiskFile {
  readonly commitOrder = 'together';
  #path: string | undefined;

  constructor(destination: Destination) {
    super(destination, true);
  }

  override async commit(file: ReceivedFile): Promise<DiskLocation> {
    const { directory, fsync, extension } = this.destination;
    const key = extension ? randomUUID() + (file.extension ?? '') : randomUUID();
    const path = pathIn(directory, key);
    if (!(this.isHeld && (await this.storeHeld(path, false)))) await this.staging.moveTo(path);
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
