import { MultipartError, problemDetails } from '@partwise/node';
import { problemFor } from '@partwise/node/internal';

// By shape, since `FastifyRequest` and `FastifyReply` alone stand for HTTP/1 only.
type Logs = { log: { error(details: object, message?: string): void } };
type Replies = {
  statusCode: number;
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  send(body: string): unknown;
};

/**
 * As in Fastify's own handler, an error with no status takes the one that the route has set, and the client is shown
 * its message and code. Unlike there, a server error's are hidden.
 */
function otherProblem(error: unknown, reply: Replies): { status: number; code?: string } {
  const { status, statusCode, message, code, expose = true } = (error ?? {}) as Record<string, unknown>;
  const problem = problemDetails({ status: statusCode ?? status, statusCode: reply.statusCode, message, expose });
  return problem.detail !== undefined && typeof code === 'string' ? { ...problem, code } : problem;
}

/**
 * An error handler that answers with `problemDetails(error)`, and writes a server error to the request's log.
 * Set it with `app.setErrorHandler(problemHandler)`.
 */
export function problemHandler(error: unknown, request: Logs, reply: Replies): void {
  const log = () => request.log.error({ err: error }, (error as Error | undefined)?.message);
  const problem = error instanceof MultipartError ? problemDetails(error) : otherProblem(error, reply);
  const { status, headers, body } = problemFor(error, log, problem);
  reply.code(status);
  reply.headers(headers);
  reply.send(body);
}
