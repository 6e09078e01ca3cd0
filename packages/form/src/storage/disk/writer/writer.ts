// The one writer. It does a job in the thread pool or, in a busy process, in a thread of its own; no caller knows which.

import { hasCode } from '../file-system.ts';
import { CREATE, FLUSH_FOLDER, Job } from './job.ts';
import { advanceInPool } from './pool.ts';
import { ThreadPolicy } from './thread-policy.ts';

/** These say only that this system does not flush folders, or not this one for us. */
const NOT_PERMITTED = ['EPERM', 'EACCES', 'ERR_ACCESS_DENIED', 'EROFS'];
const NOT_POSSIBLE = ['EINVAL', 'EISDIR', 'EBADF', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS'];

export const policy: ThreadPolicy = new ThreadPolicy();

/**
 * Resolves when the job is done, or has an `error`. A flush that fails must not be tried again: a second try can
 * succeed although the bytes are lost.
 */
export function perform(job: Job): Promise<void> {
  // With callbacks, since a promise for each stage costs a small file as much as its calls do.
  return new Promise((resolve) => {
    function advance(): void {
      if (job.error && job.next === FLUSH_FOLDER && hasCode(job.error, ...NOT_PERMITTED, ...NOT_POSSIBLE)) {
        job.error = undefined;
        job.todo = 0;
      }
      if (job.error || job.todo === 0) {
        resolve();
      } else if (!policy.thread?.take(job, advance)) {
        if (job.next === CREATE) policy.countFile();
        advanceInPool(job).then(advance);
      }
    }
    advance();
  });
}

/** Makes a folder's entries outlast a power cut, where the system can. Calls that are made together share one flush. */
export async function flushFolder(path: string): Promise<void> {
  const job = new Job(FLUSH_FOLDER, '', path);
  await perform(job);
  if (job.error) throw job.error;
}
