import type { Worker } from 'node:worker_threads';
import { nextTurn } from '../../real-timers.ts';
import type { Identity } from '../reading.ts';
import { FILL, FLUSHES, IDENTIFY, type Job } from './job.ts';
import { BUSY, CALLS_TO_LEAVE, FLUSHES_TO_LEAVE, IDENTITY_LENGTH, STOP, THREAD_SCRIPT, TODO } from './thread-script.ts';

interface Waiting {
  readonly job: Job;
  onReturn(): void;
}

type Failures = [index: number, error: { message: string }][];

const BATCH_BYTES = 2 * 1024 * 1024;
const BATCH_JOBS = 256;
const EXIT_WAIT_MS = 1000;
const WORD = 8;

const chunksOf = ({ todo, bytes }: Job): Uint8Array[] => (todo & FILL && bytes ? bytes.chunks() : []);
const sizeOf = ({ todo, bytes }: Job): number => (todo & FILL && bytes ? bytes.size : 0);

/** V8 copies to shared memory a byte at a time unless both sides are aligned alike. From here on, the largest chunk is. */
function alignedStart(chunks: Uint8Array[], earliest: number): number {
  let shift = 0;
  let largest = 0;
  let at = earliest;
  for (const { byteOffset, length } of chunks) {
    if (length > largest) {
      largest = length;
      shift = (byteOffset - at) & (WORD - 1);
    }
    at += length;
  }
  return earliest + shift;
}

/**
 * A thread that does many jobs in one trip, where the thread pool takes a trip for each call, and the trips cost more than
 * the calls. It makes one call at a time, so it leaves to the pool whatever the device is slow at.
 */
export class WritingThread {
  state: 'starting' | 'ready' | 'retired' | 'broken' = 'starting';
  readonly #control = new Int32Array(new SharedArrayBuffer(4 * (TODO + BATCH_JOBS)));
  readonly #identities = new BigInt64Array(new SharedArrayBuffer(8 * IDENTITY_LENGTH * BATCH_JOBS));
  readonly #bytes = new Uint8Array(new SharedArrayBuffer(BATCH_BYTES + WORD));
  readonly #worker: Worker;
  readonly #queue: Waiting[] = [];
  /** The batch that the thread has. It is empty while one is about to be sent. */
  #batch: Waiting[] | undefined;

  /** Throws, and leaves nothing running, where the runtime has no threads. */
  constructor() {
    // Not imported, since some runtimes lack the module. The app's flags and preloads are not for this thread.
    const threads = process.getBuiltinModule('node:worker_threads');
    this.#worker = new threads.Worker(THREAD_SCRIPT, {
      eval: true,
      execArgv: [],
      env: {},
      workerData: { control: this.#control.buffer, identities: this.#identities.buffer, bytes: this.#bytes.buffer },
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    this.#worker.on('message', (message) => this.#onMessage(message));
    // An exit follows each error.
    this.#worker.on('error', () => {});
    this.#worker.on('exit', () => this.#onExit());
    this.#worker.unref();
    process.prependListener('exit', this.#finishJob);
  }

  /** False if the job's next step is not for the thread. Otherwise it calls back when it has done what it will of the job. */
  take(job: Job, onReturn: () => void): boolean {
    if (this.state !== 'ready' || sizeOf(job) > BATCH_BYTES) return false;
    const toLeave = job.next & FLUSHES ? FLUSHES_TO_LEAVE : CALLS_TO_LEAVE;
    if (this.#control[toLeave] > 0) {
      this.#control[toLeave]--;
      return false;
    }
    this.#queue.push({ job, onReturn });
    this.#sendSoon();
    return true;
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
    const list: unknown[] = [];
    let count = 0;
    let end = 0;
    for (const { job } of this.#queue) {
      if (count === BATCH_JOBS || end + sizeOf(job) > BATCH_BYTES) break;
      const chunks = chunksOf(job);
      const start = alignedStart(chunks, end);
      end = start;
      for (const chunk of chunks) {
        this.#bytes.set(chunk, end);
        end += chunk.length;
      }
      this.#control[TODO + count++] = job.todo;
      list.push(job.path, job.target, job.folder, job.mode, start, end);
    }
    this.#batch = this.#queue.splice(0, count);
    this.#worker.postMessage(list);
  }

  #onMessage(message: Failures | 'ready' | 'idle'): void {
    if (message === 'ready') {
      this.state = 'ready';
    } else if (message !== 'idle') {
      this.#onAnswer(message);
    } else if (!this.#batch) {
      this.state = 'retired';
      this.#worker.terminate();
    }
  }

  #onAnswer(failures: Failures): void {
    const batch = this.#takeBack();
    for (const [index, error] of failures) batch[index].job.error = Object.assign(new Error(error.message), error);
    for (const { onReturn } of batch) onReturn();
    if (this.#queue.length > 0) this.#sendSoon();
    else this.#worker.unref();
  }

  /** Gives the batch that the thread had, with each job as far as the thread has taken it. */
  #takeBack(): Waiting[] {
    const batch = this.#batch ?? [];
    this.#batch = undefined;
    batch.forEach(({ job }, index) => {
      const done = job.todo & ~this.#control[TODO + index];
      job.todo &= ~done;
      if (done & IDENTIFY) job.identity = this.#identity(index);
    });
    return batch;
  }

  #identity(index: number): Identity {
    const [all, at] = [this.#identities, index * IDENTITY_LENGTH];
    return { dev: all[at], ino: all[at + 1], size: all[at + 2], mtimeNs: all[at + 3], birthtimeNs: all[at + 4] };
  }

  #onExit(): void {
    if (this.state !== 'retired') this.state = 'broken';
    process.off('exit', this.#finishJob);
    const batch = this.#takeBack();
    for (const { job } of batch)
      if (job.todo !== 0) job.error = new Error('The thread that writes small files has stopped.');
    for (const { onReturn } of [...batch, ...this.#queue.splice(0)]) onReturn();
  }
}
