// A busy process keeps small files in memory until their form has passed, and then has the writing thread store them.
// It is only a short cut: a file that it does not take, or fails on, is staged and placed like any other.

import fs from 'node:fs';
import { ByteList } from '../byte-list.ts';
import { sweep } from './staging-directory.ts';
import { type Outcome, WritingThread } from './writing-thread.ts';

export const SMALL_FILE: number = 256 * 1024;
/** For all the small files of the process, and the buffers that they are views of. */
const BUDGET = 16 * 1024 * 1024;
/** A form's files share the host's buffers, so a file is copied only if it is a tiny part of one. */
const WASTE = 64;

/** The thread takes 10 MB, and about as much time to start as it saves on this many files. */
export const BUSY_FILES = 200;
const BUSY_WITHIN_MS = 60_000;

/**
 * Linux's numbers for ext4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlayfs. On a network filesystem, one thread would wait
 * for each call in turn.
 */
export const LOCAL_TYPES: ReadonlySet<number> = new Set([
  0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630,
]);
const REMEMBERED_DIRECTORIES = 1024;

const { open, writev, link, rename } = fs;
const localDirectories = new Map<string, boolean>();
/** How many held views each buffer has. It counts against the budget once. */
const views = new WeakMap<ArrayBufferLike, number>();

let thread: WritingThread | undefined;
let hasThreads = process.platform === 'linux';
let heldByProcess = 0;
let recentFiles = 0;
let recentSince = 0;

/** A test's mock or a tracer that has replaced these expects to see the calls, and would not see another thread's. */
function isIntercepted(): boolean {
  return fs.open !== open || fs.writev !== writev || fs.link !== link || fs.rename !== rename;
}

/** False until the answer has come. */
function isLocal(directory: string): boolean {
  const known = localDirectories.get(directory);
  if (known !== undefined) return known;
  if (localDirectories.size >= REMEMBERED_DIRECTORIES) localDirectories.clear();
  localDirectories.set(directory, false);
  fs.statfs(directory, (error, stats) => {
    if (error?.code === 'ENOENT') localDirectories.delete(directory);
    else if (!error) localDirectories.set(directory, LOCAL_TYPES.has(stats.type >>> 0));
  });
  return false;
}

/** Counts a small file that has gone through the thread pool. Enough of them start the thread. */
export function countSmallFile(directory: string): void {
  if (!hasThreads || (thread && thread.state !== 'retired') || isIntercepted()) return;
  const now = performance.now();
  if (now - recentSince > BUSY_WITHIN_MS) [recentFiles, recentSince] = [0, now];
  try {
    if (++recentFiles >= BUSY_FILES && isLocal(directory)) thread = new WritingThread();
  } catch {
    hasThreads = false;
  }
}

/** A file in memory, on its way to the writing thread. */
export class HeldFile {
  readonly #directory: string;
  readonly #bytes = new ByteList(WASTE);
  readonly #viewed: ArrayBufferLike[] = [];
  #copied = 0;

  private constructor(directory: string) {
    this.#directory = directory;
  }

  /** `undefined` unless the thread can store files in `directory`. */
  static for(directory: string): HeldFile | undefined {
    if (thread?.state !== 'ready' || isIntercepted() || !isLocal(directory)) return;
    sweep(directory, 'hourly');
    return new HeldFile(directory);
  }

  /** False if there is no room for them. */
  take(bytes: Uint8Array): boolean {
    const buffer = this.#bytes.keeps(bytes) ? bytes.buffer : undefined;
    const others = (buffer && views.get(buffer)) ?? 0;
    const cost = others > 0 ? 0 : (buffer ?? bytes).byteLength;
    if (this.#bytes.size + bytes.length > SMALL_FILE || heldByProcess + cost > BUDGET) return false;
    this.#bytes.push(bytes);
    heldByProcess += cost;
    if (buffer) {
      views.set(buffer, others + 1);
      this.#viewed.push(buffer);
    } else {
      this.#copied += cost;
    }
    return true;
  }

  /** Valid until `drop`. */
  chunks(): Uint8Array[] {
    return this.#bytes.chunks();
  }

  store(target: string, mayBeTaken: boolean): Promise<Outcome> {
    return (thread as WritingThread).store({ directory: this.#directory, target, mayBeTaken, bytes: this.#bytes });
  }

  /** Call it once. */
  drop(): void {
    heldByProcess -= this.#copied;
    for (const buffer of this.#viewed) {
      const others = (views.get(buffer) as number) - 1;
      if (others > 0) views.set(buffer, others);
      else if (views.delete(buffer)) heldByProcess -= buffer.byteLength;
    }
    this.#bytes.release();
  }
}
