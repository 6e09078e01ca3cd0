import { setTimeout as sleep } from 'node:timers/promises';
import {
  GetObjectAclCommand,
  HeadObjectCommand,
  ListObjectVersionsCommand,
  PutBucketVersioningCommand,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PartCutter } from '../../../form/src/internal.ts';
import { holdForm } from '../../../form/test/held-form.ts';
import { failure, field, file, never, noise, post, sha256 } from '../../../form/test/requests.ts';
import { storageContract } from '../../../form/test/storage-contract.ts';
import { adopt, failAfterCommit, gate, leavable, upload, useSkippableTimers } from '../../test/forms.ts';
import { startFaultProxy } from '../test/fault-proxy.ts';
import { clientOptions, ON_CEPH, ON_REAL_SERVER, ON_SEAWEEDFS, startS3 } from '../test/s3-server.ts';
import { s3Storage } from './index.ts';

const PART = 5 * 2 ** 20;
const LARGE = noise(PART + 1);
const BOTH_WRITES = [
  ['PutObject', Buffer.from('new')],
  ['CompleteMultipartUpload', LARGE],
];
const DENIED = { status: 403, code: 'AccessDenied' };
const BROKEN = { status: 500, code: 'InternalError' };
const key = (each) => each.filename;

const s3 = await startS3();
afterAll(() => s3.close());

async function setUp(clientSettings = {}) {
  const bucket = await s3.createBucket();
  const proxy = await startFaultProxy(s3.port);
  const client = new S3Client({ ...clientOptions(proxy.port), ...clientSettings });
  onTestFinished(() => {
    client.destroy();
    proxy.close();
  });
  return {
    bucket,
    proxy,
    storage: (options = {}) => s3Storage({ client, bucket, partSize: PART, ...options }),
    list: async () => [...(await s3.keys(bucket)), ...(await s3.unfinished(bucket))],
    text: async (Key) => String(await s3.read(bucket, Key)),
    hash: async (Key) => sha256(await s3.read(bucket, Key)),
    head: (Key) => s3.client.send(new HeadObjectCommand({ Bucket: bucket, Key })),
    put: async (Key, Body, more = {}) =>
      void (await s3.client.send(new PutObjectCommand({ Bucket: bucket, Key, Body, ...more }))),
  };
}

const underTest = (hook) => async () => {
  const { storage, list } = await setUp();
  return {
    storage: ({ name, ...options } = {}) => storage({ [hook]: name, ...options }),
    read: (location) => s3.read(location.bucket, location.key),
    list,
  };
};

storageContract('s3Storage', underTest('key'), {
  names: true,
  overwrite: true,
  dedupe: true,
  sizes: [PART, PART + 1, 2 * PART + 1],
});
storageContract('s3Storage with finalKey', underTest('finalKey'), {
  names: true,
  namesAtCommit: true,
  overwrite: true,
  dedupe: true,
  sizes: [PART + 1],
});

