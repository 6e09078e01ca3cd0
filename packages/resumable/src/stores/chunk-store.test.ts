import { readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { S3, S3Client } from '@aws-sdk/client-s3';
import { lend, release } from '@partwise/core/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failCalls } from '../../../form/test/file-system-faults.ts';
import { startFaultProxy } from '../../../storage/s3/test/fault-proxy.ts';
import { refuse } from '../../../storage/s3/test/memory-s3.ts';
import { PROVIDERS } from '../../../storage/s3/test/providers.ts';
import { clientOptions } from '../../../storage/s3/test/s3-server.ts';
import { eventually, listen, startApp } from '../../test/app.ts';
import { content, resumableClient, sha256, split } from '../../test/client.ts';
import { onProvider, onS3, STORES, tempDirectory } from '../../test/stores.ts';
import { gather, inBatches } from './chunk-store.ts';
import { diskChunks } from './disk-chunks.ts';
import { s3Chunks } from './s3-chunks.ts';

const providers = (conditionalPut) =>
  Object.keys(PROVIDERS).filter((name) => PROVIDERS[name].conditionalPut === conditionalPut);
const PROFILES = providers(true).map((name) => [`the profile of ${name}`, () => onProvider(name)]);

describe.each([...STORES, ...PROFILES])('the store contract on %s', (_name, open) => {
  test('of many racing creators one wins, and its value stays', async () => {
    const { chunks } = await open();
    const values = Array.from({ length: 12 }, (_, seed) => content(5000, `${seed}`));
    const results = await Promise.all(values.map((value) => chunks.create('a/b/c', value)));
    expect(results.filter(Boolean)).toHaveLength(1);
    expect(await chunks.create('a/b/c', content(1))).toBe(false);
    expect(sha256(await gather(await chunks.read('a/b/c')))).toBe(sha256(values[results.indexOf(true)]));
  });

  test('what is missing is no error', async () => {
    const { chunks } = await open();
    expect([await chunks.has('a/b'), await chunks.read('a/b'), await chunks.list('a')]).toEqual([false, undefined, []]);
    await chunks.remove('a', ['b']);
  });

  test.each([0, 1000, 3_000_000])(
    '%i staged bytes are unseen until published, and outlast the discard',
    async (size) => {
      const { chunks, keys } = await open();
      const bytes = content(size);
      const staged = chunks.stage();
      for (const piece of split(bytes, 70_000)) await staged.write(piece);
      await staged.end();
      expect(await chunks.list('a')).toEqual([]);
      expect([await staged.publish('a/0'), await chunks.create('a/0', content(1))]).toEqual([true, false]);
      const rival = chunks.stage();
      await rival.write(content(size + 1));
      await rival.end();
      expect(await rival.publish('a/0')).toBe(false);
      await rival.discard();
      expect(sha256(await gather(staged.read()))).toBe(sha256(bytes));
      await staged.discard();
      expect(sha256(await gather(await chunks.read('a/0')))).toBe(sha256(bytes));
      expect(await keys()).toEqual(['a/0']);
    },
  );

  test('a folder lists its own keys and folders, and goes with the last of them', async () => {
    const { chunks } = await open();
    for (const key of ['a/1', 'a/b/2', 'a/b/3', 'ab/4']) await chunks.create(key, content(1));
    expect((await chunks.list('a')).sort()).toEqual(['1', 'b']);
    await chunks.remove('a/b', ['2', '3']);
    expect(await chunks.list('a')).toEqual(['1']);
  });

  test('keys are located in the order asked, and read whole or in part', async () => {
    const { chunks } = await open();
    const bytes = content(5000);
    await chunks.create('a/10', bytes);
    await chunks.create('a/9', content(0));
    const located = await chunks.locate('a', ['9', '10', '11']);
    expect(located.sizes).toEqual([0, 5000, undefined]);
    const read = async (start, end) => {
      const target = Buffer.alloc(end - start);
      await located.read(1, start, target);
      return target;
    };
    for (const [start, end] of [
      [0, 5000],
      [0, 1],
      [1234, 4000],
      [4999, 5000],
    ]) {
      expect(await read(start, end)).toEqual(bytes.subarray(start, end));
    }
    await expect(read(4000, 5001)).rejects.toThrow();
    await chunks.remove('a', ['10']);
    await expect(read(0, 5000)).rejects.toThrow();
  });

  test.each([500_000, 3_000_000])('%i bytes on loan are kept whole, and all given back', async (size) => {
    const { chunks } = await open();
    const bytes = content(size);
    const loans = split(bytes, 65_536).map((piece) => new Uint8Array(piece));
    const staged = chunks.stage();
    for (const loan of loans) {
      lend(loan);
      await staged.write(loan);
      release(loan);
    }
    await staged.end();
    await staged.publish('a/0');
    const seen = [];
    for await (const piece of staged.read()) seen.push(piece);
    await staged.discard();
    expect(loans.filter(({ length }) => length > 0)).toHaveLength(0);
    expect([sha256(Buffer.concat(seen)), sha256(await gather(await chunks.read('a/0')))]).toEqual([
      sha256(bytes),
      sha256(bytes),
    ]);
  });

  test('a key can be created while its folder is being emptied', async () => {
    const { chunks } = await open();
    const churn = async (name) => {
      for (let round = 0; round < 25; round++) {
        expect(await chunks.create(`a/b/${name}`, content(1))).toBe(true);
        await chunks.remove('a/b', [name]);
      }
    };
    await Promise.all(['x', 'y', 'z'].map(churn));
  });
});

test.each(STORES)('a listing on %s goes past 1,000 names', async (_name, open) => {
  const { chunks } = await open();
  const names = Array.from({ length: 1010 }, (_, index) => `${index}`);
  await inBatches(names, (name) => chunks.create(`a/${name}`, content(1)));
  expect((await chunks.locate('a', names)).sizes).toEqual(names.map(() => 1));
  expect((await chunks.list('a')).sort()).toEqual(names.sort());
});

describe('diskChunks', () => {
  test('names the cause on a mount that makes no hard links', async () => {
    failCalls('link', 'ENOTSUP');
    const answer = await resumableClient(content(5), 5).send((await startApp()).url, 0);
    expect(answer).toMatchObject({ code: 'STORAGE_FAILED', cause: expect.stringContaining('no hard links') });
  });

  test('with fsync, an upload ends the same, and no directory is left once it is forgotten', async () => {
    const directory = tempDirectory();
    const app = await startApp({ chunks: diskChunks({ directory, fsync: true }), rememberFor: 1 });
    await resumableClient(content(25), 10).sendAll(app.url);
    expect(app.stored()).toEqual([sha256(content(25))]);
    await eventually(() => app.uploads.sweep().then(() => readdirSync(directory, { recursive: true }))).toEqual([
      'staging',
    ]);
  });

  test('a failure is one that Resumable.js retries, and its message has no path', async () => {
    const directory = join(tempDirectory(), 'file');
    writeFileSync(directory, '');
    const app = await startApp({ chunks: diskChunks({ directory }) });
    const answer = await resumableClient(content(25), 10).send(app.url, 0);
    expect(answer).toMatchObject({ status: 503, code: 'STORAGE_FAILED' });
    expect(answer.message).not.toContain(directory);
  });
});

describe('s3Chunks', () => {
  async function behindProxy() {
    const { server, config } = await onS3();
    const proxy = await startFaultProxy(server.port);
    onTestFinished(proxy.close);
    return { proxy, chunks: s3Chunks({ client: new S3(clientOptions(proxy.port)), bucket: config.bucket }) };
  }

  test('an upload completes once although the first answer to every write is lost', async () => {
    const { proxy, chunks } = await behindProxy();
    const seen = new Set();
    proxy.on('PutObject', ({ key }) => (seen.size < seen.add(key).size ? 'lose-response' : undefined));
    const app = await startApp({ chunks });
    const answers = await resumableClient(content(25), 10).sendAll(app.url);
    expect(answers.map(({ first, file }) => [first, file?.hash])).toEqual([
      [true, undefined],
      [false, undefined],
      [false, sha256(content(25))],
    ]);
  });

  test('a write that meets another is tried again', async () => {
    const { proxy, chunks } = await behindProxy();
    await chunks.create('a/0', content(1));
    proxy.on('PutObject', { status: 409, code: 'ConditionalRequestConflict' }, 2);
    expect(await chunks.create('a/1', content(1))).toBe(true);
  });

  test.each([
    [503, 'SlowDown'],
    [400, 'RequestTimeout'],
    [400, 'ThrottlingException'],
  ])('a large chunk is written again after %i %s', async (status, code) => {
    const { proxy, chunks } = await behindProxy();
    let failures = 2;
    proxy.on('PutObject', ({ size }) => (size > 2e6 && failures-- > 0 ? { status, code } : undefined));
    const { file } = await resumableClient(content(3e6), 3e6).send((await startApp({ chunks })).url, 0);
    expect([file?.hash, failures]).toEqual([sha256(content(3e6)), -1]);
  });

  test('a large chunk whose every write is cut off is to be retried, and does not bring the server down', async () => {
    const { server, config } = await onS3();
    let isDown = true;
    const url = await listen((req, res) => {
      if (req.method === 'PUT' && req.url.includes('/chunks/') && isDown) return res.destroy();
      const { method, url: path, headers } = req;
      const forward = (answer) => answer.pipe(res.writeHead(answer.statusCode, answer.headers));
      req.pipe(request({ host: '127.0.0.1', port: server.port, method, path, headers }, forward));
    });
    const chunks = s3Chunks({ client: new S3(clientOptions(new URL(url).port)), bucket: config.bucket });
    const app = await startApp({ chunks });
    // Large enough to be still being read when its temp file goes, which must not be an unhandled error.
    expect((await resumableClient(Buffer.alloc(40e6), 40e6, { id: 'cut' }).send(app.url, 0)).status).toBe(503);
    isDown = false;
    expect((await resumableClient(content(2e6), 2e6).send(app.url, 0)).file.hash).toBe(sha256(content(2e6)));
  });

  test.each(providers(false))('the profile of %s is refused for its lack of conditional writes', async (name) => {
    const { chunks, keys } = await onProvider(name);
    await expect(chunks.create('a/0', content(1))).rejects.toThrow(/If-None-Match.*needs conditional writes/);
    expect(await keys()).toEqual([]);
  });

  // https://developers.cloudflare.com/r2/platform/limits/. Assumed: that a write counts before its condition is looked at.
  test("R2's limit of one write to a key each second is waited out", async () => {
    const written = new Map();
    const limit = ({ operation, key }) => {
      if (operation !== 'PutObject') return;
      if (performance.now() < written.get(key) + 1000) refuse(429, 'TooManyRequests');
      written.set(key, performance.now());
    };
    const { config } = await onProvider('R2', { rules: [limit] });
    const chunks = s3Chunks({ client: new S3({ ...config.client, maxAttempts: 1 }), bucket: config.bucket });
    expect(await chunks.create('a/0', content(1))).toBe(true);
  });

  test('a read that is cut off is made again, but not for ever', async () => {
    const bytes = content(1000);
    let cuts = 2;
    const url = await listen((req, res) => {
      if (req.url.includes('list-type')) {
        return res.end('<R><Contents><Key>a/0</Key><Size>1000</Size></Contents></R>');
      }
      res.writeHead(200, { 'content-length': 1000 });
      if (cuts-- > 0) res.write(Buffer.alloc(500), () => res.socket.end());
      else res.end(bytes);
    });
    const chunks = s3Chunks({ client: new S3(clientOptions(new URL(url).port)), bucket: 'bucket', prefix: '' });
    const located = await chunks.locate('a', ['0']);
    const target = Buffer.alloc(1000);
    await located.read(0, 0, target);
    expect(target).toEqual(bytes);
    // This server ignores Range.
    await expect(located.read(0, 10, Buffer.alloc(100))).rejects.toThrow('S3 sent 1000 bytes of a/0, not 100.');
    cuts = Infinity;
    await expect(located.read(0, 0, target)).rejects.toThrow('aborted');
  });

  test('a missing bucket is not taken for a missing key', async () => {
    const { config } = await onS3();
    const chunks = s3Chunks({ client: new S3(config.client), bucket: 'no-such-bucket' });
    await expect(chunks.read('a/0')).rejects.toMatchObject({ name: 'NoSuchBucket' });
  });

  test('a bare S3Client is told what to be', async () => {
    const { config } = await onS3();
    expect(() => s3Chunks({ client: new S3Client(config.client), bucket: 'b' })).toThrow('must be new S3(');
  });
});
