import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installRuntime } from './install.ts';

export interface Compatibility {
  date: string;
  flag: string;
}

export const WORKERD_ALONE: Compatibility = { date: '2026-01-01', flag: 'no_nodejs_compat' };

/** The first date on which the flag brings every module of Node that we import. */
export const WORKERD_WITH_NODE: Compatibility = { date: '2025-09-15', flag: 'nodejs_compat' };

/** Runs the `test` handler of a bundled worker, and returns what it printed. */
export function runInWorkerd(directory: string, worker: string, { date, flag }: Compatibility): string {
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "checks", worker = (
      modules = [(name = "worker", esModule = embed "worker.mjs")],
      compatibilityDate = "${date}",
      compatibilityFlags = ["${flag}"],
    ))]);`;
  writeFileSync(join(directory, 'worker.mjs'), worker);
  writeFileSync(join(directory, 'worker.capnp'), config);
  const options = { cwd: directory, encoding: 'utf8', stdio: 'pipe', timeout: 300_000 } as const;
  return execFileSync(installRuntime('workerd'), ['test', 'worker.capnp'], options);
}
