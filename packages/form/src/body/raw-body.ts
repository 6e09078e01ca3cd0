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
import { FileIntake, type OfferedSource, tooLarge } from '../files/file-intake.ts';
import { issueOf } from '../files/refusals.ts';
import type { RawFile, StoredFile } from '../spec/form-types.ts';
import type { RawFilePlan } from '../spec/plan.ts';
import type { FileSet } from '../storage/file-set.ts';
import { invalidForm } from '../storage/invalid-form.ts';
import { ASYNC_DISPOSE } from '../storage/lifetime.ts';
import { type BodyFormat, type BodyReader, type BodySource, bodyConsumed, Intake } from './body-reader.ts';
import { decompressing } from './decompression.ts';
import { replaying } from './replay.ts';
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
function describeBody(plan: RawFilePlan, source: BodySource): FormPartInfo {
  const headers: Record<string, string> = Object.create(null);
  for (const name of ['content-type', 'content-disposition']) {
    const value = source.header(name);
    if (value !== undefined) headers[name] = value;
  }
  const chosen = typeof plan.filename === 'function' ? plan.filename(source.request) : plan.filename;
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
function asRawFile(file: StoredFile, files: FileSet): RawFile {
  const dispose = { value: () => files.dispose() };
  const discard = { value: () => files.discard() };
  return Object.defineProperties(file, { dispose, discard, [ASYNC_DISPOSE]: dispose }) as RawFile;
}

function rawBody(plan: RawFilePlan, intake: Intake<RawFile>, known: KnownFile): BodyFormat<RawFile> {
  const { rule, limits } = plan;
  const { info, fields = {}, source } = known;
  const { transaction, total = source?.size ?? 0 } = intake;
  if (total > rule.maxSize) throw tooLarge(rule.maxSize, info);
  if (total > limits.fileSize) throw limitExceeded('fileSize', limits, info);
  transaction.takeFieldsFrom(() => fields);
  let size = 0;
  const file = new FileIntake(transaction, rule, info, source);
  return {
    currentFile: info,
    borrows: true,
    write(chunk) {
      const room = limits.fileSize - size;
      size += chunk.length;
      if (room > 0) intake.enqueue(() => file.write(chunk.length > room ? chunk.subarray(0, room) : chunk));
      if (chunk.length > room) throw limitExceeded('fileSize', limits, info);
    },
    end() {
      intake.checkLength();
      intake.enqueue(() => file.end());
    },
    check() {
      const shortfall = file.shortfall();
      if (shortfall) throw invalidForm([issueOf(shortfall, [])], fields);
    },
    result: () => asRawFile(file.stored as StoredFile, transaction.files),
  };
}

/** A parser that has made text or fields of a file has not kept its bytes. */
function lostToParser(body: unknown, source: BodySource): MultipartError {
  if (body === undefined || !URLENCODED_TYPE.test(source.header('content-type') ?? '')) return bodyConsumed();
  // It is the label that `curl --data-binary` gives anything.
  const message = `The file was read as a form, because its Content-Type is ${URLENCODED}. Send it with its own type.`;
  return new MultipartError('FILE_TYPE', message);
}

/** Starts to read a body that is one file. With `known`, the source's headers need not describe it. */
export function startRawFile(plan: RawFilePlan, source: BodySource, known?: KnownFile): BodyReader<RawFile> {
  const createFormat = (intake: Intake<RawFile>) =>
    rawBody(plan, intake, known ?? { info: describeBody(plan, source) });
  const { parsed } = source;
  if (!parsed) return decompressing(plan, source, (plain) => new Intake<RawFile>(plan, plain, createFormat));
  return replaying<RawFile>(plan, source, (intake) => {
    if (!isBytes(parsed.body)) throw lostToParser(parsed.body, source);
    return { bytes: parsed.body, format: createFormat(intake) };
  });
}
