import { AsyncResource } from 'node:async_hooks';
import { MultipartError } from '@partwise/core';
import type { ResolvedLimits } from '@partwise/core/internal';
import { beginActivity, endActivity, whileActive } from '../storage/activity.ts';
import { andThen, attempt, nothing, type Step } from '../storage/maybe-async.ts';
import { fileGone, storageFailed } from '../storage/storage-errors.ts';
import type { IncomingFile, Storage, StorageSession } from '../storage/storage-types.ts';
import { ACTIONS, undo } from './actions.ts';
import { disposeWhenCollected } from './backstop.ts';
import { commit } from './commit.ts';
import { Context } from './context.ts';
import { atOnce, Entry } from './entry.ts';
import { type Event, type State, TRANSITIONS } from './state.ts';
import { WorkQueue } from './work-queue.ts';

/** The part of a spec that an upload and its files need. */
export interface UploadOptions {
  readonly limits: ResolvedLimits;
  readonly charset?: string | undefined;
  readonly fallbackCharset?: string | undefined;
}

/** How long a response waits for its files to be settled. A storage that hangs must not hang the client. */
const LONGEST_SETTLING_MS = 10_000;
/** How long files wait for a handler whose client has left. */
const LONGEST_HANDLER_MS = 5 * 60_000;

/** The response says how the handler did, so a warning is the only way left to say that a file remains. */
function warn(error: unknown): void {
  process.emitWarning(error as Error);
}

function bounded(work: Step): Step {
  if (!work) return;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_SETTLING_MS);
    work.then(() => resolve(clearTimeout(timer)));
  });
}

function rolledBack(): MultipartError {
  const message = 'The files are gone: their request has failed, or the form has been discarded. Do not record them.';
  return new MultipartError('BODY_CONSUMED', message);
}

/** One request's files, on any host, from their first byte until they have all stayed or all gone. It carries out `state.ts`. */
export class Upload {
  state: State;
  readonly options: UploadOptions;
  readonly queue: WorkQueue = new WorkQueue();
  /** All that there is to undo, in the order in which it was begun. */
  readonly entries: Entry[] = [];
  /** Called once, when the outcome has been applied. */
  onSettled: (() => void) | undefined;
  #context: Context;
  /** A socket's events come in the connection's `AsyncLocalStorage` context. This is the request's. */
  #scope: AsyncResource | undefined = new AsyncResource('partwise.upload');
  #sessions: Map<Storage, StorageSession> | undefined;
  /** Whether `uploadsSettled` is waiting for the outcome. */
  #awaited = false;
  #timer: NodeJS.Timeout | undefined;
  #collectable = false;

  /** @param request The framework's own, for hooks. */
  constructor(request: unknown, options: UploadOptions, state: 'reading' | 'kept' = 'reading') {
    this.state = state;
    this.options = options;
    this.#context = new Context(request);
  }

  get context(): Context {
    return this.#context;
  }

  /** Whether the form can still be refused. */
  get isReading(): boolean {
    return TRANSITIONS[this.state].abort !== undefined;
  }

  get failed(): boolean {
    return this.state === 'undone' || this.state === 'failing';
  }

  /** Whether the files are published and the outcome has yet to be applied. */
  get isOpen(): boolean {
    return TRANSITIONS[this.state].settle !== undefined;
  }

  /** Whether `dispose` may have anything to do, now or once the files that are being added are stored. */
  get hasTempFiles(): boolean {
    return this.entries.some((entry) => !entry.gone && (entry.isTemp || !entry.published));
  }

  /** Runs work in the request's `AsyncLocalStorage` context. */
  inScope<Result>(work: () => Result): Result {
    return this.#scope ? this.#scope.runInAsyncScope(work) : work();
  }

  // The files.

  newEntry(): Entry {
    if (this.state === 'undone') throw rolledBack();
    const entry = new Entry();
    this.entries.push(entry);
    return entry;
  }

