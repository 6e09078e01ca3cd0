import { createServer, type Server } from 'node:http';
import express, { type ErrorRequestHandler, type Request, type RequestHandler } from 'express';

/** An Express app whose one route runs `step`, then `report`, then answers 204. */
export function expressServer(
  step: RequestHandler,
  report: (req: Request) => Promise<void> | void,
  onError?: ErrorRequestHandler,
): Server {
  const app = express();
  app.post('/', step, async (req, res) => {
    await report(req);
    res.status(204).end();
  });
  if (onError) app.use(onError);
  return createServer(app);
}
