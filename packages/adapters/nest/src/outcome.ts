import type { CallHandler } from '@nestjs/common';
import { type NodeResponse, reportOutcome } from '@partwise/node/internal';

type Results = ReturnType<CallHandler['handle']>;
type Subscribe = (subscriber: Record<'next' | 'error' | 'complete', (value?: unknown) => void>) => unknown;

/** Passes a handler's results on, and reports its outcome before an exception filter or a stream can blur that. */
export function reportingOutcome(results: Results, res: NodeResponse): Results {
  // By its class, so that rxjs need not be a dependency of ours.
  const Observable = results.constructor as new (subscribe: Subscribe) => Results;
  let answered = false;
  return new Observable((subscriber) =>
    results.subscribe({
      next(value) {
        // A handler that takes `@Res()` returns nothing, and may answer later.
        answered = value !== undefined && value !== res;
        subscriber.next(value);
      },
      error(error) {
        reportOutcome(res, false);
        subscriber.error(error);
      },
      complete() {
        if (answered && res.statusCode < 400) reportOutcome(res, true);
        subscriber.complete();
      },
    }),
  );
}
