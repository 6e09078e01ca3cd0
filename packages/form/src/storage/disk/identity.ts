import type { BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import { pause } from '../real-timers.ts';
import { hasCode, NO_DESCRIPTORS, removeFile, statsOf, tryLink } from './file-system.ts';
import { type Digest, hasDigest, type Identity, isSameEntry, sharesTime } from './reading.ts';
import { stagingPath } from './staging-directory.ts';

/** What a stored file was when it got its name. */
export interface Mark {
  readonly stats: Identity;
  /** Of its bytes, where other forms are expected to write to the name. */
  readonly digest: Digest | undefined;
}

export interface Finding {
  readonly stats: BigIntStats;
  readonly owner: 'ours' | 'other' | 'unsure';
  /** Whether its bytes are those that we stored, whoever put them there. */
  readonly intact: boolean;
}

/** The kernel stamps files by a clock that may stand still for up to 10 ms. */
const CLOCK_TICK_MS = 12;

/** Wait for this before removing another form's file. One that gets its inode number then has a later birth time. */
export async function untilClockHasMoved({ birthtimeMs }: BigIntStats): Promise<void> {
  const age = Date.now() - Number(birthtimeMs);
  if (age >= 0 && age < CLOCK_TICK_MS) await pause(CLOCK_TICK_MS - age);
}

/**
 * Whether a file is surely not the marked one. A second link shows which signs the filesystem keeps true: on sshfs each
 * name of a file has its own number, and where Node cannot ask for a birth time it gives the time of the last change.
 */
async function isAnother(path: string, stats: BigIntStats, marked: Identity): Promise<boolean> {
  const sameInode = stats.ino === marked.ino;
  if (sameInode) await untilClockHasMoved(stats);
  const probe = stagingPath(dirname(path));
  if ((await tryLink(path, probe).catch(() => 'unsupported')) !== 'linked') return false;
  const linked = await statsOf(probe).finally(() => removeFile(probe));
  if (linked?.ino !== stats.ino) return false;
  return !sameInode || (linked.birthtimeNs > marked.birthtimeNs && linked.birthtimeNs < linked.ctimeNs);
}

/**
 * Whose file is at `path`, if one is. No one sign settles that: inode numbers are reused, or change by themselves; times
 * are touched; and a second form may send the same bytes. So it is ours only if all agree.
 */
export async function examine(path: string, mark: Mark): Promise<Finding | undefined> {
  const stats = await statsOf(path);
  if (!stats) return undefined;
  const sameInode = stats.ino === mark.stats.ino;
  const sameTime = sharesTime(stats, mark.stats);
  let mayBeSame = stats.isFile() && stats.size === mark.stats.size;
  if (mayBeSame && mark.digest !== undefined) {
    try {
      mayBeSame = await hasDigest(path, stats, mark.digest);
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return undefined;
      // A rollback must work when the file cannot be opened. Its stats do, if not one of them has changed.
      const untouched = isSameEntry(stats, mark.stats) && stats.birthtimeNs === mark.stats.birthtimeNs;
      if (!(untouched && hasCode(error, ...NO_DESCRIPTORS))) throw error;
    }
  }
  let owner: Finding['owner'];
  if (sameInode && sameTime) owner = mayBeSame ? 'ours' : 'unsure';
  else if (!mayBeSame) owner = 'other';
  else owner = (await isAnother(path, stats, mark.stats)) ? 'other' : 'unsure';
  return { stats, owner, intact: mayBeSame && (mark.digest !== undefined || (sameTime && owner !== 'other')) };
}
