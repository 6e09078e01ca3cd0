// Node's own timers, taken as this module loads. An app's tests may fake the global ones, and an upload must not wait for those.
import { setImmediate } from 'node:timers';
import { setTimeout } from 'node:timers/promises';

export const nextTurn: (callback: () => void) => void = setImmediate;

const sleep = setTimeout;

export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return sleep(Math.ceil(ms), undefined, { signal });
}
