import { basename, dirname, resolve } from 'node:path';
import type { PartHeaders } from '@partwise/core';
import { bodyText, checkOptions, invalidOption, limitExceeded, streamOf } from '@partwise/core/internal';
import type { FileContent, StoredFile } from '../spec/form-types.ts';
import { storageInDirectory } from '../storage/disk/disk-storage.ts';
import type { Entry, FileSet } from '../storage/file-set.ts';
import type { Lifetime } from '../storage/lifetime.ts';
import { limitConcurrency } from '../storage/maybe-async.ts';
import { fileGone, storageFailed } from '../storage/storage-errors.ts';
import type { FormContext, IncomingFile, Storage } from '../storage/storage-types.ts';
import { Transaction } from '../storage/transaction.ts';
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
  readonly #lifetime: Lifetime;

  constructor(entry: Entry, size: number, hash: string | undefined, lifetime: Lifetime) {
    super(entry.info, size, hash);
    this.#entry = entry;
    this.#lifetime = lifetime;
  }

  /** Copies files to a storage, all or nothing. Its hooks are told `context`. */
  static copy(files: ReadableFile[], storage: Storage, lifetime: Lifetime, context?: FormContext): Promise<FileSet> {
    return new Promise((resolve, reject) => {
      const transaction = new Transaction(context?.request, lifetime, reject);
      if (context) transaction.takeFieldsFrom(() => context.fields);
      const copyAll = async () => {
        for (const file of files) await ReadableFile.copyOne(file, transaction, storage);
        await transaction.idle();
        await transaction.commit();
        await transaction.files.confirm();
        return transaction.files;
      };
      copyAll().then(resolve, (error) => transaction.fail(error));
    });
  }

  /** Stages a copy that `info` describes. `algorithm` is the hash that the copy's form asks for. */
  static async copyOne(
    file: ReadableFile,
    transaction: Transaction,
    storage: Storage,
    info: IncomingFile = file,
    algorithm?: string,
  ): Promise<void> {
    const { gone, direct, staged } = file.#entry;
    const hash = file.#lifetime === transaction.files.lifetime ? { known: file.hash } : { algorithm };
    const writer = new FileWriter(transaction, storage, info, hash, storedFile);
    const source = direct && !gone ? staged.source?.() : undefined;
    if (!(source && (await writer.copyFrom(source)))) {
      for await (const chunk of file.#chunks()) await writer.write(chunk);
    }
    await writer.end();
  }

  stream(): ReadableStream<Uint8Array> {
    const { gone, direct, staged } = this.#entry;
    // Our storages keep the bytes for a reading that has been asked for, however late it starts.
    const reading = direct && !gone ? staged.read?.() : undefined;
    const chunks = this.#chunks(reading);
    return streamOf(chunks, async () => {
      await chunks.return();
      await (reading as Partial<AsyncIterator<Uint8Array>> | undefined)?.return?.();
    });
  }

  bytes(): Promise<Uint8Array> {
    return this.#lifetime.hold(this.#gather());
  }

  async text(): Promise<string> {
    const { charset, fallbackCharset } = this.#lifetime.options;
    return bodyText(await this.bytes(), this, charset, fallbackCharset);
  }

  async saveTo(path: string, options: { overwrite?: boolean; fsync?: boolean } = {}): Promise<void> {
    if (typeof path !== 'string' || !/[^/\\]$/.test(path)) throw invalidOption('The path', "a file's path", path);
    checkOptions('saveTo()', options, { overwrite: 'boolean', fsync: 'boolean' });
    const target = resolve(path);
    const storage = storageInDirectory({ ...options, directory: dirname(target), filename: () => basename(target) });
    await this.#lifetime.hold(inSaveTurn(() => ReadableFile.copy([this], storage, this.#lifetime)));
  }

  async #gather(): Promise<Uint8Array> {
    const { limits } = this.#lifetime.options;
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
export function storedFile(entry: Entry, size: number, hash: string | undefined, lifetime: Lifetime): StoredFile {
  return entry.staged.read ? new ReadableFile(entry, size, hash, lifetime) : new UploadedFile(entry.info, size, hash);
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
