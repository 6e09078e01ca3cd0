import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { retry } from './retry.ts';

vi.mock('node:timers/promises', () => ({
  setTimeout: vi.fn(async (_ms, _value, { signal }) => signal?.throwIfAborted()),
}));
beforeEach(() => void vi.mocked(sleep).mockClear());

const RULES = { attempts: 5, firstDelay: 100, longestDelay: 300, when: () => true };
const fail = (attempt) => Promise.reject(new Error(`try ${attempt}`));
const waits = () => vi.mocked(sleep).mock.calls.map(([ms]) => ms);

test('gives the first result', async () => {
  expect(await retry(async (attempt) => (attempt < 3 ? fail(attempt) : attempt), RULES)).toBe(3);
});

test('throws the last error, after waits that double up to the longest', async () => {
  await expect(retry(fail, RULES)).rejects.toThrow('try 5');
  expect(waits()).toHaveLength(4);
  for (const [index, most] of [100, 200, 300, 300].entries()) {
    expect(waits()[index]).toBeGreaterThanOrEqual(most / 2);
    expect(waits()[index]).toBeLessThanOrEqual(most);
  }
});

test('tries again at once if it is given no delay', async () => {
  await expect(retry(fail, { attempts: 3, when: () => true })).rejects.toThrow('try 3');
  expect(waits()).toEqual([]);
});

test('stops at an error that another try would not mend', async () => {
  await expect(retry(fail, { ...RULES, when: (error) => error.message !== 'try 2' })).rejects.toThrow('try 2');
});

test('waits at least as long as it is asked to', async () => {
  await expect(retry(fail, { ...RULES, attempts: 2, retryAfter: () => 5000 })).rejects.toThrow('try 2');
  expect(waits()[0]).toBeGreaterThan(5000);
});

test('makes no further try once the signal has aborted', async () => {
  const action = vi.fn(fail);
  await expect(retry(action, { ...RULES, signal: AbortSignal.abort(new Error('gone')) })).rejects.toThrow('gone');
  expect(action).toHaveBeenCalledOnce();
});
