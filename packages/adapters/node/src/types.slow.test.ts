import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, typeErrors } from '../test/type-errors.ts';

const adapter = (path) => join(ROOT, 'packages/adapters', path);
const typeTests = (...names) => names.map((name) => adapter(`${name}/src/index.test-d.ts`));

test('routes reach their typed forms with no cast', async () => {
  expect(await typeErrors(typeTests('node', 'express', 'koa', 'fastify', 'nest', 'hono'))).toBe('');
});

test('and with the types of Express 4 and Koa 2', async () => {
  const paths = {
    express: [adapter('express/node_modules/@types/express4/index.d.ts')],
    koa: [adapter('koa/node_modules/@types/koa2/index.d.ts')],
  };
  expect(await typeErrors(typeTests('express', 'koa'), paths)).toBe('');
});
