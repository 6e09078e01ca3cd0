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
const OWN_IDENTIFIER = 'To keep the two apart, give each version of a file an identifier of its own.';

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

function refuseChunk({ claims }: Chunk, message: string, detail: string): MultipartError {
  return refusal('CONFLICT', message, { filename: claims.filename && baseName(claims.filename), detail });
}

export function conflict(chunk: Chunk, problem: string): MultipartError {
  const message = `${problem} To send a different file, or to split it differently, use a new upload identifier.`;
  return refuseChunk(chunk, message, `This piece of the file does not match what was sent before. ${START_AGAIN}`);
}

/** For a chunk of another file than the one that is, or has just been, sent under its identifier. */
export function busy(chunk: Chunk): MultipartError {
  const detail = 'A different file of this name was being sent a moment ago. Send yours again in three minutes.';
  return refuseChunk(chunk, `A different file has just been sent under this identifier. ${OWN_IDENTIFIER}`, detail);
}

/** For a chunk whose sending may not be the one that has the upload. */
export function interrupted(
  chunk: Chunk,
  problem = "This name has had another sending, and the chunk does not follow on from the upload's others.",
): MultipartError {
  return refuseChunk(chunk, `${problem} ${OWN_IDENTIFIER}`, `The upload was interrupted by another. ${START_AGAIN}`);
}
