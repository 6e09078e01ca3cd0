import type { Step } from '../storage/maybe-async.ts';
import type { Upload } from '../upload/upload.ts';
import { type CallListener, interceptCalls } from './held-response.ts';
import { isHttp2, type NodeRequest, type NodeResponse } from './node-request.ts';
import { onResponseClose } from './response-close.ts';

const WATCH: unique symbol = Symbol('partwise.watch');

type Watched = NodeResponse & { [WATCH]?: ResponseWatch };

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

class ResponseWatch implements CallListener {
  readonly #res: NodeResponse;
  readonly #upload: Upload;
  /** The watch of an upload that came earlier in the same request. */
  readonly #earlier: ResponseWatch | undefined;
  #closed = false;
  /** The handler has no more use for its temp files. */
  #ended = false;

  constructor(res: Watched, upload: Upload) {
    this.#res = res;
    this.#upload = upload;
    this.#earlier = res[WATCH];
    res[WATCH] = this;
  }

  before(status: number, isEnd: boolean): Step {
    this.#ended ||= isEnd;
    if (this.#closed || status >= 400) this.#onAnswer(status < 400);
    if (!this.#closed && this.#upload.failed) return this.#upload.settle();
  }

  onHead(status: number): void {
    this.#onAnswer(status < 400);
  }

  onOutcome(succeeded: boolean): void {
    this.#earlier?.onOutcome(succeeded);
    this.#ended = true;
    if (this.#closed || !succeeded) this.#onAnswer(succeeded);
  }

  onClose(req: NodeRequest): void {
    const res = this.#res;
    this.#closed = true;
    this.#ended ||= res.writableEnded;
    // A stream that is piped to the response listens for this, and is the answer even if it has yet to give a byte.
    if (this.#ended || res.headersSent || res.listenerCount('unpipe') > 0) this.onHead(res.statusCode);
    if (this.#ended) return;
    // The client has left, and the handler goes on.
    this.#upload.finishInTime();
    res.on('pipe', () => this.onHead(res.statusCode));
    if (!isHttp2(req)) watchFinished(res, () => reportOutcome(res, res.statusCode < 400));
  }

  /** With no response to wait for, an answer is applied at once. */
  #onAnswer(succeeded: boolean): void {
    const upload = this.#upload;
    upload.report(succeeded);
    if (!this.#closed) return;
    if (this.#ended || !succeeded) upload.finish();
    else upload.settle();
  }
}

/** Settles a committed upload by the status that is really sent, and finishes it when its response is over. */
export function watchResponse(req: NodeRequest, res: NodeResponse, upload: Upload): void {
  const watch = new ResponseWatch(res, upload);
  interceptCalls(req, res, watch);
  onResponseClose(req, res, () => watch.onClose(req));
}

/**
 * The one thing that a framework's adapter says: how the handler has ended. A failure counts unless a success has been
 * sent already. A success counts only once the client has left, since until then middleware may still fail.
 */
export function reportOutcome(res: Watched, succeeded: boolean): void {
  res[WATCH]?.onOutcome(succeeded);
}
