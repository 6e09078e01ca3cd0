import { isBytes } from '@partwise/core/internal';
import type { NodeRequest } from './node-request.ts';

/** What other code may have left on a request. `_dumped` is Node's mark on a body that it discards unread. */
export type MarkedRequest = NodeRequest & { rawBody?: unknown; _dumped?: boolean };

/** Whether other code has read the body, or Node has discarded it. */
export function hasOtherReader(req: MarkedRequest): boolean {
  const dumped = req._dumped === true && req.headers['content-length'] !== '0';
  return req.readableDidRead || req.listenerCount('readable') > 0 || dumped;
}

/** Vercel's Node helpers read the body, and then point the request's `read` at a copy. */
function replayedBytes(req: NodeRequest): Uint8Array | undefined {
  if (!req.readableEnded || !Object.hasOwn(req, 'read')) return undefined;
  const chunks: Uint8Array[] = [];
  for (let chunk = req.read(); isBytes(chunk); chunk = req.read()) chunks.push(chunk);
  return chunks.length > 1 ? Buffer.concat(chunks) : chunks[0];
}

/** The bytes of a body that the host has read, if it has kept them. A string is of no use: decoding has damaged it. */
export function keptBytes(req: MarkedRequest): Uint8Array | undefined {
  return isBytes(req.rawBody) ? req.rawBody : replayedBytes(req);
}
