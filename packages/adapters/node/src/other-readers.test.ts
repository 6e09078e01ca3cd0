import { createServer } from 'node:http';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { formBody, MIB, RawClient, serve } from '../test/sockets.ts';
import { readForm } from './index.ts';

const URLENCODED = { 'content-type': 'application/x-www-form-urlencoded' };

async function readAfter(prepare, body, headers) {
  const server = createServer(async (req, res) => {
    await prepare(req);
    const form = readForm(req, res, { files: { doc: {} }, jsonBody: true });
    res.end(
      JSON.stringify(
        await form.then(
          ({ fields, files }) => [fields, files.doc?.size],
          ({ code }) => code,
        ),
      ),
    );
  });
  return JSON.parse((await new RawClient((await serve(server)).port).post(body, headers)).text);
}

/** As Vercel's Node helpers do it. */
async function readAndReplay(req) {
  const copy = new PassThrough();
  copy.end(await buffer(req));
  const { on } = req;
  req.read = copy.read.bind(copy);
  req.on = (event, listener) => on.call(event === 'data' || event === 'end' ? copy : req, event, listener);
}

test.each([5, MIB])('a body with a file of %d bytes is read from a host that replays it', async (size) => {
  const body = formBody(['title', 'a'], ['doc', Buffer.alloc(size), 'a.bin']);
  expect(await readAfter(readAndReplay, body)).toEqual([{ title: 'a' }, size]);
});

test.each([
  ['nothing', undefined, 'a=1', URLENCODED],
  ['an empty object', {}, 'a=1', URLENCODED],
  ['an empty object', {}, formBody(['a', '1']), {}],
])('a body that other code has read, leaving %s, is no empty form (%#)', async (_, left, body, headers) => {
  const drop = (req) => buffer(req).then(() => (req.body = left));
  expect(await readAfter(drop, body, headers)).toBe('BODY_CONSUMED');
});

test.each([
  ['', URLENCODED],
  ['{}', { 'content-type': 'application/json' }],
])('the body "%s", which a parser has read, is an empty form', async (body, headers) => {
  expect(await readAfter((req) => buffer(req).then(() => (req.body = {})), body, headers)).toEqual([{}, null]);
});