describe('streaming', () => {
  test.each([
    [0, ['PutObject']],
    [PART, ['PutObject']],
    [PART + 1, ['CreateMultipartUpload', 'UploadPart', 'UploadPart', 'CompleteMultipartUpload']],
  ])('%d bytes take only the requests that they need', async (size, operations) => {
    const { storage, proxy, bucket, head } = await setUp();
    const { location } = (await upload(storage(), [file('f', 'a', noise(size))])).files.f[0];
    expect(proxy.operations()).toEqual(operations);
    expect(location).toEqual({ bucket, key: expect.stringMatching(/^[\da-f-]{36}$/), etag: expect.any(String) });
    expect(location.etag).toBe((await head(location.key)).ETag);
  });

  test('parts go at once, and a slow store holds the client back', async () => {
    const { storage, proxy, hash } = await setUp();
    const { open, opened } = gate();
    proxy.on('UploadPart', () => opened);
    const data = noise(5 * PART);
    const request = post([file('f', 'a', data)]);
    const form = upload(storage({ key, concurrency: 2 }), request);
    await vi.waitFor(() => expect(proxy.operations().filter((each) => each === 'UploadPart')).toHaveLength(2), 30_000);
    await sleep(200);
    expect(proxy.calls).toHaveLength(3);
    expect(request.state.sent).toBeLessThan(3.2 * PART);
    open();
    await form;
    expect(await hash('a')).toBe(sha256(data));
  });

  test('small files wait in memory only up to one part, and none is visible before the commit', async () => {
    const { storage, bucket, hash } = await setUp();
    const contents = [1, 2, 3, 4].map((seed) => noise(2 * 2 ** 20, seed));
    let before: unknown;
    const validate = async () => {
      before = [await s3.keys(bucket), (await s3.unfinished(bucket)).sort()];
    };
    const parts = contents.map((data, index) => file('f', `${index}`, data));
    await upload(storage({ key }), parts, { validate });
    expect(before).toEqual([[], ['2', '3']]);
    expect(await Promise.all(['0', '1', '2', '3'].map(hash))).toEqual(contents.map(sha256));
  });

  test("a form's small files are sent together", async () => {
    const { storage, proxy, list } = await setUp();
    const { open, opened } = gate();
    proxy.on('PutObject', () => (proxy.calls.length === 5 ? open() : opened));
    await upload(storage(), Array(5).fill(file('f', 'a', 'x')));
    expect(await list()).toHaveLength(5);
  });

  test("a request's buffers are freed once they are in a part, which a retry still has whole", async () => {
    const { storage, proxy, hash } = await setUp();
    proxy.on('UploadPart', BROKEN, 1);
    using write = vi.spyOn(PartCutter.prototype, 'write');
    await (await holdForm([file('f', 'a', LARGE)], { files: { f: {} }, storage: storage({ key }) })).answer(200);
    expect(await hash('a')).toBe(sha256(LARGE));
    const kept = write.mock.calls.reduce((sum, [bytes]) => sum + bytes.length, 0);
    expect([write.mock.calls.length > 0, kept < LARGE.length / 10]).toEqual([true, true]);
  });

  test('a client that sends no checksums is not made to', async () => {
    const { storage, proxy } = await setUp({ requestChecksumCalculation: 'WHEN_REQUIRED' });
    await upload(storage(), [file('f', 'a', LARGE)]);
    expect(proxy.calls.flatMap(({ headers }) => Object.keys(headers)).join()).not.toContain('checksum');
  });
});

