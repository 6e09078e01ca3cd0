import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { failure, field, file, post, request, spyStorage } from '../../test/requests.ts';
import { readForm } from '../index.ts';

const files = { f: { maxCount: 2 } };
const PARTS = [field('token', 't'), file('f', 'a', 'x'), field('late', '1'), file('f', 'b', 'y')];
const typed = (type, body) => request(body, { headers: { 'content-type': type } });

describe.each([7, 65536])('in chunks of %d bytes', (chunkSize) => {
  test('runs once, with the fields ahead of the first file, and before any other hook', async () => {
    const storage = spyStorage();
    async function beforeFiles(fields) {
      await tick();
      storage.calls.push(JSON.stringify(fields));
    }
    const filter = () => void storage.calls.push('filter');
    await readForm(post(PARTS, { chunkSize }), { files, storage, beforeFiles, filter });
    expect(storage.calls.slice(0, 3)).toEqual(['{"token":"t"}', 'filter', 'write a']);
    expect(storage.calls.filter((call) => call.startsWith('{'))).toHaveLength(1);
  });

  test.each(['fail', 'report', 'skip'])(
    'its issues end the form under %s, and no file is stored',
    async (invalidFiles) => {
      const storage = spyStorage();
      const issues = [{ message: 'Wrong token.', path: ['token'] }];
      const error = await failure(
        readForm(post(PARTS, { chunkSize }), { files, storage, invalidFiles, beforeFiles: async () => issues }),
      );
      expect([error.code, error.issues, error.fields.token, storage.calls]).toEqual(['INVALID_FORM', issues, 't', []]);
    },
  );
});

test.each([
  ['multipart', () => post([field('token', 't'), field('n', '1')])],
  ['multipart with an empty file input', () => post([file('f', '', ''), field('token', 't'), field('n', '1')])],
  ['urlencoded', () => typed('application/x-www-form-urlencoded', 'token=t&n=1')],
  ['JSON', () => typed('application/json', '{"token":"t","n":"1"}')],
])('a %s form with no file shows it every field as sent, before the schema', async (_, send) => {
  const seen = [];
  const beforeFiles = (fields, context) => void seen.push({ ...fields }, context.request.method);
  const form = await readForm(send(), {
    files,
    fields: z.object({ n: z.number() }),
    coerce: true,
    jsonBody: true,
    beforeFiles,
  });
  expect([seen, form.fields]).toEqual([[{ token: 't', n: '1' }, 'POST'], { n: 1 }]);
});

test('what it throws reaches the app unchanged, and the schema does not run', async () => {
  const [thrown, refine] = [new Error('Forbidden.'), vi.fn()];
  const spec = { fields: z.object({}).refine(refine), beforeFiles: () => Promise.reject(thrown) };
  expect(await failure(readForm(post([field('a', '1')]), spec))).toBe(thrown);
  expect(refine).not.toHaveBeenCalled();
});

test('false does not pass for consent', async () => {
  await expect(readForm(post(PARTS), { files, beforeFiles: () => false })).rejects.toThrow(/beforeFiles\(\)'s result/);
});
