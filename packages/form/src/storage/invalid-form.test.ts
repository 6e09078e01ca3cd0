import { inspect } from 'node:util';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { encode, failure, field, file, post, request, spyStorage } from '../../test/requests.ts';
import { MultipartError, problemDetails, readForm } from '../index.ts';
import { invalidForm } from './invalid-form.ts';

const parts = [field('password', 'hunter2'), field('a[n]', '3')];
const logsOf = (error) =>
  inspect(error, { depth: null }) + JSON.stringify(error) + JSON.stringify(error, Object.getOwnPropertyNames(error));
const passing = z.object({ a: z.object({ n: z.number() }) });

test.each([
  ['the schema', { fields: z.object({ title: z.string() }) }],
  ['a missing file', { fields: passing, coerce: true, files: { f: { required: true } } }],
  ['validate', { fields: passing, coerce: true, validate: () => [{ message: 'Taken.', path: [] }] }],
])('a form refused by %s has its fields as sent, which no log shows', async (_, spec) => {
  const error = await failure(readForm(post(parts), { nested: true, ...spec }));
  expect(error.fields).toEqual({ password: 'hunter2', a: { n: '3' } });
  expect(logsOf(error)).not.toContain('hunter2');
});

test.each([
  ['Valibot', { fields: v.object({ card: v.pipe(v.string(), v.regex(/^x/)) }) }],
  ['a hook', { validate: ({ fields }) => [{ message: `${fields.card} has expired.`, path: ['card'] }] }],
])('a value that %s repeats reaches the client, and no log', async (_, spec) => {
  const error = await failure(readForm(post([field('card', '4111 1111')]), spec));
  expect(logsOf(error)).not.toContain('4111');
  expect(error.message).toContain('"card"');
  const { detail, issues } = problemDetails(error);
  for (const words of [detail, issues[0].message]) expect(words).toContain('4111 1111');
});

test.each([
  '--B\r\nContent-Disposition: form-data; name=a\r\nhunter2\r\n\r\n\r\n--B--',
  '-B\r\nContent-Disposition: form-data; name=a\r\n\r\nhunter2\r\n--B--',
])('a malformed body leaves no value in a log: %j', async (body) => {
  const error = await failure(
    readForm(request(body, { headers: { 'content-type': 'multipart/form-data; boundary=B' } }), {}),
  );
  expect(error.code).toBe('MALFORMED_PART');
  expect(logsOf(error)).not.toContain('hunter2');
});

test("a storage's refusal has the fields as sent, and an app's own error is left alone", async () => {
  const refusedWith = (error) => {
    const storage = spyStorage({ commit: () => Promise.reject(error) });
    const spec = { fields: passing, coerce: true, nested: true, files: { f: {} }, storage };
    return failure(readForm(post([file('f', 'a', 'x'), ...parts]), spec));
  };
  expect((await refusedWith(invalidForm([]))).fields).toEqual({ password: 'hunter2', a: { n: '3' } });
  expect((await refusedWith(new MultipartError('INVALID_FORM', 'No.', { fields: {} }))).fields).toEqual({});
});

test('JSON that does not parse is among the fields as its text', async () => {
  const error = await failure(readForm(post([field('a', '{"b":'), field('c', '[1]')]), { json: ['a', 'c'] }));
  expect(error.fields).toEqual({ a: '{"b":', c: [1] });
});

test("a schema's message reads as written, and client text in it opens no tag", async () => {
  const fields = z.strictObject({ title: z.string().min(1), size: z.enum(['s', 'm']) });
  const sent = [field('title', ''), field('size', 'x'), field('<img src=x>', '')];
  const { detail: message, issues } = await failure(readForm(post(sent), { fields }));
  expect(message).toContain(issues[0].message);
  expect(message).toContain(issues[1].message);
  expect(message).toMatch(/>=1.*"s"\|"m".*img src=x/);
  expect(message).not.toContain('<');
});

describe('a flood of issues', () => {
  const finding = (issues) => ({ '~standard': { version: 1, vendor: 'test', validate: () => ({ issues }) } });
  const refusal = (spec, sent = parts) => failure(readForm(post(sent), spec));
  const sizeOf = (error) => Buffer.byteLength(JSON.stringify(problemDetails(error)));

  test('a long honest list is whole', async () => {
    const issues = Array.from({ length: 500 }, (_, at) => ({ message: 'Enter a price.', path: ['rows', at, 'price'] }));
    const error = await refusal({ fields: finding(issues) });
    expect(error.issues).toEqual(issues);
    expect(error).not.toHaveProperty('omittedIssues');
  });

  test.each([
    ['a schema', (issues) => ({ fields: finding(issues) })],
    ['a schema, beside our own', (issues) => ({ fields: finding(issues.slice(1)), json: ['password'] })],
    ['validate', (issues) => ({ validate: () => issues })],
  ])('from %s is counted, and not read to its end', async (_, specOf) => {
    let reads = 0;
    const issue = Object.defineProperty({ message: 'No.' }, 'path', { get: () => [reads++] });
    const error = await refusal(specOf(Array(50_000).fill(issue)));
    expect([error.issues.length, error.omittedIssues]).toEqual([1000, 49_000]);
    expect(error.message).toContain('and 49997 more');
    expect(reads).toBeLessThanOrEqual(2000);
  });

  test.each([
    ['long keys', { message: 'No.', path: ['k'.repeat(1e6), 0] }],
    ['deep paths', { message: 'No.', path: Array(1e5).fill({ key: '' }) }],
    ['long messages', { message: '😀'.repeat(1e5).slice(1), path: [] }],
    ['text that JSON escapes', { message: '\0'.repeat(1e4), path: Array(99).fill('\0'.repeat(999)) }],
  ])('with %s gets a small answer', async (_, issue) => {
    const error = await refusal({ fields: finding(Array(5000).fill(issue)) });
    expect(JSON.stringify(error.issues[0])).toContain('…');
    expect(error.issues.length + error.omittedIssues).toBe(5000);
    expect(sizeOf(error)).toBeLessThan(70 * 1024);
  });
});

test('the person uploading is told the first issues in plain sentences', async () => {
  const validate = () => [
    { message: 'Too short', path: ['title'] },
    { message: 'The file "a.txt" is empty.', path: ['photos', 0] },
    { message: 'Is <b> allowed?', path: [] },
    { message: 'Taken.', path: ['name'] },
  ];
  const { detail } = problemDetails(await failure(readForm(post([]), { validate })));
  expect(detail).toBe(
    'The form is not valid. title: Too short. photos.0: The file "a.txt" is empty. Is \\u003cb> allowed? There is one more problem.',
  );
});

test('a file that is cut short is named to the person uploading', async () => {
  const body = encode([file('f', 'plan.pdf', 'x'.repeat(100))]).subarray(0, -50);
  const { detail } = problemDetails(await failure(readForm(post(body), { files: { f: {} } })));
  expect(detail).toBe('The file "plan.pdf" did not arrive whole. Send it again.');
});
