import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import express5 from 'express';
import express4 from 'express4';
import serverless from 'serverless-http';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answerTo, HIDDEN, NEW_FILE, REFUSED, replacingRoute, storedAfter } from '../../node/test/outcomes.ts';
import { CONTENT_TYPE } from '../../node/test/sockets.ts';
import { problemHandler, upload, uploadsSettled } from './index.ts';

afterEach(() => vi.restoreAllMocks());

describe.each([
  [4, express4],
  [5, express5],
])('Express %d', (_, express) => {
  const FILE = import.meta.filename;
  const sendFile = (res) => res.sendFile(FILE, { dotfiles: 'allow' }, () => {});

  describe.each([false, true])('with a client that leaves: %s', (leaves) => {
    test.each([
      ['sends a file', 'new', sendFile],
      ['sends a file with status 500', 'old', (res) => sendFile(res.status(500))],
      ['pipes a stream', 'new', (res) => Readable.from(['a']).pipe(res)],
      ['pipes a stream with status 422', 'old', (res) => Readable.from(['a']).pipe(res.status(422))],
      ['redirects', 'new', (res) => res.redirect(303, '/done')],
      ['fails, and its error is answered with a redirect', 'old', (_res, next) => next(new Error('No.'))],
    ])('a handler that %s leaves the %s file', async (_, expected, answer) => {
      const server = (spec, reached) =>
        createServer(
          express()
            .post('/', upload(spec), (_req, res, next) => reached().then(() => answer(res, next)))
            .use((_error, _req, res, _next) => res.redirect(303, '/sorry')),
        );
      expect(await storedAfter(server, { leaves })).toBe(expected);
    });
  });

  // Lambda freezes the process as soon as the function has answered.
  test.each([
    ['succeeds', 200, 'new', (res) => res.send('ab')],
    ['refuses', 422, 'old', (res) => res.status(422).send('ab')],
    ['writes its own head', 422, 'old', (res) => res.writeHead(422).end('ab')],
    ['pipes a refusal', 422, 'old', (res) => Readable.from(['a', 'b']).pipe(res.status(422))],
    ['fails', 200, 'old', (_res, next) => next(new Error('No.'))],
  ])('under serverless-http, a handler that %s answers %d only once the %s file is in place', async (...row) => {
    const [, statusCode, expected, answer] = row;
    const { spec, named } = replacingRoute();
    const app = express()
      .post('/', upload(spec), (_req, res, next) => void answer(res, next))
      .use((_error, _req, res, _next) => res.send('ab'));
    const body = NEW_FILE.toString('base64');
    const event = { httpMethod: 'POST', headers: { 'content-type': CONTENT_TYPE }, body, isBase64Encoded: true };
    expect([await serverless(app)(event, {}), named()]).toMatchObject([{ statusCode, body: 'ab' }, expected]);
    await uploadsSettled();
  });

  test('problemHandler answers a refusal, and logs only a server error', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const secret = new Error('secret');
    const server = (maxSize) =>
      createServer(
        express()
          .post('/', upload({ files: { doc: { maxSize } } }), (_req, _res, next) => next(secret))
          .use(problemHandler),
      );
    expect(await answerTo(server(2))).toMatchObject(REFUSED);
    expect(await answerTo(server(3))).toEqual(HIDDEN);
    expect(log.mock.calls).toEqual([[secret]]);
  });
});
