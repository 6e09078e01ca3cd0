// Keeps a failing response back until its files have been rolled back. Only objects of the request's own are wrapped, so
// nothing of this outlives it, and it works where no socket carries the response, as under Bun and on Lambda.
import type { Http2Stream } from 'node:http2';
import type { Step } from '../storage/maybe-async.ts';
import { isHttp2, type NodeRequest, type NodeResponse } from './node-request.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const RELEASED = Symbol.for('partwise.released');

/** If a response has been held, a promise that it has been let go. */
export function releaseOf(res: object): Promise<void> | undefined {
  return Reflect.get(res, RELEASED);
}

/** The calls that wait, on a response or on an HTTP/2 stream. Meanwhile that looks sent, or a framework would answer again. */
class Hold {
  readonly #carrier: NodeJS.EventEmitter;
  #calls: (() => unknown)[] | undefined = [];
  #ended = false;

  constructor(carrier: NodeJS.EventEmitter) {
    this.#carrier = carrier;
  }

  call(name: string, call: () => unknown): unknown {
    if (!this.#calls) return call();
    if (!this.#ended) this.#calls.push(call);
    this.#ended ||= name === 'end';
    Object.defineProperty(this.#carrier, 'headersSent', { configurable: true, value: true });
    Object.defineProperty(this.#carrier, 'writableEnded', { configurable: true, value: this.#ended });
    return name === 'write' ? false : this.#carrier;
  }

  /** @param restore Called first, once the carrier shows its true state again. */
  release(restore?: () => void): void {
    const calls = this.#calls ?? [];
    this.#calls = undefined;
    Reflect.deleteProperty(this.#carrier, 'headersSent');
    Reflect.deleteProperty(this.#carrier, 'writableEnded');
    restore?.();
    for (const call of calls) call();
    if (!this.#ended) this.#carrier.emit('drain');
  }
}

function holdStream(stream: Http2Stream, hold: Hold): void {
  for (const name of ['respond', 'write', 'end']) {
    const original = Reflect.get(stream, name);
    Reflect.set(stream, name, (...args: unknown[]) => hold.call(name, () => original.apply(stream, args)));
  }
}

/** Gives a function that puts the head back as it is now: a handler that answers twice must not turn its failure into a success. */
function saveHead(res: NodeResponse): () => void {
  const { statusCode } = res;
  const headers = res.getHeaders();
  return () => {
    if (res.headersSent) return;
    res.statusCode = statusCode;
    for (const name of res.getHeaderNames()) if (!(name in headers)) res.removeHeader(name);
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value as string);
  };
}

/** What is told of a response's calls. */
export interface CallListener {
  /** A promise holds back what this call sends, and all that follows. */
  before(status: number, isEnd: boolean): Step;
  /** The head has been written with this status. */
  onHead(status: number): void;
}

export function interceptCalls(req: NodeRequest, res: NodeResponse, listener: CallListener): void {
  // HTTP/2 sends a head at once, so it is held below the response. HTTP/1 only stores a head, and relies on finding it there.
  const stream = isHttp2(req) ? req.stream : undefined;
  let hold: Hold | undefined;

  function before(status: number, isEnd: boolean): void {
    const wait = listener.before(status, isEnd);
    if (!wait || hold) return;
    const held = new Hold(stream ?? res);
    const restore = stream ? undefined : saveHead(res);
    hold = held;
    if (stream) holdStream(stream, held);
    const released = wait.then(() => held.release(restore)).catch((error) => void res.destroy(error));
    Reflect.set(res, RELEASED, released);
  }

  // Declared, since V8 puts a function literal that is assigned to a property in its old generation, request and all.
  function sending(name: string, original: Method): Method {
    return function send(...args) {
      before(res.statusCode, name === 'end');
      return hold && !stream ? hold.call(name, () => original.apply(this, args)) : original.apply(this, args);
    };
  }

  function watchedWriteHead(this: unknown, ...args: unknown[]): unknown {
    const status = Number(args[0]);
    if (stream) before(status, false);
    // A second answer, while the first one waits.
    else if (hold && res.headersSent) return hold.call('writeHead', () => writeHead.apply(this, args));
    const result = writeHead.apply(this, args);
    if (status >= 200) listener.onHead(status);
    return result;
  }

  const methods = res as unknown as Record<'writeHead' | 'flushHeaders' | 'write' | 'end', Method>;
  const { writeHead, flushHeaders, write, end } = methods;
  methods.writeHead = watchedWriteHead;
  methods.flushHeaders = sending('flushHeaders', flushHeaders);
  methods.write = sending('write', write);
  methods.end = sending('end', end);
}
