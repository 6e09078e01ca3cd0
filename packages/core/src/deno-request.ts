// What only Deno's private state shows of a request. If that changes shape, a request is read as on any other host.

interface InnerRequest {
  readonly body?: { readonly streamOrStatic?: { readonly body?: unknown } } | null;
}

let stateKey: symbol | undefined;

/** Deno keeps a request's state under a symbol: a class's instance for one that it serves, else a plain object. */
function servedByDeno(request: Request): InnerRequest | undefined {
  if (!('Deno' in globalThis)) return undefined;
  stateKey ??= Object.getOwnPropertySymbols(request).find(({ description }) => description === 'request');
  const state = stateKey && Reflect.get(request, stateKey);
  return state?.constructor?.name === 'InnerRequest' ? state : undefined;
}

/** A request's signal. `Deno.serve` prints a warning when it is asked for one, and fails the body in any case. */
export function signalOf(request: Request): AbortSignal | undefined {
  return servedByDeno(request) ? undefined : request.signal;
}

/** Whether the host holds the whole body already, unread. Taking it in one piece then costs neither a wait nor memory. */
export function hasArrived(request: Request): boolean {
  const state = servedByDeno(request);
  return state !== undefined && !request.bodyUsed && state.body?.streamOrStatic?.body instanceof Uint8Array;
}

/**
 * Whether each chunk's buffer is its reader's alone, and so may be lent. A byte stream takes a buffer away from whoever
 * filled it, and copies it for a clone. Deno's own streams are known to keep to that.
 */
export function givesUpChunks(request: Request): boolean {
  if (!servedByDeno(request)) return false;
  try {
    (request.body as ReadableStream).getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}
