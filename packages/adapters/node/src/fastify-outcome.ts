// For the adapters that run on Fastify, which turns a reply that it fails to send into an error of the handler's.
import type { NodeResponse } from '@partwise/form/internal';
import type { Framework } from './receive.ts';
import { reportOutcome } from './response-watch.ts';

interface FastifyReply {
  raw: NodeResponse;
  send(payload?: never): unknown;
}

/** Fastify marks a reply before it passes `send` something thrown, which need not be an `Error`. */
function isThrown(reply: object, payload: unknown): boolean {
  if (payload instanceof Error) return true;
  const mark = Object.getOwnPropertySymbols(reply).find(({ description }) => description === 'fastify.reply.isError');
  return mark !== undefined && Reflect.get(reply, mark) === true;
}

/** Takes the handler's outcome from the first `send`, whether the handler calls that or Fastify does with its result. */
export function fastifyOutcome(reply: { raw: NodeResponse }): Framework<unknown> {
  function watch(): void {
    const { send } = reply as FastifyReply;
    function watchedSend(this: unknown, payload: unknown): unknown {
      const status = payload instanceof Response ? payload.status : reply.raw.statusCode;
      reportOutcome(reply.raw, status < 400 && !isThrown(reply, payload));
      return send.call(this, payload as never);
    }
    (reply as FastifyReply).send = watchedSend;
  }
  return { watch };
}
