import type { Collection, GridFSBucketWriteStream } from 'mongodb';

type Target = Pick<GridFSBucketWriteStream, 'files' | 'chunks'>;

const UNAUTHORIZED = 13;
const NAMESPACE_NOT_FOUND = 26;

const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

/**
 * The two indexes that GridFS prescribes. The driver tries to create them once for each bucket object, and hides a
 * failure. Here a failure is followed by another try at the next write.
 */
export class Indexes {
  readonly #target: Target;
  readonly #timeoutMS: number | undefined;
  #attempt: Promise<void> | undefined;
  #hasFailed = false;

  constructor(target: Target, timeoutMS: number | undefined) {
    this.#target = target;
    this.#timeoutMS = timeoutMS;
  }

  /** It never rejects: a file can be stored without them. */
  ensure(): Promise<void> {
    this.#attempt ??= this.#createBoth().catch((error) => {
      // The indexes are then an administrator's job.
      if (codeOf(error) === UNAUTHORIZED) return;
      this.#hasFailed = true;
      this.#attempt = undefined;
    });
    return this.#attempt;
  }

  async #createBoth(): Promise<void> {
    const { files, chunks } = this.#target;
    const look = { projection: { _id: 1 }, readPreference: 'primary', timeoutMS: this.#timeoutMS } as const;
    // GridFS leaves a bucket with files alone. After a failure, those files may be ours.
    if (!this.#hasFailed && (await files.findOne({}, look))) return;
    await this.#create(files, { filename: 1, uploadDate: 1 }, {});
    await this.#create(chunks, { files_id: 1, n: 1 }, { unique: true });
  }

  async #create(
    collection: Pick<Collection, 'listIndexes' | 'createIndex'>,
    key: Record<string, 1>,
    options: { unique?: true },
  ): Promise<void> {
    const timeoutMS = this.#timeoutMS;
    const existing = await collection
      .listIndexes({ timeoutMS })
      .toArray()
      .catch((error) => (codeOf(error) === NAMESPACE_NOT_FOUND ? [] : Promise.reject(error)));
    if (existing.some((index) => Object.keys(index.key).join() === Object.keys(key).join())) return;
    await collection.createIndex(key, { ...options, timeoutMS });
  }
}
