// Two storages share nothing but their bucket, as two processes would.
import { DeleteObjectCommand, GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { failure, file, noise } from '../../../form/test/requests.ts';
import { committed, failAfterCommit, leavable, upload } from '../../test/forms.ts';
import { refuse } from '../test/memory-s3.ts';
import { onProfile, PART } from '../test/profile.ts';
import { PROVIDERS } from '../test/providers.ts';

const key = () => 'a';
const replacing = { key, overwrite: true };
const isLock = (name) => name.includes('-lock-');

const race = fc.record({
  hasOriginal: fc.boolean(),
  atOnce: fc.boolean(),
  sameBytes: fc.boolean(),
  forms: fc.array(fc.record({ succeeds: fc.boolean(), isLarge: fc.boolean() }), { minLength: 3, maxLength: 3 }),
  endOrder: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
});

describe.each(Object.entries(PROVIDERS))('on %s', (name, { conditionalPut, versioned }) => {
  test('however forms that overwrite end, the key holds the last write that succeeded', async () => {
    const property = fc.asyncProperty(race, async ({ hasOriginal, atOnce, sameBytes, forms, endOrder }) => {
      const { storage, put, head, list, rules } = await onProfile(name);
      if (hasOriginal) await put('a', 'old', { Metadata: { form: 'original' } });
      const writes = [];
      rules.push(({ operation, key, headers, upload }) => {
        if (key !== 'a' || !/^(?:Put|Complete)/.test(operation)) return;
        writes.push((upload ? upload.headers : headers)['x-amz-meta-form']);
      });
      const options = { ...replacing, params: (each) => ({ Metadata: { form: each.filename } }) };
      // With neither conditions nor versions, only the forms of one storage are kept apart.
      const only = atOnce && !conditionalPut && !versioned && storage(options);
      const start = ({ isLarge }, index) =>
        committed(only || storage(options), [
          file('f', `${index}`, noise(isLarge ? PART + 1 : 9, sameBytes ? 1 : index)),
        ]);
      const inOrder = async (items, step) => {
        const results = [];
        for (const [index, item] of items.entries()) results.push(atOnce ? step(item, index) : await step(item, index));
        return Promise.all(results);
      };
      const open = await inOrder(forms, start);
      const outcomes = await inOrder(endOrder, (index) => open[index].end(forms[index].succeeds));
      expect(outcomes.flatMap(({ leftovers = [] }) => leftovers)).toEqual([]);
      const winner = writes.findLast((index) => forms[index].succeeds) ?? (hasOriginal ? 'original' : undefined);
      expect(await list()).toEqual(winner ? ['a'] : []);
      if (winner) expect((await head('a')).Metadata.form).toBe(winner);
    });
    await fc.assert(property, { seed: 1, numRuns: 6 });
  });

  test("of one storage's forms that race for a free key, one gets it", async () => {
    const { storage, text } = await onProfile(name);
    const keeping = storage({ key });
    const outcomes = await Promise.allSettled(['0', '1', '2'].map((data) => upload(keeping, [file('f', 'a', data)])));
    expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['CONFLICT', 'CONFLICT']);
    expect(await text('a')).toBe(`${outcomes.findIndex(({ value }) => value)}`);
  });
});

test("a location reads as its own form's bytes, or not at all", async () => {
  const readAfterAnother = async (name, pin) => {
    const { storage, client, bucket } = await onProfile(name);
    const { location } = (await upload(storage(replacing), [file('f', 'a', 'mine')])).files.f[0];
    await upload(storage(replacing), [file('f', 'a', 'theirs')]);
    const { Body } = await client.send(new GetObjectCommand({ Bucket: bucket, Key: location.key, ...pin(location) }));
    return Body.transformToString();
  };
  expect(await readAfterAnother('Amazon S3 with versioning', ({ versionId }) => ({ VersionId: versionId }))).toBe(
    'mine',
  );
  expect((await failure(readAfterAnother('R2', ({ etag }) => ({ IfMatch: etag })))).name).toBe('PreconditionFailed');
});

test('a rollback keeps the backup when someone has deleted the object', async () => {
  const { storage, client, bucket, put, text } = await onProfile('R2');
  await put('a', 'old');
  const remove = () => client.send(new DeleteObjectCommand({ Bucket: bucket, Key: 'a' }));
  const { leftovers } = await failAfterCommit(storage(replacing), [file('f', 'a', 'new')], remove);
  expect(await text(leftovers[0].error.location.backupKey)).toBe('old');
});

describe('a lock that a dead process holds', () => {
  async function locked() {
    const profile = await onProfile('R2');
    await profile.put('a', 'old');
    await upload(profile.storage(replacing), [file('f', 'a', 'old')]);
    await profile.put(profile.calls.find((call) => isLock(call.key)).key, 'dead');
    return profile;
  }

  test('is taken over once it is stale', async () => {
    const { storage, rules, text, list } = await locked();
    let now = performance.now();
    using _ = vi.spyOn(performance, 'now').mockImplementation(() => now);
    rules.push((call) => {
      if (call.operation === 'HeadObject' && isLock(call.key)) now += 20_000;
    });
    await upload(storage(replacing), [file('f', 'a', 'new')]);
    expect([await text('a'), await list()]).toEqual(['new', ['a']]);
  });

  test('does not hold a form whose client has left', async () => {
    const { storage, rules, text, list } = await locked();
    const request = leavable([file('f', 'a', 'new')]);
    rules.push((call) => isLock(call.key) && request.leave());
    expect((await failure(upload(storage(replacing), request))).code).toBe('ABORTED');
    expect([await text('a'), (await list()).filter((name) => !isLock(name))]).toEqual(['old', ['a']]);
  });
});

test.each([
  ['written', 'PutObject'],
  ['deleted', 'DeleteObject'],
])('a lock that cannot be %s does not undo a write that has worked', async (_, operation) => {
  const { storage, rules, put, text } = await onProfile('R2');
  await put('a', 'old');
  rules.push((call) => call.operation === operation && isLock(call.key) && refuse(403, 'AccessDenied'));
  using warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await upload(storage(replacing), [file('f', 'a', 'new')]);
  expect(await text('a')).toBe('new');
  expect(warn.mock.calls.some(([warning]) => warning.leftovers)).toBe(operation === 'DeleteObject');
});

// https://developers.cloudflare.com/r2/platform/limits. Assumed: that a delete counts as a write.
test("an overwrite and its rollback wait out R2's one write a second to a key", async () => {
  const { storage, clientOptions, rules, put, text, list } = await onProfile('R2');
  const written = new Map();
  rules.push(({ operation, key }) => {
    if (!/^(?:Put|Copy|Delete)Object$/.test(operation)) return;
    if (Date.now() - written.get(key) < 1000) refuse(429, 'TooManyRequests');
    written.set(key, Date.now());
  });
  await put('a', 'old');
  const client = new S3Client({ ...clientOptions, maxAttempts: 1 });
  const { leftovers } = await failAfterCommit(storage({ ...replacing, client }), [file('f', 'a', 'new')]);
  client.destroy();
  expect([leftovers, await text('a'), await list()]).toEqual([undefined, 'old', ['a']]);
});
