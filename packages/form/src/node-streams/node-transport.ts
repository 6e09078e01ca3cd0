import type { Socket } from 'node:net';
import type { MultipartError } from '@partwise/core';
import { contentEncodingError, refusal } from '@partwise/core/internal';
import { bodyConsumed, parseLength } from '../body/body-format.ts';
import type { BodyEvents, Transport } from '../read/transport.ts';
import { drain } from './drain.ts';
import { inviteBody, isCutOff, isHttp2, type NodeRequest, type NodeResponse } from './node-request.ts';
import { hasOtherReader, keptBytes, type MarkedRequest } from './other-readers.ts';
import { watchChunks } from './own-chunks.ts';
import { probeWhileHeld } from './probe.ts';
import { onResponseClose } from './response-close.ts';

/** The error for a request whose connection has gone. */
function connectionLost(req: NodeRequest): MultipartError {
  const cause: NodeJS.ErrnoException | undefined = req.socket?.errored ?? req.errored ?? undefined;
  if (cause?.code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    const message = "The upload took longer than Node's server.requestTimeout allows. Raise it, or set it to 0.";
    return refusal('TIMEOUT', message, { cause });
  }
  return refusal('ABORTED', 'The connection closed before the upload was done. Send it again.', { cause });
}

function respondedEarly(): MultipartError {
  return refusal('ABORTED', 'The response was sent before the upload was done. Respond after reading it.');
}

/** A request of node:http or node:http2. */
export class NodeTransport implements Transport {
  readonly parsed: Transport['parsed'];
  readonly length: number | undefined;
  readonly #req: MarkedRequest;
  readonly #res: NodeResponse | undefined;
  /** The body's bytes, if other code has read and kept them. */
  readonly #kept: Uint8Array | undefined;
  /** Set while we listen to the request. */
  #events: BodyEvents | undefined;
  #received = 0;
  #isOurs: ((chunk: Uint8Array) => boolean) | undefined;
  #probe: NodeJS.Timeout | undefined;
  #watchedSocket: Socket | undefined;

  /** @param parsedBody Gives what a body parser has left, and is called only if one has read the body. */
  constructor(req: NodeRequest, res?: NodeResponse, parsedBody?: () => unknown) {
    this.length = parseLength(req.headers['content-length']?.toString());
    this.#req = req;
    this.#res = res;
    if (!hasOtherReader(req)) return;
    this.#kept = keptBytes(req);
    if (this.#kept && !contentEncodingError(req.headers['content-encoding'])) return;
    // A parser that has inflated the body leaves bytes that its headers no longer describe.
    const body = parsedBody?.();
    if (body !== undefined || !this.#kept) this.parsed = { body };
  }

  header(name: string): string | undefined {
    return this.#req.headers[name]?.toString();
  }

  open(events: BodyEvents): void {
    const req = this.#req;
    if (this.#kept) {
      events.onData(this.#kept);
      events.onEnd();
      return;
    }
    if (hasOtherReader(req)) {
      events.onError(bodyConsumed());
      return;
    }
    this.#events = events;
    if (this.#res) inviteBody(req, this.#res);
    if (isCutOff(req) || req.readableEnded) {
      this.#onEnd();
      return;
    }
    this.#isOurs = watchChunks(req);
    // 'data' rather than read(), which copies all buffered chunks into one.
    req.on('data', this.#onData).on('end', this.#onEnd).on('close', this.#onLost).on('error', this.#onLost);
    // Node discards a body that nobody has begun to read by the time the response is sent.
    req.read(0);
    req.resume();
    // A small body has usually arrived with its headers and is fed before this runs, so it needs no timer.
    process.nextTick(NodeTransport.#watch, this);
  }

  pause(): void {
    this.#req.pause();
  }

  resume(): void {
    this.#req.resume();
  }

  stop(silent: boolean): void {
    const ours = this.#events !== undefined || !hasOtherReader(this.#req);
    this.#release();
    this.#req.off('data', this.#onData);
    if (ours) drain(this.#req, this.length === undefined ? undefined : this.length - this.#received, silent);
  }

  onClose(listener: (reason: () => Error) => void): undefined {
    const req = this.#req;
    const res = this.#res;
    if (!res) return;
    onResponseClose(req, res, () =>
      listener(() => (res.writableEnded && !isCutOff(req) ? respondedEarly() : connectionLost(req))),
    );
  }

  readonly #onData = (chunk: Uint8Array | string): void => {
    // After req.setEncoding(), a file's bytes are already lost.
    if (typeof chunk === 'string') {
      this.#events?.onError(bodyConsumed());
      return;
    }
    const ours = this.#isOurs?.(chunk);
    this.#received += chunk.length;
    this.#events?.onData(chunk, ours);
  };

  readonly #onEnd = (): void => {
    const events = this.#events;
    if (isCutOff(this.#req)) {
      this.#onLost();
    } else if (this.#req._dumped && this.#received !== this.length) {
      events?.onError(bodyConsumed());
    } else {
      this.#release();
      events?.onEnd();
    }
  };

  readonly #onLost = (): void => this.#events?.onError(connectionLost(this.#req));

  static #watch(transport: NodeTransport): void {
    const req = transport.#req;
    // An HTTP/2 body is open until its last frame, whatever its length says.
    if (!transport.#events || (transport.#received === transport.length && !isHttp2(req))) return;
    transport.#events.onWait();
    if (isHttp2(req) || req.complete || !req.socket) return;
    // Once the response has been sent, Node no longer tells the request that its socket has closed.
    if (req.socket.destroyed) {
      transport.#onLost();
      return;
    }
    transport.#watchedSocket = req.socket.on('close', transport.#onLost);
    transport.#probe = probeWhileHeld(req.socket, () => req.isPaused());
  }

  #release(): void {
    this.#events = undefined;
    clearInterval(this.#probe);
    this.#watchedSocket?.off('close', this.#onLost);
  }
}
