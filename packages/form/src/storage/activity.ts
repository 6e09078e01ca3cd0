import { nextTurn } from './real-timers.ts';

interface Activity {
  count: number;
  waiters: (() => void)[];
}

// Every copy of Partwise in the process counts here, so this key and shape must never change.
const shared = globalThis as { [key: symbol]: Activity | undefined };
const KEY = Symbol.for('partwise.activity');
shared[KEY] ??= { count: 0, waiters: [] };
const activity = shared[KEY];

/** Makes `uploadsSettled` wait until the matching `endActivity`. */
export function beginActivity(): void {
  activity.count++;
}

export function endActivity(): void {
  if (--activity.count === 0) for (const wake of activity.waiters.splice(0)) wake();
}

/** Makes `uploadsSettled` wait for this work. */
export function whileActive<Work extends Promise<unknown>>(work: Work): Work {
  beginActivity();
  work.then(endActivity, endActivity);
  return work;
}

/**
 * Resolves once no form in the process is being read, committed or rolled back. Await it before the process exits,
 * after the server has closed. It waits for a handler whose outcome is to decide whether files stay.
 */
export async function uploadsSettled(): Promise<void> {
  do {
    if (activity.count > 0) await new Promise<void>((wake) => activity.waiters.push(wake));
    // One step leads to the next, such as a closed connection to a rollback, by way of the event loop.
    await new Promise<void>((resolve) => nextTurn(resolve));
  } while (activity.count > 0);
}
