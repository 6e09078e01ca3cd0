import { mkdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, normalize, relative, sep } from 'node:path';
import type { FormPartInfo } from '@partwise/core';
import { quote } from '@partwise/core/internal';
import { nameRefused } from '../refuse-file.ts';
import { hasCode } from './file-system.ts';
import { RESERVED_PREFIX } from './staging-directory.ts';

/** Most names are like this, and need no closer look. */
const PLAIN_NAME = /^[^./\\:\0][^/\\:\0]*$/;

function isBelow(relativePath: string): boolean {
  return !isAbsolute(relativePath) && relativePath.split(sep)[0] !== '..';
}

/** A hook's name is usually made of the client's text, so this is the client's mistake. The cause is for the developer. */
export function unusableName(file: FormPartInfo, name: string, problem: string): Error {
  const message = `filename() returned ${quote(name)}, which is ${problem}. Pass client text through safeFilename().`;
  return nameRefused(file, new Error(message));
}

/** The directories and base name of what a `filename` hook returned. Throws unless it names a file inside. */
export function splitName(name: unknown, file: FormPartInfo): string[] {
  if (typeof name !== 'string') throw new TypeError(`filename() must return a string, but returned ${typeof name}.`);
  if (PLAIN_NAME.test(name)) return [name];
  const path = normalize(name);
  const segments = path.split(sep);
  const isUsable = (segment: string) =>
    segment !== '' &&
    segment !== '.' &&
    !segment.includes('\0') &&
    !segment.toLowerCase().startsWith(RESERVED_PREFIX) &&
    // On Windows a colon names a drive, or a stream of another file.
    !(sep === '\\' && segment.includes(':'));
  if (isBelow(path) && segments.every(isUsable)) return segments;
  throw unusableName(file, name, 'not a name inside the directory');
}

/** As `join`, for an absolute directory and a name that is known to be normal. */
export function pathIn(directory: string, name: string): string {
  return directory.endsWith(sep) ? directory + name : directory + sep + name;
}

/** Makes each level below `root`, adding the new ones to `created`. False if a file is in the way. */
export async function makeDirectories(root: string, levels: string[], created: string[]): Promise<boolean> {
  let directory = root;
  for (const level of levels) {
    directory = join(directory, level);
    try {
      await mkdir(directory);
      created.push(directory);
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) throw error;
      if (!isBelow(relative(await realpath(root), await realpath(directory)))) {
        throw new Error(`${quote(level)} is a link that leads out of the directory.`);
      }
      if (!(await stat(directory)).isDirectory()) return false;
    }
  }
  return true;
}
