import { type FormPartInfo, MultipartError } from '@partwise/core';
import {
  baseName,
  invalidOption,
  isBytes,
  limitExceeded,
  parseContentType,
  parseDisposition,
} from '@partwise/core/internal';
import type { Fields } from '../fields/fields.ts';
import { FileIntake, type OfferedSource, receptionIn, tooLarge } from '../files/file-intake.ts';
import { issueOf } from '../files/refusals.ts';
import type { RawFile, StoredFile } from '../spec/form-types.ts';
import { planRawFile, type RawFilePlan } from '../spec/plan.ts';
import { invalidForm } from '../storage/invalid-form.ts';
import { ASYNC_DISPOSE } from '../upload/async-dispose.ts';
import type { Upload } from '../upload/upload.ts';
import { type BodyFormat, type BodyHead, type BodyKind, bodyConsumed, type Reading } from './body-format.ts';
import { URLENCODED, URLENCODED_TYPE } from './urlencoded.ts';

/** A file that did not come as a request's body, such as one put together from chunks. */
export interface KnownFile {
  readonly info: FormPartInfo;
  /** For the hooks' context. */
  readonly fields?: Fields;
  /** Where its bytes are. It is offered to the storage at the first of them, unless a hash or a transform needs them all. */
  readonly source?: OfferedSource;
}

/** Only the headers that describe the body: the others hold credentials, and a stored file is often logged. */
function describeBody(plan: RawFilePlan, head: BodyHead, request: unknown): FormPartInfo {
  const headers: Record<string, string> = Object.create(null);
  for (const name of ['content-type', 'content-disposition']) {
    const value = head.header(name);
    if (value !== undefined) headers[name] = value;
  }
  const chosen = typeof plan.filename === 'function' ? plan.filename(request) : plan.filename;
  if (chosen !== undefined && typeof chosen !== 'string')
    throw invalidOption("filename()'s result", 'a string', chosen);
  const rawFilename =
    chosen ??
    parseDisposition(headers['content-disposition'] ?? '', { name: undefined, filename: undefined }).rawFilename;
  return {
    name: 'file',
    filename: rawFilename && baseName(rawFilename),
    rawFilename,
    mediaType: parseContentType(headers['content-type']).type || 'application/octet-stream',
    headers,
  };
}

/** A function of its own, so that the file's methods do not close over the request. */
function asRawFile(file: StoredFile, upload: Upload): RawFile {
  upload.forgetRequest();
  const keep = { value: () => upload.keep() };
  const dispose = { value: () => upload.dispose() };
  const discard = { value: () => upload.discard() };
  return Object.defineProperties(file, { keep, dispose, discard, [ASYNC_DISPOSE]: dispose }) as RawFile;
}

function rawBody(plan: RawFilePlan, reading: Reading, known: KnownFile, length?: number): BodyFormat<RawFile> {
  const { rule, limits } = plan;
  const { info, fields = {}, source } = known;
  const { upload } = reading;
  const total = length ?? source?.size ?? 0;
  if (total > rule.maxSize) throw tooLarge(rule.maxSize, info);
  if (total > limits.fileSize) throw limitExceeded('fileSize', limits, info);
  upload.context.takeFieldsFrom({ fields });
  let size = 0;
  const file = new FileIntake(receptionIn(upload), rule, info, source);
  return {
    currentFile: info,
    borrows: true,
    write(chunk) {
      const room = limits.fileSize - size;
      size += chunk.length;
      if (room > 0) reading.enqueue(() => file.write(chunk.length > room ? chunk.subarray(0, room) : chunk));
      if (chunk.length > room) throw limitExceeded('fileSize', limits, info);
    },
    end: () => reading.enqueue(() => file.end()),
    check() {
      const shortfall = file.shortfall();
      if (shortfall) throw invalidForm([issueOf(shortfall, [])], fields);
    },
    result: () => asRawFile(file.stored as StoredFile, upload),
  };
}

/** A parser that has made text or fields of a file has not kept its bytes. */
function lostToParser(body: unknown, head: BodyHead): MultipartError {
  if (body === undefined || !URLENCODED_TYPE.test(head.header('content-type') ?? '')) return bodyConsumed();
  // It is the label that `curl --data-binary` gives anything.
  const message = `The file was read as a form, because its Content-Type is ${URLENCODED}. Send it with its own type.`;
  return new MultipartError('FILE_TYPE', message);
}

/** A body that is one file. */
export const RAW_FILE: BodyKind<RawFilePlan> = {
  plan: planRawFile,
  replay(_plan, head, parsed) {
    if (!isBytes(parsed)) throw lostToParser(parsed, head);
    return { chunks: [parsed], decoded: false };
  },
  format(plan, head, reading) {
    const info = describeBody(plan, head, reading.upload.context.request);
    return rawBody(plan, reading, { info }, head.length);
  },
};

/** As `RAW_FILE`, for bytes that have no headers to describe them. */
export function knownFile(known: KnownFile): BodyKind<RawFilePlan> {
  return { ...RAW_FILE, format: (plan, _head, reading) => rawBody(plan, reading, known) };
}
