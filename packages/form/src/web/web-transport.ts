import type { MultipartError } from '@partwise/core';
import { givesUpChunks, hasArrived, refusal, requestChunks, signalOf } from '@partwise/core/internal';
import { bodyConsumed } from '../body/body-reader.ts';
import { URLENCODED_TYPE } from '../body/urlencoded.ts';
import type { BodyEvents, Transport } from '../exchange/transport.ts';
import { SMALLEST_BODY } from '../node-streams/own-chunks.ts';

type Chunks = ReturnType<typeof requestChunks>;

function cancelled(cause: unknown): MultipartError {
  return refusal('ABORTED', 'The request was cancelled before its upload was stored. Send it again.', {
    cause,
  });
}

async function* inOnePiece(bytes: Promise<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield bytes;
}

/** A web `Request`, read through its body's stream. */
export class WebTransport implements Transport {
  readonly parsed: Transport['parsed'];
  readonly #request: Request;
  #chunks: Chunks | undefined;
  /** Set until the body has ended or is no longer wanted. */
  #events: BodyEvents | undefined;
  #paused = false;
  #pumping = false;
  #isEmpty = true;
  #ownsChunks = false;

  /** @param parsed What the framework has kept of a body that it has read. */
  constructor(request: Request, parsed?: Transport['parsed']) {
    this.#request = request;
    this.parsed = parsed;
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined;
  }

  open(events: BodyEvents): void {
    this.#events = events;
    // A stream and a timer cost more than a small form does to parse.
    if (hasArrived(this.#request)) this.#chunks = inOnePiece(this.#request.bytes());
    else events.onWait();
    this.resume();
  }

  pause(): void {
    this.#paused = true;
  }

  resume(): void {
    this.#paused = false;
    if (!this.#pumping) this.#pump();
  }

  stop(): void {
    this.#events = undefined;
    // Not waited for: an iterator that is stuck in `next` would hold the error back.
    (async () => (this.#chunks ?? requestChunks(this.#request)).return?.())().catch(() => {});
  }

  onClose(listener: (reason: () => Error) => void): (() => void) | undefined {
    const signal = signalOf(this.#request);
    if (!signal) return undefined;
    const onAbort = () => listener(() => cancelled(signal.reason));
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
    return () => signal.removeEventListener('abort', onAbort);
  }

  async #pump(): Promise<void> {
    this.#pumping = true;
    try {
      if (!this.#chunks) {
        this.#ownsChunks =
          Number(this.header('content-length') ?? Infinity) >= SMALLEST_BODY && givesUpChunks(this.#request);
        this.#chunks = requestChunks(this.#request);
      }
      while (this.#events && !this.#paused) {
        const { done, value } = await this.#chunks.next();
        if (done) return this.#end();
        if (value?.length) this.#isEmpty = false;
        this.#events?.onData(value, this.#ownsChunks);
      }
    } catch (error) {
      this.#events?.onError(error);
    } finally {
      this.#pumping = false;
    }
  }

  #end(): void {
    if (this.#isEmpty && this.#promisedBytes()) throw bodyConsumed();
    const events = this.#events;
    this.#events = undefined;
    events?.onEnd();
  }

  /** A host whose middleware has read Node's request still makes a `Request` of it, with no body or an empty one. */
  #promisedBytes(): boolean {
    if (Number(this.header('content-length')) > 0) return true;
    if (this.header('transfer-encoding') === undefined) return false;
    // A file may be sent in chunks and be empty, but no client sends an empty form that way.
    return this.#request.body === null || URLENCODED_TYPE.test(this.header('content-type') ?? '');
  }
}