describe('keys and params', () => {
  test.each(['key', 'finalKey'])('client text stays text in a %s and in metadata', async (hook) => {
    const { storage, list, head, hash } = await setUp();
    const name = "résumé 報告 #1?&+'%41;.txt";
    const params = (each) => ({
      CacheControl: 'no-store',
      Metadata: { name: each.filename, note: 'a\r\nb: c', n: '1' },
    });
    await upload(storage({ [hook]: key, params }), [file('f', name, LARGE, 'video/mp4')]);
    expect(await list()).toEqual([name]);
    expect(await hash(name)).toBe(sha256(LARGE));
    const word = (text) => `=?UTF-8?B?${Buffer.from(text).toString('base64')}?=`;
    expect(await head(name)).toMatchObject({
      ContentType: 'video/mp4',
      CacheControl: 'no-store',
      Metadata: { name: word(name), note: word('a\r\nb: c'), n: '1' },
    });
  });

  test.each([
    ['text/html', 'attachment'],
    ['image/svg+xml', 'attachment'],
    ['application/unknown', 'attachment'],
    ['text/x-unheard-of', 'attachment'],
    ['image/png', undefined],
    ['application/pdf', undefined],
  ])('a file sent as %s has the disposition %s', async (type, disposition) => {
    const { storage, head } = await setUp();
    await upload(storage({ key }), [file('f', 'a', 'x', type)]);
    const { ContentType, ContentDisposition } = await head('a');
    expect([ContentType, ContentDisposition]).toEqual([type, disposition]);
  });

  test.each([
    [{ ContentType: 'text/html' }, 'attachment'],
    [{ ContentType: 'text/plain; a="b, text/html"' }, 'attachment'],
    [{ ContentType: 'Text/Plain; charset=utf-8' }, undefined],
    [{ ContentType: 'text/html', ContentDisposition: 'inline' }, 'inline'],
  ])('the params %j give the disposition %s', async (params, disposition) => {
    const { storage, head } = await setUp();
    await upload(storage({ key, params }), [file('f', 'a', 'x')]);
    expect((await head('a')).ContentDisposition).toBe(disposition);
  });

  test.each([
    ['text/plain', 'a.txt', 'application/javascript', 'text/plain'],
    ['text/*', 'a.txt', 'text/html', 'text/plain'],
    ['.csv', 'a.csv', 'application/vnd.ms-excel', 'text/csv'],
  ])('a file that passed %s is labelled with the type that accept settled on', async (accept, name, sent, stored) => {
    const { storage, head } = await setUp();
    await upload(storage({ key }), [file('f', name, 'a,b', sent)], { files: { f: { accept: [accept] } } });
    expect((await head(name)).ContentType).toBe(stored);
  });

  test.each([
    [{ key: () => 'a/../../b' }, 'dot segment', 'FILE_REFUSED'],
    [{ key: () => 'a\nb' }, 'control character', 'FILE_REFUSED'],
    [{ key: () => undefined }, 'must be a name', 'STORAGE_FAILED'],
    [{ finalKey: () => 'é'.repeat(513) }, '1024 bytes', 'FILE_REFUSED'],
    [{ params: () => ({ ContentDisposition: 'attachment; filename=é' }) }, 'printable ASCII', 'STORAGE_FAILED'],
  ])("a hook's bad answer sends nothing (%#)", async (options, message, code) => {
    const { storage, proxy } = await setUp();
    const error = await failure(upload(storage(options), [file('f', 'a', 'x')]));
    expect(error.code).toBe(code);
    expect(error.cause.message).toContain(message);
    expect(proxy.calls).toEqual([]);
  });

  test('a field that `key` reads must come before the file', async () => {
    const { storage, list } = await setUp();
    const byAlbum = storage({ key: (_, { fields }) => `${fields.album}/${fields.name ?? 'a'}` });
    const error = await failure(upload(byAlbum, [file('f', 'a', 'x'), field('album', '7')]));
    expect(error).toMatchObject({ code: 'INVALID_FORM', issues: [{ path: ['album'] }] });
    await upload(byAlbum, [field('album', '7'), file('f', 'a', 'x')]);
    expect(await list()).toEqual(['7/a']);
  });

  test.each([
    [{ client: undefined }, 'client must be an S3Client'],
    [{ bucket: '' }, 'bucket must be'],
    [{ Bucket: 'b' }, 'no option "Bucket"'],
    [{ key, finalKey: key }, 'not both'],
    [{ overwrite: true, dedupe: true }, 'not both'],
    [{ stagingPrefix: '' }, 'the start of a key'],
    [{ stagingPrefix: 'a/../' }, 'the start of a key'],
    [{ partSize: '4mb' }, "from '5mb'"],
    [{ partSize: Infinity }, "from '5mb'"],
    [{ concurrency: 0 }, 'from 1'],
    [{ params: { ServersideEncryption: 'AES256' } }, 'no option "ServersideEncryption"'],
    [{ params: { Metadata: { 'a b': 'c' } } }, 'a header name'],
  ])('refuses %o', (options, message) => {
    expect(() => s3Storage({ client: s3.client, bucket: 'b', ...options })).toThrow(message);
  });
});

