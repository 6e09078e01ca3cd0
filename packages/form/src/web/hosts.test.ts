// Ways in which hosts feed a web Request's body.
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { CONTENT_TYPE, encode, failure, file, listing, post, scratchDirectory } from '../../test/requests.ts';
import { problemDetails, readForm, readRawFile, tempStorage } from '../index.ts';

afterEach(() => vi.useRealTimers());

const files = { doc: { maxSize: 100 } };
const URLENCODED = 'application/x-www-form-urlencoded';
const requestOf = (body, headers = { 'content-type': CONTENT_TYPE }) =>
  new Request('http://127.0.0.1/', { method: 'POST', body, headers, duplex: 'half' });

test('a source that would not hear of a cancel, as under h3 1, can go on enqueuing after a refusal', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const socket = new EventEmitter();
  const body = new ReadableStream({
    start: (controller) => void socket.on('data', (chunk) => controller.enqueue(chunk)),
  });
  socket.emit('data', encode([file('doc', 'a', 'x'.repeat(1000))]).subarray(0, 900));
  expect(await failure(readForm(requestOf(body), { files }))).toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(() => socket.emit('data', Buffer.alloc(10))).not.toThrow();
});

test.each([
  Object.assign(new Error('Too large.'), { status: 413 }),
  new Error('Body size limit exceeded: received more than 9 bytes'),
])("a host's own limit stays a 413, and says whose it is: %s", async (cause) => {
  const error = await failure(readForm(requestOf(new ReadableStream({ pull: (c) => c.error(cause) })), { files }));
  expect(error).toMatchObject({ cause, message: expect.stringContaining("the host's") });
  expect(problemDetails(error)).toMatchObject({
    status: 413,
    detail: 'The upload is larger than this server accepts.',
  });
});

describe('a body that the host has lost', () => {
  test.each([
    [null, { 'content-type': URLENCODED, 'content-length': '3' }],
    ['', { 'content-type': URLENCODED, 'content-length': '3' }],
    ['', { 'content-type': URLENCODED, 'transfer-encoding': 'chunked' }],
    [null, { 'content-type': CONTENT_TYPE, 'transfer-encoding': 'chunked' }],
  ])('is no empty form (%j, %j)', async (body, headers) => {
    expect(await failure(readForm(requestOf(body, headers)))).toMatchObject({ code: 'BODY_CONSUMED' });
  });

  test('is no empty file, though an empty file can be sent in chunks', async () => {
    const chunked = { 'transfer-encoding': 'chunked' };
    expect(await failure(readRawFile(requestOf(null, chunked)))).toMatchObject({ code: 'BODY_CONSUMED' });
    expect((await readRawFile(requestOf('', chunked))).size).toBe(0);
  });
});

describe('a form that is never disposed', () => {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');
  const collected = (check) => vi.waitFor(() => check(gc()), { timeout: 10_000, interval: 20 });
  const receive = async (storage) => (await readForm(post([file('doc', 'a', 'hello')]), { files, storage })).files.doc;

  test('keeps its temp file while the app holds the file, and no longer', async () => {
    const directory = scratchDirectory();
    const held = [await receive(tempStorage({ directory, threshold: 1 }))];
    for (let round = 0; round < 3; round++) await sleep(5).then(() => gc());
    expect(await held.pop().text()).toBe('hello');
    await collected(() => expect(listing(directory)).toEqual([]));
  });

  test('gives its share of the memory budget back', async () => {
    const storage = tempStorage({ directory: scratchDirectory(), budget: 5 });
    const isInMemory = async () => (await receive(storage)).location.path === undefined;
    const held = [await receive(storage)];
    expect(await isInMemory()).toBe(false);
    held.pop();
    await collected(async () => expect(await isInMemory()).toBe(true));
  });
});
