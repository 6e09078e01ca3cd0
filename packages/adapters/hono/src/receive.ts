import { MultipartError, problemResponse } from '@partwise/form';
import { type BodyKind, handle, type Upload } from '@partwise/form/internal';
import type { Context } from 'hono';
import { honoTransport, nodePairIn } from './transport.ts';

/** Only Workers cancel the work of a request whose connection is reset. Elsewhere, asking Hono for this throws. */
function keepAlive(c: Context, work: Promise<unknown>): void {
  if (globalThis.navigator?.userAgent !== 'Cloudflare-Workers') return;
  try {
    c.executionCtx.waitUntil(work.catch(() => {}));
  } catch {
    // There is none under `app.request()` or in a Durable Object, and neither cancels anything.
  }
}

/** Hono's default error handler answers 500 to every error that has no `getResponse`, a client's mistake included. */
function withResponse(error: unknown): never {
  if (error instanceof MultipartError && error.expose) {
    Reflect.defineProperty(error, 'getResponse', { value: () => problemResponse(error), configurable: true });
  }
  throw error;
}

/** Reads a request's body for a handler, whose outcome then settles the files. */
export async function receive<Body, Result>(
  c: Context,
  kind: BodyKind,
  spec: unknown,
  handler: (body: Body, upload: Upload) => Result,
): Promise<Awaited<Result>> {
  const found = honoTransport(c);
  const transport = found instanceof Promise ? await found : found;
  const work = handle(kind, spec, { request: c, transport, node: nodePairIn(c) }, handler);
  keepAlive(c, work);
  try {
    return await work;
  } catch (error) {
    withResponse(error);
  }
}
