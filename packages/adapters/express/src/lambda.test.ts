// These adapters make a request and a response by hand, and Lambda freezes the process as soon as they have answered.
import { Readable } from 'node:stream';
import serverlessExpress from '@codegenie/serverless-express';
import express from 'express';
import serverlessHttp from 'serverless-http';
import { describe, expect, test, vi } from 'vitest';
import { listing, scratchDirectory } from '../../../form/test/requests.ts';
import { NEW_FILE, replacingRoute } from '../../node/test/outcomes.ts';
import { CONTENT_TYPE } from '../../node/test/sockets.ts';
import { tempStorage, upload, uploadsSettled } from './index.ts';

const EVENT = {
  version: '2.0',
  rawPath: '/',
  requestContext: { http: { method: 'POST', path: '/' } },
  headers: { 'content-type': CONTENT_TYPE },
  body: NEW_FILE.toString('base64'),
  isBase64Encoded: true,
};

describe.each([
  ['serverless-http', serverlessHttp],
  ['@codegenie/serverless-express', (app) => serverlessExpress({ app })],
])('under %s', (_, toHandler) => {
  function invoke(spec, answer) {
    const app = express()
      .post('/', upload(spec), (req, res, next) => void answer(res, next, req.form))
      .use((_error, _req, res, _next) => res.send('ab'));
    return toHandler(app)(structuredClone(EVENT), {});
  }

  test.each([
    ['succeeds', 200, 'new', (res) => res.send('ab')],
    ['refuses', 422, 'old', (res) => res.status(422).send('ab')],
    ['writes its own head', 422, 'old', (res) => res.writeHead(422).end('ab')],
    ['pipes a refusal', 422, 'old', (res) => Readable.from(['a', 'b']).pipe(res.status(422))],
    ['fails', 200, 'old', (_res, next) => next(new Error('No.'))],
  ])('a handler that %s answers %d with the %s file in place', async (_, statusCode, expected, answer) => {
    const { spec, contents, named } = replacingRoute();
    expect([await invoke(spec, answer), named()]).toMatchObject([{ statusCode, body: 'ab' }, expected]);
    await uploadsSettled();
    expect(contents()).toEqual([expected]);
  });

  test('a temp file can be sent back, and is then removed', async () => {
    const directory = scratchDirectory();
    const spec = { files: { doc: {} }, storage: tempStorage({ directory, threshold: 1 }) };
    const response = await invoke(spec, (res, _next, form) => Readable.from(form.files.doc.stream()).pipe(res));
    expect(response).toMatchObject({ statusCode: 200, body: 'new' });
    await vi.waitFor(() => expect(listing(directory)).toEqual([]), { interval: 5 });
  });
});
