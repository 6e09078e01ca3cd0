import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { resolveLimits } from '@partwise/core/internal';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { encode, failure, field, file, never, post, spyStorage } from '../../test/requests.ts';
import { memoryStorage, readForm, readRawFile } from '../index.ts';
import { processBudget } from '../storage/budget.ts';
import { FieldAccount } from './field-budget.ts';

const KIB = 1024;
const MIB = KIB * KIB;
const limits = { processFieldSize: MIB };
const BUSY = { code: 'SERVER_BUSY', status: 503, limit: 'processFieldSize', expose: true };

const text = (size) => [field('a', 'x'.repeat(size * KIB))];
const held = () => [MIB, 2 * MIB, 128 * MIB].reduce((sum, limit) => sum + processBudget('fields', limit).held, 0);
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });
const brotli = (body, bits) =>
  brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_LGWIN]: bits, [constants.BROTLI_PARAM_QUALITY]: 4 } });

/** Sends all of a body but its end. Resolves once that has been read. */
async function stall(body, spec = {}, headers = {}, read = readForm) {
  const controller = new AbortController();
  const stallAt = body.length - (headers['content-encoding'] ? 0 : 1);
  const sent = post(body, { stallAt, signal: controller.signal, headers });
  const outcome = failure(read(sent, { limits, ...spec }));
  const leave = () => {
    controller.abort(sent.url);
    return outcome;
  };
  leavers.push(leave);
  await until(() => expect(sent.state.sent === stallAt || sent.state.cancelled).toBe(true));
  return { outcome, leave };
}

const leavers = [];
afterEach(async () => {
  await Promise.all(leavers.splice(0).map((leave) => leave()));
  expect(held()).toBe(0);
});

test('the largest unfinished form makes way for a smaller one', async () => {
  const small = await stall(encode(text(100)));
  const large = await stall(encode(text(300)));
  expect((await readForm(post(text(200)), { limits })).fields.a).toHaveLength(200 * KIB);
  expect(await large.outcome).toMatchObject(BUSY);
  expect(await small.leave()).toMatchObject({ code: 'ABORTED' });
});

test('a form that grows to be the largest is turned away, and its files are rolled back', async () => {
  const earlier = await stall(encode(text(200)));
  const storage = spyStorage();
  const spec = { limits, storage, files: { f: {} } };
  expect(await failure(readForm(post([file('f', 'a', 'x'), ...text(400)]), spec))).toMatchObject(BUSY);
  expect(storage.calls.at(-1)).toBe('discard a');
  expect(await earlier.leave()).toMatchObject({ code: 'ABORTED' });
});

test('a form that has arrived whole stays, and ordinary forms and large files pass a full budget', async () => {
  let pass: (() => void) | undefined;
  const whole = readForm(post(text(900)), { limits, validate: () => new Promise((resolve) => (pass = resolve)) });
  await until(() => expect(pass).toBeDefined());
  expect(await failure(readForm(post(text(100)), { limits }))).toMatchObject(BUSY);
  const ordinary = post([...text(30), file('f', 'a', Buffer.alloc(3 * MIB))]);
  const form = await readForm(ordinary, { limits, files: { f: {} }, storage: memoryStorage() });
  expect(form.files.f.size).toBe(3 * MIB);
  pass();
  expect((await whole).fields.a).toHaveLength(900 * KIB);
});

test.each([
  ['another budget', '2mb'],
  ['none', Infinity],
])('a route with %s neither turns others away nor is turned away', async (_, processFieldSize) => {
  const other = await stall(encode(text(400)));
  await readForm(post(text(900)), { limits: { processFieldSize } });
  expect(await other.leave()).toMatchObject({ code: 'ABORTED' });
});

test('the default grows with totalFieldSize', () => {
  const sizes = ['1kb', '1gb', Infinity].map((totalFieldSize) => resolveLimits({ totalFieldSize }).processFieldSize);
  expect(sizes).toEqual([128 * MIB, 4096 * MIB, Infinity]);
});

const many = (count, each) => Array.from({ length: count }, (_, at) => each(at));
const URLENCODED = { 'content-type': 'application/x-www-form-urlencoded' };

