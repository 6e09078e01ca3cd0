/** Bytes on their way into a store, whose key need not be known yet. Calls never overlap. */
export interface StagedChunk {
  /** The bytes may be on loan, so it holds those that it keeps. */
  write(bytes: Uint8Array): void | Promise<void>;
  end(): void | Promise<void>;
  /** The bytes, any number of times between `end` and `discard`. */
  read(): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** As the store's `create`. */
  publish(key: string): Promise<boolean>;
  /** Drops the staged bytes, and leaves what was published. */
  discard(): void | Promise<void>;
}

/** How a store is read fastest. */
export interface Pace {
  /** The most bytes in one read. */
  readonly slice: number;
  /** The most reads, and the most bytes, that may be ahead of the reader. */
  readonly reads: number;
  readonly bytes: number;
}

/** Stored chunks in order, to be read in slices or copied. */
export interface LocatedChunks {
  /** `undefined` for one that is missing. */
  readonly sizes: readonly (number | undefined)[];
  /** Where they are, for a storage that can copy them. */
  readonly places: { readonly paths?: readonly string[]; readonly objects?: unknown };
  readonly pace: Pace;
  /** Fills `target` from a chunk's byte at `start` on. Nothing stays open once it has settled. */
  read(index: number, start: number, target: Uint8Array): Promise<void>;
}

/**
 * Values that never change, under keys with slashes. Each call sees the effect of every call that has finished, in any
 * process. A folder exists while it has keys. Not public: it may change in any release.
 */
export interface ChunkStore {
  /** Its staged chunks do not look at bytes once their `write` has settled, so their memory may be freed. */
  readonly borrows?: boolean;
  /** Gives a key its whole value in one step. False if it has one, which a retry inside this call may have written. */
  create(key: string, bytes: Uint8Array): Promise<boolean>;
  stage(): StagedChunk;
  has(key: string): Promise<boolean>;
  /**
   * `undefined` if there is no such key. The result may hold one of a pool's connections, so take all of it before
   * waiting for anything that may need another.
   */
  read(key: string): Promise<AsyncIterable<Uint8Array> | Iterable<Uint8Array> | undefined>;
  locate(folder: string, names: readonly string[]): Promise<LocatedChunks>;
  /** The names of the keys and folders directly in a folder, in any order. */
  list(folder: string): Promise<string[]>;
  /** Removes these keys of a folder, in any order. A missing one is no error. */
  remove(folder: string, names: readonly string[]): Promise<void>;
}

export async function gather(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  for await (const piece of source) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** Runs a task for each item, a few at a time. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  task: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const size = 16;
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += size)
    results.push(...(await Promise.all(items.slice(start, start + size).map(task))));
  return results;
}