  /** All the files of an upload, added ones too, share each storage's session, and so its names. */
  sessionOf(storage: Storage, file: IncomingFile): StorageSession {
    this.#sessions ??= new Map();
    let session = this.#sessions.get(storage);
    try {
      session ??= storage.open(this.#context, { bufferSize: this.options.limits.bufferSize });
    } catch (error) {
      throw storageFailed(error, file);
    }
    this.#sessions.set(storage, atOnce('open', session));
    return session;
  }

  /** Undoes some files, and goes on without them. If that fails, they stay on the list for the next rollback. */
  drop(entries: readonly Entry[], reason: unknown): Step {
    for (const entry of entries) entry.abort(reason);
    const dropping = andThen(undo(entries, reason), () => {
      for (const entry of entries) this.entries.splice(this.entries.lastIndexOf(entry), 1);
    });
    return dropping && this.queue.beside(dropping);
  }

  /** Gives files that were committed after the others the same fate as those. */
  adopt(entries: readonly Entry[]): Step {
    // Nothing would ever remove a temp file that is added after the others have gone.
    const late = this.state === 'disposed' && entries.find((entry) => entry.isTemp);
    if (late) throw fileGone(late.info);
    this.#watchOver(entries);
    if (!this.isOpen) return ACTIONS.confirm(entries);
  }

  // Reading the body.

  check(): void {
    this.#send('check');
  }

  commit(stop: (error: unknown) => void): Step {
    return andThen(commit(this.entries, stop), () => {
      this.#send('commit');
      this.#watchOver(this.entries);
    });
  }

  /** Fails a form that is not committed yet, and resolves to the error to report once it is undone. */
  abort(error: unknown): Promise<unknown> | undefined {
    if (!this.isReading) return undefined;
    this.queue.clear();
    // Not at once: this may be inside a storage call, whose promise is not known yet.
    this.queue.run(() => Promise.resolve());
    return (this.#send('abort', error) as Promise<void>).then(
      () => error,
      (withLeftovers) => withLeftovers,
    );
  }

  // The outcome, from an adapter.

  /** Only the first report counts. */
  report(succeeded: boolean): void {
    this.#send(succeeded ? 'succeed' : 'fail');
  }

  /** Applies the outcome. Gives a promise, which never rejects, if a response should wait. It may be called again. */
  settle(): Step {
    return bounded(this.#settle());
  }

  /** As `settle`, for a request that is over, so that its temp files go too. */
  finish(): Step {
    clearTimeout(this.#timer);
    this.#settle();
    return bounded(attempt(() => this.#send('dispose'), warn));
  }

  /** The client has left, and the handler may never be seen to end. */
  finishInTime(): void {
    this.#timer ??= setTimeout(() => this.finish(), LONGEST_HANDLER_MS).unref();
  }

  /** For temp files that the app may never dispose. */
  disposeWhenCollected(): void {
    this.#collectable = true;
    this.#watchOver(this.entries.filter((entry) => entry.published));
  }

  /** For an upload that gets no more files, so that keeping its `discard` does not keep the request. */
  forgetRequest(): void {
    this.#context = new Context(undefined);
    this.#sessions = undefined;
    if (!this.isOpen) this.#scope = undefined;
  }

  // The app's calls.

  async keep(): Promise<void> {
    this.#send('keep');
    await this.queue.run(() => this.queue.quiet());
    if (this.state === 'undone' && this.entries.length > 0) throw rolledBack();
  }

  async discard(): Promise<void> {
    await this.#send('discard');
  }

  async dispose(): Promise<void> {
    await this.#send('dispose');
  }

  #settle(): Step {
    const { onSettled } = this;
    this.onSettled = undefined;
    attempt(() => this.#send('settle'), warn);
    return this.queue.run(onSettled ? () => this.inScope(onSettled) : nothing);
  }

  #watchOver(entries: readonly Entry[]): void {
    for (const entry of entries) {
      entry.published = true;
      if (entry.isTemp) {
        if (this.#collectable && !entry.gone) disposeWhenCollected(this.queue, entry.staged);
      } else if (this.isOpen && !this.#awaited) {
        this.#awaited = true;
        beginActivity();
      }
    }
  }

  #send(event: Event, cause?: unknown): Step {
    const transition = TRANSITIONS[this.state][event];
    if (!transition) return;
    const [next, action] = transition;
    const begins = next !== this.state;
    this.state = next;
    // `uploadsSettled` looks again a turn later, and then finds the action's work.
    if (this.#awaited && !this.isOpen) {
      this.#awaited = false;
      endActivity();
    }
    if (!action) return;
    if (event === 'dispose' && !this.hasTempFiles) return this.queue.run(nothing);
    const work = this.inScope(() => {
      if (begins && next === 'undone') this.#stop(event === 'abort' ? cause : rolledBack());
      return this.queue.run(() => andThen(this.queue.quiet(), () => ACTIONS[action](this.entries, cause)));
    });
    return work && whileActive(work);
  }

  #stop(reason: unknown): void {
    for (const entry of this.entries) entry.abort(reason);
    this.#context.abort(reason);
  }
}
