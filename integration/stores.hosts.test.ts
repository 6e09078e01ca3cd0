// The guide's storages as they are printed there, on FlyDrive's disk driver and on Azurite.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { programs } from '../packages/adapters/node/test/doc-examples.ts';
import { noise, PNG, sha256 } from '../packages/form/test/requests.ts';
import { freePorts } from '../packages/storage/test/real-servers/programs.ts';
import { projectOf } from './projects.ts';
import { newerNode, startApp } from './servers.ts';

const MIB = 2 ** 20;
const KEY = randomBytes(32).toString('base64');
let azurite = null;
let connection = '';

beforeAll(async () => {
  const project = await projectOf('stores');
  for (const { heading, code } of programs('docs/guides/other-stores.md')) {
    writeFileSync(join(project, `${heading.split(' ')[0]}.mjs`), code);
  }
  const [port] = await freePorts(1);
  const flags = ['--disableTelemetry', '--inMemoryPersistence', '--skipApiVersionCheck', '--silent'];
  const address = ['--blobHost', '127.0.0.1', '--blobPort', `${port}`];
  azurite = spawn(newerNode(), ['node_modules/azurite/dist/src/blob/main.js', ...flags, ...address], {
    cwd: project,
    env: { AZURITE_ACCOUNTS: `test:${KEY}` },
    stdio: 'ignore',
  });
  const endpoint = `http://127.0.0.1:${port}/test`;
  connection = `DefaultEndpointsProtocol=http;AccountName=test;AccountKey=${KEY};BlobEndpoint=${endpoint};`;
  await vi.waitFor(() => fetch(endpoint), { timeout: 60_000, interval: 200 });
}, 600_000);

afterAll(async () => {
  if (azurite?.kill('SIGKILL')) await once(azurite, 'close');
});

describe.each(['Azure', 'FlyDrive'])('%s', (store) => {
  let app = null;
  beforeAll(async () => {
    app = await startApp('stores', { STORE: store, AZURE_STORAGE_CONNECTION_STRING: connection });
  });
  afterAll(() => app?.stop());

  /** The hash of each file in the store, by its key. */
  async function held() {
    if (store === 'Azure') return (await fetch(app.origin)).json();
    return Object.fromEntries(
      readdirSync(app.uploads).map((key) => [key, sha256(readFileSync(join(app.uploads, key)))]),
    );
  }

  function send(path, ...contents) {
    const body = new FormData();
    for (const content of contents) body.append('photos', new File([content], 'a.png'));
    return fetch(app.origin + path, { method: 'POST', body });
  }

  const large = Buffer.concat([PNG, noise(9 * MIB)]);

  test.each([
    ['a later file of the wrong type', 415, '/', [large, 'text']],
    ['a file that grows too large', 413, '/', [PNG, Buffer.concat([large, noise(2 * MIB)])]],
    ['a handler that refuses', 409, '/taken', [PNG, large]],
  ])('holds nothing after %s', async (_, status, path, contents) => {
    expect([(await send(path, ...contents)).status, await held()]).toEqual([status, {}]);
  });

  test('stores each file whole', async () => {
    const [first, second] = await (await send('/', PNG, large)).json();
    expect(await held()).toEqual({ [first.key]: sha256(PNG), [second.key]: sha256(large) });
  });
});
