import { describe, expect, test, vi } from 'vitest';
import { failure, file, noise } from '../../../form/test/requests.ts';
import { storageContract } from '../../../form/test/storage-contract.ts';
import { failAfterCommit, upload } from '../../test/forms.ts';
import { refuse } from '../test/memory-s3.ts';
import { onProfile, PART } from '../test/profile.ts';
import { PROVIDERS } from '../test/providers.ts';

const NAMES = Object.keys(PROVIDERS);
const LARGE = noise(2 * PART + 1);
const COLLISION = 'ConditionalRequestConflict';
const key = (each) => each.filename;
const isOurOwn = (name) => name.includes('.partwise-');

/** A rule that refuses the next `times` requests of an operation. */
const refusing =
  (operation, status, code, times = Infinity) =>
  (call) =>
    call.operation === operation && times-- > 0 && refuse(status, code);

for (const name of NAMES) {
  for (const hook of ['key', 'finalKey']) {
    const createStore = async () => {
      const { storage, read, list } = await onProfile(name);
      return {
        storage: ({ name, ...options } = {}) => storage({ [hook]: name, ...options }),
        read: (location) => read(location.key),
        list,
      };
    };
    const sizes = [PART, LARGE.length];
    const options = { names: true, namesAtCommit: hook === 'finalKey', overwrite: true, dedupe: true, sizes };
    storageContract(`s3Storage with ${hook} on ${name}`, createStore, options);
  }
}

describe.each(NAMES)('on %s', (name) => {
  test('a small file costs one request by default', async () => {
    const { storage, operations } = await onProfile(name);
    await upload(storage(), [file('f', 'a', 'x'), file('f', 'b', 'y')]);
    expect(operations()).toEqual(['PutObject', 'PutObject']);
  });

  test.each(['key', 'finalKey'])('a large file under a %s replaces, is rolled back and is refused', async (hook) => {
    const { storage, put, read, text, list, versions } = await onProfile(name);
    const parts = [file('f', 'a', LARGE)];
    const replacing = storage({ [hook]: key, overwrite: true });
    await put('a', 'old');
    expect((await failure(upload(storage({ [hook]: key }), parts))).code).toBe('CONFLICT');
    expect((await failAfterCommit(replacing, parts)).leftovers).toBeUndefined();
    expect([await text('a'), await list(), (await versions()).length]).toEqual(['old', ['a'], 1]);
    await upload(replacing, parts);
    expect([LARGE.equals(await read('a')), await list()]).toEqual([true, ['a']]);
  });

  test('stored objects are joined within the bucket, where parts can be copied', async () => {
    const { storage, client, bucket, put, read, list } = await onProfile(name);
    const data = noise(5 * 2 ** 20 + 7);
    const pieces = [data.subarray(0, -7), data.subarray(-7)];
    await Promise.all(pieces.map((piece, index) => put(`piece-${index}`, piece)));
    const objects = pieces.map(({ length }, index) => ({ client, bucket, key: `piece-${index}`, size: length }));
    const info = { name: 'f', filename: 'a', mediaType: 'text/plain', headers: {}, size: data.length };
    const staged = storage({ key }).open({ fields: {}, signal: new AbortController().signal }).stage(info);
    expect(await staged.copyFrom({ size: data.length, objects: objects.toReversed() })).toBe(false);
    const copied = await staged.copyFrom({ size: data.length, objects });
    expect(copied).toBe(name !== 'Google Cloud Storage');
    if (!copied) await staged.write(data);
    await staged.end();
    await staged.commit(info);
    expect([data.equals(await read('a')), await list()]).toEqual([true, ['a', 'piece-0', 'piece-1']]);
  });
});

