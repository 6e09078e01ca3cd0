import {
  isUntouched,
  type NodePair,
  type NodeRequest,
  type NodeResponse,
  NodeTransport,
  nodePairOf,
  type Transport,
  transportOf,
  WebTransport,
} from '@partwise/form/internal';
import type { Context } from 'hono';

/** What @hono/node-server gives as `c.env`. */
interface NodeBindings {
  incoming?: NodeRequest;
  outgoing?: NodeResponse;
}

const BODY_HEADERS = ['content-type', 'content-encoding'];

function isChanged(headers: Headers, incoming: NodeRequest): boolean {
  return BODY_HEADERS.some((name) => (headers.get(name) ?? undefined) !== incoming.headers[name]);
}

/**
 * @hono/node-server's `Request` holds Node's own under a symbol. Under others it holds its headers, and a real
 * `Request`, once middleware has asked for them.
 */
function standsFor(request: Request, incoming: NodeRequest): boolean {
  let holdsIt = false;
  for (const key of Object.getOwnPropertySymbols(request)) {
    const value = Reflect.get(request, key);
    if (value === incoming) holdsIt = true;
    else if (typeof value !== 'object' || value === null) continue;
    else if ('bodyUsed' in value || ('getSetCookie' in value && isChanged(value, incoming))) return false;
  }
  return holdsIt && isUntouched(request, incoming);
}

export function nodePairIn(c: Context): NodePair | undefined {
  const { incoming, outgoing }: NodeBindings = c.env ?? {};
  return incoming && outgoing ? { req: incoming, res: outgoing } : nodePairOf(c.req.raw);
}

/** Reads Node's request itself if nothing has touched the body, since a web stream costs about twice the CPU. */
export function unreadTransport(c: Context): Transport {
  const { incoming, outgoing }: NodeBindings = c.env ?? {};
  if (incoming && outgoing && standsFor(c.req.raw, incoming)) return new NodeTransport(incoming, outgoing);
  return transportOf(c.req.raw);
}

/** What Hono has kept of a body that middleware has read. Its `FormData` is of no use: it has met no limit of ours. */
async function cachedBody({ req }: Context): Promise<unknown> {
  const cache = req.bodyCache;
  if (cache.arrayBuffer || cache.blob) return new Uint8Array(await req.arrayBuffer());
  return cache.text ?? cache.json;
}

export function honoTransport(c: Context): Transport | Promise<Transport> {
  if (Object.keys(c.req.bodyCache).length === 0 || !c.req.raw.bodyUsed) return unreadTransport(c);
  return cachedBody(c).then((body) => new WebTransport(c.req.raw, { body }));
}
