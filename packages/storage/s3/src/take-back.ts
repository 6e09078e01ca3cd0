import type { HeadObjectOutput } from '@aws-sdk/client-s3';
import { cleanupRequest, retry } from '@partwise/form/internal';
import { ON_COLLISION } from './back-off.ts';
import { type Backup, backupKey } from './backup.ts';
import { type Bucket, type Written, writeIdOf } from './bucket.ts';
import { withLock } from './key-lock.ts';
import { WRITE_ID } from './object-params.ts';
import { collided, conditionFailed, statusOf, unlessForbidden } from './s3-errors.ts';

/** A write under a key that other forms may write to as well. */
export interface SharedWrite {
  readonly bucket: Bucket;
  readonly key: string;
  /** `undefined` if it may or may not have taken effect. */
  readonly written: Written | undefined;
  readonly backup: Backup | undefined;
  /** It went over a version that the bucket keeps. */
  readonly coversVersion: boolean;
}

/** In place of a write's id, it marks a backup whose key is to be left empty. */
const NOTHING = 'nothing';
const UUID = /^[\da-f-]{36}$/;

/**
 * Where our object is: under its key, or in the backup of a form that has replaced it and may yet put it back.
 * It is nowhere once a later write has been confirmed.
 */
async function findOurs({ bucket, key, backup }: SharedWrite): Promise<[string, HeadObjectOutput] | undefined> {
  const seen = new Set<string>();
  let at = key;
  let object = await bucket.head(key, cleanupRequest);
  if (!object && backup) throw new Error('The object has been deleted, and the backup may be the only copy.');
  while (object && !seen.has(at)) {
    if (bucket.isOurs(object)) return [at, object];
    const id = writeIdOf(object) ?? '';
    if (!UUID.test(id)) break;
    seen.add(at);
    at = backupKey(key, id);
    object = await bucket.head(at, cleanupRequest).catch(unlessForbidden);
  }
}

/** Puts what our write replaced, or nothing, in our object's place. The conditions are for writers that take no lock. */
async function replaceOurs(write: SharedWrite, at: string, ours: HeadObjectOutput): Promise<void> {
  const { bucket, key, backup, coversVersion } = write;
  const condition = { IfMatch: ours.ETag };
  const before = backup && (await bucket.head(backup.key, cleanupRequest));
  if (backup && !before) throw new Error('The backup is gone.');
  if (backup && before && writeIdOf(before) !== NOTHING) {
    if (at !== key && backup.acl) throw new Error("A later form may put this object back, with this form's ACL.");
    await backup.restore(before, at, condition);
  } else if (at !== key) {
    const params = { ...bucket.ownParams, Metadata: { [WRITE_ID]: NOTHING } };
    await bucket.put(at, params, Buffer.alloc(0), condition, cleanupRequest);
  } else {
    // Where versioning is suspended, a plain delete would leave a marker that hides the older version.
    await bucket.delete(key, coversVersion || ours.VersionId === 'null' ? { VersionId: 'null' } : condition);
    // SeaweedFS 4.18 then leaves the key without a current version.
    if (coversVersion && !(await bucket.head(key, cleanupRequest))) {
      throw new Error("The server has not made the older version current again. Restore it from the key's versions.");
    }
  }
}

function takeBackAlone(write: SharedWrite): Promise<boolean> {
  // The SDK's own first try may be what changed the key, and an ACL would then still be due.
  const when = (error: unknown) => collided(error) || (conditionFailed(error) && !write.backup?.acl);
  const tryOnce = async (attempt: number) => {
    const found = await findOurs(write);
    if (!found) return attempt > 1;
    await replaceOurs(write, ...found);
    return true;
  };
  return retry(tryOnce, { ...ON_COLLISION, when });
}

/** Undoes the write, and no other. False if it was not to be found. The backup is not needed afterwards. */
export async function takeBack(write: SharedWrite): Promise<boolean> {
  const { bucket, key, written, backup } = write;
  let current: HeadObjectOutput | undefined;
  try {
    current = await bucket.head(key, cleanupRequest);
  } catch (error) {
    if (statusOf(error) !== 403 || !written || backup) throw error;
    // Credentials that may only write and delete.
    await bucket.deleteOwn(key, written);
    return true;
  }
  const ours = bucket.isOurs(current) ? current : written;
  const wasVersion = ours !== undefined && (await bucket.deleteVersion(key, ours));
  if (!backup && (wasVersion || !current)) return wasVersion;
  const found = await withLock(bucket, key, () => takeBackAlone(write));
  await backup?.restoreAcl();
  return found || wasVersion;
}
