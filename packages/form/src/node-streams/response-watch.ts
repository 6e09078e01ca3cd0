import type { Upload } from '../upload/upload.ts';
import { interceptCalls } from './held-response.ts';
import { isHttp2, type NodeRequest, type NodeResponse } from './node-request.ts';
import { onResponseClose } from './response-close.ts';

const OUTCOME = Symbol('partwise.outcome');

/**
 * The one thing that a framework's adapter says: how the handler has ended. A failure counts unless a success has been
 * sent already. A success counts only once the client has left, since until then middleware may still fail.
 */
export function reportOutcome(res: NodeResponse, succeeded: boolean): void {
  res.emit(OUTCOME, succeeded);
}

/**
 * An HTTP/1 response whose client has left emits nothing when it is ended, but it does set this flag. Our wrapper of `end`
 * is not enough: in `res.end(await work())`, the method is looked up before the form is read.
 */
function watchFinished(res: NodeResponse, onFinished: () => void): void {
  let { finished } = res;
  Object.defineProperty(res, 'finished', {
    configurable: true,
    enumerable: true,
    get: () => finished,
    set(value: boolean) {
      finished = value;
      if (value) onFinished();
    },
  });
}

/** Settles a committed upload by the status that is really sent, and finishes it when its response is over. */
export function watchResponse(req: NodeRequest, res: NodeResponse, upload: Upload): void {
  let closed = false;
  let piped = false;
  /** The handler has no more use for its temp files. */
  let ended = false;

  /** With no response to wait for, an answer is applied at once. */
  function onAnswer(succeeded: boolean): void {
    upload.report(succeeded);
    if (!closed) return;
    if (ended || !succeeded) upload.finish();
    else upload.settle();
  }

  function onPipe(): void {
    piped = true;
    // With a client, the status may still change until the head is written.
    if (closed) onAnswer(res.statusCode < 400);
  }

  interceptCalls(req, res, {
    before(status, isEnd) {
      ended ||= isEnd;
      if (closed || status >= 400) onAnswer(status < 400);
      if (!closed && upload.failed) return upload.settle();
    },
    onHead: (status) => onAnswer(status < 400),
  });

  res.on('pipe', onPipe).on(OUTCOME, (succeeded: boolean) => {
    ended = true;
    if (closed || !succeeded) onAnswer(succeeded);
  });

  onResponseClose(req, res, () => {
    closed = true;
    ended ||= res.writableEnded;
    if (ended || piped || res.headersSent) onAnswer(res.statusCode < 400);
    if (ended) return;
    // The client has left, and the handler goes on.
    upload.finishInTime();
    if (!isHttp2(req)) watchFinished(res, () => reportOutcome(res, res.statusCode < 400));
  });
}
