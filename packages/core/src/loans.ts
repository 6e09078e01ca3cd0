// Node makes a buffer for each socket read and leaves it to the garbage collector, which lets tens of MiB pile up.
// A chunk that is lent here gives its memory back as soon as the last of its holders lets go.

// Every copy of Partwise in the process shares this record, so its key and shape must never change.
const shared = globalThis as { [key: symbol]: WeakMap<ArrayBufferLike, number> | undefined };
const KEY = Symbol.for('partwise.loans');
shared[KEY] ??= new WeakMap();
const holders = shared[KEY];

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
