import { problemDetails } from '@partwise/node';
import { problemFor } from '@partwise/node/internal';
import type { NextFunction, Request, Response } from 'express';

/**
 * An error handler that answers with `problemDetails(error)`, and logs a server error with `console.error`.
 * Add it after your routes: `app.use(problemHandler)`.
 */
export function problemHandler(error: unknown, _req: Request, res: Response, next: NextFunction): void {
  if (res.headersSent) {
    next(error);
    return;
  }
  const own = error as { status?: unknown; statusCode?: unknown };
  // As in Express's own handler, an error with no status takes the one that the route has set, and is logged.
  const isBare = (own.status ?? own.statusCode) === undefined;
  if (isBare && res.statusCode >= 400 && res.statusCode < 500) console.error(error);
  const problem = problemDetails(isBare ? { status: res.statusCode } : error);
  const { status, headers, body } = problemFor(error, console.error, problem);
  res.status(status).set(headers).send(body);
}
