import { statSync, truncateSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { memoryStorage } from '@partwise/form';
import { s3Storage } from '@partwise/s3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { refuse } from '../../../storage/s3/test/memory-s3.ts';
import { PROVIDERS } from '../../../storage/s3/test/providers.ts';
import { eventually, startApp } from '../../test/app.ts';
import { content, resumableClient, sha256 } from '../../test/client.ts';
import { filesIn, onDisk, onProvider, onS3 } from '../../test/stores.ts';
import { s3Chunks } from '../index.ts';

const MIB = 2 ** 20;
const PDF = content(11 * MIB).fill('%PDF-1.7\n', 0, 9);

/** Chunks and files in one bucket, through one client. `moved` counts the chunks' bytes and copies that it asks for. */
async function startOnS3(store, { storage = {}, client = store.client, ...options } = {}) {
  const { bucket } = store.config;
  const moved = { read: 0, sent: 0, copies: 0 };
  store.client.middlewareStack.add(
    (next, { commandName }) =>
      async (call) => {
        const result = await next(call);
        const { Key = '', Body } = call.input;
        if (commandName === 'GetObjectCommand' && Key.includes('/chunks/')) moved.read += result.output.ContentLength;
        if (commandName === 'UploadPartCommand') moved.sent += Body.length;
        if (commandName === 'UploadPartCopyCommand') moved.copies++;
        return result;
      },
    { step: 'initialize' },
  );
  const app = await startApp({
    chunks: store.chunks,
    storage: s3Storage({ client, bucket, partSize: '5mb', ...storage }),
    hash: undefined,
    ...options,
  });
  async function stored() {
    await eventually(async () => (await store.keys()).filter((key) => key.includes('/chunks/'))).toEqual([]);
    return Promise.all(app.delivered.map(({ location }) => store.server.read(bucket, location.key).then(sha256)));
  }
  return { ...app, moved, stored, unfinished: () => store.server.unfinished(bucket) };
}

const profiles = Object.keys(PROVIDERS)
  .filter((name) => PROVIDERS[name].conditionalPut)
  .map((name) => [`the profile of ${name}`, () => onProvider(name)]);

describe('from S3 to S3', () => {
  test.each([['S3', onS3], ...profiles])(
    'on %s, large chunks are copied and only the head is read',
    async (_name, open) => {
      const app = await startOnS3(await open(), { file: { accept: ['application/pdf'] } });
      await resumableClient(PDF, 5 * MIB).sendAll(app.url);
      expect(app.delivered).toMatchObject([{ size: PDF.length, detectedType: 'application/pdf' }]);
      expect(app.moved).toEqual({ read: 65_536, sent: 0, copies: 3 });
      expect(await app.stored()).toEqual([sha256(PDF)]);
      expect(await app.unfinished()).toEqual([]);
    },
  );

  test('a last chunk that is larger than the others, as Resumable.js sends it, is copied to equal parts', async () => {
    const app = await startOnS3(await onProvider('R2'), { storage: { finalKey: () => 'a.pdf' } });
    const client = resumableClient(PDF, 5 * MIB);
    await client.send(app.url, 0, { resumableTotalChunks: 2 });
    await client.send(app.url, 1, { resumableTotalChunks: 2, body: PDF.subarray(5 * MIB) });
    expect(app.moved.sent).toBe(0);
    expect(await app.stored()).toEqual([sha256(PDF)]);
  });

  test.each([
    ['small chunks', 3 * MIB, () => ({})],
    ['a hash', 5 * MIB, () => ({ hash: 'sha256' })],
    ['a transform', 5 * MIB, () => ({ file: { transform: (bytes) => bytes } })],
    ['dedupe', 5 * MIB, () => ({ storage: { key: () => 'a.pdf', dedupe: true } })],
    ['another client', 5 * MIB, ({ config }) => ({ client: new S3(config.client) })],
  ])('with %s, each byte is read once', async (_name, chunkSize, optionsFor) => {
    const store = await onS3();
    const options = optionsFor(store);
    const app = await startOnS3(store, options);
    await resumableClient(PDF, chunkSize).sendAll(app.url);
    expect(app.moved).toMatchObject({ read: PDF.length, copies: 0 });
    expect(await app.stored()).toEqual([sha256(PDF)]);
    expect(app.delivered[0].hash).toBe(options.hash && sha256(PDF));
  });

  test('if a copy is refused, the bytes are sent instead', async () => {
    const rule = ({ operation, query }) =>
      operation === 'UploadPartCopy' && query.get('partNumber') === '2' && refuse(403, 'AccessDenied');
    const app = await startOnS3(await onProvider('Amazon S3', { rules: [rule] }));
    await resumableClient(PDF, 5 * MIB).sendAll(app.url);
    expect(app.moved).toMatchObject({ read: PDF.length, sent: PDF.length });
    expect(await app.stored()).toEqual([sha256(PDF)]);
    expect(await app.unfinished()).toEqual([]);
  });

  test('a read that fails stores nothing, and the last chunk again finishes the upload', async () => {
    let isDown = true;
    const rule = ({ operation, key }) =>
      isDown && operation === 'GetObject' && /chunks\/.*\/3$/.test(key) && refuse(403, 'AccessDenied');
    const app = await startOnS3(await onProvider('Amazon S3', { rules: [rule] }));
    const client = resumableClient(PDF, 3 * MIB);
    expect((await client.sendAll(app.url)).at(-1)).toMatchObject({ status: 503, code: 'STORAGE_FAILED' });
    expect([app.delivered, await app.unfinished()]).toEqual([[], []]);
    isDown = false;
    await client.send(app.url, 3);
    expect(await app.stored()).toEqual([sha256(PDF)]);
  });

  test('a chunk that a listing leaves out fails the attempt, but is not removed', async () => {
    let lags = true;
    const rule = ({ operation, query }) => {
      if (lags && operation === 'ListObjectsV2' && query.get('prefix').includes('/chunks/'))
        query.set('prefix', 'none/');
    };
    const app = await startOnS3(await onProvider('Amazon S3', { rules: [rule] }));
    const client = resumableClient(content(20), 10);
    expect((await client.sendAll(app.url)).at(-1)).toMatchObject({ status: 503, code: 'STORAGE_FAILED' });
    lags = false;
    await client.send(app.url, 1);
    expect(await app.stored()).toEqual([sha256(content(20))]);
  });

  test('one connection is enough for chunks and storage', async () => {
    const store = await onProvider('Amazon S3');
    const httpAgent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => httpAgent.destroy());
    const client = new S3({ ...store.config.client, requestHandler: { httpAgent } });
    const chunks = s3Chunks({ client, bucket: store.config.bucket });
    // The storage waits for its first part once a second is full, far from the chunk's end.
    const app = await startOnS3({ ...store, client, chunks }, { hash: 'sha256', storage: { concurrency: 1 } });
    const bytes = Buffer.concat([PDF, PDF]);
    await Promise.all(['a', 'b'].map((id) => resumableClient(bytes, bytes.length, { id }).sendAll(app.url)));
    expect(await app.stored()).toEqual([sha256(bytes), sha256(bytes)]);
  });
});

