// The row of the README's table that needs a loop device.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import express from 'express';
import { expect, test } from 'vitest';
import { formBody, RawClient, serve } from '../../packages/adapters/node/test/sockets.ts';
import { loopDevice } from '../../packages/form/test/loop-device.ts';
import { LIBRARIES, readmeCell } from '../test/compared-libraries.ts';

const ROW = 'The power fails just after the answer';
const CONTENT = 'x'.repeat(40_000);

test.each(Object.keys(LIBRARIES))(`${ROW}: %s`, async (library) => {
  const { root, cutPower } = loopDevice();
  mkdirSync(join(root, 'uploads'));
  const app = express().post('/', ...LIBRARIES[library](join(root, 'uploads')));
  const client = new RawClient((await serve(createServer(app))).port);
  expect((await client.post(formBody(['a', CONTENT, 'a.txt']))).status).toBe(200);
  // As a database commits the file's row.
  writeFileSync(join(root, 'row'), 'a.txt', { flush: true });

  const uploads = join(cutPower(), 'uploads');
  const isWhole = readdirSync(uploads).some((name) => readFileSync(join(uploads, name), 'utf8') === CONTENT);
  expect(isWhole ? 'file kept' : 'file lost').toBe(readmeCell(ROW, library));
});
