import { createHash } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { limitConcurrency } from '../maybe-async.ts';
import { statsOf } from './file-system.ts';

type UseFile = <Value>(read: (handle: FileHandle) => Promise<Value>) => Promise<Value>;

/** The stats that tell one file from another. */
export type Identity = Pick<BigIntStats, 'dev' | 'ino' | 'size' | 'mtimeNs' | 'birthtimeNs'>;

export interface Digest {
  readonly algorithm: string;
  readonly hex: string;
}

const READ_SIZE = 1024 * 1024;
/** How long a removed file stays open for a stream that no one reads. */
const ABANDONED_AFTER_MS = 5 * 60_000;

const inReadTurn = limitConcurrency(32);

/** The file is open only during each read, so a reader that walks away leaks no descriptor. */
function byPath(path: string): UseFile {
  return (read) =>
    inReadTurn(async () => {
      const handle = await open(path, 'r');
      return read(handle).finally(() => handle.close());
    });
}

async function* chunksOf(path: string, use: UseFile, expected?: Identity): AsyncGenerator<Uint8Array> {
  let position = 0;
  do {
    const chunk = await use(async (handle) => {
      const stats = await handle.stat({ bigint: true });
      expected ??= stats;
      const same = stats.ino === expected.ino && stats.size === expected.size;
      // An inode's number is used again, and a touch changes only one of the two times.
      if (!same || !sharesTime(stats, expected)) throw new Error(`${path} was replaced while it was being read.`);
      const buffer = Buffer.allocUnsafeSlow(Math.min(READ_SIZE, Number(stats.size) - position));
      return buffer.subarray(0, (await handle.read({ buffer, position })).bytesRead);
    });
    position += chunk.length;
    if (chunk.length > 0) yield chunk;
  } while (position < Number(expected?.size));
}

/** True of all the paths that lead to one entry. */
export function isSameEntry(one: Identity, other: Identity): boolean {
  return one.ino === other.ino && one.dev === other.dev && one.size === other.size && one.mtimeNs === other.mtimeNs;
}

/** Whether two files were made, or last written, at the same moment. */
export function sharesTime(one: Identity, other: Identity): boolean {
  return one.mtimeNs === other.mtimeNs || (one.birthtimeNs !== 0n && one.birthtimeNs === other.birthtimeNs);
}

/** A file's bytes. It fails if the file is, or becomes, another than `expected` or than the one first read. */
export function readChunks(path: string, expected?: Identity): AsyncGenerator<Uint8Array> {
  return chunksOf(path, byPath(path), expected);
}

export async function hasDigest(path: string, expected: Identity, { algorithm, hex }: Digest): Promise<boolean> {
  const hash = createHash(algorithm);
  for await (const chunk of readChunks(path, expected)) hash.update(chunk);
  return hash.digest('hex') === hex;
}

async function areEqual(one: AsyncIterator<Uint8Array>, other: AsyncIterator<Uint8Array>): Promise<boolean> {
  // A read may come back short, so the two need not be cut alike.
  for (let [left, right]: (Uint8Array | undefined)[] = []; ; ) {
    if (!left?.length) left = (await one.next()).value;
    if (!right?.length) right = (await other.next()).value;
    if (!left || !right) return left === right;
    const size = Math.min(left.length, right.length);
    if (Buffer.compare(left.subarray(0, size), right.subarray(0, size)) !== 0) return false;
    [left, right] = [left.subarray(size), right.subarray(size)];
  }
}

/** The stats of `other`, if it is a plain file with the bytes of `path`. `known` is an earlier result for `path`. */
export async function findCopy(path: string, other: string, known?: Identity): Promise<BigIntStats | undefined> {
  const stats = await statsOf(other);
  if (!stats?.isFile() || stats.size !== (await statsOf(path))?.size) return undefined;
  const isKnown = known && isSameEntry(known, stats) && known.birthtimeNs === stats.birthtimeNs;
  return isKnown || (await areEqual(readChunks(path), readChunks(other, stats))) ? stats : undefined;
}

/** The readings of a temp file, which run to their end even if it is removed under them. */
export class Readings {
  readonly #path: string;
  readonly #unfinished = new Set<object>();
  #handle: FileHandle | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  start(): AsyncIterableIterator<Uint8Array> {
    const chunks = chunksOf(this.#path, (read) => this.#use(read));
    const finish = async () => {
      if (this.#unfinished.delete(chunks) && this.#unfinished.size === 0) await this.#close();
      return { done: true, value: undefined } as const;
    };
    this.#unfinished.add(chunks);
    // Not a generator, whose `finally` does not run if it is cancelled before its start.
    return {
      [Symbol.asyncIterator]() {
        return this;
      },
      async next(): Promise<IteratorResult<Uint8Array>> {
        const result = await chunks.next().catch((error) => finish().then(() => Promise.reject(error)));
        return result.done ? finish() : result;
      },
      return: finish,
    };
  }

  /** Call it before the file is removed. */
  async outliveFile(): Promise<void> {
    if (this.#unfinished.size === 0 || this.#handle) return;
    // If this fails, the readings do so too, and say that the file is gone.
    this.#handle = await open(this.#path, 'r').catch(() => undefined);
    if (this.#unfinished.size === 0) await this.#close();
    else this.#timer = setTimeout(() => this.#close(), ABANDONED_AFTER_MS).unref();
  }

  async #use<Value>(read: (handle: FileHandle) => Promise<Value>): Promise<Value> {
    try {
      if (!this.#handle) return await byPath(this.#path)(read);
    } catch (error) {
      if (!this.#handle) throw error;
    }
    this.#timer?.refresh();
    return read(this.#handle as FileHandle);
  }

  async #close(): Promise<void> {
    const handle = this.#handle;
    this.#handle = undefined;
    clearTimeout(this.#timer);
    await handle?.close().catch(() => {});
  }
}
