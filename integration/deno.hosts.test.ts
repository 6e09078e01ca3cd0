// On Deno a small body is taken whole, and a large one's buffers are freed. No other reader may notice either.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CONTENT_TYPE, formBody, MIB } from '../packages/adapters/node/test/sockets.ts';
import { noise, sha256 } from '../packages/form/test/requests.ts';
import { startApp } from './servers.ts';

let app = null;
beforeAll(async () => {
  app = await startApp('Deno.serve');
}, 600_000);
afterAll(() => app?.stop());

describe.each([100, 300_000, 3 * MIB])('a file of %d bytes', (size) => {
  const content = noise(size);
  const body = formBody(['doc', content, 'a.bin']);
  const post = (query) =>
    fetch(`${app.origin}/?${query}`, { method: 'POST', headers: { 'content-type': CONTENT_TYPE }, body });

  test.each([
    ['', {}],
    ['memory', {}],
    ['transform', { seen: sha256(content) }],
    ['touched', {}],
    ['cloned', { clone: sha256(body) }],
    ['touched&cloned', { clone: sha256(body) }],
  ])('stays whole for all who read it (%s)', async (query, others) => {
    expect(await (await post(query)).json()).toEqual({ file: sha256(content), ...others });
  });

  test.runIf(size > 100 && process.platform === 'linux')('is written by another thread than the main one', async () => {
    const pid = await (await fetch(`${app.origin}/?pid`)).json();
    const writtenBy = (task) => Number(/wchar: (\d+)/.exec(readFileSync(`/proc/${task}/io`, 'utf8'))[1]);
    const tasks = [pid, `${pid}/task/${pid}`];
    const before = tasks.map(writtenBy);
    expect((await post('')).status).toBe(200);
    const [byAll, byMain] = tasks.map((task, index) => writtenBy(task) - before[index]);
    expect(byAll).toBeGreaterThanOrEqual(size);
    expect(byMain).toBeLessThan(size / 10);
  });

  test('meets its limit', async () => {
    expect(await (await post(`maxSize=${size - 1}`)).json()).toMatchObject({ status: 413, limit: 'maxSize' });
  });
});
