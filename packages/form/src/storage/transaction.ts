import type { FormPartInfo } from '@partwise/core';
import { type Entry, FileSet } from './file-set.ts';
import type { Lifetime } from './lifetime.ts';
import { andThen, inOrder, isThenable, type Step } from './maybe-async.ts';
import { cleanupFailed, storageFailed } from './storage-errors.ts';
import type { FormContext, IncomingFile, Storage, StorageSession } from './storage-types.ts';

type Fields = FormContext['fields'];

/** How many of one form's storage calls may be under way at once. */
const OVERLAP = 16;

function atOnce<Value>(method: 'open' | 'stage', value: Value): Value {
  if (!isThenable(value)) return value;
  value.then(undefined, () => {});
  throw new TypeError(
    `A storage's ${method}() must not be async or return a promise. Start the work there if you like, and await it in write() and end().`,
  );
}

class Context implements FormContext {
  readonly request: unknown;
  readonly #transaction: Transaction;

  constructor(request: unknown, transaction: Transaction) {
    this.request = request;
    this.#transaction = transaction;
  }

  get fields(): Fields {
    return this.#transaction.fields;
  }

  get signal(): AbortSignal {
    return this.#transaction.signal;
  }
}

/** Files in any storages that are all committed or all discarded. Every call up to the commit goes through it. */
export class Transaction {
  readonly files: FileSet;
  readonly context: FormContext;
  failed = false;
  readonly #onRolledBack: (error: unknown) => void;
  readonly #sessions = new Map<Storage, StorageSession>();
  #readFields: (() => Fields) | undefined;
  #error: unknown;
  #committed = false;
  #controller: AbortController | undefined;
  /** Storage calls under way. A rollback waits for them, and for nothing else: a hook may never end. */
  #pending = 0;
  /** Each is resolved once fewer than `below` calls are under way. */
  #waiters: { below: number; resolve(): void }[] = [];

  constructor(request: unknown, lifetime: Lifetime, onRolledBack: (error: unknown) => void) {
    this.files = new FileSet(lifetime);
    this.#onRolledBack = onRolledBack;
    this.context = new Context(request, this);
  }

  get fields(): Fields {
    return this.#readFields ? this.#readFields() : {};
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.failed) this.#controller.abort(this.#error);
    return this.#controller.signal;
  }

  /** A method, since V8 puts a function literal that is assigned to a property in its old generation, request and all. */
  takeFieldsFrom(read: () => Fields): void {
    this.#readFields = read;
  }

  throwIfFailed(): void {
    if (this.failed) throw this.#error;
  }

  stage(storage: Storage, info: IncomingFile): Entry {
    const { bufferSize } = this.files.lifetime.options.limits;
    const session =
      this.#sessions.get(storage) ??
      atOnce(
        'open',
        this.#start(info, () => storage.open(this.context, { bufferSize })),
      );
    this.#sessions.set(storage, session);
    const staged = atOnce(
      'stage',
      this.#start(info, () => session.stage(info)),
    );
    const entry = { info, staged, direct: staged.ownWrite === staged.write, file: undefined, gone: false };
    this.files.entries.push(entry);
    return entry;
  }

  /** Calls a storage, unless the transaction has failed. */
  call<Value>(file: FormPartInfo, method: () => Value | PromiseLike<Value>): Value | Promise<Value> {
    const value = this.#start(file, method);
    if (!isThenable(value)) return value;
    return new Promise((resolve, reject) => this.#track(file, value, resolve, reject));
  }

  /** As `call`, but it waits only for room for another call. A failure fails the transaction. */
  overlap<Value>(
    file: FormPartInfo,
    method: () => Value | PromiseLike<Value>,
    onValue?: (value: Value) => void,
    most: number = OVERLAP,
  ): Step {
    const value = this.#start(file, method);
    if (!isThenable(value)) return onValue?.(value);
    this.#track(file, value, onValue, (error) => this.fail(error));
    return this.#fewerThan(most);
  }

  /** Waits for the calls that `overlap` has started. */
  idle(): Step {
    return this.#fewerThan(1);
  }

  /** Commits every file, which `files` then confirms or discards. Once that is done, `fail` has no effect. */
  commit(): Step {
    const last: Entry[] = [];
    const publish = (entry: Entry) =>
      entry.staged.commitOrder === 'last' ? void last.push(entry) : this.#commit(entry);
    return inOrder(
      [
        () => this.#flush(),
        () => inOrder(this.files.entries, (entry) => andThen(this.#prepare(entry), () => publish(entry))),
        () => this.idle(),
        () => inOrder(last, (entry) => this.#commit(entry)),
        () => this.#flush(),
        () => {
          this.throwIfFailed();
          this.#committed = true;
        },
      ],
      (step: () => Step) => step(),
    );
  }

  /** Starts the rollback. Only the first error counts. */
  fail(error: unknown): void {
    if (this.failed || this.#committed) return;
    this.failed = true;
    this.#error = error;
    this.#controller?.abort(error);
    // Not at once: this may be inside a storage call, whose promise is not known yet.
    queueMicrotask(() => this.#rollBack());
  }

  #flush(): Step {
    for (const { info, staged } of this.files.entries) {
      if (staged.flush) this.overlap(info, () => staged.flush?.(), undefined, Infinity);
    }
    return this.idle();
  }

  #prepare({ staged, file, info }: Entry): Step {
    if (file && staged.prepare) return this.call(info, () => staged.prepare?.(file));
  }

  #commit(entry: Entry): Step {
    const file = entry.file as NonNullable<Entry['file']>;
    const record = (location: unknown) => {
      file.location = location;
    };
    const room = this.overlap(file, () => entry.staged.commit(file), record, entry.staged.concurrency);
    return entry.staged.commitOrder === 'together' ? room : this.idle();
  }

  #start<Value>(file: FormPartInfo, method: () => Value): Value {
    this.throwIfFailed();
    try {
      return method();
    } catch (error) {
      throw storageFailed(error, file);
    }
  }

  #track<Value>(
    file: FormPartInfo,
    call: PromiseLike<Value>,
    onValue: ((value: Value) => void) | undefined,
    onError: (error: unknown) => void,
  ): void {
    this.#pending++;
    Promise.resolve(call).then(
      (value) => {
        onValue?.(value);
        this.#onSettled();
      },
      (error) => {
        onError(storageFailed(error, file));
        this.#onSettled();
      },
    );
  }

  #onSettled(): void {
    this.#pending--;
    if (this.#waiters.length === 0) return;
    this.#waiters = this.#waiters.filter(({ below, resolve }) => this.#pending >= below || resolve());
  }

  #fewerThan(below: number): Step {
    if (this.#pending >= below) return new Promise((resolve) => this.#waiters.push({ below, resolve }));
  }

  async #rollBack(): Promise<void> {
    await this.idle();
    const leftovers = await this.files.takeBack();
    this.#onRolledBack(leftovers.length > 0 ? cleanupFailed(leftovers, this.#error) : this.#error);
  }
}
