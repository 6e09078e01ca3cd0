import { type FormPartInfo, MultipartError } from '@partwise/core';
import { checkOptions, inert, invalidOption, quote, theFile } from '@partwise/core/internal';
import { isThenable } from './maybe-async.ts';

type Named = Pick<FormPartInfo, 'name' | 'filename'>;

/**
 * The error to throw from `filter`, `transform` or `check` to refuse the file in hand, with a message for the person
 * uploading. It is a 422 `FILE_REFUSED`, and follows `invalidFiles`. From `validate` it ends the form, and needs the file:
 * alone, or as `{ file, code }`. A `code` of your own is reported as the `reason`.
 */
export function refuseFile(message: string, about: Named | { code?: string; file?: Named } = {}): MultipartError {
  if (typeof message !== 'string' || !message) throw invalidOption("refuseFile()'s message", 'a sentence', message);
  const options = (about as Named | null)?.name === undefined ? about : { file: about };
  checkOptions("refuseFile()'s options", options, { code: 'string', file: 'object' });
  const { code, file } = options as { code?: string; file?: Named };
  const error = new MultipartError('FILE_REFUSED', message, { reason: code });
  return file ? namingFile(error, file) : error;
}

/**
 * For a name from a hook that a storage cannot use. A hook makes its names of what the client sent, so this is the
 * client's to mend. The name stays in `cause`, since the message reaches the client.
 */
export function nameRefused({ name, filename }: Named, cause: unknown): MultipartError {
  const message = `The name that was made for the file ${quote(filename || name)} cannot be used. See this error's cause.`;
  const detail = `${theFile(filename)} cannot be stored under that name. Choose another.`;
  return new MultipartError('FILE_REFUSED', message, { detail, reason: 'INVALID_NAME', field: name, filename, cause });
}

export function isFileRefusal(value: unknown): value is MultipartError {
  return value instanceof MultipartError && value.code === 'FILE_REFUSED';
}

/** Adds the file to a hook's refusal. It makes a new error, since an app may throw the same one for every file. */
export function namingFile<Thrown>(error: Thrown, { name, filename }: Named): Thrown | MultipartError {
  if (!isFileRefusal(error) || error.field !== undefined) return error;
  const words = error.detail ?? error.message;
  // The app's words may be in any language, so none are added.
  const isNamed = !filename || (filename.includes('.') && words.includes(filename));
  const detail = isNamed ? inert(words) : `"${inert(filename)}": ${inert(words)}`;
  return new MultipartError('FILE_REFUSED', inert(error.message), {
    detail,
    reason: error.reason,
    field: name,
    filename,
    cause: error,
  });
}

/** Calls a hook about a file. A refusal that it returns counts as thrown, and so cannot pass for consent. */
export function askAbout(file: Named, hook: () => unknown): unknown {
  const fail = (error: unknown) => {
    throw namingFile(error, file);
  };
  const settle = (answer: unknown) => (isFileRefusal(answer) ? fail(answer) : answer);
  try {
    const answer = hook();
    return isThenable(answer) ? Promise.resolve(answer).then(settle, fail) : settle(answer);
  } catch (error) {
    return fail(error);
  }
}
