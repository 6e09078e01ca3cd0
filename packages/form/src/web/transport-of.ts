import type { Transport } from '../exchange/transport.ts';
import type { NodeRequest, NodeResponse } from '../node-streams/node-request.ts';
import { NodeTransport } from '../node-streams/node-transport.ts';
import { hasOtherReader } from '../node-streams/other-readers.ts';
import { WebTransport } from './web-transport.ts';

/** A `Request` of srvx, which serves h3 2 and Nitro. */
interface SrvxRequest extends Request {
  runtime?: { node?: { req?: NodeRequest; res?: NodeResponse; maxRequestBodySize?: number } };
}

/** Whether this is a web `Request`, of any runtime or framework. */
export function isWebRequest(request: unknown): request is Request {
  return typeof (request as Request | undefined)?.headers?.get === 'function' && 'bodyUsed' in (request as Request);
}

export function checkWebRequest(request: unknown): void {
  if (isWebRequest(request)) return;
  throw new TypeError("The request must be a web Request, such as Hono's c.req.raw. For node:http, use partwise/node.");
}

/** Node's own request costs about half the CPU of a web stream, so it is read where it stands for the same bytes. */
export function transportOf(request: SrvxRequest): Transport {
  checkWebRequest(request);
  const { req, res, maxRequestBodySize } = request.runtime?.node ?? {};
  // Middleware copies `runtime` to a Request of its own making, but only srvx's own has `_url`.
  const direct = req && res && maxRequestBodySize === undefined && '_url' in request;
  if (!direct || request.bodyUsed || req.readableFlowing !== null || hasOtherReader(req)) {
    return new WebTransport(request);
  }
  return new NodeTransport(req, res);
}
