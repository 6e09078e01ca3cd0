import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import express5 from 'express';
import express4 from 'express4';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answerTo, HIDDEN, REFUSED, replacingRoute, storedAfter } from '../../node/test/outcomes.ts';
import { problemHandler, upload } from './index.ts';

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

  test('an error that follows a failing answer does not cut that answer off', async () => {
    const { spec, contents } = replacingRoute();
    const app = express().set('env', 'test');
    app.post('/', upload(spec), (_req, res, next) => res.status(422).json({}) && next(new Error('No.')));
    expect([(await answerTo(createServer(app))).status, contents()]).toEqual([422, ['old']]);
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
