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

type Limit = ReturnType<typeof limitConcurrency>;

/** A few more files are open than are being flushed, so that no lane waits for an `open` or a `close`. */
let limits: { whileOpen: Limit; inLane: Limit } | undefined;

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

function flushInTurn(flush: Flush, onBegin?: () => void): Promise<void> {
  limits ??= { whileOpen: limitConcurrency(4 * countLanes()), inLane: limitConcurrency(countLanes()) };
  const { whileOpen, inLane } = limits;
  return whileOpen(async () => {
    try {
      const handle = await open(flush.path, FLUSH_FLAGS[flush.kind]);
      await inLane(() => {
        onBegin?.();
        // Node's permission model forbids `fs.fsync`, and the handles of Yarn's Plug'n'Play have no `sync` that works.
        return process.versions.pnp ? called((done) => fs.fsync(handle.fd, done)) : handle.sync();
      }).finally(() => handle.close());
    } catch (error) {
      if (!isHarmless(error, flush)) throw error;
    }
  });
}

/** The latest flush of each folder, until it has ended. */
const latest = new Map<string, { begun: boolean; done: Promise<void> }>();

/**
 * Flushes in the thread pool. All who ask for a folder before its next flush begins share that one. If the flush before
 * it fails, so do they: their names may have been lost with it, and a second try would not say so.
 */
export function flushInPool(flush: Flush): Promise<void> {
  if (flush.kind === 'file') return flushInTurn(flush);
  const before = latest.get(flush.path);
  if (before && !before.begun) return before.done;
  const begin = () => {
    next.begun = true;
  };
  const done: Promise<void> = (before?.done ?? DONE)
    .then(() => flushInTurn(flush, begin))
    .finally(() => latest.get(flush.path) === next && latest.delete(flush.path));
  const next = { begun: false, done };
  latest.set(flush.path, next);
  return done;
}
