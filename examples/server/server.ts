import { createServer, type Server, type ServerResponse } from 'node:http';
import { assetRoutes } from './assets.ts';
import { hashParts } from './hash-parts.ts';
import { describeError, type Handler, sendJson } from './respond.ts';
import { resumableUpload } from './resumable-upload.ts';
import { formHandlers } from './store-form.ts';

function sendError(res: ServerResponse, status: number, code: string, message: string): void {
  sendJson(res, status, { error: { code, message } });
}

/** `directory` is where the page's uploads are stored. */
export function createExampleServer(directory: string): Server {
  const form = formHandlers(directory);
  const resumable = resumableUpload(directory);
  const routes = new Map<string, Handler>([
    ['POST /upload', hashParts],
    ['GET /', form.show],
    ['POST /', form.store],
    ['DELETE /', form.cancel],
    ['GET /resumable', resumable],
    ['POST /resumable', resumable],
    ['DELETE /resumable', resumable],
    ...assetRoutes(),
  ]);

  // Node's `requestTimeout` would end any upload after five minutes; Partwise ends only one that has gone silent.
  // Node derives `headersTimeout` from it, so that is set again.
  return createServer({ requestTimeout: 0, headersTimeout: 60_000 }, async (req, res) => {
    const handler = routes.get(`${req.method} ${req.url?.split('?')[0]}`);
    if (!handler) return sendError(res, 404, 'NOT_FOUND', 'Open / in a browser, or post a multipart form to /upload.');
    if (req.method !== 'GET' && req.headers['sec-fetch-site'] === 'cross-site') {
      return sendError(res, 403, 'CROSS_SITE', 'Pages of other sites may not upload to this server.');
    }
    try {
      await handler(req, res);
    } catch (error) {
      const { status, code, messages } = describeError(error);
      sendError(res, status, code, messages.join(' '));
    }
  });
}
