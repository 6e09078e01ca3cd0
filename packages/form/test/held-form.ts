import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { onTestFinished } from 'vitest';
import { readForm } from '../../adapters/node/src/index.ts';
import { CONTENT_TYPE, encode } from './requests.ts';

/** Sends a form to a route whose handler waits for `answer(status)`. That gives the warning, if any. */
export async function holdForm(parts, spec) {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  await once(server, 'listening');
  const headers = { 'content-type': CONTENT_TYPE };
  request({ host: '127.0.0.1', port: server.address().port, method: 'POST', headers, agent: false })
    .on('response', (response) => response.resume())
    .on('error', () => {})
    .end(encode(parts));
  const [req, res] = await once(server, 'request');
  const form = await readForm(req, res, spec);

  async function answer(status) {
    let warning: unknown;
    const onWarning = (error) => {
      if (error.leftovers) warning = error;
    };
    process.on('warning', onWarning);
    await once(res.writeHead(status).end(), 'close');
    // It takes its turn behind the verdict.
    await form.dispose();
    await new Promise(setImmediate);
    process.off('warning', onWarning);
    return warning;
  }
  return { form, answer };
}
