import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './project.ts';

type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  scripts?: Record<string, string>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

function isOurs(name: string): boolean {
  return name === 'partwise' || name.startsWith('@partwise/');
}

function thirdParty(ranges: Ranges = {}): [name: string, range: string][] {
  return Object.entries(ranges).filter(([name]) => !isOurs(name));
}

/** Throws before anything is installed if npm would ask the registry for one of `isBarred`'s names. */
function refuse(manifest: Manifest, isBarred: (name: string) => boolean): Manifest {
  const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
  const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies, ...peerDependencies });
  const barred = names.find(isBarred);
  if (barred) throw new Error(`${manifest.name} must not depend on ${barred}: npm would fetch it from the registry.`);
  return manifest;
}

export function readRootManifest(root: string): Manifest {
  return refuse(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')), isOurs);
}

/** A tarball's manifest, in which `catalog:` and `workspace:` have become versions. */
export function readPackedManifest(tarball: string): Manifest {
  return refuse(JSON.parse(run('.', 'tar', '-xzOf', tarball, 'package/package.json')), (name) => name === 'partwise');
}

/** Every peer and its types, at the versions that the packages are tested with. */
export function peersToInstall(manifests: Manifest[]): string[] {
  const ranges = new Map<string, string>();
  for (const { peerDependencies, devDependencies = {} } of manifests) {
    for (const [name, range] of thirdParty(peerDependencies)) {
      ranges.set(name, devDependencies[name] ?? ranges.get(name) ?? range);
      const types = `@types/${name.replace(/^@(.+)\//, '$1__')}`;
      if (devDependencies[types]) ranges.set(types, devDependencies[types]);
    }
  }
  return [...ranges].map(([name, range]) => `${name}@${range}`);
}

/** The root package holds the code of all the others, so it needs what they need, with every peer optional. */
export function checkRootManifest(root: Manifest, manifests: Manifest[]): void {
  const faults: string[] = [];
  for (const kind of ['dependencies', 'optionalDependencies', 'peerDependencies'] as const) {
    for (const manifest of manifests) {
      for (const [name, own] of thirdParty(manifest[kind])) {
        const range = kind === 'peerDependencies' ? '*' : own;
        if (root[kind]?.[name] !== range) faults.push(`${kind} needs "${name}": "${range}", for ${manifest.name}`);
      }
    }
    for (const name of Object.keys(root[kind] ?? {})) {
      if (!manifests.some((manifest) => manifest[kind]?.[name]))
        faults.push(`${kind} has ${name}, but no package does`);
    }
  }
  for (const name of Object.keys(root.peerDependencies ?? {})) {
    if (!root.peerDependenciesMeta?.[name]?.optional) faults.push(`peerDependenciesMeta must make ${name} optional`);
  }
  // npm refuses to install beside an optional peer that is out of range, even for an app that never uses it.
  for (const { name, peerDependencies, peerDependenciesMeta = {} } of manifests) {
    for (const peer of Object.keys(peerDependenciesMeta)) {
      if (peerDependencies?.[peer] !== '*') faults.push(`${name} must take any version of its optional peer ${peer}`);
    }
  }
  if (faults.length > 0) throw new Error(faults.join('\n'));
}
