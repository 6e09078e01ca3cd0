import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/**
 * A new ext4 filesystem in an image file, which needs root. The image holds only what has reached the device, so
 * `cutPower` mounts a copy of it, and gives the place of `root` in that copy.
 */
export function loopDevice() {
  const cwd = mkdtempSync(join(tmpdir(), 'partwise-power-'));
  const run = (command, ...args) => execFileSync(command, args, { cwd });
  const mounted: string[] = [];
  onTestFinished(() => {
    for (const point of mounted) run('umount', '--lazy', point);
    rmSync(cwd, { recursive: true });
  });
  function mount(image) {
    const point = join(cwd, `${image}.mount`);
    mkdirSync(point);
    // ext4 must not save anything by itself: neither after five seconds, nor when a file is renamed over another.
    run('mount', '-o', 'loop,commit=3600,noauto_da_alloc', image, point);
    mounted.push(point);
    return point;
  }
  run('truncate', '--size=128M', 'image');
  run('mkfs.ext4', '-q', '-F', 'image');
  return {
    root: mount('image'),
    cutPower() {
      const copy = `copy-${mounted.length}`;
      run('cp', '--sparse=always', 'image', copy);
      return mount(copy);
    },
  };
}
