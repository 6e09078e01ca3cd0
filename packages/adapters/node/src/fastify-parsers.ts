// For the adapters that run on Fastify, which chooses a body parser by scope and not by route. It runs none for a
// request that seems to have no body, so these hooks hide the body's headers for that moment. `raw` keeps them.
import { setPayload } from '@partwise/form/internal';

const OWN_HEADERS: unique symbol = Symbol('partwise.ownHeaders');

interface FastifyRequest {
  raw: { headers: object };
  /** Fastify lays what is assigned to this over `raw.headers`, and from then on gives a new copy on each read. */
  headers: object | null;
  [OWN_HEADERS]?: object | null;
}

const NO_BODY = { 'content-type': undefined, 'content-length': undefined, 'transfer-encoding': undefined };

/** The last preParsing hook of a route whose body no parser may read or refuse. */
export function hideBody(request: FastifyRequest, _reply: unknown, payload: unknown, done: () => void): void {
  const { headers, raw } = request;
  setPayload(raw, payload);
  request[OWN_HEADERS] = headers === raw.headers ? null : headers;
  request.headers = { ...request[OWN_HEADERS], ...NO_BODY };
  done();
}

/** Undoes `hideBody`, as early among the preValidation hooks as may be. */
export function showBody(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const headers = request[OWN_HEADERS];
  if (headers !== undefined) request.headers = headers;
  done();
}
