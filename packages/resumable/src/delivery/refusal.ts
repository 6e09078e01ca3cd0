// A file that breaks its rule ends its upload, and retries are told the same.
import { MultipartError, type MultipartErrorCode } from '@partwise/core';
import { refusal } from '@partwise/core/internal';
import { ChunksTransport, HEAD_SIZE, knownFile, type RawFilePlan, receiveAlone } from '@partwise/form/internal';
import { fileInfo } from '../protocols/claims.ts';
import type { Settings } from '../settings.ts';
import type { StagedChunk } from '../stores/chunk-store.ts';
import type { Upload } from '../uploads/upload.ts';
import { deadline, type Entry, type State } from '../uploads/upload-log.ts';
import type { Arrival } from './arrival.ts';

/** The errors that the same bytes would meet again. `INVALID_FORM` is not one: a corrected field may mend it. */
const VERDICTS: MultipartErrorCode[] = ['FILE_TYPE', 'LIMIT_EXCEEDED'];

export function isVerdict(error: unknown): error is MultipartError {
  return error instanceof MultipartError && VERDICTS.includes(error.code);
}

/** What the record says of a refusal. */
export function refusedState({ rememberFor }: Settings, cause: MultipartError): Partial<State> {
  const { code, message, detail, limit, max, accept } = cause;
  const error = { code, message, detail, limit, max, accept };
  return {
    phase: 'refused',
    expires: deadline(rememberFor),
    error,
    spare: undefined,
    earlier: undefined,
    starting: undefined,
  };
}

/** The error that a record holds. */
export function refusalOf({ error, claims }: State): MultipartError | undefined {
  const { filename } = fileInfo(claims, undefined);
  if (!error) return undefined;
  const { code, message, ...details } = error;
  // Records of earlier releases have no detail. Their every CONFLICT is a dropped upload's, whose message suits anyone.
  return refusal(code, message, { ...(code === 'CONFLICT' && { detail: message }), ...details, filename });
}

async function* headOf(chunk: StagedChunk): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const bytes of chunk.read()) {
    yield bytes.subarray(0, HEAD_SIZE - size);
    size += bytes.length;
    if (size >= HEAD_SIZE) return;
  }
}

/** The error, if `accept` refuses a file that starts with this chunk. */
async function verdictOnHead(
  plan: RawFilePlan,
  { claims, mediaType }: State,
  chunk: StagedChunk,
): Promise<MultipartError | undefined> {
  const known = { info: fileInfo(claims, mediaType) };
  try {
    const transport = new ChunksTransport(headOf(chunk));
    await receiveAlone(knownFile(known), plan, { transport, request: undefined, untraced: true });
  } catch (error) {
    if (isVerdict(error)) return error;
    throw error;
  }
}

/** Ends the upload and throws if its first chunk shows enough for `accept` to refuse it. True if it lost a race to. */
export async function refuseByHead(
  settings: Settings,
  upload: Upload,
  entry: Entry,
  arrival: Arrival,
): Promise<boolean> {
  const { headPlan } = settings;
  const { body, facts } = arrival;
  if (!headPlan || !facts.isFirst || body.length < HEAD_SIZE) return false;
  const error = await verdictOnHead(headPlan, entry.state, body.staged);
  if (!error) return false;
  if (await upload.change(entry, { ...entry.state, ...refusedState(settings, error) })) throw error;
  return true;
}
