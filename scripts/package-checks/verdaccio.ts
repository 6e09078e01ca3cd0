import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, startRegistry } from './install.ts';
import { env, run } from './project.ts';

/** The last that runs on Node 20. */
const VERDACCIO = 'verdaccio@6.8.0';

const SERVE = `require('verdaccio').runServer(process.argv[1]).then((server) => {
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
});`;

export interface Verdaccio {
  url: string;
  /** The line of an .npmrc that logs in. */
  login: string;
  stop(): void;
}

/** A real registry on loopback. It asks no other machine for anything, and has only these `libraries` at first. */
export async function startVerdaccio(project: string, libraries: string[]): Promise<Verdaccio> {
  await install(project, ['--ignore-scripts', VERDACCIO]);
  const filenames = run(project, 'npm', 'pack', '--silent', ...libraries)
    .trim()
    .split('\n');
  const upstream = await startRegistry(filenames.map((filename) => join(project, filename)));
  const config = {
    storage: 'storage',
    auth: { htpasswd: { file: 'htpasswd' } },
    uplinks: { libraries: { url: upstream.url } },
    packages: { '**': { access: '$all', publish: '$authenticated', unpublish: '$authenticated', proxy: 'libraries' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  const path = join(project, 'config.yaml');
  writeFileSync(path, JSON.stringify(config));
  const child = spawn(process.execPath, ['-e', SERVE, path], {
    cwd: project,
    env: { ...env, NO_PROXY: '127.0.0.1' },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const stop = () => {
    child.kill();
    upstream.server.closeAllConnections();
    upstream.server.close();
  };
  try {
    const exit = once(child, 'exit').then(() => Promise.reject(new Error('Verdaccio did not start.')));
    const [port] = await Promise.race([once(child, 'message'), exit]);
    const url = `http://127.0.0.1:${port}`;
    const response = await fetch(`${url}/-/user/org.couchdb.user:tester`, {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ name: 'tester', password: randomUUID() }),
    });
    const { token } = (await response.json()) as { token: string };
    return { url, login: `//127.0.0.1:${port}/:_authToken=${token}`, stop };
  } catch (error) {
    stop();
    throw error;
  }
}
