import { Readable } from 'node:stream';
import { hold } from '@partwise/core/internal';

/** What a file tells the parser that feeds it. */
export interface FileFeeder {
  /** The file has room for more, or will never need any. */
  fileWantsData(file: FileStream): void;
  /** The file has been read to its end, or given up. Called once. */
  fileSettled(): void;
}

type Borrower = (bytes: Uint8Array) => void;

function ignore(): void {}

export class FileStream extends Readable {
  /** Whether the file reached `limits.fileSize`. */
  truncated = false;
  #feeder: FileFeeder | undefined;
  #borrower: Borrower | undefined;
  /** A chunk may be on its way when the borrower pauses. If it were buffered, so would be every later one. */
  #pausedByBorrower = false;

  constructor(feeder: FileFeeder, highWaterMark: number | undefined) {
    super({ highWaterMark });
    this.#feeder = feeder;
    this.on('end', this.#settle);
  }

  /** Reads `stream`, which may be of any kind. The bytes may be lent: `listener` must `hold` what it keeps past its call. */
  static borrowData(stream: Readable, listener: Borrower): void {
    stream.on('data', #borrower in stream ? stream.#lendTo(listener) : listener).resume();
  }

  /** Passes bytes on, and returns whether there is room for more. Any that an app could see stay valid for good. */
  feed(bytes: Uint8Array): boolean {
    const borrower = this.#borrower;
    if (borrower === undefined || !this.#flowsOnlyTo(borrower)) {
      hold(bytes);
      return this.push(bytes);
    }
    borrower(bytes);
    return !this.isPaused();
  }

  /** The parser reports the same error, so a reader with no listener for it must not bring the process down. */
  fail(error: Error): void {
    this.on('error', ignore).destroy(error);
  }

  override _read(): void {
    this.#feeder?.fileWantsData(this);
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    callback(error);
    // The reader hears of its error before the parser goes on.
    if (this.#feeder) process.nextTick(() => this.#settle());
  }

  #lendTo(listener: Borrower): Borrower {
    const borrower: Borrower = (bytes) => {
      const wasFlowing = !this.isPaused();
      listener(bytes);
      if (wasFlowing) this.#pausedByBorrower = this.isPaused();
    };
    this.on('resume', () => {
      this.#pausedByBorrower &&= this.isPaused();
      // Bytes that go round the buffer leave no read pending, so `_read` would not come.
      this._read();
    });
    this.#borrower = borrower;
    return borrower;
  }

  /** Whether pushed bytes would go to `listener` next, and to no one else. */
  #flowsOnlyTo(listener: Borrower): boolean {
    const isPlain = this.push === Readable.prototype.push && this.emit === Readable.prototype.emit;
    const isAlone = this.listenerCount('data') === 1 && this.listenerCount('data', listener) === 1;
    const isNext = this.readableFlowing === true || (this.#pausedByBorrower && this.listenerCount('readable') === 0);
    return isPlain && isAlone && isNext && this.readableLength === 0 && !this.readableEncoding;
  }

  #settle(): void {
    const feeder = this.#feeder;
    this.#feeder = undefined;
    feeder?.fileWantsData(this);
    feeder?.fileSettled();
  }
}
