import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MIB, opening, RawClient } from '../../../adapters/node/test/sockets.ts';
import { ROOT } from '../../../adapters/node/test/type-errors.ts';
import { startS3 } from '../test/s3-server.ts';

const SERVER = `
  import { createServer } from 'node:http';
  import { S3Client } from '@aws-sdk/client-s3';
  import { readForm, uploadsSettled } from '@partwise/node';
  import { s3Storage } from '@partwise/s3';

  const { options, bucket, waits } = JSON.parse(process.argv[1]);
  const spec = { files: { doc: {} }, storage: s3Storage({ client: new S3Client(options), bucket, partSize: '5mb' }) };
  const server = createServer((req, res) => readForm(req, res, spec).catch(() => {}));
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('SIGTERM', () => {
    server.close(async () => {
      if (waits) await uploadsSettled();
      process.exit();
    });
    server.closeAllConnections();
  });`;

test.each([
  [true, 0],
  [false, 1],
])('a shutdown that awaits uploadsSettled(): %s, leaves %d unfinished uploads', async (waits, left) => {
  const s3 = await startS3();
  onTestFinished(() => s3.close());
  const bucket = await s3.createBucket();
  const settings = JSON.stringify({ options: s3.clientOptions, bucket, waits });
  const child = spawn(process.execPath, ['--no-warnings', '--input-type=module', '-e', SERVER, settings], {
    cwd: join(ROOT, 'examples'),
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [port] = await once(child, 'message');
  await new RawClient(port).write(RawClient.head(40 * MIB), opening('doc', 'a.bin'), Buffer.alloc(12 * MIB));
  await expect.poll(() => s3.unfinished(bucket), { timeout: 20_000 }).toHaveLength(1);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(await s3.unfinished(bucket)).toHaveLength(left);
});
