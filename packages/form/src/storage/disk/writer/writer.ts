// The one writer. It does a job in the thread pool or, in a busy process, in a thread of its own; no caller knows which.

import { flushInPool, isHarmless } from './flush.ts';
import type { Job, Outcome } from './job.ts';
import { callInPool } from './pool.ts';
import { ThreadPolicy } from './thread-policy.ts';
import type { ThreadOutcome } from './writing-thread.ts';

export const policy: ThreadPolicy = new ThreadPolicy();

/** Never rejects. A flush that fails is not tried again: a second try can succeed although the bytes are lost. */
export async function perform(job: Job): Promise<Outcome> {
  const taken = policy.thread?.take(job);
  return complete(job, taken && (await taken));
}

/** Does in the pool whatever the thread has left of a job. */
async function complete({ calls, flush, next }: Job, inThread: ThreadOutcome | undefined): Promise<Outcome> {
  if (!inThread && calls[0]?.[0] === 'create') policy.countFile();
  const outcome: Outcome = inThread ?? (calls.length > 0 ? await callInPool(calls) : { values: [] });
  if (flush && inThread?.flushed) {
    if (outcome.error && isHarmless(outcome.error, flush)) outcome.error = undefined;
  } else if (flush && !outcome.error) {
    await flushInPool(flush).catch((error) => {
      outcome.error = error;
    });
  }
  if (next && !outcome.error) outcome.next = await (inThread?.next ? complete(next, inThread.next) : perform(next));
  return outcome;
}

/** Makes a folder's entries outlast a power cut, where the system can. Calls that are made together share one flush. */
export async function flushFolder(path: string): Promise<void> {
  const { error } = await perform({ calls: [], flush: { path, kind: 'folder' } });
  if (error) throw error;
}