describe('from disk', () => {
  const bytes = PDF.subarray(0, 3.5 * MIB);

  test.each([
    ['one chunk', 4 * MIB],
    ['large chunks', 1.5 * MIB],
    ['chunks smaller than the head that accept needs', 3000],
  ])('a file of %s is stored whole, as a file of its own', async (_name, chunkSize) => {
    const sent = bytes.subarray(0, chunkSize * 3);
    const app = await startApp({ hash: undefined, file: { accept: ['application/pdf'] } });
    await resumableClient(sent, chunkSize).sendAll(app.url);
    expect(app.stored()).toEqual([sha256(sent)]);
    expect(app.delivered).toMatchObject([{ size: sent.length }]);
    expect(statSync(app.delivered[0].location.path).nlink).toBe(1);
  });

  test("bytes that an app's storage or transform keeps stay valid", async () => {
    const kept = [];
    const file = { write: (piece) => void kept.push(piece), end() {}, commit() {}, discard() {} };
    async function* transform(source) {
      for await (const piece of source) kept.push(piece);
      yield Buffer.from('a');
    }
    for (const options of [{ storage: { open: () => ({ stage: () => file }) } }, { file: { transform } }]) {
      await resumableClient(bytes, MIB).sendAll((await startApp(options)).url);
      expect(sha256(Buffer.concat(kept.splice(0)))).toBe(sha256(bytes));
    }
    const app = await startApp({ storage: memoryStorage() });
    await resumableClient(bytes, MIB).sendAll(app.url);
    expect(sha256(await app.delivered[0].bytes())).toBe(sha256(bytes));
  });

  test('all chunks that are damaged are dropped at once, so that sending them again mends the upload', async () => {
    const { chunks, config } = await onDisk();
    const app = await startApp({ chunks });
    const client = resumableClient(content(35), 10);
    await client.sendAll(app.url, [0, 1, 2]);
    for (const key of filesIn(config.directory).filter((key) => /chunks\/.*\/[12]$/.test(key))) {
      truncateSync(join(config.directory, key), 9);
    }
    expect(await client.send(app.url, 3)).toMatchObject({ status: 503, code: 'STORAGE_FAILED' });
    expect(app.stored()).toEqual([]);
    await client.sendAll(app.url, [1, 2]);
    expect(app.stored()).toEqual([sha256(content(35))]);
  });
});
