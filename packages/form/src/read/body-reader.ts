import { invalidOption, isBytes, lend, limitExceeded, release } from '@partwise/core/internal';
import type { BodyFormat, BodyHead, BodyKind, Reading } from '../body/body-format.ts';
import type { BodyPlan } from '../spec/plan.ts';
import { andThen, nothing, type Step } from '../storage/maybe-async.ts';
import type { Upload } from '../upload/upload.ts';
import type { QueueListener } from '../upload/work-queue.ts';
import type { BodySink } from './pump.ts';

/** Whom a reader tells how it is getting on. It gets `onResult` or `onFailure`, once. */
export interface ReaderEvents {
  /** Writing may go on, after `write` has returned false. */
  resume(): void;
  /** The form has passed, and nothing is committed until this step is done. */
  onChecked?: ((fields: unknown) => Step) | undefined;
  onResult(result: unknown): void;
  /** Comes only after the rollback, and perhaps before the body has ended. */
  onFailure(error: unknown): void;
}

/** Takes a body's bytes through its format, and its upload from `reading` to `committed`. */
export class BodyReader implements BodySink, Reading, QueueListener {
  readonly upload: Upload;
  readonly #plan: BodyPlan;
  readonly #events: ReaderEvents;
  #format!: BodyFormat<unknown>;
  #total: number | undefined;
  #received = 0;
  #paused = false;
  /** No more bytes are wanted: the body has ended, or an error is queued. */
  #closed = false;

  constructor(upload: Upload, plan: BodyPlan, events: ReaderEvents) {
    this.upload = upload;
    this.#plan = plan;
    this.#events = events;
    upload.queue.listener = this;
  }

  get idle(): boolean {
    return this.upload.queue.idle && !this.upload.failed;
  }

  /** Call it before any bytes. It throws if the headers alone are refused. */
  begin(kind: BodyKind, head: BodyHead): void {
    this.#total = head.length;
    this.#format = kind.format(this.#plan, head, this);
  }

  write(chunk: Uint8Array, ours = false): boolean {
    if (this.upload.failed || this.#closed) return false;
    this.#inOrder(() => this.#take(chunk, ours && this.#format.borrows === true));
    this.#paused = !this.idle;
    return !this.#paused;
  }

  end(): void {
    if (this.upload.failed || this.#closed) return;
    this.#closed = true;
    this.#inOrder(() => {
      this.#format.end();
      this.enqueue(() => this.#format.check());
      this.enqueue(() => this.#pause());
      this.enqueue(() => this.upload.commit((error) => this.abort(error)));
      this.enqueue(() => this.#finish());
    });
  }

  /** Fails the form, at any stage up to the end of the commit. */
  abort(error: unknown): void {
    this.upload.abort(error)?.then((reported) => {
      this.upload.queue.listener = undefined;
      this.#format?.onFailure?.(reported);
      this.#events.onFailure(reported);
    });
  }

  enqueue(work: () => Step): void {
    if (!this.upload.failed) this.upload.queue.add(work);
  }

  onIdle(): void {
    if (!this.#paused || this.upload.failed) return;
    this.#paused = false;
    this.#events.resume();
  }

  /** Earlier bytes may hold an earlier error, which must win wherever the chunks split. */
  #inOrder(parse: () => void): void {
    this.upload.inScope(() => {
      try {
        parse();
      } catch (error) {
        this.#closed = true;
        this.enqueue(() => this.abort(error));
      }
    });
  }

  #take(chunk: Uint8Array, lent: boolean): void {
    if (!isBytes(chunk)) throw invalidOption('A chunk of the body', 'a Uint8Array', typeof chunk);
    const { limits, onProgress } = this.#plan;
    const room = limits.totalSize - this.#received;
    this.#received += chunk.length;
    if (lent) lend(chunk);
    if (chunk.length > 0 && room > 0) this.#format.write(chunk.length > room ? chunk.subarray(0, room) : chunk);
    if (chunk.length > room) throw limitExceeded('totalSize', limits);
    if (onProgress) {
      const progress = { received: this.#received, total: this.#total, file: this.#format.currentFile };
      this.enqueue(() => andThen(onProgress(progress, this.upload.context), nothing));
    }
    if (lent) this.enqueue(() => release(chunk));
  }

  #pause(): Step {
    this.upload.check();
    return this.#events.onChecked?.(this.upload.context.fields);
  }

  #finish(): void {
    const { upload } = this;
    upload.queue.listener = undefined;
    if (this.#plan.keep === 'always') upload.report(true);
    this.#events.onResult(this.#format.result());
  }
}
