import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { CreateMultipartUploadCommand, PutBucketVersioningCommand, PutObjectCommand } from '@aws-sdk/client-s3';
import { expect, onTestFinished, test } from 'vitest';
import { keysUnder } from '../folder.ts';
import { startProvider } from '../providers.ts';
import { CREDENTIALS, ON_REAL_SERVER, startS3 } from '../s3-server.ts';
import { targetFrom } from './target.ts';

const KEYS = { AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId, AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey };
const argsOf = (options) => Object.entries(options).flatMap(([name, value]) => (value ? [`--${name}`, value] : []));

/** Starts the command on a bucket that holds an object and an upload under the same prefix. */
async function start(s3, Bucket) {
  onTestFinished(() => s3.close());
  await s3.client.send(new PutObjectCommand({ Bucket, Key: 'app/object', Body: 'x' }));
  await s3.client.send(new CreateMultipartUploadCommand({ Bucket, Key: 'app/upload' }));
  const args = argsOf({ endpoint: s3.clientOptions.endpoint, bucket: Bucket, prefix: 'app' });
  const main = fileURLToPath(new URL('main.ts', import.meta.url));
  const child = spawn(process.execPath, ['--import', 'tsx', main, ...args, '--path-style'], {
    env: { PATH: process.env.PATH, NO_COLOR: '1', ...KEYS },
  });
  const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  const outcome = async () => {
    const [[code], ...output] = await ended;
    expect(output.join('')).toContain('Nothing remains');
    expect(await keysUnder({ client: s3.client, bucket: Bucket, prefix: '' })).toEqual(['app/object', 'app/upload']);
    return { code, output: output.join('') };
  };
  return { child, outcome };
}

test.each([
  [{ endpoint: undefined }, KEYS, '--endpoint'],
  [{ endpoint: '127.0.0.1:9' }, KEYS, '--endpoint'],
  [{ bucket: undefined }, KEYS, '--bucket'],
  [{ prefix: undefined }, KEYS, '--prefix'],
  [{ prefix: '/' }, KEYS, '--prefix'],
  [{ prefix: 'a/../' }, KEYS, '--prefix'],
  [{}, {}, 'keys are not set'],
])('refuses %o', (options, env, message) => {
  const args = argsOf({ endpoint: 'http://127.0.0.1:9', bucket: 'b', prefix: 'a/', ...options });
  expect(() => targetFrom(args, env)).toThrow(message);
});

test('stays in its folder, and empties it when it is interrupted', async () => {
  const keys = new Set();
  const watch = ({ operation, key }) => {
    keys.add(key.replace(/(?<=partwise-test-).*/s, ''));
    if (operation === 'UploadPart') run.child.kill('SIGINT');
  };
  const s3 = await startProvider('Backblaze B2', { rules: [watch] });
  const run = await start(s3, await s3.createBucket());
  expect((await run.outcome()).code).toBe(1);
  expect([...keys].sort()).toEqual(['', 'app/object', 'app/partwise-test-', 'app/upload']);
});

test.runIf(ON_REAL_SERVER).each([false, true])(
  'passes on a real server (versioning: %s)',
  async (versioned) => {
    const s3 = await startS3();
    const Bucket = await s3.createBucket();
    const VersioningConfiguration = { Status: 'Enabled' };
    if (versioned) await s3.client.send(new PutBucketVersioningCommand({ Bucket, VersioningConfiguration }));
    const { code, output } = await (await start(s3, Bucket)).outcome();
    expect(code, output).toBe(0);
  },
  300_000,
);
