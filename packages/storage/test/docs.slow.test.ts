import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { programs, runExample, serveExample } from '../../adapters/node/test/doc-examples.ts';
import { startDropbox } from '../dropbox/test/dropbox-mock.ts';
import { clientOptions, ON_CEPH, startS3 } from '../s3/test/s3-server.ts';
import { serve } from './servers.ts';

const STORE = "Store a form's files";
const FORWARD = "Forward a form's files";
const LIFECYCLE = 'Clean up abandoned parts';

/** Each file's content is its name. */
function post(url, name, ...filenames) {
  const body = new FormData();
  for (const filename of filenames) body.append(name, new Blob([filename]), filename);
  return fetch(url, { method: 'POST', body });
}

/** `append` makes the example's project link the SDK. */
const withS3 = (port, bucket) => ({
  append: "export { S3Client } from '@aws-sdk/client-s3';",
  files: {
    's3.mjs': `import { S3Client } from '@aws-sdk/client-s3';
      export const client = new S3Client(${JSON.stringify(clientOptions(port))}), bucket = '${bucket}';`,
  },
});

test.each([
  ['remote-storage', []],
  ['s3', [STORE, LIFECYCLE]],
  ['http-storage', [FORWARD]],
  ['gridfs', [STORE]],
  ['dropbox', [STORE]],
])('%s.md has no program that is not run here', (page, headings) => {
  expect(programs(`docs/reference/${page}.md`).map(({ heading }) => heading)).toEqual(headings);
});

test('s3.md stores a file', async () => {
  const s3 = await startS3();
  onTestFinished(() => s3.close());
  const bucket = await s3.createBucket();
  const { url } = await serveExample('docs/reference/s3.md', STORE, withS3(s3.port, bucket));
  const { key } = await (await post(`${url}/documents`, 'document', 'é?.txt')).json();
  expect(key).toMatch(/^documents\/[\da-f-]{36}\/é_\.txt$/);
  expect(String(await s3.read(bucket, key))).toBe('é?.txt');
});

test('s3.md sends the lifecycle rule', async () => {
  let rules = '';
  const url = await serve(async (request, response) => {
    rules = String(await buffer(request));
    response.end();
  });
  await runExample('docs/reference/s3.md', LIFECYCLE, withS3(new URL(url).port, 'b'));
  expect(rules).toContain('<AbortIncompleteMultipartUpload><DaysAfterInitiation>1<');
});

// MinIO refuses it.
test.runIf(ON_CEPH)("s3.md's lifecycle rule is one that a real server takes", async () => {
  const s3 = await startS3();
  onTestFinished(() => s3.close());
  const options = withS3(s3.port, await s3.createBucket());
  options.append += `import { GetBucketLifecycleConfigurationCommand as Get } from '@aws-sdk/client-s3';
    console.log(JSON.stringify((await client.send(new Get({ Bucket: bucket }))).Rules));`;
  expect((await runExample('docs/reference/s3.md', LIFECYCLE, options)).output).toContain('"DaysAfterInitiation":1');
});

test('http-storage.md', async () => {
  const stored = new Set();
  const MEDIA_URL = await serve(async (request, response) => {
    if (request.method === 'DELETE') return response.end(String(stored.delete(request.url.slice(1))));
    const form = await new Response(await buffer(request), { headers: request.headers }).formData();
    const id = await form.get('media').text();
    stored.add(id);
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ id }));
  });
  const { url } = await serveExample('docs/reference/http-storage.md', FORWARD, { env: { MEDIA_URL } });
  expect(await (await post(`${url}/photos`, 'photos', 'a', 'b')).json()).toEqual(['a', 'b']);
  expect((await post(`${url}/photos`, 'photos', 'c', 'd', 'e')).ok).toBe(false);
  expect([...stored]).toEqual(['a', 'b']);
});

test('gridfs.md', async () => {
  const database = new URL('../gridfs/test/memory-database.ts', import.meta.url);
  const files = { 'database.mjs': `export const db = (await import('${database}')).memoryDatabase();` };
  const { url } = await serveExample('docs/reference/gridfs.md', STORE, { files });
  const { id } = await (await post(`${url}/documents`, 'document', 'a.txt')).json();
  expect(await (await fetch(`${url}/documents/${id}`)).text()).toBe('a.txt');
});

test('dropbox.md', async () => {
  const dropbox = await startDropbox();
  const { url } = await serveExample('docs/reference/dropbox.md', STORE, {
    append: "export { Dropbox } from 'dropbox';",
    files: {
      'dropbox.mjs': `import { Dropbox } from 'dropbox';
        const toMock = (address, init) => fetch('${dropbox.url}' + new URL(address).pathname, init);
        export const client = new Dropbox({ accessToken: 'test-token', fetch: toMock });`,
    },
  });
  expect(await (await post(`${url}/documents`, 'document', 'a?.txt')).json()).toEqual({ path: '/Inbox/a_.txt' });
  expect(String(dropbox.read('/Inbox/a_.txt'))).toBe('a?.txt');
  expect((await post(`${url}/documents`, 'document', 'a?.txt')).status).toBe(409);
});
