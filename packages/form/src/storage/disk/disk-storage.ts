import { resolve } from 'node:path';
import { checkOptions, invalidOption } from '@partwise/core/internal';
import { isThenable, untilAborted } from '../maybe-async.ts';
import type { FormContext, ReadableStorage, ReceivedFile } from '../storage-types.ts';
import { type DiskLocation, RandomFile } from './disk-file.ts';
import { type NamedDestination, NamedFile, type Naming } from './named-file.ts';
import { sweep } from './staging-directory.ts';

export interface DiskStorageOptions<Request = unknown> {
  /** Created if it is missing. */
  directory: string;
  /** The file's path inside `directory`, asked once the whole form has passed. By default a random name. */
  filename?: (file: ReceivedFile, context: FormContext<Request>) => string | Promise<string>;
  /** Ends the random name in `file.extension`, if the file has one. */
  extension?: boolean;
  /** Replaces an existing file, which is otherwise `CONFLICT`. A rollback puts it back. */
  overwrite?: boolean;
  /** A name that already holds the same bytes is a success. Other forms may rely on a file, so no rollback removes one. */
  dedupe?: boolean;
  /** Flushes each file and its name to the device before the form succeeds. */
  fsync?: boolean;
}

const NAMES = Symbol('partwise.names');

/**
 * Shared by a form's storages, since two of them may have the same directory. It lies on the context, because V8 keeps
 * the values of a WeakMap until a full collection, and so would keep every form's files.
 */
function namesOf(context: FormContext & { [NAMES]?: Omit<Naming, 'name'> }): Omit<Naming, 'name'> {
  const names = context[NAMES] ?? { asked: new Map(), placed: [] };
  Reflect.defineProperty(context, NAMES, { value: names });
  return names;
}

/** `diskStorage` for options that are known to be valid, with an absolute `directory`. */
export function storageInDirectory<Request>(
  options: DiskStorageOptions<Request>,
): ReadableStorage<DiskLocation, Request> {
  const { directory, filename, overwrite, dedupe, fsync = false, extension = false } = options;
  const ifTaken = overwrite ? 'overwrite' : dedupe ? 'dedupe' : 'refuse';
  const destination: NamedDestination = { directory, fsync, extension, ifTaken };
  if (!filename) {
    const session = { concurrent: true, stage: () => new RandomFile(destination) };
    return { open: () => session };
  }
  const open = (context: FormContext<Request>) => {
    const name = (file: ReceivedFile) => {
      const result = filename(file, context);
      return isThenable(result) ? untilAborted(result, context.signal) : result;
    };
    const naming = { ...namesOf(context), name };
    return { concurrent: true, stage: () => new NamedFile(destination, naming) };
  };
  return { open };
}

/** Stores files in a directory. Each appears under its final name only when it is whole and its form has passed. */
export function diskStorage<Request = unknown>(
  options: DiskStorageOptions<Request>,
): ReadableStorage<DiskLocation, Request> {
  checkOptions('diskStorage()', options, {
    directory: 'string',
    filename: 'function',
    extension: 'boolean',
    overwrite: 'boolean',
    dedupe: 'boolean',
    fsync: 'boolean',
  });
  if (!options.directory) throw invalidOption('diskStorage().directory', 'a path', options.directory);
  if (options.overwrite && options.dedupe) {
    throw new TypeError('diskStorage() takes overwrite or dedupe, not both: a file that forms share must not change.');
  }
  if (options.extension && options.filename) {
    throw new TypeError('diskStorage() takes extension or filename, not both: add file.extension in your filename().');
  }
  const directory = resolve(options.directory);
  sweep(directory, 'soon');
  return storageInDirectory({ ...options, directory });
}
