import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { encode, failure, field, file, never, noise, PNG, post, sha256, spyStorage } from '../../test/requests.ts';
import { readForm, readRawFile } from '../index.ts';

const BYTES = noise(150_000);
const FORM = encode([field('a', '1'), file('f', 'a', BYTES)]);
const SPEC = { decompress: true, hash: 'sha256' };
const files = { f: {} };

const brotli = (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
const send = (body, encoding, options?) =>
  post(body, { ...options, headers: { 'content-encoding': encoding, 'content-length': String(body.length) } });

describe.each([
  ['gzip', gzipSync],
  ['X-Gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotli],
])('%s (%#)', (encoding, compress) => {
  const packed = compress(FORM);

  test('a form and a raw file are read', async () => {
    await using form = await readForm(send(packed, encoding, { chunkSize: 999 }), { ...SPEC, files });
    expect([form.fields, form.files.f.hash]).toEqual([{ a: '1' }, sha256(BYTES)]);
    await using raw = await readRawFile(send(compress(PNG), encoding), { ...SPEC, accept: ['image/png'] });
    expect([raw.size, raw.hash]).toEqual([PNG.length, sha256(PNG)]);
  });

  test.each([
    ['no bytes', packed.subarray(0, 0), 'TRUNCATED'],
    ['all but the last byte', packed.subarray(0, -1), 'TRUNCATED'],
    ['bytes after the stream', Buffer.concat([packed, Buffer.from('more')]), 'MALFORMED_PART'],
  ])('%s is a 400, and nothing is committed', async (_, body, code) => {
    const storage = spyStorage();
    expect((await failure(readForm(send(body, encoding), { ...SPEC, files, storage }))).code).toBe(code);
    expect((await failure(readRawFile(send(body, encoding), { ...SPEC, storage }))).code).toBe(code);
    expect(storage.calls.join()).not.toContain('commit');
  });

  test('it is refused without the option', async () => {
    for (const read of [readForm, readRawFile]) {
      expect((await failure(read(send(packed, encoding), {}))).code).toBe('UNSUPPORTED_ENCODING');
    }
  });
});

test('a wrong checksum fails a form whose parts were all whole', async () => {
  const body = gzipSync(FORM);
  body[body.length - 6] ^= 1;
  expect((await failure(readForm(send(body, 'gzip'), { ...SPEC, files }))).code).toBe('MALFORMED_PART');
});

test.each(['zstd', 'gzip, br'])('%s is refused', async (encoding) => {
  expect((await failure(readForm(send(FORM, encoding), SPEC))).code).toBe('UNSUPPORTED_ENCODING');
});

test('limits count the decompressed bytes, whether they are more or fewer', async () => {
  for (const bytes of [Buffer.alloc(100_000), noise(100)]) {
    const read = (spec) => readRawFile(send(gzipSync(bytes), 'gzip'), { ...SPEC, storage: spyStorage(), ...spec });
    expect((await read({ maxSize: bytes.length, limits: { totalSize: bytes.length } })).size).toBe(bytes.length);
    expect((await failure(read({ maxSize: bytes.length - 1 }))).limit).toBe('maxSize');
    expect((await failure(read({ limits: { totalSize: bytes.length - 1 } }))).limit).toBe('totalSize');
  }
});

test('members that hold nothing cannot go on for ever', async () => {
  const body = Buffer.concat(Array(100).fill(gzipSync('')));
  const limits = { totalSize: 100, framingSize: 100 };
  expect((await failure(readForm(send(body, 'gzip'), { ...SPEC, limits }))).limit).toBe('totalSize');
});

test('while the form waits, the body is not read ahead', async () => {
  const controller = new AbortController();
  const body = gzipSync(encode([file('f', 'a', noise(2 ** 21))]), { level: 0 });
  const request = send(body, 'gzip', { signal: controller.signal });
  const filter = vi.fn(never);
  const result = failure(readForm(request, { ...SPEC, files, filter }));
  await vi.waitFor(() => expect(filter).toHaveBeenCalled(), 10_000);
  await sleep(50);
  expect(request.state.sent).toBeLessThan(2 ** 19);
  controller.abort();
  expect((await result).code).toBe('ABORTED');
});
