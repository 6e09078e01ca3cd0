import type { BodyReader, BodySource } from '../body/body-reader.ts';
import { startForm } from '../body/form-body.ts';
import { startRawFile } from '../body/raw-body.ts';
import { type BodyPlan, planForm, planRawFile } from '../spec/plan.ts';
import type { PaceOptions } from '../spec/spec-types.ts';
import { whileActive } from '../storage/activity.ts';
import type { FileSet } from '../storage/file-set.ts';
import { BodyFeed } from './body-feed.ts';
import { type Pace, resolvePace } from './pace.ts';
import { type FormTrace, newTrace, traceEnd, traceRead, traceStart } from './tracing.ts';
import type { Transport } from './transport.ts';

/** What a route makes of a body: a form, or one file. */
export interface BodyKind<Plan extends BodyPlan = BodyPlan> {
  plan(spec: unknown): Plan;
  start(plan: Plan, source: BodySource): BodyReader<unknown>;
}

export const FORM: BodyKind = { plan: planForm, start: startForm };
export const RAW_FILE: BodyKind = { plan: planRawFile, start: startRawFile };

/** How long a response waits for its form's files to be settled. A storage that hangs must not hang the client. */
const LONGEST_SETTLING_MS = 10_000;
/** How long files wait for a handler whose client has left. */
const LONGEST_HANDLER_MS = 5 * 60_000;

/** Throws the `TypeError` that a wrong spec deserves, for a route step that is given one before any request. */
export function checkFormSpec(spec: unknown): void {
  if (typeof spec === 'function') return;
  planForm(spec);
  resolvePace(spec as PaceOptions);
}

function bounded(work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_SETTLING_MS);
    work.then(() => resolve(clearTimeout(timer)));
  });
}

/** Frameworks take `undefined`, and Express 'route', to mean that all is well. */
function throwAsError(thrown: unknown): never {
  throw typeof thrown === 'object' && thrown ? thrown : new Error(`A hook threw ${String(thrown)}.`, { cause: thrown });
}

/** The response says how the handler did, so a warning is the only way left to say that a file remains. */
function warn(error: Error): void {
  process.emitWarning(error);
}

/**
 * One request's life, on any host: its body is read at the client's pace, and fails if the client leaves; the
 * handler's outcome is recorded; and by that the files stay or go.
 */
export class Exchange {
  /** Set from the commit on. */
  files: FileSet | undefined;
  readonly #transport: Transport;
  readonly #request: unknown;
  #trace: FormTrace | undefined;
  #succeeded: boolean | undefined;
  #settling: Promise<void> | undefined;
  #disposing = false;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;
  #onClosed: (() => void) | undefined;
  #unwatch: (() => void) | undefined;
  #onDecided: (() => void) | undefined;

  /**
   * @param request The framework's own, for hooks.
   * @param traced False for a body that is no form of the app's, such as a chunk of a resumable upload.
   */
  constructor(transport: Transport, request: unknown, traced = true) {
    this.#transport = transport;
    this.#request = request;
    if (traced) this.#trace = newTrace(request);
  }

  /** Whether the handler is known to have failed, with files that it must not keep. */
  get mustRollBack(): boolean {
    return this.#succeeded === false && this.files?.undecided === true;
  }

  /**
   * Reads the body for a handler. After a result, the caller must see to it that `settle` is called.
   *
   * @param spec A spec, or a function that gives one for the request. A wrong spec is a `TypeError` at the call.
   */
  read<Result>(kind: BodyKind, spec: unknown): Promise<Result> {
    const read = (given: unknown) =>
      this.#read<Result>(kind, kind.plan(given), resolvePace(given as PaceOptions), true);
    return typeof spec === 'function' ? (async () => spec(this.#request))().then(read, throwAsError) : read(spec);
  }

  /** Reads the body for an app that disposes the result itself, so that no outcome will be known. */
  async readAlone<Result>(kind: BodyKind, plan: BodyPlan, pace: Pace): Promise<Result> {
    const result = await this.#read<Result>(kind, plan, pace, false);
    this.#unwatch?.();
    this.files?.disposeWhenCollected();
    if (this.#trace) traceEnd(this.#trace, { outcome: 'kept' });
    return result;
  }

  /** Records how the handler did. Only the first report counts: later ones are about the response. */
  decide(succeeded: boolean): void {
    this.#succeeded ??= succeeded;
    this.#settleIfLeft();
  }

  /** Calls back once the client has left or a response has been sent: at once, if that has happened. */
  whenClosed(listener: () => void): void {
    if (this.#closed) listener();
    else this.#onClosed = listener;
  }

  /** The client has left, and the handler may never be seen to end. */
  settleInTime(): void {
    if (!this.#disposing) this.#timer ??= setTimeout(() => this.settle(), LONGEST_HANDLER_MS).unref();
  }

  /**
   * Keeps the files, unless the handler is known to have failed. It never rejects, and may be called again.
   *
   * @param dispose False to leave the temp files of a handler that has succeeded.
   */
  settle(dispose = true): Promise<void> {
    const { files } = this;
    if (this.#disposing || !files) return this.#settling ?? Promise.resolve();
    this.#disposing = dispose;
    if (dispose) clearTimeout(this.#timer);
    this.#unwatch?.();
    const trace = this.#settling ? undefined : this.#trace;
    const work = files.settle(this.#succeeded !== false, dispose);
    this.#onDecided?.();
    const done = work?.catch(warn) ?? Promise.resolve();
    if (trace) {
      done.then(() =>
        traceEnd(trace, { files: files.entries.length, outcome: files.discarded ? 'rolled-back' : 'kept' }),
      );
    }
    this.#settling = work ? bounded(done) : done;
    return this.#settling;
  }

  /** With no response to wait for, a known outcome is applied at once. A handler that goes on keeps its temp files. */
  #settleIfLeft(): void {
    if (this.#closed && this.#succeeded !== undefined && !this.#settling) this.settle(this.mustRollBack);
  }

  #read<Result>(kind: BodyKind, plan: BodyPlan, pace: Pace, handled: boolean): Promise<Result> {
    const trace = this.#trace;
    const begin = () => this.#begin(kind, plan, pace, handled) as Promise<Result>;
    return trace ? traceStart(trace, begin) : begin();
  }

  #begin(kind: BodyKind, plan: BodyPlan, pace: Pace, handled: boolean): Promise<unknown> {
    const transport = this.#transport;
    const trace = this.#trace;
    const reader = kind.start(plan, {
      request: this.#request,
      parsed: transport.parsed,
      header: (name) => transport.header(name),
      resume: () => feed.resume(),
      onCommit: (files) => {
        this.files = files;
        // Its commit is not over until the handler's outcome has been applied.
        if (files.undecided) whileActive(new Promise<void>((resolve) => (this.#onDecided = resolve)));
      },
    });
    const feed = new BodyFeed(transport, reader, pace);
    this.#unwatch = transport.onClose((reason) => {
      this.#closed = true;
      if (!this.files) return void (reader.failed || reader.abort(reason()));
      this.#onClosed?.();
      this.#settleIfLeft();
    });
    if (reader.failed) feed.stop();
    else if (transport.parsed) reader.end();
    else feed.start();
    return whileActive(reader.result).then(
      (result) => {
        if (trace) traceRead(trace, { bytes: feed.received, files: this.files?.entries.length, result });
        return result;
      },
      (error) => {
        this.#unwatch?.();
        feed.stop();
        if (trace) {
          traceRead(trace, { bytes: feed.received, outcome: 'failed', error });
          traceEnd(trace);
        }
        if (handled) throwAsError(error);
        throw error;
      },
    );
  }
}
