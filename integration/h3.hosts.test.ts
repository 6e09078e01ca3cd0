// h3's middleware and Nitro's hosts change a request in ways that a short cut to Node's own must not hide.
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CONTENT_TYPE, formBody } from '../packages/adapters/node/test/sockets.ts';
import { PNG } from '../scripts/package-checks/documented-app.ts';
import { startApp } from './servers.ts';

const BUILD_MS = 600_000;
const BODY = formBody(['photo', Buffer.concat([PNG], 50_000), 'a.png', 'image/png']);

async function post(name, path, body) {
  const app = await startApp(name);
  onTestFinished(app.stop);
  const init = { method: 'POST', headers: { 'content-type': CONTENT_TYPE }, body, duplex: 'half' };
  const response = await fetch(app.origin + path, init);
  return { status: response.status, text: await response.text(), stored: readdirSync(app.uploads) };
}

test("h3's bodyLimit holds for a body of no stated length", { timeout: BUILD_MS }, async () => {
  expect(await post('h3 2', '/limited', new Blob([BODY]).stream())).toMatchObject({ status: 413, stored: [] });
});

test('a status that is set on the event after withForm has returned rolls back', { timeout: BUILD_MS }, async () => {
  expect(await post('h3 2', '/refused', BODY)).toEqual({ status: 409, text: 'No.', stored: [] });
});

test('a stand-in for a request, with none of its bytes, is no empty form', { timeout: BUILD_MS }, async () => {
  expect((await post('h3 1', '/serverless', BODY)).text).toBe('BODY_CONSUMED');
});
