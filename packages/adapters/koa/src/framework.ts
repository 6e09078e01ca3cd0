import { type Framework, reportOutcome } from '@partwise/node/internal';
import type { Context } from 'koa';

// Once the client has left, Koa ends no response for an error, and Koa 2 none at all. These two members of the request's
// own context are all that then shows the app's answer.

const RESPOND = Symbol('partwise.respond');

type Watched = Context & { [RESPOND]?: boolean | undefined };

/** Reading `respond` is Koa's first step when all middleware has returned. */
const WATCHED_RESPOND: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  get() {
    if (this[RESPOND] !== false && !this.writable && !this.headerSent) reportOutcome(this.res, this.status < 400);
    return this[RESPOND];
  },
  set(value) {
    this[RESPOND] = value;
  },
};

function watch(ctx: Watched): void {
  const { onerror, respond } = ctx;
  ctx[RESPOND] = respond;
  Object.defineProperty(ctx, 'respond', WATCHED_RESPOND);
  function onError(error: Error): void {
    // Koa sends the connection's own errors here too.
    const { socket, stream } = ctx.req as typeof ctx.req & { stream?: { errored: unknown } };
    if (error && error !== socket?.errored && error !== stream?.errored && !ctx.writable) reportOutcome(ctx.res, false);
    onerror.call(ctx, error);
  }
  ctx.onerror = onError;
}

export const KOA: Framework<Context> = {
  // Koa's body parsers read dots and brackets in their own way, but keep the text that came.
  parsedBody(ctx) {
    const { rawBody, body } = ctx.request as { rawBody?: unknown; body?: unknown };
    if (rawBody !== undefined) return rawBody;
    // They leave `{}` for a body that they pass over.
    return 'rawBody' in ctx.request && Object.keys(body ?? {}).length === 0 ? undefined : body;
  },
  watch,
};
