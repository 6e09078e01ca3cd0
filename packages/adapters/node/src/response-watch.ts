import { type Exchange, isHttp2, type NodeRequest, type NodeResponse } from '@partwise/form/internal';
import { holdWrites } from './hold-writes.ts';

// Events on the response, by which a framework's adapter says what only the framework knows.
const OUTCOME = Symbol('partwise.outcome');
const ANSWER = Symbol('partwise.answer');

/** Says how the handler itself did, before a response that may say otherwise. */
export function reportOutcome(res: NodeResponse, succeeded: boolean): void {
  res.emit(OUTCOME, succeeded);
}

/** Gives the answer that a framework would have sent, had the client not left. */
export function reportAnswer(res: NodeResponse, status: number): void {
  res.emit(ANSWER, status);
}

/** An HTTP/1 response whose client has left emits nothing when it is ended, but it does set this flag. */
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

/**
 * Tells an exchange what Node's response shows of its handler, from the commit on.
 *
 * @param watchFramework Called once, if the framework may know something that matters.
 */
export function watchResponse(
  req: NodeRequest,
  res: NodeResponse,
  exchange: Exchange,
  watchFramework?: () => void,
): void {
  const undecided = exchange.files?.undecided;
  let closed = false;
  let piped = false;

  const decide = (succeeded: boolean): void => exchange.decide(succeeded);

  function onAnswer(status: number = res.statusCode): void {
    exchange.decide(status < 400);
    exchange.settle();
  }

  function onPipe(): void {
    piped = true;
    // With a client, the status may still change until the head is written.
    if (closed) decide(res.statusCode < 400);
  }

  if (undecided || isHttp2(req)) {
    const { writeHead } = res;
    res.writeHead = function (this: unknown, ...args: [status: number]) {
      const result = Reflect.apply(writeHead, this, args);
      if (args[0] >= 200) decide(args[0] < 400);
      if (!closed && exchange.mustRollBack) holdWrites(isHttp2(req) ? req.stream : req.socket, () => exchange.settle());
      return result;
    };
  }
  if (isHttp2(req)) {
    // On a closed stream, node:http2 keeps no trace of the call.
    const { end } = res;
    res.end = function (this: unknown, ...args: unknown[]) {
      const result = Reflect.apply(end, this, args);
      if (!res.writableEnded || !res.headersSent) onAnswer();
      return result;
    };
  }
  if (undecided) {
    res.on('pipe', onPipe).on(OUTCOME, decide).on(ANSWER, onAnswer);
    watchFramework?.();
  }

  exchange.whenClosed(() => {
    closed = true;
    if (res.writableEnded || exchange.mustRollBack || (res.headersSent && res.statusCode >= 400)) return onAnswer();
    // The client has left, and the handler goes on.
    if (piped) onPipe();
    exchange.settleInTime();
    if (!isHttp2(req)) watchFinished(res, onAnswer);
    if (undecided) return;
    res.on(ANSWER, onAnswer);
    watchFramework?.();
  });
}
