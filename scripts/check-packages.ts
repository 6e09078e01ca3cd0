// Installs the packages as a user would, outside the checkout, and uses them. The git install takes the last commit.
// With arguments, it runs only the checks whose titles hold one of them, such as `bundle` or `"git: types"`.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBundles, checkWorkerBundle } from './package-checks/bundles.ts';
import { checkContents } from './package-checks/contents.ts';
import { checkDeclarations } from './package-checks/declarations.ts';
import { install } from './package-checks/install.ts';
import { checkLeanLoading, checkLoading, type EntryPoint } from './package-checks/loading.ts';
import { checkManager, checkNoInstallScript, checkOldPeers, MANAGERS } from './package-checks/managers.ts';
import { checkRootManifest, peersToInstall, readPackedManifest, readRootManifest } from './package-checks/manifests.ts';
import { checkNest, NEST_VERSIONS } from './package-checks/nest.ts';
import { checkNext } from './package-checks/next.ts';
import { createProject, run } from './package-checks/project.ts';
import { checkPublishing } from './package-checks/publishing.ts';
import { checkSwitch } from './package-checks/switching.ts';
import { checkTypes } from './package-checks/types.ts';
import { findPackages, type WorkspacePackage } from './workspace.ts';

const root = resolve(import.meta.dirname, '..');
const packages = findPackages(join(root, 'packages'));
const rootManifest = readRootManifest(root);
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'partwise-packages-')));
const wanted = process.argv.slice(2);
const totals = { passed: 0, failed: 0 };

async function check(title: string, body: () => unknown): Promise<void> {
  if (wanted.length > 0 && !wanted.some((words) => title.includes(words))) return;
  const start = performance.now();
  try {
    await body();
    totals.passed++;
    console.log(`ok    ${title} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
  } catch (error) {
    totals.failed++;
    console.log(`FAIL  ${title}\n${(error as Error).message.replace(/^/gm, '      ')}`);
  }
}

/** What several checks need is made for the first of them that runs. */
function onDemand<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

const newProject = (name: string) => createProject(join(scratch, name));

const packed = onDemand(() => {
  run(root, 'npm', 'run', 'tarballs');
  return (name: string) =>
    join(root, 'tarballs', `${name.replace('@', '').replace('/', '-')}-${rootManifest.version}.tgz`);
});
const tarballs = () => packages.map(({ name }) => packed()(name));
const rootTarball = () => packed()('partwise');
const manifests = onDemand(() => tarballs().map(readPackedManifest));

const tools = () => [
  'jest@30',
  `@types/node@${rootManifest.devDependencies?.['@types/node']}`,
  ...peersToInstall(manifests()),
];

async function installed(project: string, specs: string[]): Promise<string> {
  await install(project, specs);
  return project;
}

const fromTarballs = onDemand(() => installed(newProject('tarballs'), [...tarballs(), ...tools()]));
const gitUrl = `git+${pathToFileURL(root)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`;
const fromGitAlone = onDemand(() => installed(newProject('git'), [gitUrl]));
const fromGit = onDemand(async () => installed(await fromGitAlone(), tools()));

function entryPoint({ name, directory }: WorkspacePackage, specifier: string, subpath = ''): EntryPoint {
  const isFacade = directory.startsWith(join(root, 'packages', 'compat') + sep);
  return { id: basename(name) + subpath, specifier: specifier + subpath, isFunction: isFacade && !subpath };
}

async function checkInstalled(label: string, project: () => Promise<string>, names: string[], entries: EntryPoint[]) {
  const inProject = (title: string, body: (project: string) => unknown) =>
    check(`${label}: ${title}`, async () => body(await project()));
  for (const name of names) {
    await inProject(`contents of ${name}`, (project) => checkContents(join(project, 'node_modules', name)));
  }
  for (const loader of ['import', 'require', 'jest'] as const) {
    await inProject(`works by ${loader}`, (project) => checkLoading(project, loader, entries));
  }
  for (const resolution of ['node16', 'bundler'] as const) {
    await inProject(`types under ${resolution}`, (project) => checkTypes(project, resolution, entries));
  }
  await inProject('declarations can name every result', (project) => checkDeclarations(project, entries));
  await inProject('bundles for Node', (project) => checkBundles(project, entries));
  await inProject('bundle for workerd', (project) => checkWorkerBundle(project, entries));
}

try {
  await check('package.json: covers the dependencies of every package', () =>
    checkRootManifest(rootManifest, manifests()),
  );

  const entryPoints = packages.flatMap((item) =>
    Object.keys(item.sources).map((subpath) => entryPoint(item, item.name, subpath.slice(1))),
  );
  const names = packages.map(({ name }) => name);
  await checkInstalled('tarballs', fromTarballs, names, entryPoints);

  await check('aliases: an app switches to the drop-in replacements', () =>
    checkSwitch(newProject('aliases'), tarballs()),
  );

  const main: EntryPoint = { id: 'core', specifier: 'partwise', isFunction: false };
  await check('git: works with no peer installed', async () => checkLoading(await fromGitAlone(), 'require', [main]));
  await check('git: a route loads only what it needs', async () => checkLeanLoading(await fromGitAlone()));
  const subpaths = packages.map((item) => entryPoint(item, `partwise/${basename(item.name)}`));
  await checkInstalled('git', fromGit, ['partwise'], [main, ...subpaths]);

  await check('one file: has no install script', () => checkNoInstallScript(rootTarball()));
  for (const [name, manager] of Object.entries(MANAGERS)) {
    await check(`one file: installs by ${name}, and receives an upload`, () =>
      checkManager(newProject(name.replace(' ', '-')), rootTarball(), manager),
    );
  }
  await check('one file: installs beside old peers', () => checkOldPeers(newProject('old-peers'), rootTarball()));

  for (const version of NEST_VERSIONS) {
    await check(`nest ${version}: the documented app, on Express and on Fastify`, () =>
      checkNest(newProject(`nest-${version}`), rootTarball(), version),
    );
  }
  await check('next: the documented route, built and served', () => checkNext(newProject('next'), rootTarball()));
  await check('release: published to a registry on loopback, and installed by name', () =>
    checkPublishing(root, newProject('release')),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
