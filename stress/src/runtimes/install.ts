import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../paths.ts';

const VERSIONS: Record<string, string> = { bun: '1.5.0', deno: '2.9.6', workerd: '1.20261211.1' };

/**
 * Installs a runtime from its npm package, and returns the path of its command. Each has a project of its own, outside
 * the workspace: they are large, and three are all called `node`.
 */
export function installRuntime(name: string, version: string = VERSIONS[name]): string {
  const project = join(CACHE, 'runtimes', `${name}-${version}`);
  mkdirSync(project, { recursive: true });
  // The package's install script puts the binary for this platform in place.
  const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: true } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  const flags = ['--no-package-lock', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
  const { status } = spawnSync('npm', ['install', '--prefix', project, ...flags], {
    cwd: project,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) throw new Error(`${name}@${version} could not be installed.`);
  return join(project, 'node_modules/.bin', name);
}
