import fs from 'node:fs';
import { limitConcurrency } from '../../maybe-async.ts';
import { called } from '../file-system.ts';
import type { Call, Outcome } from './job.ts';
import { createFile, type OpenFile, writeAll } from './open-file.ts';

/** Bounds the open descriptors, and how much of ours the app's own work finds ahead of it in the pool's queue. */
const inTurn = limitConcurrency(16);

async function fill(file: OpenFile, chunks: Uint8Array[], size: number): Promise<void> {
  try {
    await writeAll(file, chunks, size);
  } catch (error) {
    await file.close().catch(() => {});
    throw error;
  }
  await file.close();
}

function make(call: Call, previous: unknown): Promise<unknown> {
  switch (call[0]) {
    case 'create':
      return createFile(call[1], call[2]);
    case 'fill':
      return fill(previous as OpenFile, call[1].chunks(), call[1].size);
    case 'lstat':
      return called<fs.BigIntStats>((done) => fs.lstat(call[1], { bigint: true }, done));
    case 'unlink':
      return called((done) => fs.unlink(call[1], done));
    default:
      return called((done) => fs[call[0]](call[1], call[2], done));
  }
}

/** Makes a job's calls through the runtime's thread pool, with a trip for each. */
export function callInPool(calls: readonly Call[]): Promise<Outcome> {
  return inTurn(async () => {
    const values: unknown[] = [];
    try {
      for (const call of calls) values.push(await make(call, values.at(-1)));
      return { values };
    } catch (error) {
      return { values, error };
    }
  });
}
