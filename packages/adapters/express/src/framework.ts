import { type Framework, releaseOf, reportOutcome } from '@partwise/node/internal';
import type { ErrorRequestHandler, Request } from 'express';

/** The methods of each route that have `seeError` as their last step. */
const watched = new WeakMap<object, Set<string>>();

const seeError: ErrorRequestHandler = (error, _req, res, next) => {
  reportOutcome(res, false);
  // Express destroys the socket if an error follows a response, and that response may still be waiting for its rollback.
  const released = releaseOf(res);
  if (released) released.then(() => next(error));
  else next(error);
};

/** An error handler may answer a thrown error with a page or a redirect, so the route itself has to see the error. */
function watch({ route, method }: Request): void {
  if (!route) return;
  const methods = watched.get(route) ?? new Set();
  if (methods.has(method)) return;
  watched.set(route, methods.add(method));
  route[method.toLowerCase()]?.(seeError);
}

export const EXPRESS: Framework<Request> = { watch };
