import type { MultipartError } from '@partwise/core';
import { baseName, refusal } from '@partwise/core/internal';
import { invalidForm } from '@partwise/form/internal';
import type { Chunk } from './protocols/protocol.ts';
import type { ResumableLimits } from './resumable-types.ts';
import type { Settings } from './settings.ts';

/** `name` is the parameter or header at fault, or empty. */
export function invalid(name: string, message: string): MultipartError {
  return invalidForm([{ code: 'INVALID_CHUNK', message, path: name ? [name] : [] }]);
}

/** What the person uploading is told, where the sentence for any limit would mislead. */
const DETAILS: Partial<Record<keyof ResumableLimits, string>> = {
  chunks: 'The file is too large to be sent in pieces this small.',
  openUploads: 'Too many of your uploads are unfinished. Finish or cancel some, and try again.',
  openSize: 'Your unfinished uploads are too large together. Finish or cancel some, and try again.',
};
const START_AGAIN = 'Send the file again from its start.';

export function overLimit(
  { limits }: Settings,
  limit: keyof ResumableLimits,
  subject: string,
  advice: string,
): MultipartError {
  const unit = limit.endsWith('Size') ? ' bytes' : '';
  const message = `${subject} over the limit of ${limits[limit]}${unit}. ${advice}, or raise limits.${limit}.`;
  return refusal('LIMIT_EXCEEDED', message, { limit, max: limits[limit], detail: DETAILS[limit] });
}

export function chunkTooLarge(settings: Settings): MultipartError {
  return overLimit(settings, 'chunkSize', 'The chunk is', 'Send smaller chunks');
}

export function tooManyChunks(settings: Settings): MultipartError {
  return overLimit(settings, 'chunks', 'The number of chunks is', 'Send larger chunks');
}

export function conflict({ claims }: Chunk, problem: string): MultipartError {
  const filename = claims.filename && baseName(claims.filename);
  const message = `${problem} To send a different file, or to split it differently, use a new upload identifier.`;
  const detail = `This piece of the file does not match what was sent before. ${START_AGAIN}`;
  return refusal('CONFLICT', message, { filename, detail });
}

/** For a chunk whose sending no longer has the upload. */
export function replaced(
  { claims }: Chunk,
  problem = 'Another file of this name and size has taken the place of this one.',
): MultipartError {
  const filename = claims.filename && baseName(claims.filename);
  const advice = 'To keep the two apart, give each sending an identifier of its own.';
  return refusal('CONFLICT', `${problem} ${advice}`, {
    filename,
    detail: `The upload was interrupted by another. ${START_AGAIN}`,
  });
}
