// Runs the GridFS tests on a real MongoDB and the S3 tests on a real SeaweedFS, or only those named: `gridfs`, `s3`.
// Arguments after the name go to vitest in place of the usual test files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { startMongodb } from './mongodb.ts';
import { startSeaweedfs } from './seaweedfs.ts';

const ROOT = join(import.meta.dirname, '../../../..');

const STORES = {
  gridfs: {
    start: startMongodb,
    env: (port: number) => ({ MONGODB_URL: `mongodb://127.0.0.1:${port}` }),
    tests: ['packages/storage/gridfs'],
  },
  s3: {
    start: startSeaweedfs,
    env: (port: number) => ({ PARTWISE_SEAWEEDFS_PORT: String(port) }),
    tests: ['packages/storage/s3/src/s3-storage.test.ts'],
  },
};

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(STORES, only)) throw new Error(`Name one of: ${Object.keys(STORES).join(', ')}.`);

// A signal ends vitest, and leaves this process to stop the server.
const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupt.abort());

for (const [name, { start, env, tests }] of Object.entries(STORES)) {
  if (only && name !== only) continue;
  const server = await start();
  try {
    const vitest = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...(args.length ? args : tests)], {
      cwd: ROOT,
      env: { ...process.env, ...env(server.port) },
      stdio: 'inherit',
      signal: interrupt.signal,
    });
    const [code] = await once(vitest, 'close');
    if (code !== 0) process.exitCode = 1;
  } finally {
    await server.stop();
  }
}
