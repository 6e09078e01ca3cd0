import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { NodeTransport } from '../node-streams/node-transport.ts';
import { Pump } from './pump.ts';

afterEach(() => vi.restoreAllMocks());

/** Feeds eight chunks that have all arrived, each of which takes `ms`. Returns how many came before the loop turned. */
async function chunksInFirstTurn(ms, resumes) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const req = Object.assign(new PassThrough({ objectMode: true }), { headers: {}, complete: true });
  for (let at = 0; at < 8; at++) req.write(Buffer.alloc(65_536));
  req.end();
  let chunks = 0;
  const inFirstTurn = new Promise((resolve) => setImmediate(() => resolve(chunks)));
  await new Promise((end, abort) => {
    const write = () => {
      now += ms;
      chunks++;
      if (resumes) queueMicrotask(() => feed.resume());
      return !resumes;
    };
    const feed = new Pump(new NodeTransport(req), { write, end, abort }, { idleTimeout: Infinity, minRate: 0 });
    feed.start();
  });
  expect(chunks).toBe(8);
  return inFirstTurn;
}

test.each([false, true])('a body that is slow to parse lets the event loop turn (sink pauses: %s)', async (resumes) => {
  expect(await chunksInFirstTurn(0, resumes)).toBe(8);
  expect(await chunksInFirstTurn(20, resumes)).toBe(2);
});
