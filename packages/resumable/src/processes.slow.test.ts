import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { eventually, hashesIn } from '../test/app.ts';
import { content, resumableClient, sha256 } from '../test/client.ts';
import { startProcess } from '../test/start-process.ts';
import { STORES, tempDirectory } from '../test/stores.ts';

const CHUNK = 1_500_000;
const BYTES = content(2.5 * CHUNK);
const HASH = sha256(BYTES);

/** As after a reload: asks about each chunk, and sends those that the server wants. */
async function resume(client, url) {
  const sent = [];
  let [answer, file] = [null, undefined];
  for (const index of client.chunks.keys()) {
    answer = await client.probe(url, index);
    if (answer.status === 200) continue;
    sent.push(index);
    answer = await client.send(url, index);
    file ??= answer.file;
  }
  return { ...answer, file, sent };
}

describe.each(STORES)('server processes on %s', (_name, open) => {
  const configure = async (options = {}) => ({ store: (await open()).config, directory: tempDirectory(), ...options });

  test('two share uploads whose chunks come all at once', async () => {
    const config = await configure();
    const servers = await Promise.all([startProcess(config), startProcess(config)]);
    const files = [...'abcde'].map((seed) => content(60_000, seed));
    for (const [id, bytes] of files.entries()) {
      const client = resumableClient(bytes, 10_000, { id: `${id}` });
      const answers = await Promise.all(client.chunks.map((_, index) => client.send(servers[index % 2].url, index)));
      expect(answers.filter(({ status }) => status !== 200)).toEqual([]);
      expect(answers.flatMap(({ file }) => file?.hash ?? [])).toEqual([sha256(bytes)]);
    }
    expect(hashesIn(config.directory).sort()).toEqual(files.map(sha256).sort());
  });

  test('SIGKILL in a chunk loses only that chunk', async () => {
    const { config: store, keys } = await open();
    const config = { store, directory: tempDirectory() };
    const doomed = await startProcess(config);
    const client = resumableClient(BYTES, CHUNK);
    await client.send(doomed.url, 0);
    const reading = once(doomed.child, 'message');
    const cut = request(client.urlOf(doomed.url, 1), { method: 'POST', headers: { 'content-length': CHUNK } });
    cut.on('error', () => {});
    await Promise.all([reading, new Promise((resolve) => cut.write(client.chunks[1].subarray(0, -1), resolve))]);
    await doomed.kill();
    expect(await resume(client, (await startProcess(config)).url)).toMatchObject({
      sent: [1, 2],
      file: { hash: HASH },
    });
    expect(hashesIn(config.directory)).toEqual([HASH]);
    await eventually(async () => (await keys()).filter((key) => !key.includes('/logs/'))).toEqual([]);
  });

  test.each([
    { dieAt: 'assembly', named: false, copies: 1 },
    { dieAt: 'before the commit', named: true, copies: 1 },
    { dieAt: 'after the commit', named: true, copies: 1 },
    { dieAt: 'after the commit', named: false, copies: 2 },
    { dieAt: 'before the answer', named: false, copies: 1 },
  ])('SIGKILL $dieAt is recovered (fixed name: $named)', async ({ dieAt, named, copies }) => {
    const config = await configure({ named });
    const doomed = await startProcess({ ...config, dieAt, takeoverAfter: 600 });
    const client = resumableClient(BYTES, CHUNK);
    await client.sendAll(doomed.url, [2, 0]);
    await expect(client.send(doomed.url, 1)).rejects.toThrow();
    expect(await doomed.exited).toBe('SIGKILL');

    const { url } = await startProcess(config);
    const isDone = dieAt === 'before the answer';
    const { sent, file, receipt } = await (isDone ? client.send(url, 1) : resume(client, url));
    // The chunk whose request died is asked for again. It completes the file, so the next is not known to be stored.
    expect([sent, file?.hash]).toEqual(isDone ? [undefined, undefined] : [[1, 2], HASH]);
    expect(sha256(readFileSync(receipt.location.path))).toBe(HASH);
    expect(hashesIn(config.directory)).toEqual(Array(copies).fill(HASH));
  });
});
