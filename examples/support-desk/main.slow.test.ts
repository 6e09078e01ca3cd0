import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { CREDENTIALS, startS3 } from '../../packages/storage/s3/test/s3-server.ts';
import { scratchDirectory } from '../test/serve.ts';
import { clientOf, filesUnder } from './test/client.ts';

const LOG = 'a line of a log\n'.repeat(600_000);
const eventually = (read) => expect.poll(read, { timeout: 40_000 });

function run(env) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'main.ts'], { cwd: import.meta.dirname, env });
  const exit = once(child, 'close');
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return { child, exit, output: () => output };
}

async function start(env) {
  const temp = scratchDirectory();
  const desk = run({ PORT: '0', TMPDIR: temp, TSX_DISABLE_CACHE: '1', ...env });
  await eventually(desk.output).toContain('listening');
  return { ...desk, ...clientOf(/http:\S+/.exec(desk.output())[0]), tempFiles: () => filesUnder(temp) };
}

test('a shutdown lets one upload finish, cuts off a stalled one, and leaves only the ticket', async () => {
  const DATA_DIR = scratchDirectory();
  const { child, exit, output, begin, tempFiles } = await start({ DATA_DIR, GRACE_SECONDS: '4' });
  const upload = await begin({ 'finished.txt': LOG });
  await begin({ 'stalled.txt': LOG });
  await eventually(tempFiles).toHaveLength(2);
  child.kill('SIGTERM');
  await eventually(output).toContain('Finishing');
  const { attachments } = await json(await upload.finish());
  expect(await exit).toEqual([0, null]);
  expect(tempFiles()).toEqual([]);
  expect(filesUnder(join(DATA_DIR, 'attachments'))).toEqual([expect.stringMatching(/\.txt$/)]);

  const { ask } = await start({ DATA_DIR });
  expect((await (await ask(attachments[0].url, { account: 'pro' })).text()) === LOG).toBe(true);
});

test('with S3_BUCKET, attachments go to the bucket', async () => {
  const s3 = await startS3();
  onTestFinished(() => s3.close());
  const bucket = await s3.createBucket();
  const { child, exit, post } = await start({
    DATA_DIR: scratchDirectory(),
    S3_BUCKET: bucket,
    S3_ENDPOINT: s3.clientOptions.endpoint,
    AWS_REGION: s3.clientOptions.region,
    AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
    AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
    AWS_EC2_METADATA_DISABLED: 'true',
  });
  await post({ 'a.txt': 'hello' });
  child.kill('SIGINT');
  expect(await exit).toEqual([0, null]);
  const [key] = await s3.keys(bucket);
  expect(String(await s3.read(bucket, key))).toBe('hello');
});

test('a wrong setting is named', async () => {
  const { exit, output } = run({ PORT: 'http' });
  expect(await exit).toEqual([1, null]);
  expect(output()).toContain('PORT');
});
