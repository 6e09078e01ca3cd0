import { Readable } from 'node:stream';
import { checkOptions, invalidOption } from '@partwise/core/internal';
import { type Step, untilAborted } from './maybe-async.ts';
import { EarlyHooks } from './remote/hooks.ts';
import type { FormContext, IncomingFile, ReceivedFile, StagedFile, Storage } from './storage-types.ts';

/** What `streamStorage` does with each file. */
export interface StreamStorageOptions<Location = unknown, Request = unknown> {
  /** Reads the file to its end while it arrives, and gives its `location`. The stream fails if the form does. */
  put(body: Readable, file: IncomingFile, context: FormContext<Request>): Location | PromiseLike<Location>;
  /** Runs once the whole form has passed. */
  commit?(location: Location, file: ReceivedFile, context: FormContext<Request>): unknown;
  /** Undoes a `put` that succeeded, before or after `commit`. Without it, a failed form's file is one of the `leftovers`. */
  remove?(location: Location, context: FormContext<Request>): unknown;
}

/** How long a rollback waits for a `put` whose stream has failed. One that only calls `pipe` never hears of that. */
const GRACE_MS = 10_000;

/** More than one read of a socket, so that a reader who keeps up does not have the client paused for each. */
const BUFFERED_BYTES = 128 * 1024;

function remains(location: unknown, cause: unknown): Error {
  return Object.assign(new Error("The file could not be removed. See this error's cause.", { cause }), { location });
}

class StreamedFile<Location, Request> implements StagedFile<Location> {
  readonly commitOrder: StagedFile['commitOrder'];
  readonly #options: StreamStorageOptions<Location, Request>;
  readonly #file: IncomingFile;
  readonly #context: FormContext<Request>;
  readonly #hooks: EarlyHooks<Request>;
  readonly #body = new Readable({ highWaterMark: BUFFERED_BYTES, read: () => this.#wake?.() });
  #wake: (() => void) | undefined;
  /** Resolves when `put` has settled, either way. */
  #putting: Promise<void> | undefined;
  #stored: { location: Location } | undefined;
  #failure: { error: unknown } | undefined;

  constructor(options: StreamStorageOptions<Location, Request>, file: IncomingFile, context: FormContext<Request>) {
    // An app's commit may replace something.
    this.commitOrder = options.commit ? 'last' : undefined;
    this.#options = options;
    this.#file = file;
    this.#context = context;
    this.#hooks = new EarlyHooks(file, context);
    // Unheard, an error would end the process.
    this.#body.on('error', () => {});
  }

  write(bytes: Uint8Array): Step {
    this.#putting ??= this.#put();
    this.#throwIfFailed();
    if (this.#body.push(bytes)) return;
    return new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(() => this.#throwIfFailed());
  }

  async end(): Promise<void> {
    this.#putting ??= this.#put();
    this.#body.push(null);
    await untilAborted(this.#putting, this.#context.signal);
    this.#throwIfFailed();
  }

  prepare(): void {
    this.#hooks.check();
  }

  async commit(file: ReceivedFile): Promise<Location> {
    this.prepare();
    const { location } = this.#stored as { location: Location };
    await this.#options.commit?.(location, file, this.#context);
    return location;
  }

  discard(): Step {
    if (!this.#putting) return;
    // With the whole file in hand, `put` ends by itself, however long its store takes.
    const hasAll = this.#body.readableEnded;
    this.#stop();
    // A `put` that succeeds after the wait has been given up is still undone.
    const undone = this.#putting.then(() => this.remove());
    if (hasAll) return undone;
    return new Promise((resolve, reject) => {
      const advice = 'put() did not settle after its stream had failed. Read the stream with pipeline(), not pipe().';
      const timer = setTimeout(() => reject(new Error(advice)), GRACE_MS);
      undone.then(resolve, reject).finally(() => clearTimeout(timer));
      this.#putting?.then(() => clearTimeout(timer));
    });
  }

  async remove(): Promise<void> {
    if (!this.#stored) return;
    const { location } = this.#stored;
    if (!this.#options.remove) throw remains(location, new Error('streamStorage() was given no remove().'));
    try {
      await this.#options.remove(location, this.#context);
    } catch (error) {
      throw remains(location, error);
    }
    this.#stored = undefined;
  }

  readonly #stop = (): void => {
    this.#body.destroy(new Error('The upload has failed.', { cause: this.#context.signal.reason }));
    this.#wake?.();
  };

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
    this.#context.signal.throwIfAborted();
  }

  async #put(): Promise<void> {
    const { signal } = this.#context;
    signal.addEventListener('abort', this.#stop);
    try {
      this.#stored = { location: await this.#options.put(this.#body, this.#file, this.#hooks.context) };
      if (!this.#body.readableEnded) throw new Error('put() resolved before it had read its stream to the end.');
    } catch (error) {
      this.#failure = { error };
    }
    signal.removeEventListener('abort', this.#stop);
    this.#wake?.();
  }
}

/** Hands each file to `put` as a Node stream, under the rules and the rollback of any other storage. */
export function streamStorage<Location, Request = unknown>(
  options: StreamStorageOptions<Location, Request>,
): Storage<Location, Request> {
  checkOptions('streamStorage()', options, { put: 'function', commit: 'function', remove: 'function' });
  if (!options.put) throw invalidOption('streamStorage().put', 'a function', options.put);
  return { open: (context) => ({ stage: (file) => new StreamedFile(options, file, context) }) };
}
