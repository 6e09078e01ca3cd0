// Node makes a buffer for each socket read and leaves it to the garbage collector, which lets tens of MiB pile up.
// A chunk that is lent here gives its memory back as soon as the last of its holders lets go.

const holders = new WeakMap<ArrayBufferLike, number>();

/**
 * Stands for this record of loans. Each build and each copy of the package has its own, in which another's holds do not
 * count. So bytes may be lent only to code that shows this same value.
 */
export const LOANS: object = holders;

let closedPort: { postMessage(value: null, transfer: ArrayBuffer[]): void } | undefined;

function free(buffer: ArrayBuffer & { transfer?(length: number): ArrayBuffer }): void {
  if (buffer.transfer) {
    buffer.transfer(0);
    return;
  }
  // Node 20 has no `transfer`. A closed port takes the memory and drops it.
  if (!closedPort) {
    const { port1 } = new MessageChannel();
    port1.close();
    closedPort = port1;
  }
  closedPort.postMessage(null, [buffer]);
}

/** Starts a loan, with the caller as its one holder. The caller vouches that no other code can reach the chunk's buffer. */
export function lend(chunk: Uint8Array): void {
  holders.set(chunk.buffer, 1);
}

/** Keeps a view valid until `release`, or for good. Bytes that were not lent need none of this, and ignore it. */
export function hold(bytes: Uint8Array): void {
  const count = holders.get(bytes.buffer);
  if (count) holders.set(bytes.buffer, count + 1);
}

/** Ends one `lend` or `hold`. After the last, every view of the buffer is empty. */
export function release(bytes: Uint8Array): void {
  const { buffer } = bytes;
  const count = holders.get(buffer);
  if (!count) return;
  holders.set(buffer, count - 1);
  if (count === 1) free(buffer as ArrayBuffer);
}

/** Bytes that `hold` can keep. A caller that does not show `LOANS` may free its own at any time, so they are copied. */
export function holdable(bytes: Uint8Array, callersLoans: object | undefined): Uint8Array {
  return callersLoans === LOANS ? bytes : new Uint8Array(bytes);
}
