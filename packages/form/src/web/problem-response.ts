import { problemFor } from '../exchange/problem.ts';
import { isResponse } from './outcome.ts';

/** SvelteKit and React Router throw objects that are no errors, and Next.js marks its own with a digest. */
function isForFramework(thrown: unknown): boolean {
  if (typeof thrown !== 'object' || thrown === null) return false;
  const { digest, stack, status, type } = thrown as Record<string, unknown>;
  if (typeof digest === 'string') return /^[A-Z_]+(?:;|$)/.test(digest);
  return stack === undefined && (typeof status === 'number' || type === 'DataWithResponseInit');
}

/**
 * The `application/problem+json` response for anything thrown, as `problemDetails` describes it. A server error is
 * logged with `console.error`. A thrown `Response` is returned as it is, and what a framework throws to redirect or to
 * show a page of its own is thrown again.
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
