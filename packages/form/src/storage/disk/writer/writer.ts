// The one writer. It does a job in the thread pool or, in a busy process, in a thread of its own; no caller knows which.

import { flushInPool, isHarmless } from './flush.ts';
import type { Job, Outcome } from './job.ts';
import { callInPool } from './pool.ts';
import { ThreadPolicy } from './thread-policy.ts';

export const policy: ThreadPolicy = new ThreadPolicy();

/** Never rejects. A flush that fails is not tried again: a second try can succeed although the bytes are lost. */
export async function perform(job: Job): Promise<Outcome> {
  const { calls, flush } = job;
  const taken = policy.thread?.take(job);
  const inThread = taken && (await taken);
  if (!inThread && calls[0]?.[0] === 'create') policy.countFile();
  const outcome: Outcome = inThread ?? (calls.length > 0 ? await callInPool(calls) : { values: [] });
  if (!flush) return outcome;
  if (inThread?.flushed) {
    if (outcome.error && isHarmless(outcome.error, flush)) outcome.error = undefined;
  } else if (!outcome.error) {
    await flushInPool(flush).catch((error) => {
      outcome.error = error;
    });
  }
  return outcome;
}

/** Makes a folder's entries outlast a power cut, where the system can. Calls that are made together share one flush. */
export async function flushFolder(path: string): Promise<void> {
  const { error } = await perform({ calls: [], flush: { path, kind: 'folder' } });
  if (error) throw error;
}
