import { createHash, randomUUID } from 'node:crypto';
import { cleanupRequest, retry } from '@partwise/form/internal';
import { ON_COLLISION } from './back-off.ts';
import { backupKey } from './backup.ts';
import type { Bucket, Condition, Run, Written } from './bucket.ts';
import { collided, conditionFailed } from './s3-errors.ts';

const RENEW_MS = 10_000;
/** A lock that has not been renewed for this long is a dead process's. */
const STALE_MS = 30_000;
const LONGEST_WAIT_MS = 120_000;

function writeLock(bucket: Bucket, key: string, condition: Condition, run: Run): Promise<Written> {
  // New bytes each time, so that those who wait see the ETag change.
  return bucket.put(key, bucket.ownParams, Buffer.from(randomUUID()), condition, run);
}

/** `undefined` if no one holds the lock and it cannot be written, so that a store which takes no writes still rolls back. */
function acquire(bucket: Bucket, key: string, run: Run, signal?: AbortSignal): Promise<Written | undefined> {
  const start = performance.now();
  let seen: { etag?: string; since: number } = { since: start };
  const tryOnce = async () => {
    // A stale lock is written over, not deleted: more servers take a condition on that, so only one who waits gets it.
    const isStale = seen.etag !== undefined && performance.now() - seen.since > STALE_MS;
    try {
      return await writeLock(bucket, key, isStale ? { IfMatch: seen.etag } : { IfNoneMatch: '*' }, run);
    } catch (error) {
      const holder = await bucket.head(key, cleanupRequest).catch(() => undefined);
      if (bucket.isOurs(holder)) return holder;
      if (!holder && !conditionFailed(error) && !collided(error)) return undefined;
      if (holder?.ETag !== seen.etag) seen = { etag: holder?.ETag, since: performance.now() };
      throw error;
    }
  };
  const when = () => {
    if (performance.now() - start < LONGEST_WAIT_MS) return true;
    throw new Error(`Other forms have held the lock ${key} for ${LONGEST_WAIT_MS / 1000} s.`);
  };
  return retry(tryOnce, { ...ON_COLLISION, attempts: Infinity, when, signal });
}

/**
 * Runs `action` while no other form, in any process, replaces what is under `key` or takes its own write back.
 * Without versions, nothing less can do that: an ETag is the same for the same bytes, and R2 and MinIO take no condition
 * on a delete or a copy. The lock is an object beside the key, so it needs a server that honours If-None-Match.
 */
export async function withLock<Result>(
  bucket: Bucket,
  key: string,
  action: () => Promise<Result>,
  form?: { run: Run; signal: AbortSignal },
): Promise<Result> {
  const lockKey = backupKey(key, `lock-${createHash('sha256').update(key).digest('hex').slice(0, 31)}`);
  const lock = await acquire(bucket, lockKey, form?.run ?? cleanupRequest, form?.signal);
  if (!lock) return action();
  let renewed = Promise.resolve(lock);
  const timer = setInterval(() => {
    renewed = renewed.then((last) => writeLock(bucket, lockKey, {}, cleanupRequest).catch(() => last));
  }, RENEW_MS);
  try {
    return await action();
  } finally {
    clearInterval(timer);
    const released = bucket.deleteOwn(lockKey, await renewed);
    // A form's write stands all the same. Its confirmation or rollback takes the lock again, and reports.
    await (form ? released.catch(() => {}) : released);
  }
}
