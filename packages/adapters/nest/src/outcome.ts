import type { CallHandler } from '@nestjs/common';
import { type NodeResponse, reportOutcome } from '@partwise/node/internal';

type Results = ReturnType<CallHandler['handle']>;
type Subscribe = (subscriber: Record<'next' | 'error' | 'complete', (value?: unknown) => void>) => unknown;

/** Passes a handler's results on, and reports its failure before an exception filter can blur that. */
export function reportingOutcome(results: Results, res: NodeResponse): Results {
  // By its class, so that rxjs need not be a dependency of ours.
  const Observable = results.constructor as new (subscribe: Subscribe) => Results;
  return new Observable((subscriber) =>
    results.subscribe({
      next: (value) => subscriber.next(value),
      error(error) {
        reportOutcome(res, false);
        subscriber.error(error);
      },
      complete: () => subscriber.complete(),
    }),
  );
}
