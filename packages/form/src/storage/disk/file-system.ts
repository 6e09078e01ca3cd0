import fs from 'node:fs';
import { dirname } from 'node:path';
import { retry } from '../retry.ts';

type Callback<Value> = (error: Error | null, value?: Value) => void;

/** About three seconds in all. */
const WHILE_BUSY = { attempts: 9, firstDelay: 20, longestDelay: 1600, when: isBusy };
const WHILE_VANISHING = { attempts: 32, when: (error: unknown) => hasCode(error, 'ENOENT') };
const NO_SUCH_CALL = ['ENOTSUP', 'EOPNOTSUPP', 'ENOSYS'];
const NO_HARD_LINKS = [...NO_SUCH_CALL, 'EPERM', 'EMLINK', 'EISDIR'];

/** Runs a call of node:fs. For an upload's own calls: those of fs/promises cost half as much again. */
export function called<Value = void>(start: (done: Callback<Value>) => void): Promise<Value> {
  return new Promise((resolve, reject) => start((error, value) => (error ? reject(error) : resolve(value as Value))));
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}

/** The codes of a process that can open no more files. */
export const NO_DESCRIPTORS: string[] = ['EMFILE', 'ENFILE'];

/** For `catch`: a path that does not exist gives `undefined`. */
export function ifMissing(error: unknown): undefined {
  if (!hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
}

/** On Windows a virus scanner or an indexer opens each new file for a moment, and meanwhile it cannot be moved or removed. */
function isBusy(error: unknown): boolean {
  return process.platform === 'win32' && hasCode(error, 'EPERM', 'EACCES', 'EBUSY');
}

/** @param error That of the first try. */
function retryWhileBusy(error: unknown, start: (done: Callback<void>) => void): Promise<void> {
  return retry((attempt) => (attempt === 1 ? Promise.reject(error) : called(start)), WHILE_BUSY);
}

function unfitMount(path: string, lack: string, cause: unknown): Error {
  const message = `The filesystem of ${dirname(path)} ${lack}. Use a local disk or NFS, or a storage made for that service.`;
  return Object.assign(new Error(message, { cause }), { code: (cause as NodeJS.ErrnoException).code });
}

/** A path that does not exist counts as removed. */
export function removeFile(path: string): Promise<void> {
  return new Promise((resolve) =>
    fs.unlink(path, (error) =>
      resolve(error ? retryWhileBusy(error, (done) => fs.unlink(path, done)).catch(ifMissing) : undefined),
    ),
  );
}

/** What follows a rename that has failed. */
export async function moveAgain(error: unknown, source: string, target: string): Promise<void> {
  if (hasCode(error, ...NO_SUCH_CALL)) {
    throw unfitMount(target, 'cannot rename a file, as is the case with mountpoint-s3', error);
  }
  return retryWhileBusy(error, (done) => fs.rename(source, target, done));
}

/** Renames a file, over any other that has the name. */
export function moveFile(source: string, target: string): Promise<void> {
  return new Promise((resolve) =>
    fs.rename(source, target, (error) => resolve(error ? moveAgain(error, source, target) : undefined)),
  );
}

/** Of the entry itself, if there is one: a link is not followed. */
export function statsOf(path: string): Promise<fs.BigIntStats | undefined> {
  return called<fs.BigIntStats>((done) => fs.lstat(path, { bigint: true }, done)).catch(ifMissing);
}

/** Runs a step again while a directory is missing, since another form's rollback can take it away between two calls. */
export function whileVanishing<Value>(step: (attempt: number) => Promise<Value>): Promise<Value> {
  return retry(step, WHILE_VANISHING);
}

export function sizeOf(path: string): Promise<number | undefined> {
  return called<fs.Stats>((done) => fs.stat(path, done)).then(({ size }) => size, ifMissing);
}

/** When the answer to a `link` is lost, NFS sends it again, and reports that the name it has just made is taken. */
async function wasLinked(error: unknown, source: string, target: string): Promise<boolean> {
  if (!hasCode(error, 'EEXIST')) throw error;
  const [ours, named] = await Promise.all([statsOf(source), statsOf(target)]);
  if (!ours || !named) return false;
  return named.nlink > 1n && named.ino !== 0n && named.ino === ours.ino && named.dev === ours.dev;
}

export type LinkResult = 'linked' | 'taken' | 'unsupported';

/** What the error of a `link` means, if it is not a failure. */
export async function linkResult(error: unknown, source: string, target: string): Promise<LinkResult> {
  if (hasCode(error, ...NO_HARD_LINKS)) return 'unsupported';
  return (await wasLinked(error, source, target)) ? 'linked' : 'taken';
}

/** Gives a file a second name, in one step that fails if another file has that name. */
export function tryLink(source: string, target: string): Promise<LinkResult> {
  return called((done) => fs.link(source, target, done)).then(
    () => 'linked',
    (error) => linkResult(error, source, target),
  );
}

/** As `tryLink`, for a caller that cannot do without hard links. False if another file has the name. */
export function linkFile(source: string, target: string): Promise<boolean> {
  return called((done) => fs.link(source, target, done)).then(
    () => true,
    (error) => {
      if (!hasCode(error, ...NO_HARD_LINKS)) return wasLinked(error, source, target);
      throw unfitMount(
        target,
        'makes no hard links, as is the case with gcsfuse, Azure Files and mountpoint-s3',
        error,
      );
    },
  );
}
