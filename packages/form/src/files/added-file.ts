import type { Readable } from 'node:stream';
import { baseName, checkOptions, invalidOption, parseContentType } from '@partwise/core/internal';
import type { NewFile, StoredFile } from '../spec/form-types.ts';
import { checkStorage } from '../spec/plan.ts';
import type { TransformedBody } from '../spec/spec-types.ts';
import { fileGone } from '../storage/storage-errors.ts';
import type { IncomingFile, Storage } from '../storage/storage-types.ts';
import { Transaction } from '../storage/transaction.ts';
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

function write(transaction: Transaction, name: string, file: NewFile, storage: Storage, hash?: string): Promise<void> {
  const { body } = file;
  const info = describe(name, file);
  const { lifetime } = transaction.files;
  const isCopy = body instanceof ReadableFile;
  if (isCopy && info.mediaType === body.mediaType) return ReadableFile.copyOne(body, transaction, storage, info, hash);
  const store = (typed: IncomingFile) => new FileWriter(transaction, storage, typed, { algorithm: hash }, storedFile);
  const sink = new DetectionStage(info, undefined, store, { mediaType: file.mediaType });
  return pour((isCopy ? body.stream() : body) as TransformedBody, sink, lifetime.options.limits, info, "add()'s body");
}

/** Stores one more file of a committed form, in a transaction of its own, and hands it to the form's `FileSet`. */
export function addFile(
  form: Transaction,
  name: string,
  file: NewFile,
  storage: Storage,
  hash: string | undefined,
): Promise<StoredFile> {
  const stream = file?.body as Partial<Readable> | undefined;
  // It may fail while it waits its turn; unheard, that would end the process. Reading it gives the error.
  stream?.on?.('error', () => {});
  checkArguments(name, file);
  checkStorage("add()'s storage", storage);
  const { files, context } = form;
  const gone = () => fileGone(describe(name, file));

  const store = (signal: AbortSignal) =>
    new Promise<Transaction['files']>((resolve, reject) => {
      const transaction = new Transaction(context.request, files.lifetime, reject);
      transaction.takeFieldsFrom(() => context.fields);
      const stop = () => transaction.fail(gone());
      const run = async () => {
        if (signal.aborted) throw gone();
        await write(transaction, name, file, storage, hash);
        await transaction.idle();
        // Nothing would ever remove a temp file that is added after the others have gone.
        if (files.disposed && transaction.files.entries[0].staged.dispose) throw gone();
        await transaction.commit();
        return transaction.files;
      };
      signal.addEventListener('abort', stop);
      run().then(resolve, (error) => transaction.fail(error));
    }).finally(() => stream?.destroy?.());

  return files.extend(
    store,
    storage.open(context, files.lifetime.options.limits).concurrent === true,
  ) as Promise<StoredFile>;
}
