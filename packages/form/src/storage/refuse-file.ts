import { type FormPartInfo, MultipartError } from '@partwise/core';
import { inert, invalidOption } from '@partwise/core/internal';
import { isThenable } from './maybe-async.ts';

type Named = Pick<FormPartInfo, 'name' | 'filename'>;

/**
 * The error to throw from `filter`, `transform` or `check` to refuse the file in hand, with a message for the person
 * uploading. It is a 422 `FILE_REFUSED`, and follows `invalidFiles`. From `validate` it ends the form, and needs `file`.
 */
export function refuseFile(message: string, file?: Named): MultipartError {
  if (typeof message !== 'string' || !message) throw invalidOption("refuseFile()'s message", 'a sentence', message);
  const error = new MultipartError('FILE_REFUSED', message);
  return file ? namingFile(error, file) : error;
}

export function isFileRefusal(value: unknown): value is MultipartError {
  return value instanceof MultipartError && value.code === 'FILE_REFUSED';
}

/** Adds the file to a hook's refusal. It makes a new error, since an app may throw the same one for every file. */
export function namingFile<Thrown>(error: Thrown, { name, filename }: Named): Thrown | MultipartError {
  if (!isFileRefusal(error) || error.field !== undefined) return error;
  const reason = error.detail ?? error.message;
  // The app's words may be in any language, so none are added.
  const isNamed = !filename || (filename.includes('.') && reason.includes(filename));
  const detail = isNamed ? inert(reason) : `"${inert(filename)}": ${inert(reason)}`;
  return new MultipartError('FILE_REFUSED', inert(error.message), { detail, field: name, filename, cause: error });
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
