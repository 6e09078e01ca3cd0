import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { problemHandler } from './index.ts';

const errorWith = (more) => Object.assign(new Error('Slow down.'), more);

async function answer(route, errorHandler?) {
  const app = Fastify().get('/', route);
  if (errorHandler) app.setErrorHandler(errorHandler);
  const { statusCode, headers, json } = await app.inject('/');
  const { message, detail = message, code } = json();
  return { statusCode, detail, code, retry: headers['retry-after'], cookie: headers['set-cookie'] };
}

test.each([
  ['sends an error', (_, reply) => void reply.code(401).header('set-cookie', 'a=1').send(new Error('Sign in.'))],
  ['sets a status and throws', (_, reply) => Promise.reject(reply.code(404) && new Error('No such album.'))],
  ['sets a status, and throws another', (_, reply) => Promise.reject(reply.code(404) && errorWith({ status: 429 }))],
  [
    "throws a plugin's error",
    () => Promise.reject(errorWith({ statusCode: 429, code: 'BUSY', headers: { 'retry-after': '9' } })),
  ],
])("a route that %s is answered as by Fastify's own handler", async (_, route) => {
  const own = await answer(route);
  expect(own.statusCode).toBeLessThan(500);
  expect(await answer(route, problemHandler)).toEqual(own);
});

test("a server error keeps its status, and hides its message, its code and another server's cookie", async () => {
  const error = errorWith({ code: 'SECRET', headers: { 'set-cookie': 'upstream=1' } });
  expect(await answer((_, reply) => void reply.code(503).send(error), problemHandler)).toEqual({ statusCode: 503 });
});
