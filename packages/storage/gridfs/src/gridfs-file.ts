import type { FormContext, ReceivedFile, StagedFile } from '@partwise/form';
import {
  ask,
  checkName,
  cleanupRequest,
  contentTypeOf,
  mayRemain,
  nameTaken,
  PartCutter,
  StoreRequests,
} from '@partwise/form/internal';
import type { Binary, ObjectId } from 'mongodb';
import type { Collections } from './collections.ts';
import type { GridfsLocation, GridfsStorageOptions } from './gridfs-types.ts';

/** What one form's files share. */
interface Session<Request> {
  readonly settings: GridfsStorageOptions<Request>;
  readonly context: FormContext<Request>;
  readonly collections: Collections;
  readonly filenames: Set<string>;
}

const CONCURRENT_CHUNKS = 4;
const DUPLICATE_KEY = 11000;

/** Chunks are written as they fill. No reader finds them until the commit writes the file's document. */
export class GridfsFile<Request> implements StagedFile<GridfsLocation> {
  readonly commitOrder: StagedFile['commitOrder'];
  readonly ownWrite: StagedFile['write'] = this.write;
  /** Bytes are copied into a part's buffer before `write` settles, and the SDK sees only that. */
  readonly borrows = true;
  readonly #session: Session<Request>;
  readonly #id: ObjectId;
  readonly #requests: StoreRequests;
  readonly #cutter: PartCutter;
  #mayBePublished = false;
  /** The older files with its filename. */
  #older: ObjectId[] = [];
  #filename = '';
  #metadata: object | undefined;

  constructor(session: Session<Request>) {
    const { context, collections } = session;
    const { chunks, chunkSizeBytes, options, ensureIndexes, newId } = collections;
    let indexed: Promise<unknown> | undefined;
    const send = (data: Buffer, n: number) =>
      this.#requests.run(async (signal) => {
        indexed ??= ensureIndexes();
        await indexed;
        signal.throwIfAborted();
        await chunks.insertOne({ _id: newId(), files_id: this.#id, n, data }, { ...options });
      });
    this.#session = session;
    this.commitOrder = session.settings.overwrite ? 'last' : 'together';
    this.#id = newId();
    this.#requests = new StoreRequests(context.signal);
    this.#cutter = new PartCutter(
      { sizeAt: () => chunkSizeBytes, concurrency: CONCURRENT_CHUNKS, send },
      context.signal,
    );
  }

  write(bytes: Uint8Array): void | Promise<void> {
    return this.#cutter.write(bytes);
  }

  end(): Promise<void> {
    return this.#cutter.end();
  }

  async prepare(file: ReceivedFile): Promise<void> {
    const { settings, context, filenames } = this.#session;
    const filename = settings.filename
      ? checkName('filename', await ask(settings.filename, file, context), file)
      : String(this.#id);
    this.#metadata = settings.metadata
      ? await ask(settings.metadata, file, context)
      : { filename: file.filename, contentType: contentTypeOf(file) };
    if (filenames.has(filename)) throw nameTaken(file);
    filenames.add(filename);
    this.#filename = filename;
  }

  async commit(file: ReceivedFile): Promise<GridfsLocation> {
    if (!this.#filename) await this.prepare(file);
    const { settings } = this.#session;
    const filename = this.#filename;
    this.#older = await this.#namesakes(filename);
    if (this.#older.length > 0 && !settings.overwrite) throw nameTaken(file);
    await this.#publish(file, filename, this.#metadata);
    // GridFS does not keep names unique, so look again: of two forms that race, at most one finds itself alone.
    if (!settings.overwrite && (await this.#namesakes(filename)).length > 0) throw nameTaken(file);
    return { id: this.#id, filename };
  }

  async adopt(): Promise<GridfsLocation | undefined> {
    const [id, ...others] = this.#older;
    if (!id || others.length > 0) return undefined;
    // One past the last, which neither may have.
    for (let n = 0; n <= this.#cutter.count; n++) {
      const [ours, theirs] = await Promise.all([this.#chunk(this.#id, n), this.#chunk(id, n)]);
      if (Buffer.compare(ours, theirs) !== 0) return undefined;
    }
    this.#older = [];
    await this.#delete(this.#id);
    return { id, filename: this.#filename };
  }

  async discard(): Promise<void> {
    this.#session.filenames.delete(this.#filename);
    await this.#cutter.stop();
    if (this.#mayBePublished || this.#cutter.count > 0) await this.#delete(this.#id);
    this.#requests.throwIfAbandoned({ id: this.#id });
  }

  async confirm(): Promise<void> {
    for (const id of this.#older) await this.#delete(id);
  }

  remove(): Promise<void> {
    return this.#delete(this.#id);
  }

  async #publish(file: ReceivedFile, filename: string, metadata: object | undefined): Promise<void> {
    const { files, chunkSizeBytes: chunkSize, options, ensureIndexes } = this.#session.collections;
    await this.#requests.run(ensureIndexes);
    const document = { _id: this.#id, length: file.size, chunkSize, uploadDate: new Date(), filename };
    this.#mayBePublished = true;
    try {
      await this.#requests.run(() => files.insertOne({ ...document, ...(metadata && { metadata }) }, { ...options }));
    } catch (error) {
      // From a unique index of the app's.
      throw (error as { code?: unknown }).code === DUPLICATE_KEY ? nameTaken(file, error) : error;
    }
  }

  async #namesakes(filename: string): Promise<ObjectId[]> {
    const { settings, collections } = this.#session;
    if (!settings.filename) return [];
    const { timeoutMS } = collections.options;
    const found = await this.#requests.run(() =>
      collections.files.find({ filename }, { projection: { _id: 1 }, readPreference: 'primary', timeoutMS }).toArray(),
    );
    return found.map(({ _id }) => _id).filter((id) => String(id) !== String(this.#id));
  }

  /** Empty if there is none. */
  async #chunk(id: ObjectId, n: number): Promise<Uint8Array> {
    const { chunks, options } = this.#session.collections;
    const chunk = await this.#requests.run(() =>
      chunks.findOne({ files_id: { $eq: id }, n }, { readPreference: 'primary', timeoutMS: options.timeoutMS }),
    );
    // A Binary, unless the client has promoteBuffers.
    const data = (chunk?.data ?? new Uint8Array()) as Uint8Array | Binary;
    return data instanceof Uint8Array ? data : data.buffer;
  }

  /** The document goes first, so that no reader finds a file without its chunks. */
  async #delete(id: ObjectId): Promise<void> {
    const { files, chunks, options } = this.#session.collections;
    try {
      await cleanupRequest(() => files.deleteOne({ _id: { $eq: id } }, { ...options }));
      await cleanupRequest(() => chunks.deleteMany({ files_id: { $eq: id } }, { ...options }));
    } catch (error) {
      throw mayRemain({ id }, error);
    }
  }
}
