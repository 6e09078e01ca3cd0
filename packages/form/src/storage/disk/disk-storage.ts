import { resolve } from 'node:path';
import { checkOptions, invalidOption } from '@partwise/core/internal';
import { isThenable, untilAborted } from '../maybe-async.ts';
import type { FormContext, ReadableStorage, ReceivedFile } from '../storage-types.ts';
import type { DiskLocation } from './disk-file.ts';
import { namesOf } from './form-names.ts';
import { type NamedDestination, NamedFile } from './named-file.ts';
import { RandomFile } from './random-file.ts';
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
  /** By default each file and its name reach the device before the form succeeds. `false` is faster, but a power cut can lose files. */
  fsync?: boolean;
}

/** `diskStorage` for options that are known to be valid, with an absolute `directory`. */
export function storageInDirectory<Request>(
  options: DiskStorageOptions<Request>,
): ReadableStorage<DiskLocation, Request> {
  const { directory, filename, overwrite, dedupe, fsync = true, extension = false } = options;
  const ifTaken = overwrite ? 'overwrite' : dedupe ? 'dedupe' : 'refuse';
  const destination: NamedDestination = {
    directory,
    fsync,
    extension,
    ifTaken,
    isInUse: false,
    steadyDevices: new Set(),
  };
  const open = (context: FormContext<Request>) => {
    const names = namesOf(context);
    if (!filename) return { concurrent: true, stage: () => new RandomFile(destination, names) };
    const name = (file: ReceivedFile) => {
      const result = filename(file, context);
      return isThenable(result) ? untilAborted(result, context.signal) : result;
    };
    return { concurrent: true, stage: () => new NamedFile(destination, names, name) };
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
