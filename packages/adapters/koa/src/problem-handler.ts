import { problemFor } from '@partwise/node/internal';
import type { Context, Next } from 'koa';

/**
 * Middleware that answers any error with `problemDetails(error)`, and emits a server error as the app's `'error'`
 * event. Add it before your routes: `app.use(problemHandler)`.
 */
export async function problemHandler(ctx: Context, next: Next): Promise<void> {
  try {
    await next();
  } catch (error) {
    // Koa's listener takes nothing but an `Error`, which Koa's own handler makes of anything.
    if (ctx.headerSent || !(error instanceof Error)) throw error;
    const { status, headers, body } = problemFor(error, () => ctx.app.emit('error', error, ctx));
    ctx.status = status;
    ctx.set(headers);
    ctx.body = body;
  }
}