test.each([
  ['a urlencoded value', Buffer.from(`a=${'x'.repeat(MIB)}`), {}, URLENCODED],
  ['empty pairs', Buffer.from('a&'.repeat(9000)), {}, URLENCODED],
  ['deep names', Buffer.from(`a${'[]'.repeat(30)}&`.repeat(150)), { nested: true }, URLENCODED],
  ['dense JSON', encode([field('a', `[${'{},'.repeat(15_000)}0]`), field('b', '')]), { json: ['a'] }, {}],
  ['a JSON body', Buffer.from(`{"a":"${'x'.repeat(MIB)}`), { jsonBody: true }, { 'content-type': 'application/json' }],
  ['file names', encode(many(99, (at) => file(`f${at}`, 'x'.repeat(9000), 'x'))), { files: { '*': {} } }, {}],
  ['gzip', gzipSync(encode(text(900))), { decompress: true }, { 'content-encoding': 'gzip' }],
])('the budget counts %s', async (_, body, spec, headers) => {
  const { outcome } = await stall(body, spec, headers);
  await until(() => expect(held()).toBeGreaterThan(MIB));
  await readForm(post(text(100)), { limits });
  expect(await outcome).toMatchObject(BUSY);
});

const ONE_EURO = `€${'x'.repeat(400 * KIB)}`;

test.each([
  ['Latin-1', encode([field('a', `é${'x'.repeat(400 * KIB)}`), field('b', '')]), 800, {}],
  ['Cyrillic', encode([field('a', 'я'.repeat(200 * KIB)), field('b', '')]), 800, {}],
  ['ASCII with one €', encode([field('a', ONE_EURO), field('b', '')]), 1600, {}],
  ['the same, urlencoded', Buffer.from(`a=${encodeURIComponent(ONE_EURO)}&b=1`), 1600, URLENCODED],
])('400 KiB of text count as twice the memory that they take: %s', async (_, body, kibibytes, headers) => {
  await stall(body, {}, headers);
  await until(() => expect(Math.floor(held() / (100 * KIB)) * 100).toBe(kibibytes));
});

test("the budget counts brotli's window, also for a raw file", async () => {
  const body = brotli(Buffer.alloc(3 * MIB), 21);
  const { outcome } = await stall(body, { decompress: true }, { 'content-encoding': 'br' }, readRawFile);
  await until(() => expect(held()).toBe(2 * MIB));
  await readForm(post(text(100)), { limits });
  expect(await outcome).toMatchObject(BUSY);
});

test("small brotli forms pass together, whatever window they name, also under an app's fake timers", async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'setInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const body = brotli(encode(text(1)), 24);
  const read = () => readForm(post(body, { headers: { 'content-encoding': 'br' } }), { decompress: true });
  for (const form of await Promise.all(many(40, read))) expect(form.fields.a).toHaveLength(KIB);
});

const large = encode([...text(300), file('f', 'a', 'x')]);
const broken = () => Promise.reject(new Error('No.'));

test.each([
  ['success', large, {}],
  ['a limit', large, { limits: { fieldSize: '200kb' } }],
  ['a body cut short', large.subarray(0, -9), {}],
  ['an unexpected file', large, { files: {} }],
  ['issues', large, { validate: () => [{ message: 'No.', path: [] }] }],
  ['a hook that throws', large, { filter: broken }],
  ['a storage that fails', large, { storage: spyStorage({ commit: broken, discard: broken }) }],
])('nothing stays counted after %s', async (_, body, spec) => {
  for (const encoding of ['identity', 'br']) {
    const onProgress = vi.fn(held);
    const sent = post(encoding === 'br' ? brotli(body, 22) : body, { headers: { 'content-encoding': encoding } });
    const all = { files: { f: {} }, storage: memoryStorage(), decompress: true, onProgress, ...spec };
    await readForm(sent, all).catch(() => {});
    expect([onProgress.mock.results.some(({ value }) => value > 0), held()]).toEqual([true, 0]);
  }
});

test('nothing stays counted when the client leaves while a hook hangs', async () => {
  const controller = new AbortController();
  const validate = vi.fn(never);
  const sent = post(text(300), { signal: controller.signal });
  const outcome = failure(readForm(sent, { validate }));
  await until(() => expect(validate).toHaveBeenCalled());
  controller.abort(sent.url);
  expect([(await outcome).code, held()]).toEqual(['ABORTED', 0]);
});

test('the share of a request that its host has dropped is taken back', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  (() => {
    const dropped = new FieldAccount(MIB, { abort() {} });
    dropped.hold(MIB);
    dropped.arrived();
  })();
  await until(async () => {
    collect();
    await readForm(post(text(100)), { limits });
  });
});

test('a large form that has failed lets go of its fields while its request lives on', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  let context: { fields: object } | undefined;
  let fields: WeakRef<object> | undefined;
  const onProgress = (_, given) => {
    context = given;
    fields = new WeakRef(given.fields);
  };
  const { leave } = await stall(encode([...text(300), field('b', '')]), { onProgress });
  expect(context.fields.a).toHaveLength(300 * KIB);
  await leave();
  await until(() => {
    collect();
    expect(fields.deref()).toBeUndefined();
  });
  expect(context.signal.aborted).toBe(true);
});
