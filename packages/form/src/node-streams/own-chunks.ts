import type { IncomingMessage } from 'node:http';
import type { NodeRequest } from './node-request.ts';

/** Freeing has a fixed cost, which a small chunk or a small body does not repay. */
const SMALLEST_CHUNK = 4 * 1024;
export const SMALLEST_BODY: number = 256 * 1024;

/** Agents wrap these on the request or on any prototype, perhaps before we load, so only a method's source can tell. */
const NODE_SOURCE = {
  on: /Stream\.prototype\.on\.call\(this, ev, fn\)/,
  emit: /\bkErrorMonitor\b/,
  push: /\breadableAddChunk/,
  _read: /\breadStart\(this\.socket\)/,
};
type Method = keyof typeof NODE_SOURCE;

const vetted: Partial<Record<Method, unknown>> = {};

function isNodes(name: Method, method: unknown): boolean {
  if (method === vetted[name]) return true;
  if (typeof method !== 'function' || !NODE_SOURCE[name].test(Function.prototype.toString.call(method))) return false;
  vetted[name] = method;
  return true;
}

function isUnwrapped(req: IncomingMessage): boolean {
  return isNodes('on', req.on) && isNodes('emit', req.emit) && isNodes('push', req.push) && isNodes('_read', req._read);
}

function isBeingParsed(req: NodeRequest): req is IncomingMessage {
  const socket: { parser?: { incoming?: unknown } | null } | null = req.socket as object;
  return socket?.parser?.incoming === req;
}

const never = (): boolean => false;

/**
 * Gives a function that says whether a chunk's buffer is the caller's alone, and so may be lent. Call it just before
 * adding the one `'data'` listener, and the result first thing in that listener, for every chunk.
 */
export function watchChunks(req: NodeRequest): (chunk: Uint8Array) => boolean {
  if (Number(req.headers['content-length']) < SMALLEST_BODY || !isBeingParsed(req)) return never;
  if (process.env.PARTWISE_FREE_BUFFERS === '0') return never;
  if (!isUnwrapped(req) || req.listenerCount('data') + req.listenerCount('readable') > 0) return never;
  // Anyone may have seen, or put there, what is buffered already.
  let skip =
    req.headers['content-length'] === undefined ? Math.max(req.readableLength, SMALLEST_BODY) : req.readableLength;
  let readers = 0;
  let alone = true;
  // A count of listeners would miss one that takes a chunk and removes itself.
  req.on('newListener', (event) => {
    if (event === 'readable' || (event === 'data' && ++readers > 1)) alone = false;
  });
  return (chunk) => {
    // While it is paused, a chunk comes only by another reader's `read()`. With an encoding, it is a string.
    alone &&= req.readableFlowing === true && !req.readableEncoding && isUnwrapped(req);
    const skipped = skip > 0;
    skip -= chunk.length;
    return alone && !skipped && chunk.length >= SMALLEST_CHUNK && chunk.length === chunk.buffer.byteLength;
  };
}
