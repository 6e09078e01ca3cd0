// Makes a real project of each app in `apps/`, with the packed `partwise` installed beside its framework.
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { install } from '../scripts/package-checks/install.ts';
import { run } from '../scripts/package-checks/project.ts';
import { CACHE, ROOT } from '../stress/src/paths.ts';

const APPS = join(import.meta.dirname, 'apps');
const PROJECTS = join(CACHE, 'hosts');

let tarball: string | undefined;
const made = new Map<string, Promise<string>>();

function packPartwise() {
  const directory = join(PROJECTS, 'packed');
  rmSync(directory, { recursive: true, force: true });
  run(ROOT, 'npm', 'run', 'pnpm', '--', 'pack', '--pack-destination', directory);
  return join(directory, readdirSync(directory)[0]);
}

async function make(app, sharedFolder, build) {
  tarball ??= packPartwise();
  const project = join(PROJECTS, app);
  mkdirSync(project, { recursive: true });
  // The framework stays installed between runs.
  for (const name of readdirSync(project)) {
    rmSync(join(project, name, name === 'node_modules' ? 'partwise' : ''), { recursive: true, force: true });
  }
  cpSync(join(APPS, app), project, { recursive: true });
  cpSync(join(APPS, 'shared'), join(project, sharedFolder), { recursive: true });
  await install(project, ['--ignore-scripts', '--no-package-lock', '--prefix', project, tarball]);
  await build?.(project);
  return project;
}

/** The project's directory. The files of `apps/shared` go into its `sharedFolder`. */
export function projectOf(app, sharedFolder = '.', build = undefined) {
  if (!made.has(app)) made.set(app, make(app, sharedFolder, build));
  return made.get(app);
}

/** Compiles the project's own files into one module, and gives its name. */
export function compile(project, entry) {
  const outfile = join(project, `${entry}.mjs`);
  buildSync({ entryPoints: [join(project, entry)], outfile, bundle: true, format: 'esm', packages: 'external' });
  return outfile;
}

/** Bundles a Worker as `worker.mjs`, with all that it imports and with a storage that a Worker can have. */
export function bundleWorker(project, entry) {
  const sources = join(project, 'for-workerd');
  for (const name of readdirSync(project).filter((name) => name.endsWith('.ts'))) {
    cpSync(join(project, name), join(sources, name));
  }
  cpSync(join(APPS, 'worker-storage.ts'), join(sources, 'storage.ts'));
  buildSync({
    entryPoints: [join(sources, entry)],
    outfile: join(project, 'worker.mjs'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    external: ['node:*', 'cloudflare:*'],
  });
}
