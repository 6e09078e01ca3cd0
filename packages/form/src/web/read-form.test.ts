import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  CONTENT_TYPE,
  encode,
  failure,
  field,
  file,
  listing,
  noise,
  PNG,
  post,
  request,
  scratchDirectory,
  sha256,
} from '../../test/requests.ts';
import { diskStorage, readForm, readRawFile, tempStorage } from '../index.ts';

test('`await using` removes the temp files of a form and of a raw file', async () => {
  const directory = scratchDirectory();
  const storage = tempStorage({ directory, threshold: 0 });
  {
    await using _form = await readForm(post([file('f', 'a', 'x')]), { files: { f: {} }, storage });
    await using _raw = await readRawFile(request('x'), { storage });
    expect(listing(directory)).toHaveLength(2);
  }
  expect(listing(directory)).toEqual([]);
});

test.each([
  [{ 'content-type': 'application/json' }, 'NOT_MULTIPART'],
  [{ 'content-type': 'multipart/form-data' }, 'MISSING_BOUNDARY'],
  [{ 'content-encoding': 'gzip' }, 'UNSUPPORTED_ENCODING'],
  [{ 'content-length': `${2 ** 40}` }, 'LIMIT_EXCEEDED'],
])('the headers %j are %s before a byte is read', async (headers, code) => {
  const body = post([], { headers });
  expect((await failure(readForm(body))).code).toBe(code);
  expect(body.state.sent).toBe(0);
});

test('`decompress` takes a compressed body', async () => {
  const body = post(gzipSync(encode([field('a', '1')])), { headers: { 'content-encoding': 'gzip' } });
  expect((await readForm(body, { decompress: true })).fields).toEqual({ a: '1' });
});

describe('the rest of a refused body', () => {
  const unexpected = encode([file('other', 'a', noise(300_000))]);

  test('is read to its end, unseen by the hooks', async () => {
    const body = post(unexpected);
    const onProgress = vi.fn();
    expect((await failure(readForm(body, { onProgress }))).code).toBe('UNEXPECTED_FILE');
    await vi.waitFor(() => expect(body.state).toEqual({ sent: unexpected.length, cancelled: false }), { interval: 1 });
    expect(onProgress.mock.calls.length).toBeLessThan(2);
  });

  test.each([2 ** 20, 0])('is cancelled if chunks of %d bytes never end', async (size) => {
    const chunk = new Uint8Array(size);
    let sent = 0;
    await new Promise((cancel) => {
      const pull = (controller) => {
        sent += size;
        controller.enqueue(chunk);
      };
      const init = { method: 'POST', body: new ReadableStream({ pull, cancel }), duplex: 'half' };
      failure(readForm(new Request('http://127.0.0.1', init)));
    });
    expect(Math.floor(sent / 2 ** 23)).toBe(size ? 256 : 0);
  });

  test('is cancelled after ten silent seconds, or at once if the client has left', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const stalled = post(unexpected, { stallAt: 1000 });
    const left = post(unexpected, { stallAt: 1000, signal: AbortSignal.abort() });
    await Promise.all([stalled, left].map((body) => failure(readForm(body))));
    await vi.advanceTimersByTimeAsync(9999);
    expect([stalled.state.cancelled, left.state.cancelled]).toEqual([false, true]);
    await vi.advanceTimersByTimeAsync(1);
    expect(stalled.state.cancelled).toBe(true);
  });
});

test('a body that is used, broken or cancelled is told apart', async () => {
  const used = post([]);
  await used.text();
  expect((await failure(readForm(used))).code).toBe('BODY_CONSUMED');
  const body = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });
  const init = { method: 'POST', body, duplex: 'half', headers: { 'content-type': CONTENT_TYPE } };
  const error = await failure(readForm(new Request('http://127.0.0.1', init)));
  expect(error).toMatchObject({ code: 'ABORTED', cause: { message: 'reset' } });
  expect((await failure(readForm(post([], { signal: AbortSignal.abort() })))).code).toBe('ABORTED');
  await expect(readForm({ headers: {} })).rejects.toThrow(/web Request/);
});

describe('readRawFile', () => {
  test('stores the body under the name in its Content-Disposition, and keeps no other header', async () => {
    const directory = scratchDirectory();
    const headers = {
      'content-disposition': "attachment; filename*=UTF-8''a%2F%C3%A9.png",
      authorization: 'Bearer dummy',
    };
    const storage = diskStorage({ directory, filename: ({ filename }) => `${filename}` });
    const stored = await readRawFile(request(PNG, { headers, chunkSize: 5 }), {
      accept: ['.png'],
      hash: 'sha256',
      storage,
    });
    expect(stored).toMatchObject({
      mediaType: 'application/octet-stream',
      detectedType: 'image/png',
      hash: sha256(PNG),
    });
    expect(JSON.stringify(stored)).not.toContain('dummy');
    expect(listing(directory)).toEqual(['é.png']);
  });

  test('takes its name from the spec, and no body as an empty file', async () => {
    const empty = new Request('http://127.0.0.1/files/a.txt', { method: 'PUT' });
    await using stored = await readRawFile(empty, { filename: ({ url }) => new URL(url).pathname });
    expect(stored).toMatchObject({ filename: 'a.txt', size: 0 });
  });

  test.each([
    [{ maxSize: 99 }, {}, { limit: 'maxSize' }, 100],
    [{ maxSize: 99 }, { 'content-length': '100' }, { limit: 'maxSize' }, 0],
    [{ limits: { fileSize: 99 } }, {}, { limit: 'fileSize' }, 100],
    [{ limits: { fileSize: 99 } }, { 'content-length': '100' }, { limit: 'fileSize' }, 0],
    [{ minSize: 101 }, {}, { code: 'INVALID_FORM' }, 100],
    [{ accept: ['image/*'] }, { 'content-type': 'image/png' }, { code: 'FILE_TYPE' }, 100],
    [{}, { 'content-length': '101' }, { code: 'TRUNCATED' }, 100],
  ])('%j with the headers %j is refused', async (spec, headers, error, sent) => {
    const directory = scratchDirectory();
    const body = request(noise(100), { headers, chunkSize: 10 });
    expect(await failure(readRawFile(body, { ...spec, storage: diskStorage({ directory }) }))).toMatchObject(error);
    expect([body.state.sent, listing(directory)]).toEqual([sent, []]);
  });
});
