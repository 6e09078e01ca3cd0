import { execFileSync, spawnSync } from 'node:child_process';

/** Runs a command on the terminal, where npm can ask for a one-time password. */
export function step(cwd: string, command: string, ...args: string[]): void {
  const { status, error } = spawnSync(command, args, { cwd, stdio: 'inherit' });
  if (status !== 0) throw error ?? new Error(`The release stopped, because this failed: ${command} ${args.join(' ')}`);
}

/** Runs a command for its output. */
export function ask(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}
