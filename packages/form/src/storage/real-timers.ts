// Node's own timers, taken as this module loads. An app's tests may fake the global ones, and an upload must not wait for those.
import { setImmediate, setTimeout } from 'node:timers';

export const nextTurn: (callback: () => void) => void = setImmediate;

const later = setTimeout;

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => later(resolve, Math.ceil(ms)));
}
