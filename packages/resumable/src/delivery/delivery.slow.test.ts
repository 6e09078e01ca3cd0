import { readdirSync } from 'node:fs';
import { tempStorage } from '@partwise/form';
import { s3Storage } from '@partwise/s3';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { eventually, gate, hooked, startApp, watched } from '../../test/app.ts';
import { content, resumableClient, sha256 } from '../../test/client.ts';
import { onDisk, onS3, STORES, tempDirectory } from '../../test/stores.ts';
import { diskStorage } from '../index.ts';

const BYTES = content(45);
const HASH = sha256(BYTES);
const HOUR = 3_600_000;
const PNG = Buffer.concat([
  Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'),
  Buffer.alloc(17),
  Buffer.from('\0\0\0\x01IDAT'),
  content(12_000),
]);

const skipAhead = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds);
afterEach(() => void vi.useRealTimers());

describe.each(STORES)('on %s', (_name, open) => {
  async function start(options = {}) {
    const { chunks, keys } = await open();
    const outsideLogs = async () => (await keys()).filter((key) => !key.includes('/logs/'));
    return { ...(await startApp({ chunks, ...options })), chunks, keys, outsideLogs };
  }

  test('the route hears of the first chunk and of the file, and only the log stays', async () => {
    const app = await start();
    const answers = await resumableClient(BYTES, 20).sendAll(app.url, [1, 2, 0]);
    expect(answers.map(({ status, first, complete }) => [status, first, complete])).toEqual([
      [200, true, false],
      [200, false, false],
      [200, false, true],
    ]);
    expect(app.delivered).toMatchObject([{ filename: 'a.bin', size: 45, hash: HASH }]);
    expect(answers[2].receipt).toMatchObject({ size: 45, hash: HASH, location: app.delivered[0].location });
    expect(app.stored()).toEqual([HASH]);
    await eventually(app.outsideLogs).toEqual([]);
  });

  test('in any order, at once, twice and to two servers, one request is first and one completes', async () => {
    const a = await start();
    const b = await startApp({ chunks: a.chunks, directory: a.directory });
    let runs = 0;
    const requests = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
    const lanes = fc.integer({ min: 1, max: 8 });
    const property = fc.asyncProperty(requests, lanes, fc.nat(4), async (order, count, closing) => {
      const bytes = content(45, `${runs}`);
      const client = resumableClient(bytes, 10, { id: `${runs++}` });
      const queue = order.map((at) => (closing + 1 + (at % 4)) % 5);
      const answers = [];
      const lane = async () => {
        while (queue.length > 0) answers.push(await client.send([a, b][queue.length % 2].url, queue.pop()));
      };
      await Promise.all(Array.from({ length: count }, lane));
      expect(answers.filter(({ first }) => first)).toHaveLength(1);
      answers.push(...(await Promise.all([a, b].map(({ url }) => client.send(url, closing)))));
      expect(answers.filter(({ status }) => status !== 200)).toEqual([]);
      expect(answers.flatMap(({ file }) => file?.hash ?? [])).toEqual([sha256(bytes)]);
      expect(answers.slice(-2).map(({ receipt }) => receipt?.hash)).toEqual([sha256(bytes), sha256(bytes)]);
      expect(a.stored()).toHaveLength(runs);
    });
    await fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
  });

  test.each([[[0, 1, 2]], [[1, 2, 0]], [[2, 0, 1]]])(
    'after %j, a retry of the closing request gets the same answer, without the file',
    async (order) => {
      const app = await start();
      const client = resumableClient(BYTES, 20);
      const { receipt } = (await client.sendAll(app.url, order))[2];
      for (const answer of await client.sendAll(app.url, [order[2], order[2]])) {
        expect(answer).toMatchObject({ status: 200, first: false, complete: true, receipt });
      }
      expect([app.delivered.length, app.stored()]).toEqual([1, [HASH]]);
      await client.sendAll(app.url);
      expect(app.stored()).toEqual([HASH, HASH]);
    },
  );

  test('contradictions and wrong sizes are refused, and the upload goes on', async () => {
    const app = await start();
    const client = resumableClient(BYTES, 20);
    await client.send(app.url, 0);
    const codeOf = async (index, changes) => (await client.send(app.url, index, changes)).code;
    expect(await codeOf(1, { resumableTotalSize: 46 })).toBe('CONFLICT');
    expect(await codeOf(1, { resumableTotalChunks: 2, body: content(25) })).toBe('CONFLICT');
    expect(await codeOf(1, { resumableFilename: 'b.bin' })).toBe('CONFLICT');
    for (const size of [0, 19, 21]) expect(await codeOf(1, { body: content(size) })).toBe('INVALID_FORM');
    expect((await client.probe(app.url, 1)).status).toBe(204);
    await client.sendAll(app.url, [1, 2]);
    expect(app.stored()).toEqual([HASH]);
  });

  test("one owner cannot probe, extend or finish another's upload, and no client text is in a key", async () => {
    const app = await start();
    const names = { id: '../../secret\0', name: '../secret.bin' };
    const ann = resumableClient(BYTES, 20, { ...names, user: '../ann' });
    const bob = resumableClient(content(45, 'bob'), 20, { ...names, user: 'bob' });
    await ann.sendAll(app.url, [0, 1]);
    expect([(await ann.probe(app.url, 0)).status, (await bob.probe(app.url, 0)).status]).toEqual([200, 204]);
    expect(await bob.send(app.url, 2)).toMatchObject({ first: true, complete: false });
    expect((await app.keys()).join()).not.toMatch(/secret|ann|bob/);
    expect((await ann.send(app.url, 2)).file).toMatchObject({ hash: HASH, filename: 'secret.bin' });
  });

  test("an owner's open uploads and bytes have limits, which finishing or expiry frees", async () => {
    const app = await start({ limits: { openUploads: 2, openSize: 100 } });
    const begin = (id, size, user = 'ann') => resumableClient(content(size), 20, { id, user }).send(app.url, 0);
    expect((await begin('a', 45)).status).toBe(200);
    expect(await begin('b', 56)).toMatchObject({ code: 'LIMIT_EXCEEDED', limit: 'openSize' });
    expect((await begin('b', 55)).status).toBe(200);
    expect((await begin('c', 21)).limit).toBe('openUploads');
    expect((await begin('c', 21, 'bob')).status).toBe(200);
    await resumableClient(BYTES, 20, { id: 'a' }).sendAll(app.url);
    expect((await begin('c', 21)).status).toBe(200);
    skipAhead(27 * HOUR);
    expect((await begin('d', 100)).status).toBe(200);
  });

  test('racing uploads cannot pass the limit together', async () => {
    const app = await start({ limits: { openUploads: 2 } });
    const answers = await Promise.all([...'abcdefgh'].map((id) => resumableClient(BYTES, 20, { id }).send(app.url, 0)));
    expect(answers.filter(({ limit }) => limit === 'openUploads').length).toBeGreaterThanOrEqual(6);
  });

  test('an upload lasts while chunks come, and leaves nothing once abandoned', async () => {
    const app = await start();
    const client = resumableClient(BYTES, 10);
    for (const index of [0, 1, 2]) {
      expect((await client.send(app.url, index)).first).toBe(index === 0);
      skipAhead(23.9 * HOUR);
      await app.uploads.sweep();
    }
    expect((await client.probe(app.url, 0)).status).toBe(200);
    skipAhead(3 * HOUR);
    expect((await client.probe(app.url, 0)).status).toBe(204);
    // The probe has started the sweep.
    await eventually(app.outsideLogs).toEqual([]);
    skipAhead(30 * 24 * HOUR);
    await app.uploads.sweep();
    await eventually(app.keys).toEqual([]);
    await client.sendAll(app.url);
    expect(app.stored()).toEqual([HASH]);
  });

  async function withExpiredUpload() {
    const app = await start();
    const client = resumableClient(BYTES, 20);
    // By a server whose own sweep never gets going.
    const chunks = watched(app.chunks, (_method, key) => key === 'v1' && gate().wait());
    await client.send((await startApp({ chunks })).url, 0);
    skipAhead(32 * 24 * HOUR);
    return { app, client };
  }

  test('a sweep between two requests that reopen an expired upload loses neither chunk', async () => {
    const { app, client } = await withExpiredUpload();
    const stall = gate();
    const late = await startApp({ chunks: watched(app.chunks, (method) => method === 'create' && stall.wait()) });
    const stalled = client.send(late.url, 1);
    await stall.reached;
    await app.uploads.sweep();
    await client.send(app.url, 0);
    stall.open();
    expect((await stalled).status).toBe(200);
    expect((await client.send(app.url, 2)).file?.hash).toBe(HASH);
  });

  test('a slow sweep does not erase the upload that began after a quicker one', async () => {
    const { app, client } = await withExpiredUpload();
    const stall = gate();
    const slow = await startApp({ chunks: watched(app.chunks, (method) => method === 'remove' && stall.wait()) });
    const sweeping = slow.uploads.sweep();
    await stall.reached;
    await app.uploads.sweep();
    await client.send(app.url, 0);
    stall.open();
    await sweeping;
    expect((await client.sendAll(app.url, [1, 2]))[1].file?.hash).toBe(HASH);
  });

  test('accept refuses at the first chunk, drops the others, and lets a corrected file through', async () => {
    const app = await start({ file: { accept: ['image/png'] } });
    const answers = await resumableClient(content(PNG.length), 5000).sendAll(app.url, [1, 0, 2, 0]);
    expect(answers.map(({ status }) => status)).toEqual([200, 415, 415, 415]);
    await eventually(app.outsideLogs).toEqual([]);
    const { file, receipt } = (await resumableClient(PNG, 5000).sendAll(app.url))[2];
    expect(file.detectedType).toBe('image/png');
    expect(receipt).toMatchObject({ acceptedType: 'image/png', extension: '.png' });
    expect(app.stored()).toEqual([sha256(PNG)]);
  });

  test('a refusal in assembly is repeated to a retry', async () => {
    const app = await start({ file: { accept: ['image/png'] } });
    const answers = await resumableClient(BYTES, 20).sendAll(app.url, [0, 1, 2, 2, 1]);
    expect(answers.map(({ code }) => code)).toEqual([undefined, undefined, 'FILE_TYPE', 'FILE_TYPE', 'FILE_TYPE']);
    await eventually(app.outsideLogs).toEqual([]);
    expect(app.stored()).toEqual([]);
  });

  test.each(['write', 'committed'])(
    'after the storage fails at %s, one chunk again finishes the upload',
    async (step) => {
      const directory = tempDirectory();
      let failures = 1;
      const hook = (name) => (name === step && failures-- > 0 ? Promise.reject(new Error('down')) : undefined);
      const app = await start({ directory, storage: hooked(diskStorage({ directory }), hook) });
      const answers = await resumableClient(BYTES, 20).sendAll(app.url, [0, 1, 2, 2]);
      expect(answers.map(({ status }) => status)).toEqual([200, 200, 503, 200]);
      expect(app.stored()).toEqual([HASH]);
    },
  );

  test('assembly outlasts its client and its lease, and the retry waits for it', async () => {
    const directory = tempDirectory();
    const slow = gate();
    let commits = 0;
    const hook = (name) => (name === 'commit' ? ++commits && slow.wait() : undefined);
    const app = await start({ directory, storage: hooked(diskStorage({ directory }), hook), takeoverAfter: 300 });
    const client = resumableClient(BYTES, 45);
    // The clock stands still from here, so that only the test lets time pass.
    skipAhead(0);
    const leaving = new AbortController();
    const lost = client.send(app.url, 0, { signal: leaving.signal }).catch(() => {});
    await slow.reached;
    leaving.abort();
    await lost;
    const retry = client.send(app.url, 0);
    const records = async () => (await app.keys()).filter((key) => key.includes('/logs/')).length;
    for (let step = 0; step < 3; step++) {
      skipAhead(200);
      // The first renewal may have read the clock before it moved.
      const before = await records();
      await eventually(records).toBeGreaterThan(before + 1);
    }
    slow.open();
    expect(await retry).toMatchObject({ status: 200, complete: true });
    await eventually(() => [commits, app.delivered.length, app.stored()]).toEqual([1, 1, [HASH]]);
  });

  describe.each([
    ['random names', {}],
    ['a fixed name', { filename: () => 'a.bin' }],
    ['overwrite', { filename: () => 'a.bin', overwrite: true }],
  ])('with %s', (_title, naming) => {
    test.each(['write', 'commit', 'committed'])(
      'an assembler presumed dead at %s delivers no second file',
      async (step) => {
        const directory = tempDirectory();
        const storage = diskStorage({ directory, ...naming });
        const stall = gate();
        const hook = (name) => (name === step ? stall.wait() : undefined);
        const slow = await start({ directory, storage: hooked(storage, hook), takeoverAfter: HOUR });
        const other = await startApp({ chunks: slow.chunks, directory, storage });
        const client = resumableClient(BYTES, 20);
        await client.sendAll(slow.url, [0, 1]);
        const stalled = client.send(slow.url, 2);
        await stall.reached;
        skipAhead(HOUR + 1);
        const { file, receipt } = await client.send(other.url, 2);
        expect(file.hash).toBe(HASH);
        stall.open();
        expect(await stalled).toMatchObject({ status: 200, complete: true, receipt });
        expect([slow.delivered, slow.stored()]).toEqual([[], [HASH]]);
        expect(sha256(await other.delivered[0].bytes())).toBe(HASH);
      },
    );
  });

  test.each(['write', 'committed'])(
    'nor does one that wakes at %s after the upload has been forgotten',
    async (step) => {
      const directory = tempDirectory();
      const stall = gate();
      const named = diskStorage({ directory, filename: () => 'a.bin' });
      const storage = hooked(named, (name) => (name === step ? stall.wait() : undefined));
      const slow = await start({ directory, storage, takeoverAfter: HOUR });
      const other = await startApp({ chunks: slow.chunks, directory, storage: named });
      const client = resumableClient(BYTES, 45);
      const stalled = client.send(slow.url, 0);
      await stall.reached;
      skipAhead(HOUR + 1);
      await client.send(other.url, 0);
      skipAhead(HOUR + 1);
      await other.uploads.sweep();
      stall.open();
      expect((await stalled).code).toBe('CONFLICT');
      expect([slow.delivered, slow.stored()]).toEqual([[], [HASH]]);
    },
  );

  test('a chunk that lands after its upload has ended begins a new one', async () => {
    const app = await start();
    const stall = gate();
    const late = await startApp({ chunks: watched(app.chunks, (method) => method === 'publish' && stall.wait()) });
    const client = resumableClient(BYTES, 20);
    await client.send(app.url, 0);
    const stalled = client.send(late.url, 1, { body: content(20, 'other') });
    await stall.reached;
    const { receipt } = (await client.sendAll(app.url))[2];
    await eventually(async () => (await app.keys()).filter((key) => key.includes('chunks/'))).toEqual([]);
    stall.open();
    expect(await stalled).toMatchObject({ status: 200, first: true, complete: false });
    expect((await app.outsideLogs()).filter((key) => key.includes(receipt.id))).toEqual([]);
  });
});

