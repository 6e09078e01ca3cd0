import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createExampleServer } from '../server/server.ts';

/** A folder that lasts until the test ends. */
export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'partwise-example-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Runs the example server on a free port until the test ends. `filesOnDisk` reads every file, staged ones too. */
export async function serve() {
  const directory = scratchDirectory();
  const server = createExampleServer(directory);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const filesOnDisk = () =>
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name)));
  return { server, directory, origin: `http://127.0.0.1:${server.address().port}`, filesOnDisk };
}
