/** V8 keeps a container's elements in a hash table for good once it has had an index this large. */
const FAR_INDEX = 2 ** 30;
const SMALL_GAP = 32;
/** Whatever goes through an array, as `JSON.stringify` does, takes time for each hole. */
const LARGEST_GAP = 10_000;

/** Whether an index lies so far past an array's end that an object must take the array's place. */
export function isTooFar(array: readonly unknown[], key: string | number): boolean {
  return Number(key) > array.length + LARGEST_GAP;
}

/** An object with the array's items under their indexes. */
export function toRecord(array: readonly unknown[]): Record<string, unknown> {
  const record = Object.create(null);
  for (const [index, item] of Object.entries(array)) setEntry(record, index, item);
  return record;
}

/**
 * Assigns under a key that a client chose. V8 allocates every slot below a small index, so `a[1000][1000]…` would cost
 * 12 KB for each six bytes sent.
 */
export function setEntry(container: object, key: string | number, value: unknown): void {
  const entries = container as Record<string | number, unknown>;
  const length = Array.isArray(container) ? container.length : 0;
  if (Number(key) > length + SMALL_GAP && !(FAR_INDEX in container)) {
    entries[FAR_INDEX] = undefined;
    delete entries[FAR_INDEX];
    if (Array.isArray(container)) container.length = length;
  }
  entries[key] = value;
}
