import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { describe, expect, test, vi } from 'vitest';
import { answerTo, HIDDEN, REFUSED, storedAfter } from '../../node/test/outcomes.ts';
import { problemHandler, upload } from './index.ts';

describe.each([
  [2, Koa2],
  [3, Koa3],
])('Koa %d', (_, Koa) => {
  describe.each([false, true])('with a client that leaves: %s', (leaves) => {
    test.each([
      ['answers with a stream', 'new', (ctx) => (ctx.body = Readable.from(['a']))],
      ['answers 422', 'old', (ctx) => Object.assign(ctx, { status: 422, body: Readable.from(['a']) })],
      ['throws, and its error is answered with a redirect', 'old', (ctx) => ctx.throw(500)],
    ])('a handler that %s leaves the %s file', async (_, expected, answer) => {
      function server(spec, reached) {
        const app = new Koa().on('error', () => {});
        app.use((ctx, next) => next().catch(() => ctx.redirect('/sorry')));
        app.use(upload(spec)).use((ctx) => reached().then(() => void answer(ctx)));
        return createServer(app.callback());
      }
      expect(await storedAfter(server, { leaves })).toBe(expected);
    });

    test.each([
      ['throws', () => Promise.reject(new Error('The commit has failed.'))],
      ['answers 409', (ctx) => Object.assign(ctx, { status: 409, body: 'Try again.' })],
    ])('middleware that %s after a handler has succeeded leaves the old file', async (_, fail) => {
      function server(spec, reached) {
        const app = new Koa().on('error', () => {}).use((ctx, next) => next().then(() => fail(ctx)));
        app.use(upload(spec)).use((ctx) => reached().then(() => (ctx.body = 'Saved.')));
        return createServer(app.callback());
      }
      expect(await storedAfter(server, { leaves })).toBe('old');
    });
  });

  test('problemHandler answers a refusal, and logs only a server error', async () => {
    const log = vi.fn();
    const secret = new Error('secret');
    function server(maxSize) {
      const app = new Koa().on('error', (error) => log(error)).use(problemHandler);
      app.use(upload({ files: { doc: { maxSize } } })).use(() => Promise.reject(secret));
      return createServer(app.callback());
    }
    expect(await answerTo(server(2))).toMatchObject(REFUSED);
    expect(await answerTo(server(3))).toEqual(HIDDEN);
    expect(log.mock.calls).toEqual([[secret]]);
  });
});
