import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip, gzipSync } from 'node:zlib';
import Fastify from 'fastify';
import { describe, expect, test, vi } from 'vitest';
import { replacingRoute } from '../../node/test/outcomes.ts';
import { CONTENT_TYPE, formBody, MIB, RawClient, serve } from '../../node/test/sockets.ts';
import partwise, { readForm, readRawFile } from './index.ts';

const upload = { files: { doc: { maxSize: '1mb' } } };
const BODY = formBody(['year', '1999'], ['doc', 'hello', 'a.txt']);
const text = (request) => request.form.files.doc.text();

async function connect(options, handler = text) {
  const app = await Fastify().register(partwise);
  await app.post('/:id?', options, handler).ready();
  return new RawClient((await serve(app.server)).port);
}

test("a login hook's 401 leaves the file that was there", async () => {
  const { spec, contents } = replacingRoute();
  const client = await connect({ config: { upload: spec }, preHandler: async (_, reply) => reply.code(401).send() });
  expect([(await client.post(BODY)).status, contents()]).toEqual([401, ['old']]);
});

test.each([{ upload }, { upload: () => upload }, { unparsed: true }])(
  "with %o, the handler sees the header that a hook has set, and not the client's",
  async (config) => {
    const preHandler = async ({ headers }) => void Object.assign(headers, { 'x-user': 'ann' });
    const client = await connect({ config, preHandler }, ({ headers }) => [headers['x-user'], headers['content-type']]);
    expect(JSON.parse((await client.post(BODY, { 'x-user': 'eve' })).text)).toEqual(['ann', CONTENT_TYPE]);
  },
);

describe.each([
  ['no body schema', {}],
  ['a body schema', { body: { type: 'object', required: ['year'] } }],
])('with %s', (_, body) => {
  const number = { type: 'object', properties: { id: { type: 'integer' } } };
  const schema = { ...body, params: number, querystring: number, headers: number };

  test.each([
    ['params/id', '/x', {}],
    ['querystring/id', '/1?id=x', {}],
    ['headers/id', '/1', { id: 'x' }],
  ])('a wrong %s is refused before the body has come', async (place, path, headers) => {
    const client = await connect({ config: { upload }, schema });
    await client.write(RawClient.head(BODY.length, headers, path));
    expect(JSON.parse((await client.response()).text)).toMatchObject({
      statusCode: 400,
      code: 'FST_ERR_VALIDATION',
      message: `${place} must be integer`,
    });
  });

  test('a right request is read', async () => {
    const client = await connect({ config: { upload }, schema });
    expect(await client.post(BODY, { id: 3 }, '/1?id=2')).toMatchObject({ status: 200, text: 'hello' });
  });

  test('a validate hook that returns false does not pass', async () => {
    const handler = vi.fn(text);
    const client = await connect({ config: { upload: { ...upload, validate: () => false } }, schema }, handler);
    expect([(await client.post(BODY, {}, '/1')).status, handler.mock.calls]).toEqual([500, []]);
  });
});

describe('the stream that a preParsing hook returns', () => {
  const gunzip = async (_request, _reply, payload) => payload.pipe(createGunzip());
  const readWhole = async (_request, _reply, payload) => Readable.from([await buffer(payload.pipe(createGunzip()))]);
  const GZIP = { 'content-encoding': 'gzip' };

  describe.each([gunzip, readWhole])('from %o', (preParsing) => {
    test.each([
      ['a route', { upload }, text, 'hello'],
      ['a spec function', { upload: () => upload }, text, 'hello'],
      ['readForm', {}, async (...args) => (await readForm(...args, upload)).files.doc.text(), 'hello'],
      ['readRawFile', { unparsed: true }, async (...args) => (await readRawFile(...args)).text(), `${BODY}`],
    ])('is what %s reads', async (_, config, handler, expected) => {
      const client = await connect({ config, preParsing }, handler);
      expect(await client.post(gzipSync(BODY), GZIP)).toMatchObject({ status: 200, text: expected });
    });
  });

  test('meets the limits, and its connection outlives the refusal', async () => {
    const preParsing = async (_request, _reply, payload) => payload.pipe(new PassThrough());
    const client = await connect({ config: { upload }, preParsing });
    expect((await client.post(formBody(['doc', Buffer.alloc(8 * MIB), 'a']))).status).toBe(413);
    expect((await client.post(BODY)).text).toBe('hello');
  });

  test("that breaks is the client's mistake", async () => {
    expect((await (await connect({ config: { upload }, preParsing: gunzip })).post(BODY, GZIP)).status).toBe(400);
  });
});
