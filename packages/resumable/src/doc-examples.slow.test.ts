import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks, serveExample } from '../../adapters/node/test/doc-examples.ts';
import { eventually, hashesIn } from '../test/app.ts';
import { content, formOf, resumableClient, sha256 } from '../test/client.ts';
import { onS3 } from '../test/stores.ts';

const PAGE = 'docs/reference/resumable.md';
const BLOCKS = codeBlocks(PAGE);
const MOUNTS = ['Koa', 'Fastify', 'Hono and other web frameworks', 'node:http'];
const BYTES = content(7_000_000);

/** Starts a mount on the `uploads.mjs` under a heading, and sends it a file: one chunk raw, and one in a form. */
async function uploadTo(mount, heading, env = {}, page = PAGE) {
  const { code } = BLOCKS.find((block) => block.heading === heading);
  const files = { 'uploads.mjs': code, 'accounts.mjs': 'export const userOf = () => ({ id: 1 });' };
  const example = await serveExample(page, mount, { files, env });
  const url = `${example.url}/upload`;
  const client = resumableClient(BYTES, 4_000_000);
  const statuses = [];
  let response = null;
  for (const [target, init] of [
    [client.urlOf(url, 0)],
    [
      client.urlOf(url, 0),
      { method: 'POST', body: new Blob([client.chunks[0]], { type: 'application/octet-stream' }) },
    ],
    [client.urlOf(url, 0)],
    [url, { method: 'POST', body: formOf(client.parameters(2), client.chunks[1]) }],
    [url, { method: 'POST', body: formOf(client.parameters(1), client.chunks[1]) }],
  ]) {
    response = await fetch(target, init);
    statuses.push(response.status);
  }
  expect(statuses).toEqual([204, 200, 200, 400, 200]);
  expect(await response.json()).toEqual({ complete: true });
  return example;
}

test('every example is run here, or in real-clients.browser.test.ts', () => {
  expect(BLOCKS.map(({ heading }) => heading)).toEqual(['Mounting', ...MOUNTS, '`dropzone({ wholeFiles })`', 'On S3']);
});

test("the guide's Express app", async () => {
  const { directory } = await uploadTo(
    'Receive a file in chunks',
    'Mounting',
    {},
    'docs/guides/large-and-resumable-files.md',
  );
  expect(hashesIn(join(directory, 'uploads'))).toEqual([sha256(BYTES)]);
});

test.each(MOUNTS)('%s', async (mount) => {
  const { directory } = await uploadTo(mount, 'Mounting');
  expect(hashesIn(join(directory, 'uploads'))).toEqual([sha256(BYTES)]);
});

test('On S3', async () => {
  const { config, keys, server } = await onS3();
  const { endpoint, credentials } = config.client;
  await uploadTo('node:http', 'On S3', {
    BUCKET: config.bucket,
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_S3: endpoint,
    AWS_ACCESS_KEY_ID: credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
    // A profile would win over the credentials above.
    AWS_PROFILE: undefined,
    AWS_DEFAULTS_MODE: 'standard',
    AWS_EC2_METADATA_DISABLED: 'true',
  });
  const stored = (await keys()).filter((key) => !key.startsWith('partial/'));
  expect(stored).toHaveLength(1);
  expect(sha256(await server.read(config.bucket, stored[0]))).toBe(sha256(BYTES));
  await eventually(async () => (await keys()).filter((key) => key.includes('/chunks/'))).toEqual([]);
});
