// Where the hosts of a web `Request` differ. Each test fails on the side of the standard interface.
import { types } from 'node:util';
import { hostLimit, lostConnection } from '@partwise/core/internal';
import { bodyConsumed } from '../body/body-format.ts';

const IS_DENO = 'Deno' in globalThis;

/** Whether middleware may have put a body of its own in the place of the host's, as h3's `bodyLimit` does. */
export function isWrapped(request: Request): boolean {
  return types.isProxy(request) || Object.hasOwn(request, 'body');
}

/** A request's signal. `Deno.serve` prints a warning when it is asked for one, and fails the body in any case. */
export function signalOf(request: Request): AbortSignal | undefined {
  return IS_DENO ? undefined : request.signal;
}

/**
 * Whether each chunk's buffer is its reader's alone, and so may be lent. A byte stream takes a buffer away from whoever
 * filled it, and copies it for a clone. Deno's streams are known to keep to that.
 */
export function givesUpChunks(body: ReadableStream): boolean {
  if (!IS_DENO) return false;
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** How Node cancels a stream that has no `cancel` of its own, or that only passes on another stream. */
const NOT_THE_SOURCES_CANCEL = /nonOpCancel|transformStream|cancel[12]Algorithm/;

function nodeStateOf(object: unknown): Record<string, unknown> | undefined {
  const key = Object.getOwnPropertySymbols(object ?? {}).find(({ description }) => description === 'kState');
  return key && (object as Record<symbol, Record<string, unknown>>)[key];
}

/**
 * A source that is not told of a cancel goes on enqueuing, as h3 1's does. That throws in its event listener, and ends
 * the process. Only Node's private state shows which kind a stream has.
 */
export function hearsCancel(stream: ReadableStream): boolean {
  return !NOT_THE_SOURCES_CANCEL.test(String(nodeStateOf(nodeStateOf(stream)?.controller)?.cancelAlgorithm));
}

/** Throws our error for a host's failure to give a request's body. */
export function bodyFailed(cause: unknown): never {
  // srvx's word for a request of Node's that other code has read.
  if (cause instanceof TypeError && cause.message.startsWith('Body is unusable')) throw bodyConsumed();
  // Hono's and Astro's, which have no status.
  const isLimit = /^(?:BodyLimitError|Error: Body size limit exceeded)\b/.test(
    cause instanceof Error ? String(cause) : '',
  );
  throw isLimit ? hostLimit(cause) : lostConnection(cause);
}
