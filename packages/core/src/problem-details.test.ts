import { expect, test } from 'vitest';
import { runtimes } from '../test/runtimes.ts';
import { MultipartError, problemDetails } from './index.ts';

const SERVER_ERROR = { type: 'about:blank', title: 'Internal Server Error', status: 500 };

test('an invalid form gives its code and issues, and not its fields', () => {
  const issues = [{ message: 'Too short', path: ['tags', 0] }];
  const error = new MultipartError('INVALID_FORM', 'Not valid.', { issues, fields: { password: 'secret' } });
  expect(problemDetails(error)).toStrictEqual({
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: 'Not valid.',
    code: 'INVALID_FORM',
    issues,
  });
});

test('a refusal names its part and limit, also from another copy of the package', () => {
  const details = { field: 'photo', filename: 'a.png', limit: 'fileSize' };
  const error = new runtimes[0].core.MultipartError('LIMIT_EXCEEDED', 'Large.', { ...details, cause: 'inner' });
  expect(problemDetails(error)).toStrictEqual({
    type: 'about:blank',
    title: 'Content Too Large',
    status: 413,
    detail: 'Large.',
    code: 'LIMIT_EXCEEDED',
    ...details,
  });
});

test('a failure of the server gives its code alone', () => {
  const leftovers = [{ field: 'a', filename: 'a', location: '/srv/a', error: 'EIO' }];
  const error = new MultipartError('STORAGE_FAILED', '/srv is full.', { field: 'a', leftovers, cause: 'ENOSPC' });
  expect(problemDetails(error)).toStrictEqual({ ...SERVER_ERROR, code: 'STORAGE_FAILED' });
});

test.each([
  [undefined],
  [null],
  ['secret'],
  [404],
  [Object.create(null)],
  [Object.assign(new Error('secret'), { code: 'ENOENT', issues: ['secret'] })],
  [{ status: 200, expose: true, message: 'secret' }],
  [{ status: '404' }],
  [{ status: 404.5 }],
  [{ status: 500, expose: true, message: 'secret' }],
])('%o is a bare 500', (thrown) => expect(problemDetails(thrown)).toStrictEqual(SERVER_ERROR));

test.each([
  [
    { status: 401, expose: true, message: 'Log in.' },
    { title: 'Unauthorized', status: 401, detail: 'Log in.' },
  ],
  [
    { status: 'failed', statusCode: 403, message: 'secret' },
    { title: 'Forbidden', status: 403 },
  ],
  [{ status: 499 }, { title: 'Client Error', status: 499 }],
  [
    { statusCode: 503, message: 'secret' },
    { title: 'Service Unavailable', status: 503 },
  ],
])('%o keeps its status, and its message only if exposed', (thrown, expected) =>
  expect(problemDetails(thrown)).toStrictEqual({ type: 'about:blank', ...expected }),
);

test('a client learns how many issues were left out, and why a busy server turned it away', () => {
  const invalid = new MultipartError('INVALID_FORM', 'No.', { issues: [], omittedIssues: 7 });
  expect(problemDetails(invalid).omittedIssues).toBe(7);
  const busy = new MultipartError('SERVER_BUSY', 'Try again shortly.', { limit: 'processFieldSize' });
  const problem = { title: 'Service Unavailable', status: 503, code: 'SERVER_BUSY', detail: 'Try again shortly.' };
  expect(problemDetails(busy)).toStrictEqual({ type: 'about:blank', ...problem });
});
