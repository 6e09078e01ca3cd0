import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HTTPException } from 'hono/http-exception';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failure, file, listing, noise, post, request, scratchDirectory, sha256 } from '../../test/requests.ts';
import { diskStorage, problemResponse, readForm, tempStorage, withForm, withRawFile } from '../index.ts';

afterEach(() => vi.restoreAllMocks());

const files = { doc: {} };
const upload = (data = 'new', options = {}) => post([file('doc', 'a.txt', data)], options);

// The shapes of the frameworks' own values. `npm run test:hosts` tries the real ones.
const instance = (properties) => Object.assign(new (class {})(), properties);
const routerData = (status) => instance({ type: 'DataWithResponseInit', data: {}, init: status ? { status } : null });
const nextSignal = (digest) => Object.assign(new Error('NEXT'), { digest });
const REDIRECTS = [
  ['a Response', Response.redirect('http://127.0.0.1/done', 303)],
  ["SvelteKit's", instance({ status: 303, location: '/done' })],
  ["Next.js's", nextSignal('NEXT_REDIRECT;replace;/done;307;')],
];

describe('the outcome', () => {
  async function stored(handler) {
    const directory = scratchDirectory();
    writeFileSync(join(directory, 'a'), 'old');
    const storage = diskStorage({ directory, filename: () => 'a', overwrite: true });
    const [settled] = await Promise.allSettled([withForm(upload(), { files, storage }, handler)]);
    return [settled, listing(directory).map((name) => readFileSync(join(directory, name), 'utf8'))];
  }

  test.each([
    ['nothing', 'new', undefined],
    ['plain data with a status of its own', 'new', { status: 404, data: 'not paid' }],
    ["a database's row", 'new', instance({ id: 1, status: 500 })],
    ['a Response of 399', 'new', new Response(null, { status: 399 })],
    ['a Response of 400', 'old', new Response(null, { status: 400 })],
    ["SvelteKit's fail()", 'old', instance({ status: 400, data: undefined })],
    ["React Router's data()", 'new', routerData()],
    ["React Router's data() of 422", 'old', routerData(422)],
    [
      "h3's HTTPResponse of 409, minified",
      'old',
      instance({ body: '', status: 409, [Symbol.for('h3.HTTPResponse')]: true }),
    ],
    ['an error', 'old', new Error('No.')],
  ])('returning %s leaves the %s file', async (_, expected, value) => {
    expect(await stored(() => value)).toEqual([{ status: 'fulfilled', value }, [expected]]);
  });

  test.each([
    ...REDIRECTS.map(([name, value]) => [`a redirect, ${name},`, 'new', value]),
    ["a redirect, Hono's,", 'new', new HTTPException(303)],
    ['an error', 'old', new Error('No.')],
    ["an HTTP client's error about a redirect", 'old', Object.assign(new Error('No.'), { status: 302 })],
    ['nothing', 'old', undefined],
    ['a Response of 403', 'old', new Response(null, { status: 403 })],
    ["Next.js's notFound()", 'old', nextSignal('NEXT_HTTP_ERROR_FALLBACK;404')],
  ])('throwing %s leaves the %s file', async (_, expected, reason) => {
    expect(await stored(() => Promise.reject(reason))).toEqual([{ status: 'rejected', reason }, [expected]]);
  });
});

test('a refusal, a wrong spec and a wrong argument reject without calling the handler', async () => {
  const handler = vi.fn();
  expect(await failure(withForm(upload(), {}, handler))).toMatchObject({ code: 'UNEXPECTED_FILE' });
  await expect(withForm(upload(), { fiels: {} }, handler)).rejects.toThrow(/no option "fiels"/);
  await expect(withForm({ headers: {} }, {}, handler)).rejects.toThrow(/must be a web Request/);
  await expect(withForm(upload(), { files })).rejects.toThrow(/handler must be a function/);
  expect(handler).not.toHaveBeenCalled();
});

