import { Readable } from 'node:stream';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { answerTo, HIDDEN, NEW_FILE, REFUSED, replacingRoute, storedAfter } from '../../node/test/outcomes.ts';
import { CONTENT_TYPE } from '../../node/test/sockets.ts';
import partwise, { problemHandler } from './index.ts';

/** Fastify knows a `Response` by its tag, and so takes undici's, which is no instance of the global class. */
const foreignResponse = (status) => ({ [Symbol.toStringTag]: 'Response', status, headers: new Headers(), body: null });

describe.each([false, true])('with a client that leaves: %s', (leaves) => {
  test.each([
    ['returns data', 'new', () => ({})],
    ['returns a stream', 'new', () => Readable.from(['a'])],
    ['returns data that a hook streams, as compression does', 'new', () => ({ compress: true })],
    // Fastify shows no sign of this once the client has left. The files then stay, as for a handler that never ends.
    ...(leaves ? [] : [['returns nothing', 'new', () => {}]]),
    ['returns a stream with status 422', 'old', (reply) => reply.code(422).send(Readable.from(['a']))],
    ['returns a Response of status 400', 'old', () => new Response('a', { status: 400 })],
    ["returns another library's Response of status 400", 'old', () => foreignResponse(400)],
    ['throws, and its error is answered with a redirect', 'old', () => Promise.reject(new Error('No.'))],
    ['throws what is no error', 'old', () => Promise.reject({ reason: 'No.' })],
  ])('a handler that %s leaves the %s file', async (_, expected, answer) => {
    async function server(upload, reached) {
      const app = await Fastify().register(partwise);
      app.setErrorHandler((_error, _request, reply) => reply.redirect('/sorry'));
      app.addHook('onSend', async (_request, _reply, body) =>
        body === '{"compress":true}' ? Readable.from([body]) : body,
      );
      app.post('/', { config: { upload } }, (_request, reply) => reached().then(() => answer(reply)));
      await app.ready();
      return app.server;
    }
    expect(await storedAfter(server, { leaves })).toBe(expected);
  });
});

describe('under inject', () => {
  const REQUEST = { method: 'POST', url: '/', headers: { 'content-type': CONTENT_TYPE }, body: NEW_FILE };

  test.each([
    ['throws', 500, () => Promise.reject(new Error('No.'))],
    ['refuses', 422, (reply) => reply.code(422).send('No.')],
    ['refuses, and returns nothing', 422, async (reply) => void reply.code(422).send('No.')],
    ['refuses with a stream', 422, (reply) => reply.code(422).send(Readable.from(['N', 'o.']))],
    ['refuses with a Response', 400, async () => new Response('No.', { status: 400 })],
  ])('a handler that %s is rolled back before its %d is seen', async (_, statusCode, answer) => {
    const { spec, contents } = replacingRoute();
    const app = await Fastify().register(partwise);
    app.post('/', { config: { upload: spec } }, (_request, reply) => answer(reply));
    const response = await app.inject(REQUEST);
    expect([response.statusCode, response.body, contents()]).toEqual([
      statusCode,
      expect.stringContaining('No.'),
      ['old'],
    ]);
  });

  test('the answer is whole after a rollback that hangs', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    const discard = vi.fn(() => new Promise((resolve) => onTestFinished(() => resolve(undefined))));
    const storage = { open: () => ({ stage: () => ({ write() {}, end() {}, commit: () => ({}), discard }) }) };
    const app = await Fastify().register(partwise);
    const upload = { files: { doc: {} }, storage };
    app.post('/', { config: { upload } }, (_request, reply) => reply.code(422).send('No.'));
    const response = Promise.resolve(app.inject(REQUEST));
    await vi.waitFor(() => expect(discard).toHaveBeenCalled(), { interval: 5 });
    timers.mock.calls.findLast(([, ms]) => ms === 10_000)[0]();
    expect(await response).toMatchObject({ statusCode: 422, body: 'No.' });
  });

  test('a hook that refuses keeps the handler from running while its answer waits', async () => {
    const { spec, contents } = replacingRoute();
    const app = await Fastify().register(partwise);
    const handler = vi.fn(async () => 'Yes.');
    const preHandler = async (_request, reply) => void reply.code(403).send('No.');
    app.post('/', { config: { upload: spec }, preHandler }, handler);
    expect([(await app.inject(REQUEST)).statusCode, contents(), handler.mock.calls]).toEqual([403, ['old'], []]);
  });
});

test("problemHandler answers a refusal and a schema's, and logs only a server error", async () => {
  const logged = [];
  async function server(maxSize, schema) {
    const stream = { write: (line) => logged.push(JSON.parse(line).msg) };
    const app = await Fastify({ logger: { level: 'warn', stream } }).register(partwise);
    app.setErrorHandler(problemHandler);
    const config = { upload: { files: { doc: { maxSize } } } };
    app.post('/', { config, schema }, () => Promise.reject(new Error('secret')));
    await app.ready();
    return app.server;
  }
  expect(await answerTo(await server(2))).toMatchObject(REFUSED);
  expect(await answerTo(await server(3))).toEqual(HIDDEN);
  expect(await answerTo(await server(3, { body: { type: 'object', required: ['title'] } }))).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('title') },
  });
  expect(logged).toEqual(['secret']);
});

test("limits given to the plugin are refused at start, and an app's own options are let be", async () => {
  await expect(Fastify().register(partwise, { limits: { fileSize: 1 } })).rejects.toThrow(/"limits".*config/);
  expect((await Fastify().register(partwise, { logLevel: 'warn', database: 'x' })).hasRequestDecorator('form')).toBe(
    true,
  );
});
