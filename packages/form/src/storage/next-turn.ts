import { setImmediate } from 'node:timers';

/** Node's own, taken as this module loads. An app's tests may fake the global one, and an upload must not wait for that. */
export const nextTurn: (callback: () => void) => void = setImmediate;
