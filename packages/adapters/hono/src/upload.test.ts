import { gzipSync } from 'node:zlib';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { createAdaptorServer as createServer2 } from 'hono-node-server2';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { listing, scratchDirectory } from '../../../form/test/requests.ts';
import { answerTo, NEW_FILE, REFUSED, storedAfter } from '../../node/test/outcomes.ts';
import { CONTENT_TYPE, formBody, MIB, serve } from '../../node/test/sockets.ts';
import { problemResponse, tempStorage, upload } from './index.ts';

afterEach(() => vi.unstubAllGlobals());

const spec = { files: { doc: {} } };
const echo = async (c) => c.json([c.var.form.fields, await c.var.form.files.doc?.text()]);
const init = (body, headers) => ({ method: 'POST', body, headers: { 'content-type': CONTENT_TYPE, ...headers } });

test('a wrong spec is a TypeError at once', () => {
  expect(() => upload({ file: {} })).toThrow(/no option "file"/);
});

test('it reads a form under app.request()', async () => {
  const response = await new Hono().post('/', upload(spec), echo).request('/', init(NEW_FILE));
  expect(await response.json()).toEqual([{}, 'new']);
});

test('on Workers, the work is handed to waitUntil', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  const app = new Hono().post('/', upload(spec), echo);
  const waitUntil = vi.fn();
  expect((await app.request('/', init(NEW_FILE), {}, { waitUntil })).status).toBe(200);
  expect(waitUntil).toHaveBeenCalledExactlyOnceWith(expect.any(Promise));
  expect((await app.request('/', init(NEW_FILE))).status).toBe(200);
});

describe.each([
  [1, createAdaptorServer],
  [2, createServer2],
])('on @hono/node-server %d', (_, createServer) => {
  const serverOf = (app) => createServer({ fetch: app.fetch });

  async function behind(middleware, body = NEW_FILE, headers = {}) {
    const app = new Hono().onError(({ code, status }, c) => c.json(code ?? status));
    app.post('/', (c, next) => Promise.resolve(middleware(c)).then(() => next()), upload(spec), echo);
    return (await fetch((await serve(serverOf(app))).url, init(body, headers))).json();
  }

  test("it reads Node's request itself, and makes no web stream", async () => {
    const streams = vi.spyOn(ReadableStream.prototype, 'getReader');
    const app = new Hono().post('/', (c, next) => c.req.header('host') && next(), upload(spec), echo);
    expect((await answerTo(serverOf(app))).body).toEqual([{}, 'new']);
    expect(streams).not.toHaveBeenCalled();
    streams.mockRestore();
  });

  test.each([
    ['read a clone', (c) => c.req.raw.clone().arrayBuffer()],
    ['looked at the stream', (c) => c.req.raw.body],
    ['put a clone in its place', (c) => (c.req.raw = c.req.raw.clone())],
    ['had Hono keep the bytes', (c) => c.req.arrayBuffer()],
    ['had Hono keep a blob', (c) => c.req.blob()],
  ])('it reads the body after middleware has %s', async (_, middleware) => {
    expect(await behind(middleware)).toEqual([{}, 'new']);
  });

  test('it reads the body that middleware has put in its place', async () => {
    const replace = (c) => (c.req.raw = new Request(c.req.url, init(formBody(['doc', 'other', 'a']))));
    expect(await behind(replace)).toEqual([{}, 'other']);
    function inflate(c) {
      const body = c.req.raw.body.pipeThrough(new DecompressionStream('gzip'));
      c.req.raw = new Request(c.req.url, { ...init(body), duplex: 'half' });
    }
    expect(await behind(inflate, gzipSync(NEW_FILE), { 'content-encoding': 'gzip' })).toEqual([{}, 'new']);
  });

  test('it reads the headers as middleware has left them', async () => {
    const mend = (c) => c.req.raw.headers.set('content-type', CONTENT_TYPE);
    expect(await behind(mend, NEW_FILE, { 'content-type': 'text/plain' })).toEqual([{}, 'new']);
  });

  test.each([
    ['read it and kept nothing', (c) => c.req.raw.arrayBuffer()],
    ['kept only its text', (c) => c.req.text()],
    ["read Node's request", (c) => c.env.incoming.toArray()],
  ])('a form is not taken for empty after middleware has %s', async (_, middleware) => {
    expect(await behind(middleware)).toBe('BODY_CONSUMED');
  });

  test('the text of a urlencoded form that middleware has read is enough', async () => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    expect(await behind((c) => c.req.text(), 'a=1', headers)).toEqual([{ a: '1' }, null]);
  });

  test("Hono's bodyLimit passes a small body on, and refuses a large one", async () => {
    const app = new Hono().post('/', bodyLimit({ maxSize: 1000 }), upload(spec), echo);
    const { url } = await serve(serverOf(app));
    const send = (size) =>
      fetch(url, { ...init(new Blob([formBody(['doc', 'x'.repeat(size), 'a'])]).stream()), duplex: 'half' });
    expect([(await send(10)).status, (await send(2000)).status]).toEqual([200, 413]);
  });

  test.each([false, true])('a refusal is a problem response (with onError: %s)', async (handled) => {
    const app = new Hono().post('/', upload({ files: { doc: { maxSize: 2 } } }), echo);
    expect(await answerTo(serverOf(handled ? app.onError(problemResponse) : app))).toMatchObject(REFUSED);
  });

  test('a temp file can be streamed back', async () => {
    const directory = scratchDirectory();
    const storage = tempStorage({ directory, threshold: 1 });
    const app = new Hono().post('/', upload({ ...spec, storage }), (c) => c.body(c.var.form.files.doc.stream()));
    const response = await fetch((await serve(serverOf(app))).url, init(formBody(['doc', Buffer.alloc(MIB), 'a'])));
    expect((await response.arrayBuffer()).byteLength).toBe(MIB);
    await vi.waitFor(() => expect(listing(directory)).toEqual([]));
  });

  describe.each([false, true])('with a client that leaves: %s', (leaves) => {
    test.each([
      ['answers with a stream', 'new', (c) => c.body(new Blob(['a']).stream())],
      ['redirects', 'new', (c) => c.redirect('/done')],
      ['throws a redirect', 'new', (c) => Promise.reject(new HTTPException(303, { res: c.redirect('/done') }))],
      ['answers 422', 'old', (c) => c.text('No.', 422)],
      ['throws, and its error is answered with a redirect', 'old', () => Promise.reject(new Error('No.'))],
    ])('a handler that %s leaves the %s file', async (_, expected, answer) => {
      function server(spec, reached) {
        const app = new Hono().onError((_error, c) => c.redirect('/sorry'));
        return serverOf(app.post('/', upload(spec), (c) => reached().then(() => answer(c))));
      }
      expect(await storedAfter(server, { leaves })).toBe(expected);
    });
  });
});
