import type { BodyKind } from '../body/body-format.ts';
import { reportOutcome, watchResponse } from '../node-streams/response-watch.ts';
import { type Incoming, receive } from '../read/receive.ts';
import type { Upload } from '../upload/upload.ts';
import { isResponse, returnedSuccess, threwSuccess } from './outcome.ts';
import { disposeAfter, mayStream } from './streamed-response.ts';
import type { NodePair } from './transport-of.ts';

/** A request whose handler we call ourselves. */
export interface Handled extends Incoming {
  /** Set where the response will leave through Node's, which shows the status that is really sent. */
  readonly node?: NodePair | undefined;
}

/** Reads a body, calls the handler, and tells the upload what that returned or threw before it is passed on. */
export async function handle<Body, Result>(
  kind: BodyKind,
  spec: unknown,
  from: Handled,
  handler: (body: Body, upload: Upload) => Result,
): Promise<Awaited<Result>> {
  const { result: body, upload } = await receive<Body>(kind, spec, from);
  const { node } = from;
  if (node) watchResponse(node.req, node.res, upload);
  const unwatch = node ? undefined : from.transport.onClose(() => upload.finishInTime());

  function end(succeeded: boolean): void {
    unwatch?.();
    if (node) reportOutcome(node.res, succeeded);
    else upload.report(succeeded);
  }

  let result: Awaited<Result>;
  try {
    result = await handler(body, upload);
  } catch (thrown) {
    end(threwSuccess(thrown));
    if (!node || upload.failed) await upload.finish();
    throw thrown;
  }
  end(returnedSuccess(result));
  if (node) {
    if (upload.failed) await upload.settle();
  } else if (upload.hasTempFiles && isResponse(result) && mayStream(result)) {
    await upload.settle();
    return disposeAfter(result, upload) as Promise<Awaited<Result>>;
  } else {
    const finishing = upload.finish();
    if (finishing) await finishing;
  }
  return result;
}
