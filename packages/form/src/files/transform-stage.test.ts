import { once } from 'node:events';
import { Readable, Transform } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGunzip, createGzip, gunzipSync, gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { pushedForm } from '../../test/pushed-body.ts';
import {
  encode,
  failure,
  file,
  listing,
  noise,
  PNG,
  post,
  scratchDirectory,
  sha256,
  spyStorage,
} from '../../test/requests.ts';
import { diskStorage, memoryStorage, readForm, refuseFile } from '../index.ts';

const data = noise(300_000);
const read = (transform, content = data, spec = {}, options?) =>
  readForm(post([file('f', 'a', content), file('g', 'b', 'next')], options), {
    files: { f: { transform, required: true }, g: {} },
    storage: memoryStorage(),
    hash: 'sha256',
    ...spec,
  });

test.each([
  ['a Node stream', (source) => source.pipe(createGzip())],
  ['a web stream', (source) => Readable.toWeb(source).pipeThrough(new CompressionStream('gzip'))],
  ['bytes', async (source) => gzipSync(await buffer(source))],
  [
    'a generator',
    async function* (source) {
      for await (const chunk of source) yield gzipSync(chunk);
    },
  ],
])('it may give %s; size and hash are of what is stored', async (_, transform) => {
  const { files } = await read(transform);
  const stored = await files.f.bytes();
  expect(gunzipSync(stored).equals(data)).toBe(true);
  expect(files.f).toMatchObject({ size: stored.length, hash: sha256(stored) });
  expect(await files.g.text()).toBe('next');
});

test('it may rename and retype; the rule checks what was sent', async () => {
  const transform = (source, { filename, detectedType }) => {
    expect(detectedType).toBe('image/png');
    return { body: source.pipe(createGzip()), filename: `${filename}.gz`, mediaType: 'application/gzip' };
  };
  const spec = { files: { f: { accept: ['image/png'], maxSize: PNG.length } }, transform, storage: memoryStorage() };
  const { files } = await readForm(post([file('f', 'a.png', PNG)]), spec);
  expect(files.f).toMatchObject({
    filename: 'a.png.gz',
    mediaType: 'application/gzip',
    detectedType: 'application/gzip',
  });
});

test('one that stops reading early, or never reads, does not hang the form', async () => {
  async function* first(source) {
    for await (const _ of source) return yield 'seen';
  }
  expect(await (await read(first)).files.f.text()).toBe('seen');
  expect((await read(() => new Uint8Array(0))).files.f.size).toBe(0);
  expect((await read((source) => source, '')).files.f.size).toBe(0);
});

test('a scan that refuses at the end leaves nothing', async () => {
  const directory = scratchDirectory();
  async function* scan(source) {
    yield* source;
    throw new Error('infected');
  }
  await expect(read(scan, data, { storage: diskStorage({ directory }) })).rejects.toThrow('infected');
  expect(listing(directory)).toEqual([]);
});

test("its stream's error and its output's size fail the form", async () => {
  const inflate = (source) => source.pipe(createGunzip());
  expect((await failure(read(inflate))).code).toBe('Z_DATA_ERROR');
  const error = await failure(read(inflate, gzipSync(Buffer.alloc(1e6)), { limits: { fileSize: 1e5 } }));
  expect(error.limit).toBe('fileSize');
});

const refuseAtOnce = (source) =>
  source.pipe(new Transform({ transform: (_chunk, _encoding, done) => done(refuseFile('It is corrupt.')) }));

test.each([
  ['returned', refuseAtOnce],
  ['promised', async (source) => refuseAtOnce(source)],
])('a stream that is %s and fails at its first chunk does not end the process', async (_, transform) => {
  const { events, form } = pushedForm({ files: { f: { transform } }, invalidFiles: 'skip', storage: memoryStorage() });
  // As a socket's bytes come: not in a microtask.
  setImmediate(() => {
    events.onData(encode([file('f', 'a', 'x')]));
    events.onEnd();
  });
  expect((await form).refused).toMatchObject([{ filename: 'a', code: 'FILE_REFUSED' }]);
});

test.each([() => undefined, () => Readable.from([{}]), (source) => buffer(source).then(() => source)])(
  'a result that would store the wrong bytes is a TypeError',
  async (transform) => {
    await expect(read(transform)).rejects.toThrow(TypeError);
  },
);

test('when the client leaves, both its streams are destroyed', async () => {
  const client = new AbortController();
  const gzip = createGzip().on('error', () => {});
  let input: unknown;
  const transform = (source) => {
    input = source;
    return source.pipe(gzip);
  };
  const outcome = failure(read(transform, data, {}, { signal: client.signal, stallAt: 100_000 }));
  await once(gzip, 'readable');
  client.abort();
  expect((await outcome).code).toBe('ABORTED');
  await vi.waitFor(() => expect([input.destroyed, gzip.destroyed]).toEqual([true, true]));
});

test('a slow storage holds the client back through it', async () => {
  const body = post([file('f', 'a', noise(2_000_000))]);
  let written = 0;
  let ahead = 0;
  const write = async (bytes) => {
    await sleep(0);
    ahead = Math.max(ahead, body.state.sent - written);
    written += bytes.length;
  };
  await readForm(body, { files: { f: {} }, transform: (source) => source, storage: spyStorage({ write }) });
  expect(written).toBe(2_000_000);
  expect(ahead).toBeLessThan(300_000);
});
