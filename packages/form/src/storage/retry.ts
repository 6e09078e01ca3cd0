import { pause } from './real-timers.ts';

export interface RetryRules {
  /** The most tries, with the first. */
  readonly attempts: number;
  /** The wait after the first try, in milliseconds. It doubles with each further one, up to `longestDelay`. Default 0. */
  readonly firstDelay?: number;
  readonly longestDelay?: number;
  /** Whether another try may help. What it throws takes the place of the error. */
  when(error: unknown): boolean;
  /** The least that the other side wants to be left alone for, in milliseconds. */
  retryAfter?(error: unknown): number;
  /** It ends a wait, and so the tries. */
  readonly signal?: AbortSignal | undefined;
}

/** Runs `action` until it succeeds, and otherwise throws its last error. Tries are counted from 1. */
export async function retry<Result>(action: (attempt: number) => Promise<Result>, rules: RetryRules): Promise<Result> {
  const { firstDelay = 0, longestDelay = Infinity } = rules;
  for (let attempt = 1; ; attempt++) {
    try {
      return await action(attempt);
    } catch (error) {
      if (!rules.when(error) || attempt >= rules.attempts) throw error;
      // From half to all of it, so that those who have collided do not come back in step.
      const backOff = Math.min(firstDelay * 2 ** (attempt - 1), longestDelay) * (0.5 + Math.random() / 2);
      const delay = (rules.retryAfter?.(error) ?? 0) + backOff;
      if (delay > 0) await pause(delay, rules.signal);
    }
  }
}
