import type { Worker } from 'node:worker_threads';
import type { ByteList } from '../byte-list.ts';
import type { Identity } from './reading.ts';
import { stagingPath } from './staging-directory.ts';
import { BUSY, ROW_LENGTH, STOP, THREAD_SCRIPT } from './thread-script.ts';

/** A small file that is whole, and the name that it is to have. */
export interface WholeFile {
  /** Where it may be staged. */
  readonly directory: string;
  readonly target: string;
  /** Whether another file may have the name, and must then keep it. */
  readonly mayBeTaken: boolean;
  readonly bytes: ByteList;
}

/** `false` if nothing was stored. A file whose name may have been taken comes with its identity. */
export type Outcome = Identity | boolean;

interface Job {
  readonly file: WholeFile;
  resolve(outcome: Outcome): void;
}

const BATCH_BYTES = 1024 * 1024;
const BATCH_FILES = 128;
const IDLE_MS = 60_000;
const EXIT_WAIT_MS = 1000;

/**
 * A thread that stores small files. It makes all the calls for many files in one trip, where the thread pool takes a
 * trip for each call, and the trips cost more than the calls. The bytes cross in one buffer that is used again and again.
 */
export class WritingThread {
  state: 'starting' | 'ready' | 'retired' | 'broken' = 'starting';
  readonly #control = new Int32Array(new SharedArrayBuffer(8));
  readonly #rows = new BigInt64Array(new SharedArrayBuffer(8 * ROW_LENGTH * BATCH_FILES));
  readonly #bytes = new Uint8Array(new SharedArrayBuffer(BATCH_BYTES));
  /** V8 copies to shared memory a byte at a time unless both sides are aligned, so a batch is gathered here first. */
  readonly #gathered = new Uint8Array(BATCH_BYTES);
  readonly #worker: Worker;
  readonly #idleTimer = setInterval(() => this.#retireIfIdle(), IDLE_MS).unref();
  readonly #queue: Job[] = [];
  /** The batch that the thread has. It is empty while one is about to be sent. */
  #batch: Job[] | undefined;
  #used = true;

  /** Throws where the runtime has no threads, or does not permit them. */
  constructor() {
    const workerData = { control: this.#control.buffer, rows: this.#rows.buffer, bytes: this.#bytes.buffer };
    // Not imported, since some runtimes lack the module. The app's flags and preloads are not for this thread.
    this.#worker = new (process.getBuiltinModule('node:worker_threads').Worker)(THREAD_SCRIPT, {
      eval: true,
      execArgv: [],
      env: {},
      workerData,
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    this.#worker.on('message', () => this.#onAnswer());
    // An exit follows each error.
    this.#worker.on('error', () => {});
    this.#worker.on('exit', () => this.#onExit());
    this.#worker.unref();
    process.on('exit', this.#finishFile);
  }

  /** Never rejects. The file must be no larger than a batch. */
  store(file: WholeFile): Promise<Outcome> {
    return new Promise((resolve) => {
      if (this.state !== 'ready') return resolve(false);
      this.#queue.push({ file, resolve });
      this.#sendSoon();
    });
  }

  /** An exit would stop the thread between two calls, and leave its staging file. */
  readonly #finishFile = (): void => {
    Atomics.store(this.#control, STOP, 1);
    Atomics.wait(this.#control, BUSY, 1, EXIT_WAIT_MS);
  };

  /** After the event loop has seen to all other sockets, whose files can then share the trip. */
  #sendSoon(): void {
    if (this.#batch) return;
    this.#batch = [];
    setImmediate(() => this.#send());
  }

  #send(): void {
    const list: unknown[] = [];
    let [count, end, directory, staging] = [0, 0, '', ''];
    for (const { file } of this.#queue) {
      if (count === BATCH_FILES || end + file.bytes.size > BATCH_BYTES) break;
      // Files are stored one after another, so they can share a staging name.
      if (file.directory !== directory) [directory, staging] = [file.directory, stagingPath(file.directory)];
      for (const chunk of file.bytes.chunks()) {
        this.#gathered.set(chunk, end);
        end += chunk.length;
      }
      list.push(staging, file.target, file.mayBeTaken, file.bytes.size);
      this.#rows[ROW_LENGTH * count++] = 0n;
    }
    this.#bytes.set(this.#gathered.subarray(0, end));
    this.#batch = this.#queue.splice(0, count);
    this.#used = true;
    this.#worker.ref();
    this.#worker.postMessage(list);
  }

  #onAnswer(): void {
    if (this.state === 'starting') this.state = 'ready';
    this.#settleBatch();
    if (this.#queue.length > 0) this.#sendSoon();
    else this.#worker.unref();
  }

  #settleBatch(): void {
    const rows = this.#rows;
    let row = 0;
    for (const { file, resolve } of this.#batch ?? []) {
      const stored = rows[row] === 1n;
      if (stored && file.mayBeTaken) {
        const size = BigInt(file.bytes.size);
        resolve({ dev: rows[row + 1], ino: rows[row + 2], size, mtimeNs: rows[row + 3], birthtimeNs: rows[row + 4] });
      } else {
        resolve(stored);
      }
      row += ROW_LENGTH;
    }
    this.#batch = undefined;
  }

  #retireIfIdle(): void {
    if (!this.#used && !this.#batch) {
      this.state = 'retired';
      this.#worker.terminate();
    }
    this.#used = false;
  }

  #onExit(): void {
    if (this.state !== 'retired') this.state = 'broken';
    clearInterval(this.#idleTimer);
    process.off('exit', this.#finishFile);
    this.#settleBatch();
    for (const { resolve } of this.#queue.splice(0)) resolve(false);
  }
}
