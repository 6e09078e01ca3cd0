import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

// What `npm run` adds to the environment would let a command find this checkout's tools and prefix.
export const env: NodeJS.ProcessEnv = {
  ...process.env,
  PATH: process.env.PATH?.split(':')
    .filter((directory) => !directory.endsWith('/node_modules/.bin'))
    .join(':'),
  NODE_PATH: undefined,
  NODE_OPTIONS: undefined,
  npm_config_local_prefix: undefined,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command and returns its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 600_000 });
  if (error) throw error;
  if (status !== 0) throw new Error(`${command} ${args[0]} failed:\n${stdout}${stderr}`.trim());
  return stdout;
}

/** For a command that talks to a server in this process. It gives all that the command printed. */
export async function runAsync(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env, timeout: 600_000 });
  return stdout + stderr;
}

/** Makes an empty npm project. */
export function createProject(directory: string): string {
  mkdirSync(directory);
  writeFileSync(join(directory, 'package.json'), '{ "private": true }');
  return directory;
}
