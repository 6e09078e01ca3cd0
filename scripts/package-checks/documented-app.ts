import { deepStrictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { env } from './project.ts';

const ROOT = join(import.meta.dirname, '../..');
const ON_LOOPBACK = pathToFileURL(join(ROOT, 'packages/adapters/node/test/listen-on-loopback.mjs'));

export const PNG: Buffer<ArrayBuffer> = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** The first block of code under a heading of a page, such as `docs/guides/nest.md`. */
export function documentedCode(page: string, heading: string): string {
  const section = readFileSync(join(ROOT, page), 'utf8').split(`# ${heading}\n`)[1];
  const code = section && /^```[jt]s\n(.*?)^```/ms.exec(section)?.[1];
  if (!code) throw new Error(`${page} has no code under "${heading}".`);
  return code;
}

/** Runs a server on loopback, whatever address it names, for as long as `use` takes. */
export async function whileServing(
  project: string,
  args: string[],
  use: (url: string) => Promise<void>,
): Promise<void> {
  const child = spawn(process.execPath, [`--import=${ON_LOOPBACK}`, ...args], {
    cwd: project,
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    timeout: 120_000,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  try {
    const [port] = await Promise.race([once(child, 'message'), closed.then(() => [])]);
    if (!port) throw new Error('The server ended without listening.');
    await use(`http://127.0.0.1:${port}`);
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${output}`, { cause: error });
  } finally {
    child.kill('SIGKILL');
    await closed;
  }
}

export function postPhoto(url: string, bytes: Uint8Array<ArrayBuffer>): Promise<Response> {
  const body = new FormData();
  body.append('title', 'Beach');
  body.append('photo', new Blob([bytes]), 'beach.png');
  return fetch(url, { method: 'POST', body });
}

/** The route that the pages share stores a picture of up to 5 MB. A refusal does not cost the next upload its connection. */
export async function checkPhotoRoute(project: string, url: string): Promise<void> {
  for (let round = 0; round < 3; round++) {
    const refused = await postPhoto(url, Buffer.concat([PNG], 8_000_000));
    deepStrictEqual([refused.status, (await refused.json()).code], [413, 'LIMIT_EXCEEDED']);
    for (let again = 0; again < 2; again++) {
      const { title, key } = await (await postPhoto(url, PNG)).json();
      deepStrictEqual([title, readFileSync(resolve(project, 'uploads', key))], ['Beach', PNG]);
    }
  }
}
