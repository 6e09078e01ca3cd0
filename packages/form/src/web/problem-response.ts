import { problemFor } from '../read/problem.ts';
import { isResponse } from './outcome.ts';

/** Whether a framework has made this to be thrown, and knows how to answer it. */
function isForFramework(thrown: unknown): boolean {
  if (typeof thrown !== 'object' || thrown === null) return false;
  const { code, digest, name, stack, status, type } = thrown as Record<string, unknown>;
  // Next.js.
  if (typeof digest === 'string') return /^[A-Z_]+(?:;|$)/.test(digest);
  // h3 2 and h3 1, each by its own test.
  if ((name === 'HTTPError' && Number(status) > 99) || '__h3_error__' in Object(thrown.constructor)) return true;
  // SvelteKit, Elysia and React Router throw objects that are no errors.
  return stack === undefined && (typeof (status ?? code) === 'number' || type === 'DataWithResponseInit');
}

/**
 * The `application/problem+json` response for anything thrown, as `problemDetails` describes it. A server error is
 * logged with `console.error`. A thrown `Response` is returned as it is, and what a framework throws to redirect or to
 * answer in its own way is thrown again.
 */
export function problemResponse(error: unknown): Response {
  if (isResponse(error)) return error;
  if (isForFramework(error)) throw error;
  // Hono's HTTPException.
  const { getResponse } = (error ?? {}) as { getResponse?: () => Response };
  if (typeof getResponse === 'function' && 'res' in (error as object)) {
    const response = getResponse.call(error);
    if (response.status >= 500) console.error(error);
    return response;
  }
  const { body, ...init } = problemFor(error, console.error);
  return new Response(body, init);
}