test("waitUntil is given work that ends after the rollback, and is called as the context's method", async () => {
  const directory = scratchDirectory();
  const context = new (class {
    waitUntil(work) {
      this.work = work;
    }
  })();
  const spec = { storage: diskStorage({ directory }) };
  const result = failure(withRawFile(request('x'), spec, () => Promise.reject(listing(directory)), context));
  await context.work;
  expect([listing(directory), (await result).length]).toEqual([[], 1]);
});

describe('a temp file', () => {
  const DATA = noise(300_000);
  const respond = (directory, handler) =>
    withForm(upload(DATA), { files, storage: tempStorage({ directory, threshold: 1 }) }, handler);
  const emptied = (directory) => vi.waitFor(() => expect(listing(directory)).toEqual([]), { interval: 5 });

  test.each([
    ['stream()', (doc) => doc.stream()],
    [
      'a stream that opens it late',
      (doc) =>
        ReadableStream.from(
          (async function* () {
            await sleep(10);
            yield* doc.stream();
          })(),
        ),
    ],
  ])('can be sent back by %s, and goes when the response has been read', async (_, bodyOf) => {
    const directory = scratchDirectory();
    const init = { status: 201, headers: { 'x-a': 'b' } };
    const response = await respond(directory, (form) => new Response(bodyOf(form.files.doc), init));
    await sleep(20);
    const hash = sha256(await response.arrayBuffer().then(Buffer.from));
    expect([response.status, response.headers.get('x-a'), hash]).toEqual([201, 'b', sha256(DATA)]);
    await emptied(directory);
  });

  test('goes when its response is cancelled', async () => {
    const directory = scratchDirectory();
    const response = await respond(directory, (form) => new Response(form.files.doc.stream()));
    await response.body.cancel();
    await emptied(directory);
  });

  test.each([new Response('ok'), Response.json({})])('is gone before a whole response is given back', async (given) => {
    const directory = scratchDirectory();
    expect(await respond(directory, () => given)).toBe(given);
    expect([listing(directory), given.bodyUsed]).toEqual([[], false]);
  });
});

describe('a client that stalls', () => {
  const stalled = () => upload('x'.repeat(1000), { stallAt: 500 });
  const timers = () => vi.spyOn(globalThis, 'setTimeout').mock.calls;

  test('is given a minute by withForm and by readForm', async () => {
    const set = timers();
    const abort = new AbortController();
    const options = { stallAt: 50, signal: abort.signal };
    const reads = [readForm(upload('x', options), { files }), withForm(upload('x', options), { files }, () => {})];
    await sleep(20);
    expect(set.filter(([, ms]) => ms > 10_000).map(([, ms]) => ms)).toEqual([60_000, 60_000]);
    abort.abort();
    expect(await Promise.all(reads.map(failure))).toMatchObject([{ code: 'ABORTED' }, { code: 'ABORTED' }]);
  });

  test('times out in readForm if the spec says so', async () => {
    expect(await failure(readForm(stalled(), { files, idleTimeout: 20 }))).toMatchObject({ code: 'TIMEOUT' });
  });
});

describe('problemResponse', () => {
  test("describes a refusal, and logs nothing of a client's mistake", async () => {
    const log = vi.spyOn(console, 'error');
    const response = await withForm(upload(), { files: { doc: { maxSize: 1 } } }, () => {}).catch(problemResponse);
    expect([response.status, response.headers.get('content-type')]).toEqual([413, 'application/problem+json']);
    expect(await response.json()).toMatchObject({ code: 'LIMIT_EXCEEDED', filename: 'a.txt' });
    expect(log).not.toHaveBeenCalled();
  });

  test.each([new Error('secret'), 'secret', new HTTPException(502)])('logs and hides %s', async (error) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const response = problemResponse(error);
    expect([response.status >= 500, log.mock.calls]).toEqual([true, [[error]]]);
    expect(await response.text()).not.toContain('secret');
  });

  test.each(REDIRECTS)('passes on a redirect: %s', async (_, redirect) => {
    const [settled] = await Promise.allSettled([Promise.reject(redirect).catch(problemResponse)]);
    expect(redirect instanceof Response ? settled.value : settled.reason).toBe(redirect);
  });
});
