import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What this machine lacks for `slowFlushes`, if anything. */
export function lackForSlowFlushes(): string | undefined {
  if (process.platform !== 'linux' || spawnSync('cc', ['--version']).status !== 0) return 'Linux and a C compiler';
}

/** The environment in which each of a process's flushes takes `ms` longer, on whichever thread. */
export function slowFlushes(ms: number): NodeJS.ProcessEnv {
  const library = join(tmpdir(), `slow-flush-${ms}.so`);
  const flags = ['-shared', '-fPIC', `-DFLUSH_DELAY_US=${ms * 1000}`, '-o', library];
  if (!existsSync(library)) execFileSync('cc', [...flags, join(import.meta.dirname, 'slow-flush.c')]);
  return { LD_PRELOAD: library };
}