test.each([
  ['random keys', {}],
  ['a fixed key', { key: () => 'a.bin' }],
  ['a final key', { finalKey: (file) => file.hash }],
  ['overwrite', { key: () => 'a.bin', overwrite: true }],
])('in s3Storage with %s, a takeover after the commit ends with one object', async (_title, naming) => {
  const { client: s3, config, server, keys } = await onS3();
  const { chunks } = await onDisk();
  const storage = s3Storage({ client: s3, bucket: config.bucket, partSize: '5mb', ...naming });
  const stall = gate();
  const hook = (name) => (name === 'committed' ? stall.wait() : undefined);
  const slow = await startApp({ chunks, storage: hooked(storage, hook), takeoverAfter: HOUR });
  const other = await startApp({ chunks, storage });
  const bytes = content(6_000_000);
  const client = resumableClient(bytes, bytes.length);
  const stalled = client.send(slow.url, 0);
  await stall.reached;
  skipAhead(HOUR + 1);
  const { file, receipt } = await client.send(other.url, 0);
  stall.open();
  expect(await stalled).toMatchObject({ status: 200, receipt });
  expect([slow.delivered, await keys()]).toEqual([[], [file.location.key]]);
  expect(sha256(await server.read(config.bucket, file.location.key))).toBe(sha256(bytes));
});

