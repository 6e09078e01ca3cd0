import type { Readable } from 'node:stream';
import { baseName, checkOptions, invalidOption, parseContentType } from '@partwise/core/internal';
import type { NewFile, StoredFile } from '../spec/form-types.ts';
import { checkStorage } from '../spec/plan.ts';
import type { TransformedBody } from '../spec/spec-types.ts';
import { nothing } from '../storage/maybe-async.ts';
import type { IncomingFile, Storage } from '../storage/storage-types.ts';
import { type Addition, addFiles } from '../upload/additions.ts';
import type { Entry } from '../upload/entry.ts';
import type { Upload } from '../upload/upload.ts';
import { DetectionStage } from './detection-stage.ts';
import { FileWriter } from './file-writer.ts';
import { ReadableFile, storedFile } from './stored-file.ts';
import { isBody, pour } from './transform-stage.ts';

const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+(?: *;[ -~]*)?$/;

function checkArguments(name: unknown, file: NewFile): void {
  if (typeof name !== 'string' || !name) throw invalidOption("add()'s name", 'a name, such as "thumbnail"', name);
  checkOptions("add()'s file", file, { body: 'any', filename: 'string', mediaType: 'string' });
  const { body, mediaType } = file;
  if (!isBody(body) && !(body instanceof ReadableFile)) {
    throw invalidOption(
      "add()'s body",
      "bytes, a stream, or one of the form's files that is in memory or on disk",
      body,
    );
  }
  const isInherited = body instanceof ReadableFile && mediaType === body.mediaType;
  if (mediaType !== undefined && !isInherited && !MEDIA_TYPE.test(mediaType)) {
    throw invalidOption("add()'s mediaType", "a media type, such as 'image/webp'", mediaType);
  }
}

/** A copy inherits what `file` does not give. */
function describe(name: string, { body, filename, mediaType }: NewFile): IncomingFile {
  const original = body instanceof ReadableFile ? body : undefined;
  const names =
    filename === undefined
      ? { name, filename: original?.filename, rawFilename: original?.rawFilename }
      : { name, filename: baseName(filename), rawFilename: filename };
  if (original && (mediaType ?? original.mediaType) === original.mediaType) {
    const { size, hash, location, ...inherited } = original;
    return { ...inherited, ...names };
  }
  const headers = Object.assign(Object.create(null), mediaType && { 'content-type': mediaType });
  const type = parseContentType(mediaType).type || 'application/octet-stream';
  return { ...names, mediaType: type, headers, detectedType: undefined };
}

function additionOf(upload: Upload, name: string, file: NewFile, storage: Storage, hash: string | undefined): Addition {
  const { body } = file;
  const info = describe(name, file);
  const isCopy = body instanceof ReadableFile;
  if (isCopy && info.mediaType === body.mediaType) return ReadableFile.copy(body, upload, storage, info, hash);
  function write(entry: Entry): Promise<void> {
    const store = (typed: IncomingFile) => new FileWriter({ upload, entry, storage, hash, finish: storedFile }, typed);
    const sink = new DetectionStage(info, undefined, store, { mediaType: file.mediaType });
    return pour((isCopy ? body.stream() : body) as TransformedBody, sink, upload.options.limits, info, "add()'s body");
  }
  return { info, write };
}

/** Stores one more file of a committed form. */
export async function addFile(
  upload: Upload,
  name: string,
  file: NewFile,
  storage: Storage,
  hash: string | undefined,
): Promise<StoredFile> {
  const stream = file?.body as Partial<Readable> | undefined;
  // It may fail while it waits its turn; unheard, that would end the process. Reading it gives the error.
  stream?.on?.('error', nothing);
  checkArguments(name, file);
  checkStorage("add()'s storage", storage);
  try {
    const [entry] = await addFiles(upload, storage, [additionOf(upload, name, file, storage, hash)]);
    return entry.file as StoredFile;
  } finally {
    stream?.destroy?.();
  }
}
