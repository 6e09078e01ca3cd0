// The contract of form's own `withForm`, under two hosts that make a web Request of Node's.
import { createServer } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import { parseFormData } from '@partwise/core';
import { withForm, withRawFile } from '@partwise/form';
import { toNodeHandler } from 'srvx/node';
import { adapterContract } from '../../node/test/adapter-contract.ts';

function reply(body, status = 200) {
  const length = Buffer.byteLength(body);
  return new Response(body, { status, headers: { 'content-type': 'text/plain', 'content-length': length } });
}

const json = async (result) => reply(JSON.stringify((await result) ?? null));

const routes = (app) => async (request) => {
  try {
    const { pathname } = new URL(request.url);
    if (pathname === '/read') return await withForm(request, app.spec, (form) => json(app.handle(form)));
    if (pathname === '/raw') return await withRawFile(request, app.rawSpec, (file) => json(app.handleFile(file)));
    if (pathname === '/parts') return await json(app.handleParts(parseFormData(request)));
    return reply('', pathname === '/private' ? 401 : 404);
  } catch (error) {
    app.onError(error);
    return reply(error.message, error.status ?? 500);
  }
};

const isOwnRequest = (request) => 'bodyUsed' in request;

adapterContract("withForm on a Request's stream", {
  routes: ['/read'],
  ownsSocket: false,
  isOwnRequest,
  createServer: (app) => createAdaptorServer({ fetch: routes(app), overrideGlobalObjects: false }),
});

adapterContract('withForm under srvx', {
  routes: ['/read'],
  isOwnRequest,
  createServer: (app) => createServer(toNodeHandler(routes(app))),
});
