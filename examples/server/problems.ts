import type { MultipartError } from '@partwise/node';
import { describeError } from './respond.ts';
import { ANY_FILES, formatLimit, PICTURES } from './rules.ts';

/** Something that is wrong with a form, in the words of the person who sent it. */
export interface Problem {
  message: string;
  /** The file that it is about, if any. */
  file?: { field: string; name: string };
}

type Issue = NonNullable<MultipartError['issues']>[number];

function problemOf({ message, path, code, limit, filename }: Issue): Problem {
  if (filename === undefined) return { message };
  const field = String(path[0]);
  const { maxCount, maxSize } = field === 'pictures' ? PICTURES : ANY_FILES;
  const file = { field, name: filename };
  if (limit === 'maxSize') return { message: `This file is over the limit of ${formatLimit(maxSize)}.`, file };
  if (limit === 'maxCount') return { message: `Choose at most ${maxCount} files.`, file };
  if (code === 'FILE_TYPE' && field === 'pictures')
    return { message: 'This is not a PNG, JPEG, GIF or WebP picture.', file };
  return { message: 'This file cannot be taken.', file };
}

/** An issue's own message is for any client, so it names media types and escapes markup. The page can do better. */
export function problemsOf(error: MultipartError): Problem[] {
  return error.issues?.map(problemOf) ?? describeError(error).messages.map((message) => ({ message }));
}
