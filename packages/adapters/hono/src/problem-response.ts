import { problemResponse as plainResponse } from '@partwise/form';
import type { Context } from 'hono';

/**
 * The `application/problem+json` response for anything thrown. A server error is logged with `console.error`. Set it with
 * `app.onError(problemResponse)`: given the context, it keeps the headers and cookies that middleware has set.
 */
export function problemResponse(error: unknown, c?: Context): Response {
  const response = plainResponse(error);
  return c ? c.newResponse(response.body, response) : response;
}
