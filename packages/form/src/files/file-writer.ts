import { createHash, type Hash } from 'node:crypto';
import { hold } from '@partwise/core/internal';
import type { StoredFile } from '../spec/form-types.ts';
import type { Entry } from '../storage/file-set.ts';
import type { Lifetime } from '../storage/lifetime.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import type { CopySource, IncomingFile, Storage } from '../storage/storage-types.ts';
import type { FileScope } from './file-scope.ts';

/** A stage that a file's bytes pass through. A call that returns a promise must be waited for. */
export interface FileSink {
  write(bytes: Uint8Array): Step;
  end(): Step;
}

type Finish = (entry: Entry, size: number, hash: string | undefined, lifetime: Lifetime) => StoredFile;

/** The last stage: measures a file and hands it to its storage. */
export class FileWriter implements FileSink {
  readonly #scope: FileScope;
  readonly #entry: Entry;
  readonly #hash: Hash | undefined;
  readonly #knownHash: string | undefined;
  readonly #finish: Finish;
  #size = 0;

  constructor(
    scope: FileScope,
    storage: Storage,
    info: IncomingFile,
    hash: { algorithm?: string; known?: string },
    finish: Finish,
  ) {
    this.#scope = scope;
    this.#entry = scope.stage(storage, info);
    this.#hash = hash.algorithm === undefined ? undefined : createHash(hash.algorithm);
    if (hash.algorithm && this.#entry.direct) this.#entry.staged.willBeHashed?.(hash.algorithm);
    this.#knownHash = hash.known;
    this.#finish = finish;
  }

  /** In place of all `write`s. False if the bytes are needed after all. */
  async copyFrom(source: CopySource): Promise<boolean> {
    const { info, staged, direct } = this.#entry;
    if (this.#hash || !direct || !(await this.#scope.call(info, () => staged.copyFrom?.(source)))) return false;
    this.#size = source.size;
    return true;
  }

  write(bytes: Uint8Array): Step {
    const { info, staged, direct } = this.#entry;
    this.#size += bytes.length;
    this.#hash?.update(bytes);
    if (!(direct && staged.borrows)) hold(bytes);
    const result = this.#scope.call(info, () => staged.write(bytes));
    // A storage in plain JavaScript may return anything.
    if (result instanceof Promise) return result;
  }

  end(): Step {
    const scope = this.#scope;
    const entry = this.#entry;
    const ending = scope.call(entry.info, () => entry.staged.end());
    return andThen(ending, () => {
      const hash = this.#hash?.digest('hex') ?? this.#knownHash;
      entry.file = this.#finish(entry, this.#size, hash, scope.files.lifetime);
    });
  }
}
