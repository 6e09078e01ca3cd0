import { type FormPartInfo, MultipartError } from '@partwise/core';
import { quote } from '@partwise/core/internal';
import { namingFile } from './refuse-file.ts';

type Leftovers = NonNullable<MultipartError['leftovers']>;

const LEFTOVERS_IN_MESSAGE = 3;

/** The cause's own message stays out of this one, which may reach the client: it can hold paths and keys. */
export function storageFailed(cause: unknown, file: FormPartInfo): MultipartError {
  if (cause instanceof MultipartError) return namingFile(cause, file);
  const code = (cause as { code?: unknown } | undefined)?.code;
  const reason = typeof code === 'string' && /^\w{1,40}$/.test(code) ? ` (${code})` : '';
  return new MultipartError(
    'STORAGE_FAILED',
    `The storage failed on the file ${quote(file.filename || file.name)}${reason}. See this error's cause.`,
    { cause, field: file.name, filename: file.filename },
  );
}

/** `cause` is why the form was being rolled back, if it was. */
export function cleanupFailed(leftovers: Leftovers, cause: unknown): MultipartError {
  const names = leftovers.slice(0, LEFTOVERS_IN_MESSAGE).map(({ field, filename }) => quote(filename || field));
  const more = leftovers.length > names.length ? ` and ${leftovers.length - names.length} more` : '';
  return new MultipartError(
    'STORAGE_FAILED',
    `The storage could not clean up after ${names.join(', ')}${more}. See this error's leftovers for what to remove.`,
    { cause, leftovers },
  );
}

export function fileGone({ name, filename }: FormPartInfo): MultipartError {
  return new MultipartError(
    'BODY_CONSUMED',
    'The file is gone: its form has failed, or been disposed or discarded. Read or save it before the response ends, or give it a storage.',
    { field: name, filename },
  );
}
