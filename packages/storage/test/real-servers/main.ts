// Runs tests beside each real server that is named. Arguments after the names go to vitest in place of the usual files.
// Those after `--exec` are a command to run in place of vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { startMinio } from './minio.ts';
import { startMongodb } from './mongodb.ts';
import { startSeaweedfs } from './seaweedfs.ts';

const ROOT = join(import.meta.dirname, '../../../..');
const ALL_ON_S3 = ['--mode', 'all', 's3', 'storage/test', 'packages/resumable'];

const SERVERS = {
  mongodb: {
    start: startMongodb,
    env: (port: number) => ({ MONGODB_URL: `mongodb://127.0.0.1:${port}` }),
    tests: ['packages/storage/gridfs'],
  },
  seaweedfs: {
    start: startSeaweedfs,
    env: (port: number) => ({ PARTWISE_SEAWEEDFS_PORT: String(port) }),
    tests: ['packages/storage/s3/src/s3-storage.test.ts'],
  },
  minio: { start: startMinio, env: (port: number) => ({ PARTWISE_MINIO_PORT: String(port) }), tests: ALL_ON_S3 },
  // Ceph is several programs, which a script starts around the tests.
  ceph: { wrapper: ['bash', 'packages/storage/s3/test/with-ceph.sh'], tests: ALL_ON_S3 },
};

const args = process.argv.slice(2);
const names: string[] = [];
while (Object.hasOwn(SERVERS, args[0])) names.push(args.shift());
if (names.length === 0) {
  console.error(`Usage: npm run test:servers -- NAME..., with any of ${Object.keys(SERVERS).join(', ')}`);
  process.exit(1);
}

// A signal ends the command, and leaves this process to stop the server.
const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupt.abort());

for (const name of names) {
  const { start, env, wrapper = [], tests } = SERVERS[name];
  const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', ...(args.length > 0 ? args : tests)];
  const [command, ...rest] = [...wrapper, ...(args[0] === '--exec' ? args.slice(1) : vitest)];
  const server = await start?.();
  try {
    const child = spawn(command, rest, {
      cwd: ROOT,
      env: { ...process.env, ...env?.(server.port) },
      stdio: 'inherit',
      signal: interrupt.signal,
    });
    const [code] = await once(child, 'close');
    if (code !== 0) process.exitCode = 1;
  } finally {
    await server?.stop();
  }
}
