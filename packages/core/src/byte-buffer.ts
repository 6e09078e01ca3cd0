export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Below this length a loop beats making a view for `set`. */
const SHORT_COPY = 48;

/** Copies of bytes, gathered in time linear in their number however small the pieces are. */
export class ByteBuffer {
  /** Valid up to `length`, and only until the next `append`. */
  bytes: Uint8Array = NO_BYTES;
  length = 0;

  append(source: Uint8Array, start: number, end: number): void {
    const length = this.length + end - start;
    if (length > this.bytes.length) {
      const grown = new Uint8Array(Math.max(length, 2 * this.bytes.length));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    const bytes = this.bytes;
    if (end - start < SHORT_COPY) for (let from = start, to = this.length; from < end; ) bytes[to++] = source[from++];
    else bytes.set(view(source, start, end), this.length);
    this.length = length;
  }

  /** Empties the buffer, and returns what it held as an array of the caller's own. */
  take(): Uint8Array {
    const { bytes, length } = this;
    this.length = 0;
    if (length === 0 || length < bytes.length) return bytes.slice(0, length);
    this.bytes = NO_BYTES;
    return bytes;
  }
}

/** `subarray`, without a new object where the range is all of `bytes`. */
export function view(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return end - start === bytes.length ? bytes : bytes.subarray(start, end);
}

/** Unlike `instanceof`, also true for an array of another realm, as Node's own are under Jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || Object.prototype.toString.call(value) === '[object Uint8Array]';
}

/** What is left of some chunks after a write that took only `size` bytes, which must be fewer than they hold. */
export function unwritten(chunks: Uint8Array[], size: number): Uint8Array[] {
  let [index, skip] = [0, size];
  while (skip >= chunks[index].length) skip -= chunks[index++].length;
  return [chunks[index].subarray(skip), ...chunks.slice(index + 1)];
}
