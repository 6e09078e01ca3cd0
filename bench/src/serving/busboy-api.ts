import type busboy from 'busboy';
import { gatherForm } from './busboy-form.ts';
import { expressServer } from './express-server.ts';
import type { CreateServer } from './server-host.ts';

/** Serves with any parser that has busboy's API. */
export function serveWithBusboy(create: (config: busboy.BusboyConfig) => busboy.Busboy): CreateServer {
  return (job) =>
    expressServer(
      (_req, _res, next) => next(),
      (req) => gatherForm(req.pipe(create({ headers: req.headers })), job),
    );
}
