import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import { listing, scratchDirectory } from '../../../form/test/requests.ts';
import { diskStorage, uploadsSettled } from '../src/index.ts';
import { formBody, RawClient, serve } from './sockets.ts';

export const NEW_FILE = formBody(['doc', 'new', 'a.txt']);

/** A route that replaces the file 'old' with 'new'. */
export function replacingRoute() {
  const directory = scratchDirectory();
  writeFileSync(join(directory, 'a.txt'), 'old');
  const storage = diskStorage({ directory, filename: () => 'a.txt', overwrite: true });
  const contents = () => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8'));
  const named = () => readFileSync(join(directory, 'a.txt'), 'utf8');
  return { spec: { files: { doc: {} }, storage }, contents, named };
}

/**
 * What is stored after one upload. `createServer(spec, reached)` gives a server whose handler awaits `reached()` first.
 * With `leaves`, the client resets its connection meanwhile.
 */
export async function storedAfter(createServer, { leaves = false } = {}) {
  const { spec, contents } = replacingRoute();
  async function reached() {
    if (!leaves) return;
    client.socket.resetAndDestroy();
    await vi.waitFor(() => expect(running.sockets.size).toBe(0), { interval: 2 });
    await sleep(5);
  }
  const running = await serve(await createServer(spec, reached));
  const client = new RawClient(running.port);
  await client.write(RawClient.head(NEW_FILE.length, { connection: 'close' }), NEW_FILE);
  client.socket.resume().on('end', () => client.socket.destroy());
  await client.closed;
  await vi.waitFor(() => expect(contents()).toHaveLength(1), { timeout: 5000, interval: 5 });
  await uploadsSettled();
  return contents().join();
}

/** The status, type and body that a server answers a post with. */
export async function answerTo(server, body = NEW_FILE) {
  const { status, head, text } = await new RawClient((await serve(server)).port).post(body);
  return { status, type: /content-type: ([^;\r]*)/i.exec(head)?.[1], body: JSON.parse(text) };
}

export const REFUSED = {
  status: 413,
  type: 'application/problem+json',
  body: { code: 'LIMIT_EXCEEDED', detail: 'The file "a.txt" is too large. The limit is 2 bytes.' },
};

export const HIDDEN = {
  status: 500,
  type: 'application/problem+json',
  body: { type: 'about:blank', title: 'Internal Server Error', status: 500 },
};
