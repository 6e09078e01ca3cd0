import { statfsSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem, type } from 'node:os';
import { describeRuntime } from './runtimes.ts';
import type { Runtime } from './suite-types.ts';
import { GiB } from './units.ts';

/** By the magic numbers of Linux's statfs. */
const FILESYSTEMS = new Map([
  [0xef53, 'ext4'],
  [0x58465342, 'XFS'],
  [0x9123683e, 'Btrfs'],
  [0x01021994, 'tmpfs'],
  [0x794c7630, 'overlayfs'],
]);

export function describeMachine(runtime: Runtime = 'node'): string {
  return [
    cpus()[0]?.model.trim(),
    `${availableParallelism()} cores`,
    `${Math.round(totalmem() / GiB)} GiB`,
    `${type()} ${process.arch}`,
    FILESYSTEMS.get(statfsSync(tmpdir()).type),
    describeRuntime(runtime),
  ]
    .filter(Boolean)
    .join(', ');
}
