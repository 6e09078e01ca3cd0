import fs from 'node:fs';
import type { ByteList } from '../../byte-list.ts';
import { limitConcurrency } from '../../maybe-async.ts';
import { called } from '../file-system.ts';
import { flushFile, flushFolderInPool } from './flush.ts';
import { CREATE, FILL, FLUSH_FILE, FLUSHES, IDENTIFY, type Job, LINK, RENAME } from './job.ts';
import { createFile, writeAll } from './open-file.ts';

/** Bounds the open descriptors, and how much of ours the app's own work finds ahead of it in the pool's queue. */
const inTurn = limitConcurrency(16);

async function createAndFill(job: Job): Promise<void> {
  const bytes = job.bytes as ByteList;
  const file = await createFile(job.path, job.mode);
  job.todo &= ~CREATE;
  try {
    await writeAll(file, bytes.chunks(), bytes.size);
  } catch (error) {
    await file.close().catch(() => {});
    throw error;
  }
  await file.close();
}

const identify = (path: string) => called<fs.BigIntStats>((done) => fs.lstat(path, { bigint: true }, done));

async function makeCalls(job: Job): Promise<void> {
  const { path, target } = job;
  for (let step = job.next; step && !(step & FLUSHES); step = job.next) {
    if (step === CREATE) await createAndFill(job);
    else if (step === RENAME) await called((done) => fs.rename(path, target, done));
    else if (step === LINK) await called((done) => fs.link(path, target, done));
    else if (step === IDENTIFY) job.identity = await identify(path);
    else await called((done) => fs.unlink(path, done));
    job.todo &= ~(step | FILL);
  }
}

/** Does a job's next flush, or its steps up to one, through the runtime's thread pool. That takes a trip for each call. */
export async function advanceInPool(job: Job): Promise<void> {
  const step = job.next;
  try {
    if (step & FLUSHES) await (step === FLUSH_FILE ? flushFile(job.path) : flushFolderInPool(job.folder));
    else await inTurn(() => makeCalls(job));
    job.todo &= ~step;
  } catch (error) {
    job.error = error;
  }
}
