import { invalidOption } from '@partwise/core/internal';
import {
  type BodyKind,
  checkRequest,
  FORM,
  type Incoming,
  type NodeRequest,
  type NodeResponse,
  nodeTransport,
  RAW_FILE,
  receive,
  watchResponse,
} from '@partwise/form/internal';
import { parsedBody } from './parsed-body.ts';

/** Where a framework differs from node:http. */
export interface Framework<Request> extends Pick<Incoming, 'onChecked'> {
  /** What a body parser has left. By default, `request.body`. */
  parsedBody?(request: Request): unknown;
  /** Sees to it that `reportOutcome` is called, where the response would mislead or never end. */
  watch?(request: Request): void;
}

const NO_OPTIONS = {};

function receiveBody<Result>(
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
    const from = { transport: nodeTransport(req, res, parsed), request, onChecked: framework?.onChecked };
    return receive<Result>(kind, spec, from).then(({ result, upload }) => {
      watchResponse(req, res, upload);
      framework?.watch?.(request);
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
  return receiveBody(FORM, req, res, spec, request as never, framework);
}

/** `readRawFile` for an adapter, as `receiveForm`. */
export function receiveRawFile<Result>(
  req: NodeRequest,
  res: NodeResponse,
  spec: unknown,
  request: unknown,
  framework?: Framework<never>,
): Promise<Result> {
  return receiveBody(RAW_FILE, req, res, spec ?? NO_OPTIONS, request as never, framework);
}
