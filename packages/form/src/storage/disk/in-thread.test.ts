// The whole disk suite again, with the writing thread running. A test that replaces calls of node:fs gets the pool even
// so, as an app's would: thread-faults.test.ts has the thread's own faults.
import { afterAll, describe, expect, vi } from 'vitest';
import { HAS_THREAD, startThreadFirst } from '../../../test/writer-modes.ts';
import { WritingThread } from './writer/writing-thread.ts';

describe.runIf(HAS_THREAD)('with the writing thread', async () => {
  const take = vi.spyOn(WritingThread.prototype, 'take');
  startThreadFirst();
  afterAll(() => expect(take.mock.results.filter(({ value }) => value).length).toBeGreaterThan(100));
  await import('./disk-storage.test.ts');
  await import('./location.test.ts');
  await import('./neighbours.test.ts');
  await import('./overwrite.test.ts');
  await import('./spool.test.ts');
  await import('../temp-storage.test.ts');
});
