import type { Worker } from 'node:worker_threads';
import { nextTurn } from '../../next-turn.ts';
import { FLUSH_FLAGS } from './flush.ts';
import type { Call, Job, Outcome } from './job.ts';
import { BUSY, STOP, THREAD_SCRIPT } from './thread-script.ts';

export interface ThreadOutcome extends Outcome {
  /** Whether the job's flush has been tried. */
  readonly flushed: boolean;
  next?: ThreadOutcome | undefined;
}

interface Waiting {
  readonly job: Job;
  resolve(outcome: ThreadOutcome | undefined): void;
}

type Report = [values: unknown[], failure: { message: string } | undefined, flushed: boolean, next?: Report];
type Answer = [reports: Report[], callsToLeave: number, flushesToLeave: number];

const BATCH_BYTES = 2 * 1024 * 1024;
const BATCH_JOBS = 256;
const EXIT_WAIT_MS = 1000;

function bytesOf({ calls }: Job): number {
  return calls.reduce((sum, call) => sum + (call[0] === 'fill' ? call[1].size : 0), 0);
}

function outcomeOf([values, failure, flushed, next]: Report): ThreadOutcome {
  const error = failure && Object.assign(new Error(failure.message), failure);
  return { values, error, flushed, next: next && outcomeOf(next) };
}

/**
 * A thread that does many jobs in one trip, where the thread pool takes a trip for each call, and the trips cost more than
 * the calls. It makes one call at a time, so it leaves to the pool whatever the device is slow at.
 */
export class WritingThread {
  state: 'starting' | 'ready' | 'retired' | 'broken' = 'starting';
  readonly #control = new Int32Array(new SharedArrayBuffer(8));
  readonly #bytes = new Uint8Array(new SharedArrayBuffer(BATCH_BYTES));
  /** V8 copies to shared memory a byte at a time unless both sides are aligned, so a batch is gathered here first. */
  readonly #gathered = new Uint8Array(BATCH_BYTES);
  readonly #worker: Worker;
  readonly #queue: Waiting[] = [];
  /** The batch that the thread has. It is empty while one is about to be sent. */
  #batch: Waiting[] | undefined;
  #callsToLeave = 0;
  #flushesToLeave = 0;

  /** Throws, and leaves nothing running, where the runtime has no threads. */
  constructor() {
    // Not imported, since some runtimes lack the module. The app's flags and preloads are not for this thread.
    const threads = process.getBuiltinModule('node:worker_threads');
    this.#worker = new threads.Worker(THREAD_SCRIPT, {
      eval: true,
      execArgv: [],
      env: {},
      workerData: { control: this.#control.buffer, bytes: this.#bytes.buffer },
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    this.#worker.on('message', (message) => this.#onMessage(message));
    // An exit follows each error.
    this.#worker.on('error', () => {});
    this.#worker.on('exit', () => this.#onExit());
    this.#worker.unref();
    process.prependListener('exit', this.#finishJob);
  }

  /** Gives `undefined`, at once or later, for a job that it has not begun. Never rejects. */
  take(job: Job): Promise<ThreadOutcome | undefined> | undefined {
    if (this.state !== 'ready' || bytesOf(job) > BATCH_BYTES) return;
    const { calls } = job;
    if (calls.length > 0 && this.#callsToLeave-- > 0) return;
    const flush = job.flush && this.#flushesToLeave-- <= 0 ? job.flush : undefined;
    if (calls.length === 0 && !flush) return;
    return new Promise((resolve) => {
      this.#queue.push({ job: flush === job.flush ? job : { calls }, resolve });
      this.#sendSoon();
    });
  }

  /** The process is about to remove its staging files, and the thread must not make another behind it. */
  readonly #finishJob = (): void => {
    Atomics.store(this.#control, STOP, 1);
    Atomics.wait(this.#control, BUSY, 1, EXIT_WAIT_MS);
  };

  /** After the event loop has seen to all other sockets, whose files can then share the trip. */
  #sendSoon(): void {
    if (this.#batch) return;
    this.#batch = [];
    this.#worker.ref();
    nextTurn(() => this.#send());
  }

  #send(): void {
    const jobs: unknown[] = [];
    let end = 0;
    const encode = (call: Call) => {
      if (call[0] !== 'fill') return call;
      const start = end;
      for (const chunk of call[1].chunks()) {
        this.#gathered.set(chunk, end);
        end += chunk.length;
      }
      return ['fill', start, end];
    };
    const encodeJob = ({ calls, flush, next }: Job): unknown => [
      calls.map(encode),
      flush?.path,
      flush && FLUSH_FLAGS[flush.kind],
      next && encodeJob(next),
    ];
    for (const { job } of this.#queue) {
      if (jobs.length === BATCH_JOBS || end + bytesOf(job) > BATCH_BYTES) break;
      jobs.push(encodeJob(job));
    }
    this.#bytes.set(this.#gathered.subarray(0, end));
    this.#batch = this.#queue.splice(0, jobs.length);
    // Text crosses much faster than nested arrays do.
    this.#worker.postMessage(JSON.stringify(jobs));
  }

  #onMessage(message: Answer | 'ready' | 'idle'): void {
    if (message === 'ready') {
      this.state = 'ready';
    } else if (message !== 'idle') {
      this.#onAnswer(message);
    } else if (!this.#batch) {
      this.state = 'retired';
      this.#worker.terminate();
    }
  }

  #onAnswer([reports, callsToLeave, flushesToLeave]: Answer): void {
    if (callsToLeave > 0) this.#callsToLeave = callsToLeave;
    if (flushesToLeave > 0) this.#flushesToLeave = flushesToLeave;
    const batch = this.#batch ?? [];
    for (const [at, { resolve }] of batch.entries()) resolve(reports[at] && outcomeOf(reports[at]));
    this.#batch = undefined;
    if (this.#queue.length > 0) this.#sendSoon();
    else this.#worker.unref();
  }

  #onExit(): void {
    if (this.state !== 'retired') this.state = 'broken';
    process.off('exit', this.#finishJob);
    const error = new Error('The thread that writes small files has stopped.');
    for (const { resolve } of this.#batch?.splice(0) ?? []) resolve({ values: [], error, flushed: false });
    for (const { resolve } of this.#queue.splice(0)) resolve(undefined);
  }
}
