import { type Budget, processBudget } from '../../budget.ts';
import { ByteList } from '../../byte-list.ts';
import { flushFile } from './flush.ts';
import { type OpenFile, writeAll } from './open-file.ts';

/** Each write is a round trip through the thread pool, which costs more than the bytes of one network chunk do. */
const BATCH_SIZE = 512 * 1024;
const SMALL_BATCH_SIZE = 64 * 1024;
/** A durable file is flushed this often while it arrives, so that its last flush is short. */
const FLUSH_EVERY = 16 * 1024 * 1024;

/**
 * All the bytes that wait to be written, in spools too. Once it is exceeded, each file holds one small batch at a time, so
 * uploads do not add up.
 */
export const backlog: Budget = processBudget('backlog', 16 * 1024 * 1024);

function drop(batch: ByteList): void {
  backlog.release(batch.size);
  batch.release();
}

/** A file that is written while it arrives: one batch goes out while the next is gathered. */
export class GrowingFile {
  readonly #durable: boolean;
  #path = '';
  #file: OpenFile | undefined;
  #batch: ByteList;
  #unflushed = 0;
  /** The open or write under way, and the flush. They never reject: `#failure` keeps the error for the next call. */
  #busy: Promise<void> | undefined;
  #flushing: Promise<void> | undefined;
  #failure: { error: unknown } | undefined;

  /** It takes `first` over, as the start of its first batch. */
  constructor(opening: Promise<{ file: OpenFile; path: string }>, first: ByteList, durable: boolean) {
    this.#durable = durable;
    this.#batch = first;
    backlog.add(first.size);
    this.#start(
      opening.then(({ file, path }) => {
        this.#file = file;
        this.#path = path;
      }),
    );
  }

  write(bytes: Uint8Array): void | Promise<void> {
    this.#throwIfFailed();
    this.#batch.push(bytes);
    backlog.add(bytes.length);
    const crowded = backlog.exceeded;
    if (this.#batch.size < (crowded ? SMALL_BATCH_SIZE : BATCH_SIZE)) return;
    return this.#busy ? this.#busy.then(() => this.#send(crowded)) : this.#send(crowded);
  }

  /** Starts the last flush and does not wait for it, so that it overlaps with the form's next file. */
  async end(): Promise<void> {
    if (this.#busy) await this.#busy;
    this.#throwIfFailed();
    if (this.#batch.size > 0) await this.#writeBatch();
    await this.#close();
    if (this.#durable) this.#flush();
  }

  /** After `end`: resolves once the bytes are as safe as was asked for. */
  async flushed(): Promise<void> {
    await this.#flushing;
    this.#throwIfFailed();
  }

  /** Stops all work on the file, and closes it. */
  async abandon(): Promise<void> {
    drop(this.#takeBatch());
    if (this.#busy) await this.#busy;
    // An error from closing is about bytes that are no longer wanted.
    await this.#close()?.catch(() => {});
    await this.#flushing;
  }

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }

  #close(): Promise<void> | undefined {
    const file = this.#file;
    this.#file = undefined;
    return file?.close();
  }

  #takeBatch(): ByteList {
    const batch = this.#batch;
    this.#batch = new ByteList(true);
    return batch;
  }

  #writeBatch(): Promise<void> {
    const batch = this.#takeBatch();
    this.#unflushed += batch.size;
    return writeAll(this.#file as OpenFile, batch.chunks(), batch.size).finally(() => drop(batch));
  }

  #send(wait: boolean): void | Promise<void> {
    this.#throwIfFailed();
    if (this.#durable && this.#unflushed >= FLUSH_EVERY && !this.#flushing) this.#flush();
    if (this.#batch.size > 0) this.#start(this.#writeBatch());
    if (wait) return this.#busy;
  }

  #flush(): void {
    this.#unflushed = 0;
    const flush = () => (this.#failure ? undefined : flushFile(this.#path));
    const flushing = Promise.resolve(this.#flushing)
      .then(flush)
      .catch((error) => {
        this.#failure ??= { error };
      })
      .then(() => {
        if (this.#flushing === flushing) this.#flushing = undefined;
      });
    this.#flushing = flushing;
  }

  #start(work: Promise<void>): void {
    this.#busy = work.then(
      () => {
        this.#busy = undefined;
      },
      (error) => {
        this.#failure ??= { error };
      },
    );
  }
}