test('whichever call to the store fails, a retry finishes the upload with one file', async () => {
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (let failAt = 1, calls = Infinity; failAt <= calls; failAt++) {
    calls = 0;
    vi.useRealTimers();
    const store = await onDisk();
    const chunks = watched(store.chunks, () => ++calls === failAt && Promise.reject(new Error('down')));
    const app = await startApp({ chunks, takeoverAfter: 150 });
    const client = resumableClient(BYTES, 30);
    let answer = null;
    for (const index of [0, 1]) {
      answer = await client.send(app.url, index);
      if (answer.status === 503) answer = await client.send(app.url, index);
    }
    expect(answer.receipt?.hash, `call ${failAt}`).toBe(HASH);
    expect(app.delivered.map(({ location }) => location)).toEqual([answer.receipt.location]);
    // A failure between the commit and its record leaves a spare copy, as a crash there does.
    expect(new Set(app.stored())).toEqual(new Set([HASH]));
    const afterSweep = async () => {
      skipAhead(32 * 24 * HOUR);
      await app.uploads.sweep();
      return store.keys();
    };
    await eventually(afterSweep).toEqual([]);
  }
  vi.restoreAllMocks();
});

test.each([
  ['in order', (indexes) => indexes],
  ['backwards', (indexes) => indexes.toReversed()],
  ['last first', (indexes) => [indexes.at(-1), ...indexes.slice(0, -1)]],
  ['scattered', (indexes) => indexes.map((index) => (index * 37) % indexes.length)],
])('%s, the work for each chunk does not grow with their number', async (_order, arrange) => {
  async function workPerChunk(count) {
    const { chunks } = await onDisk();
    let work = 0;
    const counting = watched(chunks, async (method, key) => {
      const names = method === 'list' ? (await chunks.list(key)).length : 0;
      work += 1 + names;
    });
    const app = await startApp({ chunks: counting });
    const client = resumableClient(content(count), 1);
    await client.sendAll(app.url, arrange([...client.chunks.keys()]));
    expect(app.stored()).toEqual([sha256(content(count))]);
    return work / count;
  }
  expect(await workPerChunk(300)).toBeLessThan(1.25 * (await workPerChunk(30)));
});

test('a name that is taken by the same bytes is still a conflict, when no crash explains it', async () => {
  const directory = tempDirectory();
  const app = await startApp({ directory, storage: diskStorage({ directory, filename: () => 'a.bin' }) });
  await resumableClient(BYTES, 45).send(app.url, 0);
  const answers = await resumableClient(BYTES, 45, { id: 'second' }).sendAll(app.url, [0, 0]);
  expect(answers.map(({ code }) => code)).toEqual(['CONFLICT', 'CONFLICT']);
});

test("hooks get the completing request's fields, and temp files go with the response", async () => {
  const directory = tempDirectory();
  const transform = (body, _file, { fields, request }) => ({
    body,
    filename: `${request.headers.user}-${fields.title}`,
  });
  const app = await startApp({ storage: tempStorage({ directory, threshold: 0 }), file: { transform } });
  const { file } = await resumableClient(BYTES, 45).send(app.url, 0, { title: 'notes' });
  expect(file).toMatchObject({
    filename: 'ann-notes',
    hash: HASH,
    location: { path: expect.stringContaining(directory) },
  });
  await eventually(() => readdirSync(directory)).toEqual([]);
});
