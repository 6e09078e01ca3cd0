import fs from 'node:fs';
import { LazyExport } from '../../lazy-export.ts';
import type { WritingThread } from './writing-thread.ts';

const BUSY_WITHIN_MS = 60_000;
const MEMORY_LIMITS = /^Max (?:data size|address space) +unlimited/gm;

const writingThread = new LazyExport(() => import('./writing-thread.ts'), 'WritingThread');

const { open, writev, link, rename, unlink, lstat } = fs;
const openHandle = fs.promises?.open;

/** A test's mock or a tracer that has replaced these expects to see the calls, and would not see another thread's. */
function isIntercepted(): boolean {
  const writes = fs.open === open && fs.writev === writev && fs.promises?.open === openHandle;
  return !(writes && fs.link === link && fs.rename === rename && fs.unlink === unlink && fs.lstat === lstat);
}

/** False, or an error, on any system but Linux. */
function mayStartThread(): boolean {
  // The thread would not be held to the process's permissions.
  if (process.permission) return false;
  // Deno shows /proc only to a program that has every permission.
  if ('Deno' in globalThis) return process.platform === 'linux';
  // V8 ends the whole process if it cannot reserve a thread's memory.
  return fs.readFileSync('/proc/self/limits', 'latin1').match(MEMORY_LIMITS)?.length === 2;
}

/** Decides when the process has a writing thread. */
export class ThreadPolicy {
  /** The thread takes 10 MB, and about as much time to start as it saves on this many files. */
  busyFiles = 200;
  #thread: WritingThread | undefined;
  /** False for good where there can be no thread, and otherwise while its code is being loaded. */
  #mayStart = true;
  #recentFiles = 0;
  #recentSince = 0;

  /** The thread, if jobs may go to it. */
  get thread(): WritingThread | undefined {
    return this.#thread?.state === 'ready' && !isIntercepted() ? this.#thread : undefined;
  }

  /** Counts a small file that has gone through the thread pool. Enough of them within a minute start the thread. */
  countFile(): void {
    if (!this.#mayStart || (this.#thread && this.#thread.state !== 'retired') || isIntercepted()) return;
    const now = performance.now();
    if (now - this.#recentSince > BUSY_WITHIN_MS) [this.#recentFiles, this.#recentSince] = [0, now];
    if (++this.#recentFiles < this.busyFiles) return;
    this.#start().catch(() => {});
  }

  async #start(): Promise<void> {
    this.#mayStart = false;
    if (!mayStartThread()) return;
    this.#thread = new (await writingThread.load())();
    this.#mayStart = true;
  }
}
