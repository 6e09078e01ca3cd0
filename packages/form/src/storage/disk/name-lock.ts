import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { utimes } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { KeyTurns } from '../key-turns.ts';
import { pause } from '../real-timers.ts';
import { called, hasCode, NO_DESCRIPTORS, removeFile, statsOf } from './file-system.ts';
import { RESERVED_PREFIX, removedAtExit } from './staging-directory.ts';

const HEARTBEAT_MS = 1000;
/** By the waiter's own clock, since a shared filesystem has another. */
const SILENT_FOR_MS = 10_000;
const LONGEST_POLL_MS = 50;

const turns = new KeyTurns();

/** The start of the paths of our own files about a name. Spellings that a filesystem may take for one share it. */
export function companionPrefix(path: string): string {
  const name = basename(path).normalize().toLowerCase();
  return join(dirname(path), RESERVED_PREFIX + createHash('sha256').update(name).digest('hex').slice(0, 16));
}

/** An empty file needs no block, so a full disk can still be rolled back. */
async function create(path: string): Promise<boolean> {
  try {
    const fd = await called<number>((done) => fs.open(path, 'wx', done));
    await called((done) => fs.close(fd, done)).catch(() => {});
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    throw error;
  }
}

/**
 * A rollback must also work with no descriptor or inode to spare. The lock is then a second name of the file that it
 * guards, which needs neither.
 */
async function tryLock(lock: string, path: string): Promise<'made' | 'borrowed' | undefined> {
  try {
    return (await create(lock)) ? 'made' : undefined;
  } catch (error) {
    if (!hasCode(error, ...NO_DESCRIPTORS, 'ENOSPC', 'EDQUOT')) throw error;
    return called((done) => fs.link(path, lock, done)).then(
      () => 'borrowed' as const,
      (second) => (hasCode(second, 'EEXIST') ? undefined : Promise.reject(error)),
    );
  }
}

async function beatOf(lock: string): Promise<string | undefined> {
  const stats = await statsOf(lock);
  return stats && `${stats.ino}-${stats.ctimeNs}`;
}

/** Of the waiters that have seen the same last beat, one removes the lock, and only if it is still that one. */
async function breakLock(lock: string, beat: string, round: number): Promise<void> {
  const ticket = `${lock}-${beat}-${round}`;
  if (!(await create(ticket))) return;
  try {
    if ((await beatOf(lock)) === beat) await removeFile(lock);
  } finally {
    await removeFile(ticket);
  }
}

async function acquire(lock: string, path: string): Promise<'made' | 'borrowed'> {
  let last: string | undefined;
  let since = 0;
  for (let wait = 1; ; wait = Math.min(wait * 2, LONGEST_POLL_MS)) {
    const held = await tryLock(lock, path);
    if (held) return held;
    const beat = await beatOf(lock);
    if (beat !== last) [last, since] = [beat, performance.now()];
    const round = Math.floor((performance.now() - since) / SILENT_FOR_MS);
    if (beat && round > 0) await breakLock(lock, beat, round);
    await pause(wait);
  }
}

async function holding<Result>(lock: string, path: string, change: () => Promise<Result>): Promise<Result> {
  const held = await acquire(lock, path);
  removedAtExit.add(lock);
  const beat = () => utimes(lock, new Date(), new Date()).catch(() => {});
  // A borrowed lock's times are the user's file's.
  const heartbeat = held === 'made' ? setInterval(beat, HEARTBEAT_MS) : undefined;
  try {
    return await change();
  } finally {
    clearInterval(heartbeat);
    removedAtExit.delete(lock);
    // One that stays is broken by the next form, and must not fail this one.
    await removeFile(lock).catch(() => {});
  }
}

/** Runs a change to what a path holds while no other form, in any process, makes one. */
export function withName<Result>(path: string, change: () => Promise<Result>): Promise<Result> {
  const lock = `${companionPrefix(path)}.lock`;
  return turns.take(lock, undefined, () => holding(lock, path, change));
}
