import { setMaxListeners } from 'node:events';
import { type FormPartInfo, MultipartError } from '@partwise/core';
import type { Entry, FileSet } from '../storage/file-set.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import type { FormContext, IncomingFile, Storage } from '../storage/storage-types.ts';
import type { Transaction } from '../storage/transaction.ts';

/** What a file's stages fail together with: the form's whole transaction, or a `LoneScope`. */
export type FileScope = Pick<
  Transaction,
  'files' | 'context' | 'signal' | 'stage' | 'call' | 'overlap' | 'idle' | 'fail' | 'throwIfFailed'
>;

/** Whether an error is the fault of one file, which `invalidFiles` may let the form survive. */
export function isFaultOfFile(error: unknown): error is MultipartError {
  if (!(error instanceof MultipartError)) return false;
  const { code, limit } = error;
  return code === 'FILE_TYPE' || code === 'FILE_REFUSED' || limit === 'maxSize' || limit === 'maxCount';
}

/** One file's share of a transaction. A fault of the file fails only this; whatever a storage throws fails the form. */
export class LoneScope implements FileScope {
  readonly files: FileSet;
  refusal: MultipartError | undefined;
  readonly #form: Transaction;
  #entry: Entry | undefined;
  #controller: AbortController | undefined;

  constructor(form: Transaction) {
    this.#form = form;
    this.files = form.files;
  }

  get context(): FormContext {
    const form = this.#form;
    const signal = () => this.signal;
    return {
      request: form.context.request,
      get fields() {
        return form.fields;
      },
      get signal() {
        return signal();
      },
    };
  }

  /** Aborts when this file is refused, or when the form fails. */
  get signal(): AbortSignal {
    this.#controller ??= this.#newController();
    return this.#controller.signal;
  }

  throwIfFailed(): void {
    this.#form.throwIfFailed();
    if (this.refusal) throw this.refusal;
  }

  fail(error: unknown): void {
    if (isFaultOfFile(error)) this.refuse(error);
    // What follows a refusal is only its echo, such as a transform's error about its closed source.
    else if (!this.refusal) this.#form.fail(error);
  }

  refuse(error: MultipartError): void {
    if (this.refusal) return;
    this.refusal = error;
    this.#controller?.abort(error);
  }

  stage(storage: Storage, info: IncomingFile): Entry {
    this.#entry = this.#inStorage(() => this.#form.stage(storage, info));
    return this.#entry;
  }

  call<Value>(file: FormPartInfo, method: () => Value | PromiseLike<Value>): Value | Promise<Value> {
    return this.#inStorage(() => this.#form.call(file, method));
  }

  overlap<Value>(file: FormPartInfo, method: () => Value | PromiseLike<Value>): Step {
    return this.#inStorage(() => this.#form.overlap(file, method));
  }

  idle(): Step {
    return this.#form.idle();
  }

  /** Takes the refused file out of its storage. If that fails, the form's rollback tries again. */
  drop(): Step {
    const entry = this.#entry;
    if (!entry) return;
    this.#entry = undefined;
    const { entries } = this.files;
    const forget = () => {
      entry.gone = true;
      entries.splice(entries.lastIndexOf(entry), 1);
    };
    return andThen(this.idle(), () => this.#form.call(entry.info, () => andThen(entry.staged.discard(), forget)));
  }

  #newController(): AbortController {
    const controller = new AbortController();
    const { signal } = this.#form;
    // There is one for each of the form's files.
    setMaxListeners(0, signal);
    if (this.refusal || signal.aborted) controller.abort(this.refusal ?? signal.reason);
    else signal.addEventListener('abort', () => controller.abort(signal.reason));
    return controller;
  }

  #inStorage<Result>(action: () => Result): Result {
    this.throwIfFailed();
    try {
      const result = action();
      if (result instanceof Promise) result.catch((error) => this.#form.fail(error));
      return result;
    } catch (error) {
      this.#form.fail(error);
      throw error;
    }
  }
}
