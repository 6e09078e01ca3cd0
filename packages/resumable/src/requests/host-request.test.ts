import { expect, test } from 'vitest';
import { content, formOf, resumableClient, sha256 } from '../../test/client.ts';
import { onDisk, tempDirectory } from '../../test/stores.ts';
import { createResumable, diskStorage, resumableJs } from '../index.ts';

test.each([
  ['a web Request', (request) => request],
  ["Hono's context", (raw) => ({ req: { raw } })],
  ["h3's event", (req) => ({ req })],
  ["SvelteKit's event", (request) => ({ request })],
])('receive takes %s, and gives it to owner', async (_name, wrap) => {
  const owners = [];
  const uploads = createResumable({
    protocol: resumableJs(),
    chunks: (await onDisk()).chunks,
    storage: diskStorage({ directory: tempDirectory() }),
    owner: (given) => owners.push(given) && 'ann',
    hash: 'sha256',
  });
  const client = resumableClient(content(25), 20);
  const url = 'http://localhost/upload';
  const requests = [
    new Request(client.urlOf(url, 0), { method: 'POST', body: client.chunks[0] }),
    new Request(client.urlOf(url, 0)),
    new Request(client.urlOf(url, 1)),
    new Request(url, { method: 'POST', body: formOf(client.parameters(1), client.chunks[1]) }),
  ].map(wrap);
  const results = [];
  for (const request of requests) results.push(await uploads.receive(request));
  expect(results).toMatchObject([
    { status: 200, first: true },
    { status: 200, headers: { 'cache-control': 'no-store' } },
    { status: 204 },
    { complete: true, file: { hash: sha256(content(25)) } },
  ]);
  expect(owners.every((given, at) => given === requests[at])).toBe(true);
});
