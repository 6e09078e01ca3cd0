import { type FormPartInfo, MultipartError } from '@partwise/core';
import { contentEncodingError, invalidOption, isBytes, lend, limitExceeded, release } from '@partwise/core/internal';
import type { BodyPlan } from '../spec/plan.ts';
import type { FileSet } from '../storage/file-set.ts';
import { Lifetime } from '../storage/lifetime.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import { Transaction } from '../storage/transaction.ts';

/** A request, as an adapter presents it. */
export interface BodySource {
  /** The framework's own, for hooks. */
  readonly request: unknown;
  /** By lower-case name. */
  header(name: string): string | undefined;
  /** Called once writing may go on after `write` has returned false. Never called after a failure. */
  resume(): void;
  /** Set if other code has read the body, to what it left in the framework's place for fields. No bytes will come. */
  readonly parsed?: { readonly body: unknown } | undefined;
  /** Takes the committed files, before the result. Under `keep: 'on-success'` they must then be settled. */
  onCommit?(files: FileSet): void;
}

/** Takes a request's body. No method throws: every failure comes through `result`. */
export interface BodyReader<Result> {
  /** Rejects only after the rollback, and perhaps before the body has ended. */
  readonly result: Promise<Result>;
  /** True from the moment of a failure, which is at once if the headers are refused. */
  readonly failed: boolean;
  /**
   * Keeps the chunk, which must not be reused. False asks for a pause until `resume`; chunks that come anyway wait.
   * `ours` says that no other code can reach its buffer, which may then be freed.
   */
  write(chunk: Uint8Array, ours?: boolean): boolean;
  /** The body has arrived whole. */
  end(): void;
  /** Fails with this error, at any stage up to the end of the commit. */
  abort(error: unknown): void;
}

/** What one kind of body makes of its bytes. It throws to refuse them, and does its work through `Intake.enqueue`. */
export interface BodyFormat<Result> {
  write(chunk: Uint8Array): void;
  end(): void;
  /** Checks the whole, once all queued work is done. */
  check(): Step;
  result(): Result;
  /** Sees the error before the app does. */
  onFailure?(error: unknown): void;
  /** The file that the latest chunk held bytes of. */
  readonly currentFile: FormPartInfo | undefined;
  /** Once the work that a chunk has queued is done, it keeps no view of that chunk without a hold. */
  readonly borrows?: boolean;
}

export function bodyConsumed(): MultipartError {
  return new MultipartError(
    'BODY_CONSUMED',
    'The request body has already been read, decoded or discarded. Read it before responding, and keep other body ' +
      'parsers off this route or have them leave a Buffer in req.rawBody.',
  );
}

/** Runs a body's work in the order of its bytes, at once while nothing has to wait, and settles the result. */
export class Intake<Result> implements BodyReader<Result> {
  readonly result: Promise<Result>;
  readonly transaction: Transaction;
  /** The Content-Length. */
  readonly total: number | undefined;
  readonly #plan: BodyPlan;
  readonly #source: BodySource;
  #format!: BodyFormat<Result>;
  #resolve!: (result: Result) => void;
  #queue: (() => Step)[] = [];
  #next = 0;
  #waiting = false;
  #paused = false;
  /** No more bytes are wanted: the body has ended, or an error is queued. */
  #closed = false;
  #received = 0;

  constructor(plan: BodyPlan, source: BodySource, createFormat: (intake: Intake<Result>) => BodyFormat<Result>) {
    let reject!: (error: unknown) => void;
    this.result = new Promise((resolve, onError) => {
      this.#resolve = resolve;
      reject = onError;
    });
    this.#plan = plan;
    this.#source = source;
    this.transaction = new Transaction(source.request, new Lifetime(plan), (error) => {
      this.#format?.onFailure?.(error);
      reject(error);
    });
    const length = source.header('content-length');
    this.total = length !== undefined && /^\d+$/.test(length) ? Number(length) : undefined;
    try {
      const encodingError = contentEncodingError(source.header('content-encoding'));
      if (encodingError) throw encodingError;
      if ((this.total ?? 0) > plan.limits.totalSize) throw limitExceeded('totalSize', plan.limits);
      this.#format = createFormat(this);
    } catch (error) {
      this.abort(error);
    }
  }

  get failed(): boolean {
    return this.transaction.failed;
  }

  /** Whether work enqueued now would run at once. */
  get idle(): boolean {
    return !this.#waiting && !this.failed;
  }

  write(chunk: Uint8Array, ours = false): boolean {
    if (this.failed || this.#closed) return false;
    const lent = ours && this.#format.borrows;
    try {
      if (lent) lend(chunk);
      this.#take(chunk);
      if (lent) this.enqueue(() => release(chunk));
    } catch (error) {
      this.#failInOrder(error);
    }
    this.#paused = this.#waiting;
    return this.idle;
  }

  end(): void {
    if (this.failed || this.#closed) return;
    this.#closed = true;
    const format = this.#format;
    try {
      format.end();
    } catch (error) {
      this.#failInOrder(error);
    }
    this.enqueue(() => this.transaction.idle());
    this.enqueue(() => format.check());
    this.enqueue(() => andThen(this.transaction.commit(), () => this.#finish()));
  }

  abort(error: unknown): void {
    this.transaction.fail(error);
    this.#queue = [];
  }

  enqueue(work: () => Step): void {
    if (this.failed) return;
    if (this.#waiting) this.#queue.push(work);
    else this.#run(work);
  }

  /** For a format with no end marker of its own. */
  checkLength(): void {
    if (this.total === undefined || this.#received >= this.total) return;
    throw new MultipartError(
      'TRUNCATED',
      `The body ended after ${this.#received} of ${this.total} bytes. Send it again.`,
    );
  }

  #finish(): Step {
    const { files } = this.transaction;
    return andThen(this.#plan.keep === 'on-success' ? undefined : files.confirm(), () => {
      this.#source.onCommit?.(files);
      this.#resolve(this.#format.result());
    });
  }

  #take(chunk: Uint8Array): void {
    if (!isBytes(chunk)) throw invalidOption('A chunk of the body', 'a Uint8Array', typeof chunk);
    const { limits, onProgress } = this.#plan;
    const room = limits.totalSize - this.#received;
    this.#received += chunk.length;
    if (chunk.length > 0 && room > 0) this.#format.write(chunk.length > room ? chunk.subarray(0, room) : chunk);
    if (chunk.length > room) throw limitExceeded('totalSize', limits);
    if (!onProgress) return;
    const progress = { received: this.#received, total: this.total, file: this.#format.currentFile };
    this.enqueue(() => andThen(onProgress(progress, this.transaction.context), () => {}));
  }

  /** Earlier bytes may hold an earlier error, which must win wherever the chunks split. */
  #failInOrder(error: unknown): void {
    this.#closed = true;
    this.enqueue(() => this.abort(error));
  }

  #run(work: () => Step): void {
    try {
      const pending = work();
      if (!pending) return;
      this.#waiting = true;
      pending.then(
        () => this.#continue(),
        (error) => this.abort(error),
      );
    } catch (error) {
      this.abort(error);
    }
  }

  #continue(): void {
    this.#waiting = false;
    while (this.idle && this.#next < this.#queue.length) {
      const work = this.#queue[this.#next];
      // Done work must not keep its chunk alive.
      this.#queue[this.#next++] = nothing;
      this.#run(work);
    }
    if (!this.idle) return;
    this.#queue.length = this.#next = 0;
    if (!this.#paused) return;
    this.#paused = false;
    this.#source.resume();
  }
}

function nothing(): void {}
