import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { spyStorage } from '../../../form/test/requests.ts';
import { NEW_FILE } from '../test/outcomes.ts';
import { PROTOCOLS, RawClient, serve } from '../test/sockets.ts';
import { readForm } from './index.ts';

const files = { doc: {} };

describe.each(PROTOCOLS)('over $name', ({ name, createServer, begin }) => {
  async function answerOf(answer) {
    let undone = false;
    const storage = spyStorage({ discard: () => sleep(40).then(() => (undone = true)) });
    const server = createServer((req, res) => readForm(req, res, { files, storage }).then(() => answer(res)));
    const upload = begin((await serve(server)).port, NEW_FILE.length);
    const firstSign = new Promise((resolve) => upload.stream?.once('response', () => resolve(undone)));
    await upload.write(NEW_FILE);
    upload.end();
    const { status, text } = await upload.response();
    return { status, text, undone: name === 'HTTP/2' ? await firstSign : undone };
  }

  test.each([
    ['sets a status', (res) => Object.assign(res, { statusCode: 409 }).end('ab')],
    ['writes a head', (res) => res.writeHead(409, { 'x-a': 'b' }).end('ab')],
    ['flushes a head', (res) => [Object.assign(res, { statusCode: 409 }).flushHeaders(), res.end('ab')]],
    ['waits for drain', (res) => res.writeHead(409).write('a') || res.once('drain', () => res.end('b'))],
  ])('not even the status of a handler that %s is sent before the rollback', async (_, answer) => {
    expect(await answerOf(answer)).toEqual({ status: 409, text: 'ab', undone: true });
  });

  test.each(['ab', undefined])(
    'an end of %j that was looked up before the form was read keeps its status',
    async (text) => {
      const storage = spyStorage({ discard: () => sleep(40) });
      const refuse = (req, res) =>
        readForm(req, res, { files, storage }).then(() => Object.assign(res, { statusCode: 409 }) && text);
      const server = createServer(async (req, res) => res.end(await refuse(req, res)));
      const upload = begin((await serve(server)).port, NEW_FILE.length);
      await upload.write(NEW_FILE);
      upload.end();
      expect(await upload.response()).toMatchObject({ status: 409, text: text ?? '' });
      await vi.waitFor(() => expect(storage.calls.at(-1)).toBe('discard a.txt'));
    },
  );

  test('a second answer does not turn a waiting failure into a success', async () => {
    const twice = (res) => {
      Object.assign(res, { statusCode: 409 }).end('ab');
      expect([res.headersSent, res.writableEnded]).toEqual([true, true]);
      if (name !== 'HTTP/2') res.setHeader('content-length', 4);
      Object.assign(res, { statusCode: 200 }).end('fine');
    };
    expect(await answerOf(twice)).toEqual({ status: 409, text: 'ab', undone: true });
  });
});

test('a connection that stays open holds nothing of the requests that it has refused', async () => {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');
  const forms = [];
  const server = http.createServer(async (req, res) => {
    forms.push(new WeakRef(await readForm(req, res, { files, storage: spyStorage({ discard: () => sleep(1) }) })));
    res.writeHead(422).end();
  });
  const client = new RawClient((await serve(server)).port);
  for (let count = 0; count < 20; count++) expect((await client.post(NEW_FILE)).status).toBe(422);
  await vi.waitFor(async () => {
    await sleep(0).then(() => gc());
    // Node itself may keep a connection's last request.
    expect(forms.slice(0, -1).filter((form) => form.deref())).toEqual([]);
  }, 10_000);
});
