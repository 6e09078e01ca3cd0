import { invalidOption } from '@partwise/core/internal';
import {
  type BodyKind,
  checkRequest,
  Exchange,
  FORM,
  type NodeRequest,
  type NodeResponse,
  NodeTransport,
  RAW_FILE,
} from '@partwise/form/internal';
import { parsedBody } from './parsed-body.ts';
import { watchResponse } from './response-watch.ts';

/** Where a framework differs from node:http. */
export interface Framework<Request> {
  /** What a body parser has left. By default, `request.body`. */
  parsedBody?(request: Request): unknown;
  /** Sees to it that `reportOutcome` or `reportAnswer` is called, where the response would mislead or never end. */
  watch?(request: Request): void;
}

const NO_OPTIONS = {};

function receive<Result>(
  kind: BodyKind,
  req: NodeRequest,
  res: NodeResponse,
  spec: unknown,
  request: never,
  framework: Framework<never> | undefined,
): Promise<Result> {
  try {
    checkRequest(req);
    if (typeof res?.on !== 'function') throw invalidOption('res', 'a response of node:http or node:http2', res);
    const parsed = () => (framework?.parsedBody ? framework.parsedBody(request) : parsedBody(request, req));
    const exchange = new Exchange(new NodeTransport(req, res, parsed), request);
    return exchange.read<Result>(kind, spec).then((result) => {
      watchResponse(req, res, exchange, framework?.watch && (() => framework.watch?.(request)));
      return result;
    });
  } catch (error) {
    return Promise.reject(error);
  }
}

/** `readForm` for an adapter: `request` is the framework's own, for hooks, and `Result` is the type that its spec gives. */
export function receiveForm<Result>(
  req: NodeRequest,
  res: NodeResponse,
  spec: unknown,
  request: unknown,
  framework?: Framework<never>,
): Promise<Result> {
  return receive(FORM, req, res, spec, request as never, framework);
}

/** `readRawFile` for an adapter, as `receiveForm`. */
export function receiveRawFile<Result>(
  req: NodeRequest,
  res: NodeResponse,
  spec: unknown,
  request: unknown,
  framework?: Framework<never>,
): Promise<Result> {
  return receive(RAW_FILE, req, res, spec ?? NO_OPTIONS, request as never, framework);
}
