import { createServer, IncomingMessage } from 'node:http';
import { adapterContract } from '../test/adapter-contract.ts';
import { parts, readForm, readRawFile } from './index.ts';

adapterContract('node:http', {
  routes: ['/read'],
  isOwnRequest: (request) => request instanceof IncomingMessage,
  createServer: (app) =>
    createServer(async (req, res) => {
      const route = {
        '/read': async () => app.handle(await readForm(req, res, app.spec)),
        '/raw': async () => app.handleFile(await readRawFile(req, res, app.rawSpec)),
        '/parts': () => app.handleParts(parts(req)),
      }[req.url];
      try {
        if (!route) res.statusCode = req.url === '/private' ? 401 : 404;
        res.end(JSON.stringify(await route?.()));
      } catch (error) {
        app.onError(error);
        res.statusCode = error?.status ?? 500;
        res.end();
      }
    }),
});
