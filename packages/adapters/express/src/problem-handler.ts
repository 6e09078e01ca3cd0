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
  const { status, headers, body } = problemFor(error, console.error);
  res.status(status).set(headers).send(body);
}
