import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { hasCode, whileVanishing } from './file-system.ts';
import { flushFolder } from './writer/writer.ts';

const REMEMBERED_FOLDERS = 1024;

/** For each folder, the flush of all the folders above it: a promise while that is under way. */
const anchored = new Map<string, Promise<void> | 'done'>();

function forget(folder: string): void {
  anchored.delete(folder);
  if (dirname(folder) !== folder) forget(dirname(folder));
}

/** Makes a folder, and any above it. */
async function makeFolder(folder: string): Promise<void> {
  // Before, since another form can use the folder before this one hears that it is made.
  forget(folder);
  await mkdir(folder, { recursive: true }).finally(() => forget(folder));
}

/** What follows a failure to make a file: if its folder is missing, this makes that and tries again. */
export async function inNewFolder<Value>(error: unknown, folder: string, make: () => Promise<Value>): Promise<Value> {
  if (!hasCode(error, 'ENOENT')) throw error;
  return whileVanishing(() => makeFolder(folder).then(make));
}

/**
 * Makes the path to an existing folder outlast a power cut, once in a process. Whoever made the folder may not have done
 * so: it may be the app, or another form that is still under way.
 */
export function anchorFolder(folder: string): Promise<void> | undefined {
  const known = anchored.get(folder);
  if (known) return known === 'done' ? undefined : known;
  const parent = dirname(folder);
  if (parent === folder) return;
  if (anchored.size >= REMEMBERED_FOLDERS) anchored.clear();
  const anchoring: Promise<void> = Promise.all([flushFolder(parent), anchorFolder(parent)]).then(
    () => {
      if (anchored.get(folder) === anchoring) anchored.set(folder, 'done');
    },
    (error) => {
      anchored.delete(folder);
      throw error;
    },
  );
  anchored.set(folder, anchoring);
  return anchoring;
}
