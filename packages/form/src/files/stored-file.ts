import { basename, dirname, resolve } from 'node:path';
import type { PartHeaders } from '@partwise/core';
import { bodyText, checkOptions, invalidOption, limitExceeded, streamOf } from '@partwise/core/internal';
import type { FileContent, StoredFile } from '../spec/form-types.ts';
import { storageInDirectory } from '../storage/disk/disk-storage.ts';
import { limitConcurrency } from '../storage/maybe-async.ts';
import { fileGone, storageFailed } from '../storage/storage-errors.ts';
import type { IncomingFile, Storage } from '../storage/storage-types.ts';
import { type Addition, addFiles } from '../upload/additions.ts';
import type { Entry } from '../upload/entry.ts';
import { Upload, type UploadOptions } from '../upload/upload.ts';
import type { WorkQueue } from '../upload/work-queue.ts';
import { FileWriter } from './file-writer.ts';

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Each takes descriptors and a buffer, and an app may start one for each of a form's thousand files. */
const inSaveTurn = limitConcurrency(32);

/** Only metadata is enumerable, so a file can be logged or sent as JSON. */
class UploadedFile implements StoredFile {
  readonly name: string;
  readonly filename: string | undefined;
  readonly rawFilename: string | undefined;
  readonly mediaType: string;
  readonly headers: PartHeaders;
  readonly detectedType: string | undefined;
  declare readonly acceptedType?: string;
  declare readonly extension?: string;
  readonly size: number;
  readonly hash: string | undefined;
  declare readonly indexes?: readonly number[];
  location: unknown;

  constructor(info: IncomingFile, size: number, hash: string | undefined) {
    this.name = info.name;
    this.filename = info.filename;
    this.rawFilename = info.rawFilename;
    this.mediaType = info.mediaType;
    this.headers = info.headers;
    this.detectedType = info.detectedType;
    if (info.acceptedType) this.acceptedType = info.acceptedType;
    if (info.extension) this.extension = info.extension;
    this.size = size;
    this.hash = hash;
    if (info.indexes) this.indexes = info.indexes;
  }
}

export class ReadableFile extends UploadedFile implements FileContent {
  readonly #entry: Entry;
  // Not the upload itself, so that an app can keep one file without keeping its request.
  readonly #queue: WorkQueue;
  readonly #options: UploadOptions;

  constructor(entry: Entry, size: number, hash: string | undefined, { queue, options }: Upload) {
    super(entry.info, size, hash);
    this.#entry = entry;
    this.#queue = queue;
    this.#options = options;
  }

  /** A copy of a file, to add to an upload. `algorithm` is the hash that the upload's spec asks for. */
  static copy(file: ReadableFile, upload: Upload, storage: Storage, info: IncomingFile, algorithm?: string): Addition {
    const known = file.#queue === upload.queue ? file.hash : undefined;
    const finish: typeof storedFile = (entry, size, hash) => storedFile(entry, size, known ?? hash, upload);
    async function write(entry: Entry): Promise<void> {
      const writer = new FileWriter({ upload, entry, storage, hash: known ? undefined : algorithm, finish }, info);
      const { gone, isDirect, staged } = file.#entry;
      const source = isDirect && !gone ? staged.source?.() : undefined;
      if (!(source && (await writer.copyFrom(source)))) {
        for await (const chunk of file.#chunks()) await writer.write(chunk);
      }
      await writer.end();
    }
    return { info, write };
  }

  stream(): ReadableStream<Uint8Array> {
    const { gone, isDirect, staged } = this.#entry;
    // Our storages keep the bytes for a reading that has been asked for, however late it starts.
    const reading = isDirect && !gone ? staged.read?.() : undefined;
    const chunks = this.#chunks(reading);
    return streamOf(chunks, async () => {
      await chunks.return();
      await (reading as Partial<AsyncIterator<Uint8Array>> | undefined)?.return?.();
    });
  }

  bytes(): Promise<Uint8Array> {
    return this.#queue.beside(this.#gather());
  }

  async text(): Promise<string> {
    const { charset, fallbackCharset } = this.#options;
    return bodyText(await this.bytes(), this, charset, fallbackCharset);
  }

  async saveTo(path: string, options: { overwrite?: boolean; fsync?: boolean } = {}): Promise<void> {
    if (typeof path !== 'string' || !/[^/\\]$/.test(path)) throw invalidOption('The path', "a file's path", path);
    checkOptions('saveTo()', options, { overwrite: 'boolean', fsync: 'boolean' });
    const target = resolve(path);
    const storage = storageInDirectory({ ...options, directory: dirname(target), filename: () => basename(target) });
    // An upload of its own, since the copy is the app's and no rollback takes it.
    const upload = new Upload(undefined, this.#options, 'kept');
    const copy = ReadableFile.copy(this, upload, storage, this);
    await this.#queue.beside(inSaveTurn(() => addFiles(upload, storage, [copy])));
  }

  async #gather(): Promise<Uint8Array> {
    const { limits } = this.#options;
    if (this.size > limits.bufferSize) throw limitExceeded('bufferSize', limits, this);
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.#chunks()) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async *#chunks(reading?: Chunks): AsyncGenerator<Uint8Array, void> {
    const entry = this.#entry;
    if (!reading && entry.gone) throw fileGone(this);
    try {
      yield* reading ?? entry.staged.read?.() ?? [];
    } catch (error) {
      throw entry.gone ? fileGone(this) : storageFailed(error, this);
    }
  }
}

/** What the app is given for a file whose bytes have all been written. */
export function storedFile(entry: Entry, size: number, hash: string | undefined, upload: Upload): StoredFile {
  return entry.staged.read ? new ReadableFile(entry, size, hash, upload) : new UploadedFile(entry.info, size, hash);
}

function unreadable(): never {
  throw new TypeError(
    'check() cannot read a file in this storage. Receive it in the default storage, then move it with form.save() or form.add().',
  );
}

/** A file for `check`, whose type cannot know the storage. */
export function withContent(file: StoredFile): StoredFile & FileContent {
  if (file instanceof ReadableFile) return file;
  return { ...file, stream: unreadable, bytes: unreadable, text: unreadable, saveTo: unreadable };
}