describe('on Amazon S3', () => {
  const AMAZON = 'Amazon S3';

  test("objects of our own take the file's encryption, and none of its other settings", async () => {
    const { storage, put, calls, head, list } = await onProfile(AMAZON);
    const encryption = { ServerSideEncryption: 'aws:kms', SSEKMSKeyId: 'id' };
    const params = {
      ...encryption,
      StorageClass: 'DEEP_ARCHIVE',
      ACL: 'public-read',
      Tagging: 'public=yes',
      ObjectLockLegalHoldStatus: 'ON',
    };
    await put('a', 'old', { ...encryption, StorageClass: 'STANDARD_IA' });
    await upload(storage({ finalKey: key, overwrite: true, params }), [file('f', 'a', LARGE)]);
    const own = calls.filter((call) => isOurOwn(call.key) && /^(?:Put|Copy|Create)/.test(call.operation));
    expect(new Set(own.map(({ operation }) => operation)).size).toBe(3);
    for (const { headers } of own) {
      expect(Object.keys(headers).join()).not.toMatch(/storage-class|acl|tagging|object-lock/);
      expect(headers['x-amz-server-side-encryption-aws-kms-key-id']).toBe('id');
    }
    expect(await head('a')).toMatchObject({ StorageClass: 'DEEP_ARCHIVE', ObjectLockLegalHoldStatus: 'ON' });
    expect(await list()).toEqual(['a']);
  });

  test('a rollback restores the storage class, and an archived object is not replaced', async () => {
    const { storage, put, head, list } = await onProfile(AMAZON);
    const replacing = storage({ key, overwrite: true, params: { StorageClass: 'GLACIER' } });
    await put('a', 'old', { StorageClass: 'STANDARD_IA' });
    await failAfterCommit(replacing, [file('f', 'a', 'newer')]);
    expect(await head('a')).toMatchObject({ StorageClass: 'STANDARD_IA', ContentLength: 3 });
    await put('a', 'old', { StorageClass: 'GLACIER' });
    expect((await failure(upload(replacing, [file('f', 'a', 'newer')]))).cause.name).toBe('InvalidObjectState');
    expect([(await head('a')).ContentLength, await list()]).toEqual([3, ['a']]);
  });

  describe.each(['key', 'finalKey'])('with %s', (hook) => {
    test('a small write that collides is tried again, and is never CONFLICT', async () => {
      const { storage, rules, list } = await onProfile(AMAZON);
      rules.push(refusing('PutObject', 409, COLLISION, 1));
      await upload(storage({ [hook]: key }), [file('f', 'a', 'x')]);
      rules.push(refusing('PutObject', 409, COLLISION));
      expect((await failure(upload(storage({ [hook]: key }), [file('f', 'b', 'x')]))).code).toBe('STORAGE_FAILED');
      expect(await list()).toEqual(['a']);
    });

    // The SDK's reference for CompleteMultipartUpload: after a collision, only a new upload will do.
    test('a large write that collides is made anew, if its bytes are staged', async () => {
      const { storage, rules, list } = await onProfile(AMAZON);
      let spoiled: unknown;
      rules.push((call) => {
        if (call.operation !== 'CompleteMultipartUpload' || call.key !== 'a') return;
        spoiled ??= call.upload;
        if (call.upload === spoiled) refuse(409, COLLISION);
      });
      const { code } = await upload(storage({ [hook]: key }), [file('f', 'a', LARGE)]).catch((error) => error);
      expect([code, await list()]).toEqual(hook === 'key' ? ['STORAGE_FAILED', []] : [undefined, ['a']]);
    });

    test('too much metadata is refused before any of the file is sent, though R2 takes it', async () => {
      const options = { [hook]: key, params: { Metadata: { note: 'x'.repeat(2040) } } };
      const amazon = await onProfile(AMAZON);
      const error = await failure(upload(amazon.storage(options), [file('f', 'a', LARGE)]));
      expect(error.cause.message).toContain('bytes of Metadata');
      expect(amazon.operations()).toEqual(['CreateMultipartUpload']);
      const r2 = await onProfile('R2');
      await upload(r2.storage(options), [file('f', 'a', LARGE)]);
      expect(await r2.list()).toEqual(['a']);
    });
  });

  test('a policy for one prefix is enough, with stagingPrefix', async () => {
    const { storage, rules, put, text, list } = await onProfile(AMAZON);
    rules.push((call) => call.key && !call.key.startsWith('app/') && refuse(403, 'AccessDenied'));
    const options = { finalKey: () => 'app/a', overwrite: true };
    await put('app/a', 'old');
    expect((await failure(upload(storage(options), [file('f', 'a', LARGE)]))).cause.name).toBe('AccessDenied');
    const error = await failAfterCommit(storage({ ...options, stagingPrefix: 'app/tmp/' }), [file('f', 'a', LARGE)]);
    expect([error.leftovers, await text('app/a'), await list()]).toEqual([undefined, 'old', ['app/a']]);
  });

  test.each(['overwrite', 'dedupe'])('%s without the right to read says what to allow', async (option) => {
    const { storage, rules, put, text } = await onProfile(AMAZON);
    await put('a', 'old');
    rules.push(refusing('HeadObject', 403, 'AccessDenied'));
    const error = await failure(upload(storage({ key, [option]: true }), [file('f', 'a', 'new')]));
    expect([error.code, error.leftovers, await text('a')]).toEqual(['STORAGE_FAILED', undefined, 'old']);
    expect(error.cause.message).toContain(`${option} needs to read the object there. Allow s3:GetObject.`);
  });

  test('without the right to delete a version, a staging object is reported and the form succeeds', async () => {
    const { storage, rules, list } = await onProfile('Amazon S3 with versioning');
    rules.push((call) => call.query.has('versionId') && refuse(403, 'AccessDenied'));
    using warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    await upload(storage({ finalKey: key }), [file('f', 'a', LARGE)]);
    const [{ error }] = warnings.mock.calls.find(([warning]) => warning.leftovers)[0].leftovers;
    expect(await list()).toEqual([error.location.key, 'a']);
  });
});

test('overwrite works on a server that matches an ETag only without its quotes, as Ceph 16 does', async () => {
  const { storage, rules, put, text, calls } = await onProfile('Amazon S3');
  rules.push(({ headers }) => {
    if (headers['if-match']) headers['if-match'] = `"${headers['if-match']}"`;
  });
  const replacing = storage({ key, overwrite: true });
  await put('a', 'old');
  await upload(replacing, [file('f', 'a', 'new')]);
  expect((await failAfterCommit(replacing, [file('f', 'a', 'lost')])).leftovers).toBeUndefined();
  expect(await text('a')).toBe('new');
  expect(calls.filter(({ headers }) => headers['if-match']?.includes('"'))).toHaveLength(1);
});
