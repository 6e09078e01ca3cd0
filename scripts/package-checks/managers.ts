import { deepStrictEqual, equal } from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installRuntime } from '../../stress/src/runtimes/install.ts';
import { documentedCode, PNG, postPhoto, whileServing } from './documented-app.ts';
import { install } from './install.ts';
import { readPackedManifest } from './manifests.ts';
import { run } from './project.ts';

const ROOT = join(import.meta.dirname, '../..');
const EXPRESS = 'express@5';
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall', 'prepare'];

interface Manager {
  /** What stands for the first word of its command in the docs. */
  launcher(): string[];
  word: string;
  /** What Node needs to find the packages. */
  nodeFlags?: string[];
}

const fromNpm = (spec: string, command: string) => ['npx', '--yes', '--prefer-offline', `--package=${spec}`, command];
/** Yarn has a default registry of its own, and Yarn 4 reads none of npm's settings. */
const registry = () => run(ROOT, 'npm', 'config', 'get', 'registry').trim().replace(/\/$/, '');

export const MANAGERS: Record<string, Manager> = {
  npm: { word: 'npm', launcher: () => ['npm', '--no-audit', '--no-fund'] },
  pnpm: {
    word: 'pnpm',
    launcher: () => fromNpm(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager, 'pnpm'),
  },
  'Yarn 1': {
    word: 'yarn',
    // Its cache knows a file by its path, and would give an earlier run's.
    launcher: () => [
      'env',
      `YARN_REGISTRY=${registry()}`,
      'YARN_CACHE_FOLDER=.cache',
      ...fromNpm('yarn@1.22.22', 'yarn'),
    ],
  },
  'Yarn 4': {
    word: 'yarn',
    launcher: () => [
      'env',
      `YARN_NPM_REGISTRY_SERVER=${registry()}`,
      'YARN_ENABLE_TELEMETRY=0',
      'YARN_GLOBAL_FOLDER=.cache',
      ...fromNpm('@yarnpkg/cli-dist@4.19.0', 'yarn'),
    ],
    nodeFlags: ['--require=./.pnp.cjs', '--experimental-loader=./.pnp.loader.mjs'],
  },
  Bun: { word: 'bun', launcher: () => ['env', 'DO_NOT_TRACK=1', installRuntime('bun')] },
};

export function checkNoInstallScript(tarball: string): void {
  const { scripts = {} } = readPackedManifest(tarball);
  deepStrictEqual(
    INSTALL_SCRIPTS.filter((name) => name in scripts),
    [],
  );
}

/** Installs the tarball by the command in the docs, and sends a picture to the README's app. */
export async function checkManager(
  project: string,
  tarball: string,
  { word, launcher, nodeFlags = [] }: Manager,
): Promise<void> {
  const page = readFileSync(join(ROOT, 'docs/reference/packages.md'), 'utf8');
  const line = page.split('\n').find((each) => each.startsWith(`${word} `) && each.endsWith(basename(tarball)));
  if (!line) throw new Error(`The docs show no ${word} command for ${basename(tarball)}.`);
  copyFileSync(tarball, join(project, basename(tarball)));
  const [command, ...args] = launcher();
  run(project, command, ...args, ...line.split(' ').slice(1), EXPRESS);

  copyFileSync(join(import.meta.dirname, 'local-storages.mjs'), join(project, 'local-storages.mjs'));
  run(project, process.execPath, ...nodeFlags, 'local-storages.mjs');

  writeFileSync(join(project, 'app.mjs'), documentedCode('README.md', 'Receive an upload'));
  await whileServing(project, [...nodeFlags, 'app.mjs'], async (url) => {
    const response = await postPhoto(`${url}/photos`, PNG);
    equal(response.status, 200, await response.text());
    const stored = readdirSync(join(project, 'uploads')).filter((name) => !name.startsWith('.'));
    deepStrictEqual(
      stored.map((name) => readFileSync(join(project, 'uploads', name))),
      [PNG],
    );
  });
}

/** npm is the strictest about peers. It must install beside old ones, and each part must then say what it needs. */
export async function checkOldPeers(project: string, tarball: string): Promise<void> {
  await install(project, ['mongodb@6.10.0', 'hono@4.0.0', '@aws-sdk/client-s3@3.600.0', 'dropbox@6.0.2', 'fastify@4']);
  await install(project, [tarball]);
  copyFileSync(join(import.meta.dirname, 'old-peers.mjs'), join(project, 'old-peers.mjs'));
  run(project, process.execPath, '--test', 'old-peers.mjs');
}
