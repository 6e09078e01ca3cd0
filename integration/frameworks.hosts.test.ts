// One photo route with keep: 'on-success', under each real framework and over a socket.
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { CONTENT_TYPE, formBody, MIB } from '../packages/adapters/node/test/sockets.ts';
import { PNG } from '../scripts/package-checks/documented-app.ts';
import { startApp } from './servers.ts';

const BUILD_MS = 600_000;
const photo = (size) => ['photo', Buffer.concat([PNG], size), 'a.png', 'image/png'];
const formOf = (title, ...more) => formBody(['title', title], photo(3000), ...more);

/** Sends the head of a request, and its body up to `until`. */
function begin(app, path, body, until = body.length) {
  const headers = {
    'content-type': CONTENT_TYPE,
    'content-length': body.length,
    origin: app.origin,
    accept: 'text/html',
  };
  const req = request(app.origin + path, {
    method: 'POST',
    headers: { ...headers, connection: 'keep-alive' },
    agent: false,
  });
  onTestFinished(() => void req.destroy());
  const sent = new Promise((resolve) => req.on('error', () => {}).write(body.subarray(0, until), resolve));
  if (until === body.length) req.end();
  const answer = once(req, 'response').then(async ([res]) => ({ status: res.statusCode, text: await text(res) }));
  answer.catch(() => {});
  return { req, sent, answer, leave: () => req.socket.resetAndDestroy() };
}

describe.each([
  ['Express', '/photos'],
  ['Express on Bun', '/photos'],
  ['Express on Deno', '/photos'],
  ['Hono on Node', '/photos'],
  ['Hono on Bun', '/photos'],
  ['Hono on Deno', '/photos'],
  ['Hono on workerd', '/photos'],
  ['a Worker', '/photos'],
  ['h3 1', '/photos'],
  ['h3 2', '/photos'],
  ['Astro', '/photos'],
  ['Elysia', '/photos'],
  ['hapi', '/photos'],
  ['SvelteKit', '/photos'],
  ['SvelteKit', '/page'],
  ['React Router', '/photos'],
  ['React Router', '/page'],
  ['Next.js', '/photos'],
])('%s %s', (name, path) => {
  let app = null;
  const post = (body) => begin(app, path, body).answer;
  const stored = () => readdirSync(app.uploads);
  const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

  beforeAll(async () => {
    app = await startApp(name, { BODY_SIZE_LIMIT: 'Infinity' });
  }, BUILD_MS);
  afterEach(() => {
    for (const file of stored()) rmSync(join(app.uploads, file));
  });
  afterAll(() => app?.stop());

  test.each([3000, 4 * MIB])('stores a photo of %d bytes', async (size) => {
    expect(await post(formBody(['title', 'Beach'], photo(size)))).toEqual({
      status: 200,
      text: expect.stringContaining(`${size}`),
    });
    expect(stored().map((file) => readFileSync(join(app.uploads, file)).equals(photo(size)[1]))).toEqual([true]);
    expect(app.output()).not.toMatch(/warning|legacy/i);
  });

  test('refuses a photo while it is being sent, and outlives the rest of it', async () => {
    const body = formOf('Beach', photo(8 * MIB));
    const { req, answer } = begin(app, path, body, 6 * MIB);
    const [res] = await once(req, 'response');
    expect([res.statusCode, stored()]).toEqual([413, []]);
    for (let at = 6 * MIB; at < body.length; at += MIB / 2) await sleep(20, req.write(body.subarray(at, at + MIB / 2)));
    expect((await answer).text).toContain('is too large. The limit is 5 MB.');
    expect((await post(formOf('Beach'))).status).toBe(200);
  });

  test.each([
    ['small', formOf('Beach')],
    ['large', formOf('Beach', photo(MIB))],
  ])('answers a client that stalls in a %s body', async (_size, body) => {
    expect([(await begin(app, path, body, body.length - 500).answer).status, stored()]).toEqual([408, []]);
  });

  test('stores nothing for a client that leaves in the body', async () => {
    const { sent, leave } = begin(app, path, formOf('Beach', photo(4 * MIB)), 3 * MIB);
    await sent;
    await sleep(200);
    leave();
    await eventually(() => expect(stored()).toEqual([]));
    expect([(await post(formOf('Beach'))).status, stored().length]).toEqual([200, 1]);
  });

  test.each([
    ['slow', 2],
    ['slow crash', 0],
  ])('lets a handler that is %s decide after its client has left', async (title, kept) => {
    const { leave } = begin(app, path, formOf(title, photo(100)));
    await eventually(() => expect(stored().filter((file) => !file.startsWith('.'))).toHaveLength(2));
    await sleep(400);
    leave();
    await sleep(1200);
    await eventually(() => expect(stored()).toHaveLength(kept));
  });

  test.runIf(/worker/i.test(name))('leaves no half of a form whose connection is reset in the commit', async () => {
    const { leave } = begin(app, path, formOf('Beach', photo(100)));
    await eventually(() => expect(stored()).toHaveLength(1));
    leave();
    await sleep(1000);
    expect([0, 2]).toContain(stored().length);
  });

  test('has rolled back by the time that a thrown error is answered, and logs it', async () => {
    const { status, text } = await post(formOf('crash'));
    expect([status, stored()]).toEqual([500, []]);
    expect(text).not.toContain('database');
    await eventually(() => expect(app.output()).toContain('The database is down.'));
  });

  test("has rolled back by the time that the handler's own refusal is answered", async () => {
    const { status, text } = await post(formOf('taken'));
    expect([status, stored()]).toEqual([409, []]);
    // h3 1 shows no error's message itself.
    if (path === '/photos' && name !== 'h3 1') expect(text).toContain('That title is taken.');
  });

  test('keeps the files of a handler that redirects', async () => {
    expect([303, 307]).toContain((await post(formOf('Beach', ['show', '1']))).status);
    await sleep(100);
    expect(stored()).toHaveLength(1);
  });
});

test.each([
  ['SvelteKit', '/photos', formOf('Beach', photo(MIB))],
  ['Astro', '/videos', formBody(['video', Buffer.alloc(11 * MIB), 'a.mp4'])],
])(
  "%s's own body limit stays a 413 that says whose limit it is",
  async (name, path, body) => {
    const app = await startApp(name);
    onTestFinished(app.stop);
    const { status, text } = await begin(app, path, body).answer;
    expect([status, JSON.parse(text).detail]).toEqual([413, 'The upload is larger than this server accepts.']);
  },
  BUILD_MS,
);

test.each(['Bun', 'Deno'])(
  "a failing response of %s's node:http waits for a slow rollback",
  async (runtime) => {
    const app = await startApp(`a slow rollback on ${runtime}`);
    onTestFinished(app.stop);
    for (const path of ['/send', '/write']) {
      const answer = await begin(app, path, formBody(['doc', 'x', 'a.txt'])).answer;
      const stored = await (await fetch(`${app.origin}/stored`)).json();
      expect([answer, stored]).toEqual([{ status: 409, text: 'No.' }, 0]);
    }
  },
  BUILD_MS,
);
