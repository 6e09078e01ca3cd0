import fs, { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { DONE, limitConcurrency } from '../../maybe-async.ts';
import { called } from '../file-system.ts';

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

function flushInTurn(path: string, flags: number, onBegin?: () => void): Promise<void> {
  limits ??= { whileOpen: limitConcurrency(4 * countLanes()), inLane: limitConcurrency(countLanes()) };
  const { whileOpen, inLane } = limits;
  return whileOpen(async () => {
    const handle = await open(path, flags);
    await inLane(() => {
      onBegin?.();
      // Node's permission model forbids `fs.fsync`, and the handles of Yarn's Plug'n'Play have no `sync` that works.
      return process.versions.pnp ? called((done) => fs.fsync(handle.fd, done)) : handle.sync();
    }).finally(() => handle.close());
  });
}

/** Windows flushes only what is open for writing, which a folder cannot be. */
export function flushFile(path: string): Promise<void> {
  return flushInTurn(path, constants.O_WRONLY);
}

/** The latest flush of each folder, until it has ended. */
const latest = new Map<string, { begun: boolean; done: Promise<void> }>();

/**
 * All who ask for a folder before its next flush begins share that one. If the flush before
 * it fails, so do they: their names may have been lost with it, and a second try would not say so.
 */
export function flushFolderInPool(path: string): Promise<void> {
  const before = latest.get(path);
  if (before && !before.begun) return before.done;
  const begin = () => {
    next.begun = true;
  };
  const done: Promise<void> = (before?.done ?? DONE)
    .then(() => flushInTurn(path, constants.O_RDONLY, begin))
    .finally(() => latest.get(path) === next && latest.delete(path));
  const next = { begun: false, done };
  latest.set(path, next);
  return done;
}
