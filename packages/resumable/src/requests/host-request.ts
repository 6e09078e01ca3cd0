import { invalidOption } from '@partwise/core/internal';
import {
  checkRequest,
  isWebRequest,
  type NodeRequest,
  type NodeResponse,
  nodeTransport,
  type Transport,
  transportOf,
} from '@partwise/form/internal';

/** A request of any host. */
export interface HostRequest {
  /** The framework's own, for hooks. */
  readonly request: unknown;
  readonly method: string;
  /** With its query. */
  readonly url: string;
  readonly transport: Transport;
  /** Unset for a web `Request`, whose response the app has yet to make. */
  readonly res?: NodeResponse;
}

/** The members in which frameworks keep their host's own request. */
type Wrapper = { read?: unknown; raw?: NodeRequest; req?: Wrapper; request?: unknown; res?: NodeResponse };

/** By shape: Hono has the web `Request` in `req.raw`, h3 in `req`, and SvelteKit and React Router in `request`. */
function webRequestIn(wrapper: Wrapper | undefined): Request | undefined {
  return [wrapper, wrapper?.req?.raw, wrapper?.req, wrapper?.request].find(isWebRequest) as Request | undefined;
}

/** By shape: Fastify keeps Node's objects in `raw`, and Koa in `req` and `res`. */
export function unwrap(request: unknown, response: unknown): HostRequest {
  const wrapper = request as Wrapper | undefined;
  const web = webRequestIn(wrapper);
  if (web) return { request, method: web.method, url: web.url, transport: transportOf(web) };
  const req = (
    typeof wrapper?.read === 'function' ? wrapper : (wrapper?.raw ?? wrapper?.req ?? wrapper)
  ) as NodeRequest & {
    originalUrl?: string;
  };
  const res = ((response as { raw?: unknown } | undefined)?.raw ?? response ?? wrapper?.res) as NodeResponse;
  checkRequest(req);
  if (typeof res?.setHeader !== 'function') throw invalidOption('res', "the request's response", res);
  // Express takes a router's own path off `url`.
  const [path] = (req.originalUrl ?? req.url ?? '').split('?');
  const url = path + (/\?.*/s.exec(req.url ?? '')?.[0] ?? '');
  return { request, method: req.method ?? '', url, transport: nodeTransport(req, res), res };
}
