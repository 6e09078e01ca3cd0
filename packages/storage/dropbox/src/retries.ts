import { retry } from '@partwise/form/internal';
import { type ApiError, detailsOf, isUnanswered, tagsOf } from './api-errors.ts';

/** Makes a request, again if need be. The SDK changes its argument, so `request` builds a new one each time. */
export type Call = <Result>(request: () => Promise<{ result: Result }>) => Promise<Result>;

/** No client would wait longer. */
const LONGEST_DELAY_MS = 300_000;

function retryAfter(error: unknown): number {
  const asked = String((error as ApiError)?.headers?.get?.('retry-after') ?? detailsOf(error)?.retry_after ?? 0);
  return Math.max((/^[\d.]+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0, 0);
}

function mayPass(error: unknown): boolean {
  const isBusy = (error as ApiError)?.status === 429 || tagsOf(error).includes('too_many_write_operations');
  return (isBusy || isUnanswered(error)) && retryAfter(error) <= LONGEST_DELAY_MS;
}

/** `signal` ends the waits, and so the tries. */
export async function withRetries<Result>(
  request: () => Promise<{ result: Result }>,
  retries: number,
  signal: AbortSignal,
): Promise<Result> {
  const rules = { attempts: retries + 1, firstDelay: 250, longestDelay: 10_000, when: mayPass, retryAfter, signal };
  return (await retry(request, rules)).result;
}
