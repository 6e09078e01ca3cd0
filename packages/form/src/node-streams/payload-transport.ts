import type { Readable } from 'node:stream';
import { MultipartError } from '@partwise/core';
import { type Chunks, PulledTransport } from '../read/chunks-transport.ts';
import { type BodyEvents, plainHead, type Transport } from '../read/transport.ts';
import { nothing } from '../storage/maybe-async.ts';
import { drain } from './drain.ts';
import type { NodeRequest, NodeResponse } from './node-request.ts';
import { NodeTransport } from './node-transport.ts';

/** The stream that a framework's hook has put in the place of a request's body, as Fastify's `preParsing` can. */
const PAYLOAD: unique symbol = Symbol.for('partwise.payload');

export function setPayload(req: object, payload: unknown): void {
  // It may fail before anyone reads it; unheard, that would end the process. Reading it gives the error.
  if (payload !== req) Reflect.set(req, PAYLOAD, (payload as Readable).on('error', nothing));
}

/** As Fastify's own parsers have it, a stream that fails is the client's mistake unless its error says otherwise. */
function payloadFailed(cause: unknown): never {
  if ((cause as { statusCode?: unknown } | undefined)?.statusCode !== undefined) throw cause;
  throw new MultipartError(
    'MALFORMED_PART',
    "The stream that a hook made of the body has failed. See this error's cause.",
    { cause },
  );
}

class PayloadTransport extends PulledTransport {
  readonly #req: NodeRequest;
  readonly #payload: Readable;
  readonly #host: NodeTransport;

  constructor(req: NodeRequest, res: NodeResponse | undefined, payload: Readable) {
    super();
    this.#req = req;
    this.#payload = payload;
    this.#host = new NodeTransport(req, res);
  }

  header(name: string): string | undefined {
    return plainHead(this.#host).header(name);
  }

  onClose(listener: (reason: () => Error) => void): undefined {
    return this.#host.onClose(listener);
  }

  override stop(silent: boolean): void {
    super.stop(silent);
    this.#req.unpipe();
    drain(this.#req, undefined, silent);
  }

  protected chunks(events: BodyEvents): Chunks {
    events.onWait();
    // Destroying it could destroy the request too, before the response has been sent.
    const chunks = this.#payload.iterator({ destroyOnReturn: false });
    return { next: () => chunks.next().catch(payloadFailed), return: () => chunks.return?.() as never };
  }
}

/** @param parsedBody Gives what a body parser has left, and is called only if one has read the body. */
export function nodeTransport(req: NodeRequest, res?: NodeResponse, parsedBody?: () => unknown): Transport {
  const payload = (req as { [PAYLOAD]?: Readable })[PAYLOAD];
  return payload ? new PayloadTransport(req, res, payload) : new NodeTransport(req, res, parsedBody);
}
