import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { createAdaptorServer as createServer2 } from 'hono-node-server2';
import { adapterContract } from '../../node/test/adapter-contract.ts';
import { parts, upload, withForm, withRawFile } from './index.ts';

for (const [name, serve] of Object.entries({ 1: createAdaptorServer, 2: createServer2 })) {
  adapterContract(`Hono on @hono/node-server ${name}`, {
    routes: name === '1' ? ['/step', '/read'] : ['/step'],
    isOwnRequest: (c) => typeof c.notFound === 'function',
    createServer(app) {
      const hono = new Hono();
      const handler = async (c) => c.json(await app.handle(c.var.form, c.var.form.fields));
      hono.post('/step', upload(app.spec), handler);
      hono.post('/private', (c) => c.text('', 401), upload(app.spec), handler);
      hono.post('/read', (c) => withForm(c, app.spec, async (form) => c.json(await app.handle(form))));
      hono.post('/raw', (c) => withRawFile(c, app.rawSpec, async (file) => c.json(await app.handleFile(file))));
      hono.post('/parts', async (c) => c.json(await app.handleParts(parts(c))));
      hono.onError((error, c) => {
        app.onError(error);
        return c.text(error.message, error.status ?? 500);
      });
      return serve({ fetch: hono.fetch, overrideGlobalObjects: false });
    },
  });
}
