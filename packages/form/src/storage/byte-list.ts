import { hold, release } from '@partwise/core/internal';

const SMALLEST_VIEW = 2048;
const LARGEST_BLOCK = 64 * 1024;
const EMPTY = new Uint8Array(0);

/**
 * Bytes gathered from many chunks, in memory proportional to their size. A large view is kept as it is. One that is
 * small, or a small share of its buffer, is copied: kept, it would pin the whole buffer or cost more than its bytes.
 */
export class ByteList {
  size = 0;
  readonly #waste: number;
  #chunks: Uint8Array[] = [];
  #block: Uint8Array = EMPTY;
  /** Copied bytes that are not in `#chunks` yet lie between these two offsets of `#block`. */
  #start = 0;
  #end = 0;

  /** @param waste How many times its own size a kept view may pin. */
  constructor(waste = 2) {
    this.#waste = waste;
  }

  /** Whether `push` would keep this view, and so its whole buffer. */
  keeps(bytes: Uint8Array): boolean {
    return bytes.length >= SMALLEST_VIEW && bytes.length * this.#waste >= bytes.buffer.byteLength;
  }

  push(bytes: Uint8Array): void {
    const { length } = bytes;
    if (this.keeps(bytes)) {
      this.#seal();
      hold(bytes);
      this.#chunks.push(bytes);
    } else {
      if (length > this.#block.length - this.#end) {
        this.#seal();
        this.#block = Buffer.allocUnsafeSlow(Math.max(length, Math.min(this.size, LARGEST_BLOCK)));
        this.#start = this.#end = 0;
      }
      this.#block.set(bytes, this.#end);
      this.#end += length;
    }
    this.size += length;
  }

  chunks(): Uint8Array[] {
    this.#seal();
    return this.#chunks;
  }

  /** Lets go of lent chunks, which may be empty from then on. Without it they stay valid. */
  release(): void {
    for (const chunk of this.#chunks.splice(0)) release(chunk);
  }

  #seal(): void {
    if (this.#end > this.#start) this.#chunks.push(this.#block.subarray(this.#start, this.#end));
    this.#start = this.#end;
  }
}
