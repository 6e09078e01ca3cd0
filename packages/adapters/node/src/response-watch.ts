import type { ServerResponse } from 'node:http';
import { type Exchange, isHttp2, type NodeRequest, type NodeResponse } from '@partwise/form/internal';
import { bypassesSocket, holdCalls } from './hold-calls.ts';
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

/** Calls `listener` with the first argument of each call of a method, once that call has returned. */
function after(res: NodeResponse, name: 'writeHead' | 'end', listener: (first: number) => void): void {
  const original = res[name];
  // Declared, since V8 puts a function literal that is assigned to a property in its old generation, request and all.
  function watched(this: unknown, ...args: [first: number]): never {
    const result = Reflect.apply(original, this, args);
    listener(args[0]);
    return result as never;
  }
  res[name] = watched as never;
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

  if (undecided && !isHttp2(req) && bypassesSocket(req)) holdCalls(res as ServerResponse, exchange);
  if (undecided || isHttp2(req)) {
    after(res, 'writeHead', (status) => {
      if (status >= 200) decide(status < 400);
      if (!closed && exchange.mustRollBack) holdWrites(isHttp2(req) ? req.stream : req.socket, () => exchange.settle());
    });
  }
  if (isHttp2(req)) {
    // On a closed stream, node:http2 keeps no trace of the call.
    after(res, 'end', () => {
      if (!res.writableEnded || !res.headersSent) onAnswer();
    });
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
