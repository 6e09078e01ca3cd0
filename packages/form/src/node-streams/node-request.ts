import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { invalidOption } from '@partwise/core/internal';

/** A request of node:http, node:https or node:http2. */
export type NodeRequest = IncomingMessage | Http2ServerRequest;

/** A response of node:http, node:https or node:http2. */
export type NodeResponse = ServerResponse | Http2ServerResponse;

export function isHttp2(req: NodeRequest): req is Http2ServerRequest {
  return req.httpVersionMajor === 2 && 'stream' in req;
}

/** Whether an HTTP/1 request came to no server, but was made by hand, as Fastify's `inject` and adapters for Lambda do. */
export function isHandMade(req: NodeRequest): boolean {
  return !(req.socket as { server?: unknown } | undefined)?.server;
}

/** Whether the client left, or the connection was lost, before the body had been read. */
export function isCutOff(req: NodeRequest): boolean {
  // node:http2 ends the body of a cancelled stream as if it were whole.
  if (isHttp2(req) && (req.aborted || req.stream.rstCode)) return true;
  return req.destroyed && !req.readableEnded;
}

/** Catches a framework's wrapper, or a web `Request`, passed in place of Node's own request. */
export function checkRequest(req: NodeRequest): void {
  if (typeof req?.read !== 'function' || !req.headers) {
    throw invalidOption('req', 'a request of node:http or node:http2', req);
  }
}

/**
 * Under a `checkContinue` listener, Node leaves it to the app to ask for the body. Without one it has asked already,
 * and HTTP/1 marks the response with that.
 */
export function inviteBody(req: NodeRequest, res: NodeResponse & { _sent100?: boolean }): void {
  if (req.headers.expect?.toLowerCase() !== '100-continue' || req.httpVersion === '1.0' || res.headersSent) return;
  const invited = isHttp2(req)
    ? req.stream.sentInfoHeaders?.some((headers) => Number(headers[':status']) === 100)
    : res._sent100;
  if (!invited) res.writeContinue?.();
}
