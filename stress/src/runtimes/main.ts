// Runs the checks on each runtime, or on those named: `bun deno`, `--except node20`. A runtime is installed from its npm
// package on first use, at the version pinned here. Chromium must be on the PATH, or named by `CHROMIUM`.
import { execFileSync, spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { selectNames } from '../arguments.ts';
import { ROOT } from '../paths.ts';
import { checkAsScript, checkInChromium, checkInWorkerd, type Layer } from './hosts.ts';
import { installRuntime } from './install.ts';
import type { Report } from './report.ts';
import { WORKERD_ALONE, WORKERD_WITH_NODE } from './workerd.ts';

const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');

/** Tests that start `node` get this version too. */
function withNode(version: string): { node: string; env: NodeJS.ProcessEnv } {
  const node = installRuntime('node', version);
  const env = { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}`, WORKER_NODE: node };
  process.stdout.write(execFileSync('node', ['--version'], { env }));
  return { node, env };
}

function suiteOnNode(version: string): boolean {
  const { node, env } = withNode(version);
  return spawnSync(node, [VITEST, 'run', '--mode', 'all'], { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
}

/** The lowest that `engines` allows. Many of the tests' own tools need a later one, so it runs those that do not. */
function onLowestNode(): boolean {
  const { env } = withNode('20.0.0');
  const args = [VITEST, 'run', '--root', ROOT, '--config', join(import.meta.dirname, 'lowest-node.config.ts')];
  return spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
}

function show({ passed, failures }: Report): boolean {
  for (const failure of failures) console.error(failure);
  console.log(`${passed} passed, ${failures.length} failed`);
  return passed > 0 && failures.length === 0;
}

function deno(layers: Layer[], ...permissions: string[]): boolean {
  const flags = ['--no-lock', '--node-modules-dir=manual', ...permissions];
  return show(checkAsScript(layers, installRuntime('deno'), 'run', ...flags));
}

const RUNTIMES: Record<string, () => boolean | Promise<boolean>> = {
  bun: () => show(checkAsScript(['core', 'form'], installRuntime('bun'), 'run', '--no-install')),
  deno: () => deno(['core']),
  'deno-form': () => deno(['form'], '--allow-read', '--allow-write', '--allow-env'),
  workerd: () => show(checkInWorkerd(['core'], WORKERD_ALONE)),
  'workerd-nodejs-compat': () => show(checkInWorkerd(['core', 'form'], WORKERD_WITH_NODE)),
  chromium: async () => show(await checkInChromium()),
  'lowest-node': onLowestNode,
  node20: () => suiteOnNode('20.20.2'),
  node22: () => suiteOnNode('22.23.3'),
  node24: () => suiteOnNode('24.21.0'),
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { except: { type: 'string' } } });
const failed: string[] = [];
for (const name of selectNames(positionals, Object.keys(RUNTIMES))) {
  if (name === values.except) continue;
  console.log(`\n# ${name}`);
  try {
    if (!(await RUNTIMES[name]())) failed.push(name);
  } catch (error) {
    console.error(String(error));
    failed.push(name);
  }
}
if (failed.length > 0) {
  console.error(`\nFailed on ${failed.join(', ')}.`);
  process.exitCode = 1;
}
