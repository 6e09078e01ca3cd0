import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { HTTPException } from 'hono/http-exception';
import { requestId } from 'hono/request-id';
import { expect, onTestFinished, test, vi } from 'vitest';
import { problemResponse, upload } from './index.ts';

test.each([
  [415, upload({})],
  [401, () => Promise.reject(new HTTPException(401))],
  [500, () => Promise.reject(new Error('No.'))],
])('an answer of %d keeps the cookies and the request id', async (status, route) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const app = new Hono().onError(problemResponse).use(requestId({ generator: () => 'id' }), (c, next) => {
    for (const name of ['a', 'b']) setCookie(c, name, '1');
    return next();
  });
  const response = await app.post('/', route).request('/', { method: 'POST', body: 'text' });
  expect([response.status, response.headers.get('x-request-id'), response.headers.getSetCookie()]).toEqual([
    status,
    'id',
    ['a=1; Path=/', 'b=1; Path=/'],
  ]);
});
