import type { RetryRules } from '@partwise/form/internal';
import { collided, statusOf } from './s3-errors.ts';

/** For a request that meets another one for its key. The client's own retries see to all other failures. */
export const ON_COLLISION: RetryRules = {
  attempts: 5,
  firstDelay: 30,
  longestDelay: 750,
  when: collided,
  // R2 takes one write to a key each second.
  retryAfter: (error) => (statusOf(error) === 429 ? 1000 : 0),
};
