import { type Framework, reportAnswer, reportOutcome } from '@partwise/node/internal';
import type { Context } from 'koa';

/** Once the client has left, Koa ends no response for an error, and Koa 2 none at all. */
function watch(ctx: Context): void {
  let { respond } = ctx;
  const { onerror } = ctx;
  // Reading this is Koa's first step when all middleware has returned.
  Object.defineProperty(ctx, 'respond', {
    configurable: true,
    get() {
      if (respond === false) return respond;
      if (!ctx.writable) reportAnswer(ctx.res, ctx.status);
      // Sending the body may yet fail, which is not the handler's failure.
      else if (ctx.status < 400) reportOutcome(ctx.res, true);
      return respond;
    },
    set(value) {
      respond = value;
    },
  });
  function onError(error: Error & { status?: unknown }): void {
    // Koa sends the connection's own errors here too.
    const { socket, stream } = ctx.req as typeof ctx.req & { stream?: { errored: unknown } };
    const thrown = error && error !== socket?.errored && error !== stream?.errored;
    if (thrown && !ctx.writable && !ctx.headerSent)
      reportAnswer(ctx.res, typeof error.status === 'number' ? error.status : 500);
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
