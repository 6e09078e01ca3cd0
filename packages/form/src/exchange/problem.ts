import { problemDetails } from '@partwise/core';

/** A response, before a framework has been given it. */
export interface ProblemReply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** What every adapter's error handler answers. `log` is called for a server error, which the client is not shown. */
export function problemFor(error: unknown, log: (error: unknown) => void): ProblemReply {
  const problem = problemDetails(error);
  if (problem.status >= 500) log(error);
  // As http-errors has them, such as the WWW-Authenticate of a 401. An HTTP client's error has another server's.
  const { expose, headers } = (error ?? {}) as { expose?: unknown; headers?: Record<string, string> };
  return {
    status: problem.status,
    headers: { ...(typeof expose === 'boolean' && headers), 'content-type': 'application/problem+json' },
    body: JSON.stringify(problem),
  };
}
