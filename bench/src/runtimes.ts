import type { ForkOptions } from 'node:child_process';
import { installRuntime } from '../../stress/src/runtimes/install.ts';
import type { Runtime } from './suite-types.ts';

const OTHER_RUNTIMES = {
  bun: { title: 'Bun', version: '1.5.0', flags: ['--no-install'] },
  deno: { title: 'Deno', version: '2.9.6', flags: ['run', '--no-lock', '--node-modules-dir=manual', '--allow-all'] },
};

const commands = new Map<Runtime, string>();

export function describeRuntime(runtime: Runtime): string {
  if (runtime === 'node') return `Node ${process.versions.node}`;
  return `${OTHER_RUNTIMES[runtime].title} ${OTHER_RUNTIMES[runtime].version}`;
}

/** How to fork a script on a runtime. Bun and Deno are installed from their npm packages on first use. */
export function forkOptions(runtime: Runtime, flags: string[], ownEnv: NodeJS.ProcessEnv = {}): ForkOptions {
  const env = { ...process.env, ...ownEnv, NODE_ENV: 'production', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  if (runtime === 'node') return { execArgv: flags, env, serialization: 'advanced' };
  const { version, flags: ownFlags } = OTHER_RUNTIMES[runtime];
  const execPath = commands.get(runtime) ?? installRuntime(runtime, version);
  commands.set(runtime, execPath);
  // The runtimes do not share V8's format for messages.
  return { execPath, execArgv: [...ownFlags, ...flags], env, serialization: 'json' };
}
