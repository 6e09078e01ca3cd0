import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure, field, file, post } from '../../test/requests.ts';
import { problemDetails, readForm, refuseFile } from '../index.ts';

const DEEP = '['.repeat(300);
const json = (body) =>
  new Request('http://127.0.0.1/', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
const problemOf = async (request, spec) => problemDetails(await failure(readForm(request, spec)));

test.each([
  ['REQUIRED', post([field('a', '1')]), { files: { f: { required: true } } }],
  ['REQUIRED', post([file('f', 'a', 'x')]), { files: { f: { required: true, maxSize: 0 } }, invalidFiles: 'skip' }],
  ['INVALID_FORM', post([file('f', 'a', 'x')]), { files: { f: { minSize: 2 } } }],
  ['INVALID_JSON', post([field('a', '{')]), { json: ['a'] }],
  ['INVALID_JSON', json('[]'), { jsonBody: true }],
  ['JSON_TOO_DEEP', post([field('a', DEEP)]), { json: ['a'] }],
  ['JSON_TOO_DEEP', json(DEEP), { jsonBody: true, limits: { depth: Infinity } }],
  ['NAME_CLASH', post([field('a', '1'), field('a[b]', '2')]), { nested: true }],
  [undefined, post([field('a', '1')]), { fields: z.object({ b: z.string() }) }],
])('the client gets an issue with the code %s (%#)', async (code, request, spec) => {
  expect((await problemOf(request, spec)).issues.map((issue) => issue.code)).toEqual([code]);
});

test("an app's own code is the reason, however the refusal is reported", async () => {
  const send = () => post([file('f', 'a.txt', 'x')]);
  const spec = { files: { f: {} }, check: () => Promise.reject(refuseFile('Infected.', { code: 'VIRUS' })) };
  const refusal = { code: 'FILE_REFUSED', reason: 'VIRUS', filename: 'a.txt' };
  expect(await problemOf(send(), spec)).toMatchObject(refusal);
  expect((await problemOf(send(), { ...spec, invalidFiles: 'report' })).issues).toMatchObject([refusal]);
  expect((await readForm(send(), { ...spec, invalidFiles: 'skip' })).refused).toMatchObject([refusal]);
  const validate = ({ files }) => Promise.reject(refuseFile('Infected.', { code: 'VIRUS', file: files.f }));
  expect(await problemOf(send(), { files: { f: {} }, validate })).toMatchObject(refusal);
});

test.each(['VIRUS', { cod: 'VIRUS' }, { code: 7 }])('refuseFile() does not pass over %j', (options) => {
  expect(() => refuseFile('Infected.', options)).toThrow(/refuseFile\(\)'s options/);
});
