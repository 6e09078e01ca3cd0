import type { FormPartInfo, MultipartError } from '@partwise/core';
import { invalidOption, quote, refusal } from '@partwise/core/internal';
import { nameRefused } from '../refuse-file.ts';

const DOT_SEGMENT = /(?:^|[/\\])\.\.?(?:[/\\]|$)/;
const NOT_TEXT = /[\p{Cc}\p{Cs}]/u;

/** Whether no store, proxy or later download would read this name as another. */
export function isName(name: string): boolean {
  return !DOT_SEGMENT.test(name) && !NOT_TEXT.test(name);
}

/** What a hook returned, if it is such a name. */
export function checkName(hook: string, name: unknown, file: FormPartInfo): string {
  if (typeof name !== 'string') throw invalidOption(`The result of ${hook}()`, 'a name', name);
  if (name !== '' && isName(name)) return name;
  const problem = `${hook}() returned ${quote(name)}, which is empty or has a dot segment or a control character.`;
  throw nameRefused(file, new Error(`${problem} Pass client text through safeFilename().`));
}

/** The name itself stays out of the message, which reaches the client. */
export function nameTaken(file: FormPartInfo, cause?: unknown): MultipartError {
  return refusal(
    'CONFLICT',
    `The name for the file ${quote(file.filename || file.name)} is already taken. Use another name, or set overwrite to replace older files.`,
    { field: file.name, filename: file.filename, cause },
  );
}
