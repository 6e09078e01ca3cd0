import type { Leftover } from '@partwise/core';
import { andThen, DONE, isThenable, nothing, type Step } from '../storage/maybe-async.ts';
import { isFileRefusal } from '../storage/refuse-file.ts';
import { storageFailed } from '../storage/storage-errors.ts';
import type { IncomingFile, ReceivedFile, StagedFile, StorageSession } from '../storage/storage-types.ts';
import { cancelBackstop } from './backstop.ts';
import { LazyAbort } from './lazy-abort.ts';

/** Refuses a promise from a storage's `open` or `stage`. */
export function atOnce<Value>(method: 'open' | 'stage', value: Value): Value {
  if (!isThenable(value)) return value;
  value.then(undefined, nothing);
  throw new TypeError(
    `A storage's ${method}() must not be async or return a promise. Start the work there if you like, and await it in write() and end().`,
  );
}

/**
 * One file's way into its storage, and one thing to undo. Once it is aborted, the storage gets no call but those that undo
 * the file. A stored file refers to it, so it leads to no other file.
 */
export class Entry extends LazyAbort {
  /** These two are set by `stage`. A file that is refused by its first bytes never gets there. */
  // Not with `!`, which the build would copy into the declarations, where it is an error.
  info: IncomingFile = undefined as never;
  staged: StagedFile = undefined as never;
  /** Set once all its bytes are written. */
  file: (ReceivedFile & { location: unknown }) | undefined;
  /** It has been committed, and so have the files that it came with. */
  published = false;
  /** Its bytes can no longer be read. */
  gone = false;
  /** Its storage has failed, which is never the fault of the file alone. */
  broken = false;
  /** The latest storage call that had to wait. */
  #call: Promise<unknown> | undefined;
  #confirmed = false;
  #removed = false;

  /** Whether the members of `staged` that go around its `write` count. */
  get isDirect(): boolean {
    return this.staged.ownWrite === this.staged.write;
  }

  get isTemp(): boolean {
    return this.staged?.dispose !== undefined;
  }

  stage(session: StorageSession, info: IncomingFile): void {
    this.info = info;
    this.staged = atOnce(
      'stage',
      this.#attempt(() => session.stage(info)),
    );
  }

  /** Calls the storage, unless the file has been aborted. */
  call<Value>(method: () => Value | PromiseLike<Value>): Value | Promise<Value> {
    const value = this.#attempt(method);
    if (value === DONE) return undefined as Value;
    return isThenable(value) ? this.#waitFor(value) : value;
  }

  prepare(): Step {
    const { staged, file } = this;
    if (staged.prepare && file) return this.call(() => staged.prepare?.(file));
  }

  /** Publishes the file, and notes where it is. */
  commit(): Step {
    const file = this.file as NonNullable<Entry['file']>;
    const record = (location: unknown): void => {
      file.location = location;
    };
    const location = this.#attempt(() => this.staged.commit(file));
    return isThenable(location) ? this.#waitFor(location, record) : record(location);
  }

  /** Waits for the storage call that is under way, and for nothing else: a hook may never end. */
  idle(): Step {
    const call = this.#call;
    this.#call = undefined;
    return call?.then(nothing, nothing);
  }

  confirm(): Step {
    if (!this.published || this.#confirmed || this.gone) return;
    this.#confirmed = true;
    return andThen(this.staged.confirm?.(), nothing);
  }

  /** Takes the file out of its storage, and puts back what it replaced if that still can be. If it fails, it may be called again. */
  undo(): Step {
    if (this.#removed || !this.staged) return;
    this.gone = true;
    if (this.isTemp) cancelBackstop(this.staged);
    return andThen(this.#remove(), () => {
      this.#removed = true;
    });
  }

  leftover(error: unknown): Leftover {
    const location = this.file?.location ?? (error as { location?: unknown } | undefined)?.location;
    return { field: this.info.name, filename: this.info.filename, location, error };
  }

  #remove(): Step {
    const { staged } = this;
    if (!this.#confirmed) return staged.discard();
    if (staged.dispose) return staged.dispose();
    if (staged.remove) return staged.remove();
    throw new TypeError('The storage has no remove(), so it cannot take back a file once its request is over.');
  }

  #attempt<Value>(method: () => Value): Value {
    this.throwIfAborted();
    try {
      return method();
    } catch (error) {
      this.#fail(error);
    }
  }

  #waitFor<Value, Result = Value>(call: PromiseLike<Value>, then?: (value: Value) => Result): Promise<Result> {
    const result = Promise.resolve(call).then(then, (error) => this.#fail(error));
    this.#call = result;
    return result;
  }

  #fail(error: unknown): never {
    // A storage may refuse a file as a hook does.
    this.broken ||= !isFileRefusal(error);
    throw storageFailed(error, this.info);
  }
}
