// Sets one version on every package, then checks, builds and publishes them. CONTRIBUTING.md describes its use.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ask, step } from './release/commands.ts';
import { Registry } from './release/registry.ts';
import { packAll } from './release/tarballs.ts';
import { setVersion, VERSION } from './release/version.ts';
import { findPackages } from './workspace.ts';

const USAGE = 'Usage: npm run release -- VERSION --registry URL [--dry-run] [--resume] [--tag TAG]';
const root = resolve(import.meta.dirname, '..');

function readArguments() {
  const options = {
    registry: { type: 'string' },
    tag: { type: 'string' },
    'dry-run': { type: 'boolean', default: false },
    resume: { type: 'boolean', default: false },
  } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [version = ''] = positionals;
  if (positionals.length !== 1 || !VERSION.test(version)) throw new Error(`Give one version, such as 1.2.0.\n${USAGE}`);
  if (!/^https?:\/\/./.test(values.registry ?? '')) throw new Error(`Give the registry's URL.\n${USAGE}`);
  // Without the `--`, npm keeps this flag for itself.
  const dryRun = values['dry-run'] || process.env.npm_config_dry_run === 'true';
  const tag = values.tag ?? (version.includes('-') ? 'next' : 'latest');
  return { version, tag, dryRun, resume: values.resume, registry: new Registry(values.registry as string) };
}

function release(scratch: string): void {
  const { version, tag, dryRun, resume, registry } = readArguments();
  if (ask(root, 'git', 'status', '--porcelain').trim()) throw new Error('Commit or stash your changes first.');
  if (!dryRun) registry.checkLogin();
  const packages = findPackages(join(root, 'packages'));
  const published = ['partwise', ...packages.map(({ name }) => name)].filter((name) => registry.has(name, version));
  if (published.length > 0 && !resume) {
    throw new Error(
      `${published[0]}@${version} is already published. Choose another version, or finish it with --resume.`,
    );
  }

  const restore = setVersion(root, packages, version);
  try {
    step(root, 'bash', '.ci/run');
    for (const tarball of packAll(root, packages, scratch)) {
      if (!published.includes(tarball.name)) registry.publish(tarball.path, tag, dryRun);
    }
  } catch (error) {
    restore();
    throw error;
  }
  if (dryRun) restore();
  console.log(
    dryRun
      ? `\nThe dry run of ${version} passed. Nothing was published or changed.`
      : `\nPublished ${version}. Now commit the new version numbers, and tag the commit v${version}.`,
  );
}

const scratch = mkdtempSync(join(tmpdir(), 'partwise-release-'));
// Ctrl-C then ends only the running step, and the version numbers are put back.
process.on('SIGINT', () => {});
try {
  release(scratch);
} catch (error) {
  console.error(`\n${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
