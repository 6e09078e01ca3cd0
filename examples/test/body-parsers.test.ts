import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import formbody from '@fastify/formbody';
import { bodyParser } from '@koa/bodyparser';
import { readRawFile } from '@partwise/express';
import { readForm } from '@partwise/fastify';
import { memoryStorage } from '@partwise/node';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { APPS, expressApp, koaApp, listen, nodeApp } from './form-apps.ts';

const URLENCODED = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';
const MULTIPART = 'multipart/form-data; boundary=b';
const PARTS = '--b\r\nContent-Disposition: form-data; name="f"; filename="a"\r\n\r\nx&5=y\r\n--b--\r\n';
const part = (name, data, filename?) =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${filename ? `; filename="${filename}"` : ''}\r\n\r\n${data}\r\n`;
const form = (...parts) => Buffer.from(`${parts.join('')}--b--\r\n`, 'latin1');

const files = { f: {} };
const SPECS = {
  '/flat': { files, json: ['meta'] },
  '/nested': { nested: { dots: true } },
  '/required': { files: { f: { required: true } } },
  '/typed': {
    fields: z.object({ n: z.number(), ok: z.boolean(), tags: z.array(z.string()) }),
    coerce: true,
    jsonBody: true,
  },
  '/small': { nested: true, jsonBody: true, limits: { parts: 2, fieldSize: 3, depth: 1 } },
  '/rows': {
    nested: { dots: true },
    fallbackCharset: 'windows-1252',
    files: { 'r[][f]': { maxCount: 2, accept: ['.csv'] } },
  },
  '/packed': { files, jsonBody: true, decompress: true, storage: memoryStorage() },
};

async function post(origin, path, body, type = URLENCODED, encoding?) {
  const headers = { 'content-type': type, ...(encoding && { 'content-encoding': encoding }) };
  const response = await fetch(origin + path, { method: 'POST', body: encoding ? gzipSync(body) : body, headers });
  return { status: response.status, ...(await response.json()) };
}

const TYPED = { status: 200, fields: { n: 3, ok: false, tags: ['a'] } };
const CASES = [
  [['/flat', 'a=1&b=%C3%A9+%26%3D%2B%25&a=2&c&f='], { fields: { a: ['1', '2'], b: 'é &=+%', c: '' }, files: {} }],
  [['/flat', 'a[b]=1&a[c][]=2&x.y=3'], { fields: { 'a[b]': '1', 'a[c][]': '2', 'x.y': '3' } }],
  [['/flat', 'meta={"a":[1]}&__proto__=1'], { fields: { meta: { a: [1] } } }],
  [['/flat', ''], { status: 200, fields: {} }],
  [['/flat', '&'], { status: 200, fields: {} }],
  [
    ['/nested', 'r[0][n]=1&r[1][n]=2&t[]=x&u[]=y&u[]=z&a.b=3'],
    { fields: { r: [{ n: '1' }, { n: '2' }], t: ['x'], u: ['y', 'z'], a: { b: '3' } } },
  ],
  [['/required', 'title=x&f=photo.png'], { status: 415, code: 'NOT_MULTIPART' }],
  [['/required', 'title=x&f=42'], { status: 422, paths: [['f']], fields: { title: 'x', f: '42' } }],
  [['/typed', 'n=3&tags=a'], TYPED],
  [['/typed', '{"n":3,"tags":["a"]}', JSON_TYPE], TYPED],
  [['/typed', '{"n":"x"}', JSON_TYPE], { status: 422, paths: [['n']], fields: { n: 'x' } }],
  [['/typed', '[]', JSON_TYPE], { status: 422, paths: [[]] }],
  [['/typed', `{"n":${'['.repeat(20_000)}${']'.repeat(20_000)}}`, JSON_TYPE], { limit: 'depth' }],
  [['/small', 'a=1&b=2&c=3'], { limit: 'parts' }],
  [['/small', 'a=1234'], { limit: 'fieldSize' }],
  [['/small', 'a[b][c]=1'], { limit: 'depth' }],
  [['/small', '{"a":"1234"}', JSON_TYPE], { limit: 'fieldSize' }],
  [['/flat', '{"a":1}', JSON_TYPE], { status: 415, code: 'NOT_MULTIPART' }],
  [['/flat', PARTS], { status: 400, code: 'MISSING_BOUNDARY' }],
  [['/flat', PARTS.slice(1), MULTIPART], { status: 400 }],
  [['/required', form(part('f', 'null')), MULTIPART], { status: 422, paths: [['f']] }],
  [
    ['/rows', form(part('r[0].f', '/old.csv'), part('r[1].f', 'a,b', 'a.csv'), part('r[1].n', '\x80')), MULTIPART],
    { fields: { r: [{ f: '/old.csv' }, { n: '€' }] }, files: { 'r[][f]': [{ indexes: [1] }] } },
  ],
  [['/flat', 'a=1', URLENCODED, 'gzip'], { code: 'UNSUPPORTED_ENCODING' }],
  [['/packed', 'a=1', URLENCODED, 'gzip'], { fields: { a: '1' } }],
  [['/packed', '{"a":1}', JSON_TYPE, 'gzip'], { fields: { a: 1 } }],
  [['/packed', PARTS, MULTIPART, 'gzip'], { files: { f: { size: 5 } } }],
];

let plain: Awaited<ReturnType<typeof listen>>;
beforeAll(async () => {
  plain = await listen(nodeApp(SPECS));
});
afterAll(() => plain.close());

describe.each(Object.entries(APPS))('%s', (_, createApp) => {
  let app: typeof plain;
  beforeAll(async () => {
    app = await listen(await createApp(SPECS));
  });
  afterAll(() => app.close());

  test.each(CASES)('answers case %# as an app with no body parser does', async (request, expected) => {
    const answer = await post(app.origin, ...request);
    expect(answer).toMatchObject(expected);
    expect(answer).toEqual(await post(plain.origin, ...request));
  });
});

test('text that a parser has decoded is not decoded again', async () => {
  const { origin, close } = await listen(APPS['Express 5']({ '/': { charset: 'shift_jis' } }));
  onTestFinished(close);
  const { fields } = await post(origin, '/', '_charset_=latin1&a=%E9', `${URLENCODED}; charset=iso-8859-1`);
  expect(fields).toEqual({ _charset_: 'latin1', a: 'é' });
});

const drain = (req) => once(req.resume(), 'end');

test.each([
  ['Express 4', expressApp(express4, express4.json(), (req, _res, next) => drain(req).then(() => next()))],
  ['Koa', koaApp(bodyParser({ enableTypes: ['json'] }), (ctx, next) => drain(ctx.req).then(next))],
])('under %s, a body that was read and not kept is no empty form', async (_, createApp) => {
  const { origin, close } = await listen(createApp(SPECS));
  onTestFinished(close);
  expect((await post(origin, '/flat', 'a=1')).code).toBe('BODY_CONSUMED');
});

test('compressed bytes that a parser took for a form are no fields', async () => {
  const app = await Fastify().register(formbody);
  app.post('/', async (request, reply) => (await readForm(request, reply, { decompress: true })).fields);
  onTestFinished(() => app.close());
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  expect((await post(origin, '/', 'a=1', URLENCODED, 'gzip')).code).toBe('UNSUPPORTED_ENCODING');
});

test.each([
  ['application/octet-stream', undefined, { text: '{"a": 1}' }],
  ['application/octet-stream', 'gzip', { text: '{"a": 1}' }],
  ['text/plain', 'gzip', { text: '{"a": 1}' }],
  [URLENCODED, undefined, { code: 'FILE_TYPE' }],
  [JSON_TYPE, undefined, { code: 'BODY_CONSUMED' }],
])('a raw file sent as %s (%s) past body parsers is whole, or refused', async (type, encoding, expected) => {
  const app = express().use(express.raw(), express.json(), express.urlencoded());
  app.post('/', (req, res) =>
    readRawFile(req, res, { decompress: true }).then(
      async (file) => res.json({ text: await file.text() }),
      ({ code }) => res.json({ code }),
    ),
  );
  const { origin, close } = await listen(createServer(app));
  onTestFinished(close);
  expect(await post(origin, '/', '{"a": 1}', type, encoding)).toMatchObject(expected);
});