describe('faults', () => {
  test('parts are sent again after errors and lost responses', async () => {
    const { storage, proxy, hash } = await setUp({ maxAttempts: 4 });
    for (const fault of [BROKEN, 'reset', 'lose-response']) proxy.on('UploadPart', fault, 1);
    const data = noise(2 * PART + 1);
    await upload(storage({ key }), [file('f', 'a', data)]);
    expect(await hash('a')).toBe(sha256(data));
  });

  test.each([
    ['CreateMultipartUpload', DENIED],
    ['UploadPart', BROKEN],
    ['CompleteMultipartUpload', BROKEN],
    ['CompleteMultipartUpload', { status: 200, code: 'InternalError' }],
    ['UploadPartCopy', DENIED],
    ['PutObject', DENIED],
    ['PutObject', 'reset'],
  ])('nothing is left when %s gets %o', async (operation, fault) => {
    const { storage, proxy, list } = await setUp();
    proxy.on(operation, fault);
    const error = await failure(upload(storage({ finalKey: key }), [file('f', 'a', LARGE), file('f', 'b', 'x')]));
    expect([error.code, error.leftovers]).toEqual(['STORAGE_FAILED', undefined]);
    expect(await list()).toEqual([]);
  });

  test.each(['CreateMultipartUpload', 'UploadPart', 'CompleteMultipartUpload'])(
    'a rollback waits for %s in flight',
    async (operation) => {
      const { storage, proxy, list } = await setUp();
      const request = leavable([file('f', 'a', LARGE)]);
      let meanwhile: unknown;
      const leaveAndWait = async () => {
        request.leave();
        await sleep(300);
        meanwhile = proxy.operations();
      };
      proxy.on(operation, leaveAndWait, 1);
      expect((await failure(upload(storage(), request))).code).toBe('ABORTED');
      expect(meanwhile).toContain(operation);
      expect(meanwhile).not.toContain('AbortMultipartUpload');
      expect(await list()).toEqual([]);
    },
  );

  test('a request that hangs is given up and reported, and the backup is kept', async () => {
    const { storage, proxy, put, text } = await setUp();
    await put('a', 'old');
    useSkippableTimers();
    const request = leavable([file('f', 'a', 'new')]);
    proxy.on('PutObject', () => {
      request.leave();
      vi.advanceTimersByTime(10_000);
      return never();
    });
    const error = await failure(upload(storage({ key, overwrite: true }), request));
    expect(error.cause.code).toBe('ABORTED');
    expect(await text(error.leftovers[0].error.location.backupKey)).toBe('old');
  });

  describe.each(BOTH_WRITES)('%s', (operation, data) => {
    const parts = [file('f', 'a', data)];

    test.each([1, 3])('succeeds though its response is lost, with %d tries', async (maxAttempts) => {
      const { storage, proxy, hash } = await setUp({ maxAttempts });
      proxy.on(operation, 'lose-response', 1);
      await upload(storage({ key }), parts);
      expect(await hash('a')).toBe(sha256(data));
    });

    test('is rolled back when it worked but nothing could tell', async () => {
      const { storage, proxy, list } = await setUp({ maxAttempts: 1 });
      proxy.on(operation, 'lose-response');
      proxy.on('HeadObject', BROKEN, 1);
      expect((await failure(upload(storage(), parts))).code).toBe('STORAGE_FAILED');
      expect(await list()).toEqual([]);
    });

    // Ceph 16 ignores If-None-Match on a completion.
    test.skipIf(ON_CEPH && data === LARGE).each([undefined, 'reset'])(
      'loses to a writer of the same bytes who is just faster (first try: %s)',
      async (fault) => {
        const { storage, proxy, put, list } = await setUp();
        proxy.on(operation, () => put('a', data).then(() => fault), 1);
        expect((await failure(upload(storage({ key }), parts))).code).toBe('CONFLICT');
        expect(await list()).toEqual(['a']);
      },
    );

    test('leaves an existing object alone', async () => {
      const { storage, put, text, list } = await setUp();
      await put('a', 'old');
      expect((await failure(upload(storage({ key }), parts))).code).toBe('CONFLICT');
      expect([await list(), await text('a')]).toEqual([['a'], 'old']);
    });

    test('works on a server without conditional writes', async () => {
      const { storage, proxy, hash } = await setUp();
      proxy.on(operation, ({ headers }) => headers['if-none-match'] && { status: 501, code: 'NotImplemented' });
      await upload(storage({ key }), parts);
      expect(await hash('a')).toBe(sha256(data));
    });
  });

  test('credentials that cannot read still store, refuse and roll back', async () => {
    const { storage, proxy, list } = await setUp();
    proxy.on('HeadObject', DENIED);
    await upload(storage({ key }), [file('f', 'a', 'x')]);
    expect((await failure(upload(storage({ key }), [file('f', 'b', 'x'), file('f', 'a', 'x')]))).code).toBe('CONFLICT');
    expect(await list()).toEqual(['a']);
  });

  test('a rollback that fails says what remains', async () => {
    const { storage, proxy, bucket } = await setUp();
    proxy.on('DeleteObject', DENIED);
    proxy.on('AbortMultipartUpload', DENIED);
    proxy.on('CompleteMultipartUpload', DENIED);
    const { leftovers } = await failure(upload(storage({ key }), [file('f', 'a', 'x'), file('f', 'b', LARGE)]));
    expect(leftovers.map(({ error }) => error.location)).toEqual([
      { bucket, key: 'a' },
      { bucket, key: 'b', unfinished: true },
    ]);
  });
});

