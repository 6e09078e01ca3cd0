import fs, { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { DONE, limitConcurrency } from '../../maybe-async.ts';
import { called, hasCode } from '../file-system.ts';
import type { Flush } from './job.ts';

/** Windows flushes only what is open for writing, which a folder cannot be. */
export const FLUSH_FLAGS: Record<Flush['kind'], number> = { file: constants.O_WRONLY, folder: constants.O_RDONLY };

const NOT_PERMITTED = ['EPERM', 'EACCES', 'ERR_ACCESS_DENIED', 'EROFS'];
const NOT_POSSIBLE = ['EINVAL', 'EISDIR', 'EBADF', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS'];
const DEFAULT_POOL_SIZE = 4;

let inLane: ReturnType<typeof limitConcurrency> | undefined;

/** A flush can hold its thread for long, so one thread of the pool is always left to the app. */
function countLanes(): number {
  // Deno's pool has no such size, and it asks for permission to read a variable.
  const size = 'Deno' in globalThis ? 0 : Number.parseInt(process.env.UV_THREADPOOL_SIZE ?? '', 10);
  return Math.max(1, (size || DEFAULT_POOL_SIZE) - 1);
}

/** Whether an error says only that this system does not flush folders, or not this one for us. */
export function isHarmless(error: unknown, { kind }: Flush): boolean {
  return kind === 'folder' && hasCode(error, ...NOT_PERMITTED, ...NOT_POSSIBLE);
}

async function flushNow(flush: Flush): Promise<void> {
  try {
    const handle = await open(flush.path, FLUSH_FLAGS[flush.kind]);
    // Node's permission model forbids `fs.fsync`, and the handles of Yarn's Plug'n'Play have no `sync` that works.
    const flushed = process.versions.pnp ? called((done) => fs.fsync(handle.fd, done)) : handle.sync();
    await flushed.finally(() => handle.close());
  } catch (error) {
    if (!isHarmless(error, flush)) throw error;
  }
}

/** The latest flush of each folder, until it has ended. */
const latest = new Map<string, { begun: boolean; done: Promise<void> }>();

/**
 * Flushes in the thread pool. All who ask for a folder before its next flush begins share that one. If the flush before
 * it fails, so do they: their names may have been lost with it, and a second try would not say so.
 */
export function flushInPool(flush: Flush): Promise<void> {
  inLane ??= limitConcurrency(countLanes());
  const lane = inLane;
  if (flush.kind === 'file') return lane(() => flushNow(flush));
  const before = latest.get(flush.path);
  if (before && !before.begun) return before.done;
  const begin = () => {
    next.begun = true;
    return flushNow(flush);
  };
  const done: Promise<void> = (before?.done ?? DONE)
    .then(() => lane(begin))
    .finally(() => latest.get(flush.path) === next && latest.delete(flush.path));
  const next = { begun: false, done };
  latest.set(flush.path, next);
  return done;
}
