import { problemDetails } from '@partwise/core';

/** A response, before a framework has been given it. */
export interface ProblemReply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** Headers that tell a client what to do about an error's status. */
const ADVICE = /^(?:www-authenticate|retry-after|allow)$/i;

/** All the headers of an error from http-errors. Another error may be an HTTP client's, with that server's cookies. */
function headersOf(error: unknown): Record<string, string> {
  const { expose, headers } = (error ?? {}) as { expose?: unknown; headers?: Record<string, string> };
  return Object.fromEntries(
    Object.entries(headers ?? {}).filter(([name]) => typeof expose === 'boolean' || ADVICE.test(name)),
  );
}

/**
 * What every adapter's error handler answers. `log` is called for a server error, which the client is not shown.
 * `problem` is given where the framework knows more than the error does.
 */
export function problemFor(
  error: unknown,
  log: (error: unknown) => void,
  problem: { status: number } = problemDetails(error),
): ProblemReply {
  if (problem.status >= 500) log(error);
  return {
    status: problem.status,
    headers: { ...headersOf(error), 'content-type': 'application/problem+json' },
    body: JSON.stringify(problem),
  };
}