test.each([
  ['key', 3],
  ['key', PART + 1],
  ['finalKey', PART + 1],
])('an object under the %s is adopted only if it has the same %d bytes', async (hook, size) => {
  const { storage, list } = await setUp();
  const { location } = (await upload(storage({ [hook]: key }), [file('f', 'a', noise(size))])).files.f[0];
  expect((await adopt(storage({ [hook]: key }), noise(size))).etag).toBe(location.etag);
  expect(await adopt(storage({ [hook]: key }), noise(size, 2))).toBeUndefined();
  expect(await list()).toEqual(['a']);
});

describe('overwrite', () => {
  const replacing = { key, overwrite: true };
  const parts = [file('f', 'a', 'new')];

  test('a rollback restores the headers too', async () => {
    const { storage, put, head, text, list } = await setUp();
    const headers = { ContentType: 'text/csv', CacheControl: 'no-store', Metadata: { owner: 'ann' } };
    const name = 'é #1?&+%41';
    await put(name, 'old', headers);
    await failAfterCommit(storage(replacing), [file('f', name, LARGE)]);
    expect([await list(), await text(name)]).toEqual([[name], 'old']);
    expect(await head(name)).toMatchObject(headers);
  });

  test("a rollback leaves a later writer's object", async () => {
    const { storage, put, text, list } = await setUp();
    await put('a', 'old');
    await failAfterCommit(storage(replacing), parts, () => put('a', 'theirs'));
    expect([await list(), await text('a')]).toEqual([['a'], 'theirs']);
  });

  test('an object that appears just before the write is backed up too', async () => {
    const { storage, proxy, put, text } = await setUp();
    proxy.on('PutObject', () => put('a', 'theirs'), 1);
    await failAfterCommit(storage(replacing), parts);
    expect(await text('a')).toBe('theirs');
  });

  test('nothing is replaced without a backup', async () => {
    const { storage, proxy, put, text } = await setUp();
    await put('a', 'old');
    proxy.on('CopyObject', DENIED);
    expect((await failure(upload(storage(replacing), parts))).code).toBe('STORAGE_FAILED');
    expect(await text('a')).toBe('old');
  });

  test('a backup that cannot be restored is kept and named', async () => {
    const { storage, proxy, put, text } = await setUp();
    await put('a', 'old');
    const { leftovers } = await failAfterCommit(storage(replacing), parts, () => proxy.on('CopyObject', DENIED));
    expect(await text(leftovers[0].error.location.backupKey)).toBe('old');
  });

  test('replaces a large finalKey object, and puts it back', async () => {
    const { storage, hash, list } = await setUp();
    const [other, options] = [noise(PART + 2), { finalKey: key, overwrite: true }];
    await upload(storage(options), [file('f', 'a', LARGE)]);
    await failAfterCommit(storage(options), [file('f', 'a', other)]);
    expect([await hash('a'), await list()]).toEqual([sha256(LARGE), ['a']]);
    await upload(storage(options), [file('f', 'a', other)]);
    expect([await hash('a'), await list()]).toEqual([sha256(other), ['a']]);
  });

  test.each([false, true])(
    'backs up what is there, though a true ETag is refused (replaced: %s)',
    async (isReplaced) => {
      const { storage, proxy, put, text, list } = await setUp();
      await put('a', 'old');
      proxy.on('CopyObject', { status: 412, code: 'PreconditionFailed' }, 1);
      if (isReplaced) proxy.on('CopyObject', () => put('a', 'theirs'), 1);
      expect((await failAfterCommit(storage(replacing), parts)).cause.message).toBe('refused');
      expect([await text('a'), await list()]).toEqual([isReplaced ? 'theirs' : 'old', ['a']]);
    },
  );

  test.runIf(ON_REAL_SERVER)('of forms that race from several processes, those that fail undo no other', async () => {
    const { storage, put, text, list } = await setUp();
    await put('a', 'old');
    for (let round = 0; round < 12; round++) {
      const send = (data, index) =>
        (index === round % 3 ? upload : failAfterCommit)(storage(replacing), [file('f', 'a', data)]);
      const outcomes = await Promise.all([0, 1, 2].map((index) => send(`${round} ${index}`, index)));
      expect(outcomes.flatMap(({ leftovers = [] }) => leftovers)).toEqual([]);
      expect([await text('a'), await list()]).toEqual([`${round} ${round % 3}`, ['a']]);
    }
  });

  test.runIf(ON_CEPH)('a rollback restores the ACL', async () => {
    const { storage, put, bucket } = await setUp();
    const grants = async () => (await s3.client.send(new GetObjectAclCommand({ Bucket: bucket, Key: 'a' }))).Grants;
    await put('a', 'old', { ACL: 'public-read' });
    const before = await grants();
    await failAfterCommit(storage({ ...replacing, params: { ACL: 'private' } }), parts);
    expect(await grants()).toEqual(before);
  });

  test.runIf(ON_REAL_SERVER).each(['Enabled', 'Suspended'])(
    'with versioning %s, a rollback needs no copy',
    async (Status) => {
      const { storage, proxy, put, text, bucket: Bucket } = await setUp();
      const set = (Status) =>
        s3.client.send(new PutBucketVersioningCommand({ Bucket, VersioningConfiguration: { Status } }));
      await set('Enabled');
      await put('a', 'old');
      await set(Status);
      proxy.on('PutObject', 'lose-response', 1);
      const { leftovers } = await failAfterCommit(storage(replacing), parts);
      const { Versions, DeleteMarkers } = await s3.client.send(new ListObjectVersionsCommand({ Bucket, Prefix: 'a' }));
      if (ON_SEAWEEDFS && Status === 'Suspended') {
        expect(Versions).toMatchObject([{ Size: 'old'.length, IsLatest: false }]);
        expect(leftovers[0].error.cause.message).toContain('not made the older version current');
        return;
      }
      expect(leftovers ?? []).toEqual([]);
      expect([Versions.length, DeleteMarkers, await text('a')]).toEqual([1, undefined, 'old']);
      expect(await s3.keys(Bucket)).toEqual(['a']);
      expect(proxy.operations()).not.toContain('CopyObject');
    },
  );
});

test.runIf(ON_CEPH)("the customer's encryption key goes with every request", async () => {
  const { storage, head, proxy } = await setUp();
  const params = { SSECustomerAlgorithm: 'AES256', SSECustomerKey: noise(32).toString('base64') };
  proxy.on('CompleteMultipartUpload', 'lose-response');
  await upload(storage({ key, params }), [file('f', 'a', LARGE)]);
  expect((await failure(head('a'))).$metadata.httpStatusCode).toBe(400);
});
