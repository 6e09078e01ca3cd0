import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readPackedManifest } from '../package-checks/manifests.ts';
import type { WorkspacePackage } from '../workspace.ts';
import { ask, step } from './commands.ts';

export interface Tarball {
  name: string;
  path: string;
}

/** Builds and packs every package. Each comes after those that it depends on, so that it installs once it is published. */
export function packAll(root: string, packages: WorkspacePackage[], directory: string): Tarball[] {
  step(root, 'npm', 'run', '-s', 'setup');
  for (const selection of [['-r', ...packages.flatMap(({ name }) => ['--filter', name])], []]) {
    ask(root, 'npm', 'run', 'pnpm', '--', ...selection, 'pack', '--pack-destination', directory);
  }
  const packed = readdirSync(directory).map((filename) => {
    const path = join(directory, filename);
    return { path, ...readPackedManifest(path) };
  });
  const ordered = new Set<Tarball>();
  function add(tarball: (typeof packed)[number]): void {
    for (const other of packed) if (tarball.dependencies?.[other.name]) add(other);
    ordered.add(tarball);
  }
  packed.forEach(add);
  return [...ordered];
}
