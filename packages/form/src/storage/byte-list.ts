import { hold, release } from '@partwise/core/internal';
import { processBudget } from './budget.ts';

const SMALLEST_VIEW = 2048;
const LARGEST_BLOCK = 64 * 1024;
const EMPTY = new Uint8Array(0);

/** A buffer that small views keep alive. It is counted once, however many they are. */
interface Pin {
  readonly buffer: ArrayBufferLike;
  readonly size: number;
  views: number;
}

const pinned = processBudget('pinned', 16 * 1024 * 1024);
/** A form's files come out of a buffer one after another, so only the latest is ever shared. */
let latest: Pin | undefined;

/**
 * Bytes gathered from many chunks, in memory proportional to their size. A large view is kept as it is. One that is
 * small, or a small share of its buffer, is copied: kept, it would pin the whole buffer or cost more than its bytes.
 */
export class ByteList {
  size = 0;
  /** Only a list that is soon released has these. */
  readonly #pins: Pin[] | undefined;
  #chunks: Uint8Array[] = [];
  #block: Uint8Array = EMPTY;
  /** Copied bytes that are not in `#chunks` yet lie between these two offsets of `#block`. */
  #start = 0;
  #end = 0;

  /** @param isBrief It will soon be released. It may then keep a small share of a buffer, while the process has room. */
  constructor(isBrief = false) {
    this.#pins = isBrief ? [] : undefined;
  }

  push(bytes: Uint8Array): void {
    const { length } = bytes;
    if (length >= SMALLEST_VIEW && (2 * length >= bytes.buffer.byteLength || this.#pin(bytes.buffer))) {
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
    for (const pin of this.#pins?.splice(0) ?? []) {
      if (--pin.views > 0) continue;
      pinned.release(pin.size);
      if (pin === latest) latest = undefined;
    }
  }

  #pin(buffer: ArrayBufferLike): boolean {
    if (!this.#pins) return false;
    if (latest?.buffer !== buffer) {
      if (!pinned.take(buffer.byteLength)) return false;
      latest = { buffer, size: buffer.byteLength, views: 0 };
    }
    latest.views++;
    this.#pins.push(latest);
    return true;
  }

  #seal(): void {
    if (this.#end > this.#start) this.#chunks.push(this.#block.subarray(this.#start, this.#end));
    this.#start = this.#end;
  }
}
