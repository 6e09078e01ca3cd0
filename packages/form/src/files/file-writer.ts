import { createHash, type Hash } from 'node:crypto';
import { hold } from '@partwise/core/internal';
import { andThen, type Step } from '../storage/maybe-async.ts';
import type { CopySource, IncomingFile, Storage } from '../storage/storage-types.ts';
import type { Entry } from '../upload/entry.ts';
import type { Upload } from '../upload/upload.ts';

/** A stage that a file's bytes pass through. A call that returns a promise must be waited for. */
export interface FileSink {
  write(bytes: Uint8Array): Step;
  end(): Step;
}

/** Where a file goes, and what is made of it there. */
export interface Destination {
  readonly upload: Upload;
  readonly entry: Entry;
  readonly storage: Storage;
  /** An algorithm of `createHash`. */
  readonly hash: string | undefined;
  /** Makes what the app is given, once all the bytes are written. */
  finish(entry: Entry, size: number, hash: string | undefined, upload: Upload): NonNullable<Entry['file']>;
}

/** The last stage: measures a file and hands it to its storage. */
export class FileWriter implements FileSink {
  readonly #to: Destination;
  readonly #hash: Hash | undefined;
  #size = 0;

  constructor(to: Destination, info: IncomingFile) {
    const { upload, entry, storage, hash } = to;
    entry.throwIfAborted();
    entry.stage(upload.sessionOf(storage, info), info);
    this.#to = to;
    if (hash === undefined) return;
    this.#hash = createHash(hash);
    if (entry.isDirect) entry.staged.willBeHashed?.(hash);
  }

  /** In place of all `write`s. False if the bytes are needed after all. */
  async copyFrom(source: CopySource): Promise<boolean> {
    const { entry } = this.#to;
    if (this.#hash || !entry.isDirect || !(await entry.call(() => entry.staged.copyFrom?.(source)))) return false;
    this.#size = source.size;
    return true;
  }

  write(bytes: Uint8Array): Step {
    const { entry } = this.#to;
    const { staged } = entry;
    this.#size += bytes.length;
    this.#hash?.update(bytes);
    if (!(staged.borrows && entry.isDirect)) hold(bytes);
    const result = entry.call(() => staged.write(bytes));
    // A storage in plain JavaScript may return anything.
    if (result instanceof Promise) return result;
  }

  end(): Step {
    const { upload, entry, finish } = this.#to;
    return andThen(
      entry.call(() => entry.staged.end()),
      () => {
        entry.file = finish(entry, this.#size, this.#hash?.digest('hex'), upload);
      },
    );
  }
}
