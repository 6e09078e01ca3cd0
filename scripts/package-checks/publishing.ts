import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findPackages } from '../workspace.ts';
import { readRootManifest } from './manifests.ts';
import { createProject, run, runAsync } from './project.ts';
import { startVerdaccio, type Verdaccio } from './verdaccio.ts';

const VERSION = '91.2.3';
const versionIn = (directory: string) => JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')).version;

/** A clone of the last commit. Its `.ci/run`, which would run this very check again, passes unless a file says no. */
function cloneForRelease(root: string, clone: string, { login }: Verdaccio): void {
  run(root, 'git', 'clone', '--quiet', '.', clone);
  writeFileSync(join(clone, '.npmrc'), login);
  writeFileSync(join(clone, '.ci/run'), 'test ! -e ../checks-fail\n');
  run(clone, 'git', 'add', '--force', '.npmrc', '.ci/run');
  run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Prepare a release');
}

async function checkRelease(directory: string, clone: string, { url }: Verdaccio): Promise<void> {
  const packages = findPackages(join(clone, 'packages'));
  const names = ['partwise', ...packages.map(({ name }) => name)];
  const release = (...flags: string[]) =>
    runAsync(clone, 'npm', 'run', 'release', '--', VERSION, '--registry', url, ...flags);
  async function published(): Promise<string[]> {
    const statuses = await Promise.all(names.map(async (name) => (await fetch(`${url}/${name}/${VERSION}`)).status));
    return names.filter((_, at) => statuses[at] === 200);
  }
  async function assertNothingHappened(): Promise<void> {
    assert.deepEqual(await published(), []);
    assert.equal(run(clone, 'git', 'status', '--porcelain'), '');
  }

  assert.match(await release('--dry-run'), /\+ @partwise\/core@91.*The dry run of 91/s);
  await assertNothingHappened();

  writeFileSync(join(directory, 'checks-fail'), '');
  await assert.rejects(release(), /this failed: bash \.ci\/run/);
  await assertNothingHappened();
  run(directory, 'rm', 'checks-fail');

  assert.match(await release(), /\+ @partwise\/core@.*\+ @partwise\/form@.*\+ @partwise\/node@.*\+ @partwise\/koa@/s);
  assert.deepEqual(await published(), names);
  for (const each of [clone, ...packages.map((item) => item.directory)]) assert.equal(versionIn(each), VERSION);

  // As if the release had been cut off before one package.
  run(clone, 'git', 'checkout', '.');
  await runAsync(
    clone,
    'npm',
    'unpublish',
    '@partwise/koa',
    '--force',
    `--registry=${url}`,
    `--@partwise:registry=${url}`,
  );
  await assert.rejects(release(), /already published/);
  assert.deepEqual((await release('--resume')).match(/^\+ @?partwise.*/gm), [`+ @partwise/koa@${VERSION}`]);
}

async function checkInstallByName(project: string, { url }: Verdaccio): Promise<void> {
  const add = (...args: string[]) =>
    runAsync(project, 'npm', 'install', '--no-audit', '--no-fund', `--@partwise:registry=${url}`, ...args);
  await add('--prefer-offline', 'express@5', '@partwise/express', '@partwise/http', 'multer@npm:@partwise/multer');
  await add(`--registry=${url}`, 'partwise');
  for (const name of ['partwise', '@partwise/express', '@partwise/core', 'multer']) {
    assert.equal(versionIn(join(project, 'node_modules', name)), VERSION);
    assert.ok(existsSync(join(project, 'node_modules', name, 'README.md')));
  }
  copyFileSync(join(import.meta.dirname, 'two-copies.mjs'), join(project, 'two-copies.mjs'));
  run(project, process.execPath, '--test', 'two-copies.mjs');
}

/** Releases the last commit to a registry on loopback, installs it from there by name, and sends it uploads. */
export async function checkPublishing(root: string, directory: string): Promise<void> {
  const libraries = Object.entries(readRootManifest(root).dependencies ?? {}).map((entry) => entry.join('@'));
  const verdaccio = await startVerdaccio(createProject(join(directory, 'registry')), libraries);
  try {
    const clone = join(directory, 'clone');
    cloneForRelease(root, clone, verdaccio);
    await checkRelease(directory, clone, verdaccio);
    await checkInstallByName(createProject(join(directory, 'app')), verdaccio);
  } finally {
    verdaccio.stop();
  }
}
