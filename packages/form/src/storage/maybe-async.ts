// A small form in memory is read from start to end without a promise, so each step makes one only if it has to wait.

import pLimit from 'p-limit';

/** What a step returns: a promise if the next step must wait for it. */
export type Step = void | Promise<void>;

/** For a method whose callers expect a promise. Our own code knows this one, and does not wait for it. */
export const DONE: Promise<void> = Promise.resolve();

export function nothing(): void {}

export function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

/** Calls `next` with the value: at once, unless it is a promise. */
export function andThen<Value>(value: Value | PromiseLike<Value>, next: (value: Value) => Step): Step {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Runs a step, and gives its failure to `onError`, whether it throws or rejects. */
export function attempt(step: () => Step, onError: (error: unknown) => Step): Step {
  try {
    return step()?.catch(onError);
  } catch (error) {
    return onError(error);
  }
}

/** Runs a step for each item, one after another. */
export function inOrder<Item>(items: readonly Item[], step: (item: Item) => Step): Step {
  for (let index = 0; index < items.length; index++) {
    const pending = step(items[index]);
    if (pending) return finishInOrder(pending, items.slice(index + 1), step);
  }
}

async function finishInOrder<Item>(pending: Promise<void>, rest: Item[], step: (item: Item) => Step): Promise<void> {
  await pending;
  for (const item of rest) await step(item);
}

/** Stops waiting for an app's hook, which may never settle, once the signal aborts. */
export function untilAborted<Value>(promise: PromiseLike<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const onAbort = () => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort));
  });
}

/** Gives a function that runs tasks, no more than `limit` of them at a time. */
export const limitConcurrency: (limit: number) => <Value>(task: () => Promise<Value>) => Promise<Value> = pLimit;
