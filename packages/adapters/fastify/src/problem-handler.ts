import { problemFor } from '@partwise/node/internal';

// By shape, since `FastifyRequest` and `FastifyReply` alone stand for HTTP/1 only.
type Logs = { log: { error(details: object, message?: string): void } };
type Replies = {
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  send(body: string): unknown;
};

/**
 * An error handler that answers with `problemDetails(error)`, and writes a server error to the request's log.
 * Set it with `app.setErrorHandler(problemHandler)`.
 */
export function problemHandler(error: unknown, request: Logs, reply: Replies): void {
  const { code, message } = (error ?? {}) as { code?: unknown; message?: string };
  // Fastify's own refusals, such as a route schema's, are written for the client but do not say so.
  const isFastifys = typeof code === 'string' && code.startsWith('FST_');
  const shown = isFastifys ? { ...(error as object), message, expose: true } : error;
  const { status, headers, body } = problemFor(shown, () => request.log.error({ err: error }, message));
  reply.code(status);
  reply.headers(headers);
  reply.send(body);
}
