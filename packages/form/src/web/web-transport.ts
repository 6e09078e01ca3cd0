import type { MultipartError } from '@partwise/core';
import { discardRest, refusal } from '@partwise/core/internal';
import { bodyConsumed, parseLength } from '../body/body-format.ts';
import { URLENCODED_TYPE } from '../body/urlencoded.ts';
import { SMALLEST_BODY } from '../node-streams/own-chunks.ts';
import { type Chunks, PulledTransport } from '../read/chunks-transport.ts';
import type { BodyEvents, Transport } from '../read/transport.ts';
import { DONE, nothing } from '../storage/maybe-async.ts';
import { bodyFailed, givesUpChunks, hearsCancel, isWrapped, signalOf } from './hosts.ts';

function cancelled(cause: unknown): MultipartError {
  return refusal('ABORTED', 'The request was cancelled before its upload was stored. Send it again.', { cause });
}

/** A web `Request`, read through its standard interface. */
export class WebTransport extends PulledTransport {
  readonly parsed: Transport['parsed'];
  readonly length: number | undefined;
  readonly #request: Request;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #isOver = false;

  /** @param parsed What the framework has kept of a body that it has read. */
  constructor(request: Request, parsed?: Transport['parsed']) {
    super();
    this.#request = request;
    this.length = parseLength(request.headers.get('content-length'));
    this.parsed = parsed;
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined;
  }

  override stop(silent: boolean): void {
    super.stop(silent);
    if (this.#isOver) return;
    this.#isOver = true;
    const request = this.#request;
    const { body } = request;
    const reader = this.#reader ?? (body && !body.locked && !request.bodyUsed ? body.getReader() : undefined);
    if (!body || !reader) return;
    // Servers that make a `Request` of Node's leave a cancelled body's bytes on the connection, so that comes last.
    const giveUp = () => hearsCancel(body) && Boolean(reader.cancel().catch(nothing));
    if (!(signalOf(request)?.aborted && giveUp())) discardRest(reader, giveUp);
  }

  onClose(listener: (reason: () => Error) => void): (() => void) | undefined {
    const signal = signalOf(this.#request);
    if (!signal) return undefined;
    const onAbort = () => listener(() => cancelled(signal.reason));
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
    return () => signal.removeEventListener('abort', onAbort);
  }

  protected chunks(events: BodyEvents): Chunks {
    const request = this.#request;
    if (request.bodyUsed) throw bodyConsumed();
    const isChunked = this.header('transfer-encoding') !== undefined;
    const length = (isChunked ? undefined : this.length) ?? Infinity;
    // A stream costs more than a small form does to parse.
    if (length < SMALLEST_BODY && events.takesWhole && !isWrapped(request)) return this.#inOnePiece(events, length);
    const { body } = request;
    // A host whose middleware has read Node's request still makes a `Request` of it, with no body or an empty one.
    if (body?.locked || (!body && isChunked)) throw bodyConsumed();
    if (!body) return [].values();
    events.onWait();
    this.ownsChunks = length >= SMALLEST_BODY && givesUpChunks(body);
    const reader = body.getReader();
    this.#reader = reader;
    // A file may be sent in chunks and be empty, but no client sends an empty form that way.
    let isLost = isChunked && URLENCODED_TYPE.test(this.header('content-type') ?? '');
    const check = (result: ReadableStreamReadResult<Uint8Array>) => {
      if (result.done && isLost) throw bodyConsumed();
      isLost &&= !result.value?.length;
      return result as IteratorResult<Uint8Array>;
    };
    return { next: () => reader.read().then(check, bodyFailed) };
  }

  #inOnePiece(events: BodyEvents, length: number): Chunks {
    this.#isOver = true;
    let hasCome = false;
    const whole = this.#request.arrayBuffer().then((buffer) => {
      hasCome = true;
      return { value: new Uint8Array(buffer) };
    }, bodyFailed);
    // A body that came with its headers is here once the pending promises have run, and needs no timer.
    DONE.then(() => process.nextTick(() => hasCome || events.onWait(length)));
    return { next: () => (hasCome ? { done: true, value: undefined } : whole) } as Chunks;
  }
}
