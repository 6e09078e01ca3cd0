// What the person uploading is told. It follows from an error's code and figures, as an app's translation would.

import { type ErrorDetails, inert, MultipartError, type MultipartErrorCode } from './errors.ts';

const UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB'];
const KINDS = new Map([
  ['image/*', 'an image'],
  ['audio/*', 'a recording'],
  ['video/*', 'a video'],
  ['text/*', 'a text file'],
]);

/** A size such as `1.5 MB`, in the 1024-based units of the options. `round` keeps a file of that size within its limit. */
export function sizeInWords(bytes: number, round: (value: number) => number = Math.floor): string {
  if (bytes === 1) return '1 byte';
  const power = UNITS.findLastIndex((_, index) => index === 0 || bytes >= 1024 ** index);
  const hundredths = (bytes / 1024 ** power) * 100;
  // '1.1mb' has lost a fraction of a byte, and is still 1.1 MB.
  const isExact = Math.floor((Math.round(hundredths) / 100) * 1024 ** power) === bytes;
  return `${(isExact ? Math.round(hundredths) : round(hundredths)) / 100} ${UNITS[power]}`;
}

/** The subject of a sentence about a file. */
export function theFile(filename: string | undefined): string {
  return filename ? `The file "${inert(filename)}"` : 'The file';
}

function theText(field: string | undefined): string {
  return field ? `The text in "${inert(field)}"` : 'The text';
}

function tooManyFiles(filename: string | undefined, max: number): string {
  const most = max === 0 ? 'No files' : max === 1 ? 'Only one file' : `Only ${max} files`;
  return `${filename ? `${theFile(filename)} is one too many. ` : ''}${most} can be sent here.`;
}

function overLimit({ limit, max, field, filename }: ErrorDetails): string {
  if (max === undefined) return 'The upload is too large.';
  const most = `The limit is ${sizeInWords(max)}.`;
  switch (limit) {
    case 'maxSize':
    case 'fileSize':
      return `${theFile(filename)} is too large. ${most}`;
    case 'maxCount':
    case 'files':
      return tooManyFiles(filename, max);
    case 'fieldSize':
      return `${theText(field)} is too long. ${most}`;
    case 'totalFieldSize':
      return `The form has too much text. ${most}`;
    case 'parts':
      return `The form has too many entries. The limit is ${max}.`;
    case 'depth':
      return `The form's entries are nested too deeply. The limit is ${max}.`;
    case 'headerSize':
      return `The name or description of a field or file is too long. ${most}`;
    case 'framingSize':
      return `The upload has too much data outside its fields and files. ${most}`;
    case 'chunkSize':
      return `A piece of the upload is too large. ${most}`;
    default:
      return `${filename ? `${theFile(filename)} makes the upload` : 'The upload is'} too large. ${most}`;
  }
}

function wrongType({ filename, accept = [] }: ErrorDetails): string {
  const kinds = accept.map((pattern) => KINDS.get(pattern) ?? pattern);
  const list = kinds.length > 1 ? `${kinds.slice(0, -1).join(', ')} or ${kinds.at(-1)}` : kinds[0];
  return `${theFile(filename)} is not of an accepted type.${list ? ` Send ${list}.` : ''}`;
}

function unreadable({ field, filename }: ErrorDetails): string {
  const [subject, verb] = filename ? [theFile(filename), 'Save'] : [theText(field), 'Send'];
  return `${subject} has characters that cannot be read. ${verb} it as UTF-8.`;
}

const SENTENCES: Partial<Record<MultipartErrorCode, (details: ErrorDetails) => string>> = {
  LIMIT_EXCEEDED: overLimit,
  FILE_TYPE: wrongType,
  INVALID_TEXT: unreadable,
  UNEXPECTED_FILE: ({ filename, field = '' }) => `${theFile(filename)} cannot be sent as "${inert(field)}".`,
  CONFLICT: ({ filename }) => `${theFile(filename)} cannot be stored, because its name is already taken.`,
  TIMEOUT: () => 'The upload took too long. Check your connection and try again.',
  ABORTED: () => 'The upload was interrupted. Try again.',
  TRUNCATED: ({ filename }) => `${filename ? theFile(filename) : 'The upload'} did not arrive whole. Send it again.`,
};

/** An error whose `message` advises the developer, and whose `detail` speaks to the person uploading. */
export function refusal(code: MultipartErrorCode, message: string, details: ErrorDetails = {}): MultipartError {
  return new MultipartError(code, message, { ...details, detail: details.detail ?? SENTENCES[code]?.(details) });
}
