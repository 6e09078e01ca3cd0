import type { NodeRequest, NodeResponse } from '../node-streams/node-request.ts';
import { NodeTransport } from '../node-streams/node-transport.ts';
import { hasOtherReader } from '../node-streams/other-readers.ts';
import type { Transport } from '../read/transport.ts';
import { isWrapped } from './hosts.ts';
import { WebTransport } from './web-transport.ts';

/** Node's own request and response, where a host has made a web `Request` of them. */
export interface NodePair {
  readonly req: NodeRequest;
  readonly res: NodeResponse;
}

/** A `Request` of srvx, which serves h3 2 and Nitro. */
interface SrvxRequest extends Request {
  runtime?: { node?: Partial<NodePair> & { maxRequestBodySize?: number } };
}

/** Whether this is a web `Request`, of any runtime or framework. */
export function isWebRequest(request: unknown): request is Request {
  return typeof (request as Request | undefined)?.headers?.get === 'function' && 'bodyUsed' in (request as Request);
}

export function checkWebRequest(request: unknown): void {
  if (isWebRequest(request)) return;
  throw new TypeError("The request must be a web Request, such as Hono's c.req.raw. For node:http, use partwise/node.");
}

export function nodePairOf({ runtime }: SrvxRequest): NodePair | undefined {
  return runtime?.node?.req && runtime.node.res ? (runtime.node as NodePair) : undefined;
}

/** Whether Node's request still has the same bytes as the web `Request` that its host made of it. */
export function isUntouched(request: Request, req: NodeRequest): boolean {
  return !isWrapped(request) && req.readableFlowing === null && !hasOtherReader(req);
}

/** Node's own request costs about half the CPU of a web stream, so it is read where it stands for the same bytes. */
export function transportOf(request: SrvxRequest): Transport {
  checkWebRequest(request);
  const node = nodePairOf(request);
  // Middleware copies `runtime` to a Request of its own making, but only srvx's own has `_url`.
  const isHosts =
    node &&
    request.runtime?.node?.maxRequestBodySize === undefined &&
    '_url' in request &&
    Object.hasOwn(request, 'runtime');
  const direct = isHosts && isUntouched(request, node.req) && !request.bodyUsed;
  return direct ? new NodeTransport(node.req, node.res) : new WebTransport(request);
}
