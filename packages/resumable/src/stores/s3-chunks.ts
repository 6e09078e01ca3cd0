import { checkOptions, invalidOption } from '@partwise/core/internal';
import { type RetryRules, retry } from '@partwise/form/internal';
import { type ChunkStore, inBatches, type LocatedChunks, type Pace, type StagedChunk } from './chunk-store.ts';
import { ifAbsent, type ObjectName, type S3Methods } from './s3-client.ts';
import { stageForS3 } from './s3-staging.ts';
import { ConditionalWriter } from './s3-writer.ts';

interface S3ChunksOptions {
  /** `new S3({ … })` of @aws-sdk/client-s3. It is an `S3Client` too, so one serves the whole app. */
  client: S3Methods;
  bucket: string;
  /** The folder that holds all keys. Default `'partwise-chunks/'`. */
  prefix?: string;
}

/** One connection to S3 is slow, and slow to start. An assembly takes at most a third of the SDK's 50. */
const PACE: Pace = { slice: 4 * 2 ** 20, reads: 16, bytes: 16 * 2 ** 20 };
/** An error with `$metadata` is one that the SDK has given up on. */
const READ_RETRIES: RetryRules = {
  attempts: 3,
  firstDelay: 20,
  longestDelay: 100,
  when: (error) => !('$metadata' in Object(error)),
};

/** Takes all of a response, and gives its length. What does not fit in `target` is dropped. */
async function drain(body: unknown, target: Uint8Array): Promise<number> {
  let length = 0;
  for await (const bytes of body as AsyncIterable<Uint8Array>) {
    if (length + bytes.length <= target.length) target.set(bytes, length);
    length += bytes.length;
  }
  return length;
}

class S3Chunks implements ChunkStore {
  readonly borrows = true;
  readonly #client: S3Methods;
  readonly #bucket: string;
  readonly #prefix: string;
  readonly #writer: ConditionalWriter;

  constructor(client: S3Methods, bucket: string, prefix: string) {
    this.#client = client;
    this.#bucket = bucket;
    this.#prefix = prefix;
    this.#writer = new ConditionalWriter(client, this.#name('conditional-write-check'));
  }

  create(key: string, bytes: Uint8Array): Promise<boolean> {
    return this.#writer.create(this.#name(key), () => ({ Body: bytes, ContentLength: bytes.length }));
  }

  stage(): StagedChunk {
    return stageForS3({
      small: (key, bytes) => this.create(key, bytes),
      // A server that refuses a large body early may reset the connection, in place of an answer.
      large: async (key, content) => !(await this.has(key)) && this.#writer.create(this.#name(key), content),
    });
  }

  async has(key: string): Promise<boolean> {
    return (await this.#client.headObject(this.#name(key)).catch(ifAbsent)) !== undefined;
  }

  async read(key: string): Promise<AsyncIterable<Uint8Array> | undefined> {
    const object = await this.#client.getObject(this.#name(key)).catch(ifAbsent);
    return object?.Body as AsyncIterable<Uint8Array> | undefined;
  }

  async locate(folder: string, names: readonly string[]): Promise<LocatedChunks> {
    const entries = await this.#entries(folder);
    const objects = names.map((name) => {
      const { Bucket: bucket, Key: key } = this.#name(`${folder}/${name}`);
      return { client: this.#client, bucket, key, size: entries.get(name) };
    });
    const read = (index: number, start: number, target: Uint8Array) => {
      const { bucket: Bucket, key: Key, size } = objects[index];
      // The SDK can check the checksum only of a whole object.
      const range = target.length !== size && { Range: `bytes=${start}-${start + target.length - 1}` };
      return this.#readInto({ Bucket, Key, ...range }, target);
    };
    return { sizes: objects.map(({ size }) => size), places: { objects }, pace: PACE, read };
  }

  async list(folder: string): Promise<string[]> {
    return [...(await this.#entries(folder)).keys()];
  }

  // Not DeleteObjects: it needs a checksum, and the SDK's default one is refused by several other servers.
  async remove(folder: string, names: readonly string[]): Promise<void> {
    await inBatches(names, (name) => this.#client.deleteObject(this.#name(`${folder}/${name}`)).catch(ifAbsent));
  }

  #name(key: string): ObjectName {
    return { Bucket: this.#bucket, Key: this.#prefix + key };
  }

  /** A folder's keys with their sizes, and its folders, which have none. */
  async #entries(folder: string): Promise<Map<string, number | undefined>> {
    const { Bucket, Key: Prefix } = this.#name(`${folder}/`);
    const entries = new Map<string, number | undefined>();
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#client.listObjectsV2({ Bucket, Prefix, Delimiter: '/', ContinuationToken });
      for (const { Prefix: path = '' } of page.CommonPrefixes ?? [])
        entries.set(path.slice(Prefix.length, -1), undefined);
      for (const { Key = '', Size } of page.Contents ?? []) entries.set(Key.slice(Prefix.length), Size);
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
    // A console that "creates a folder" writes a key with no name.
    entries.delete('');
    return entries;
  }

  /** The SDK repeats a request that fails before its answer begins, but not one that is cut off later. */
  async #readInto(input: ObjectName & { Range?: string }, target: Uint8Array): Promise<void> {
    const read = async () => drain((await this.#client.getObject(input)).Body, target);
    const length = await retry(read, READ_RETRIES);
    if (length !== target.length) throw new Error(`S3 sent ${length} bytes of ${input.Key}, not ${target.length}.`);
  }
}

/** Keeps chunks in an S3 bucket, so that any server can take any chunk. */
export function s3Chunks(options: S3ChunksOptions): ChunkStore {
  checkOptions('s3Chunks()', options, { client: 'object', bucket: 'string', prefix: 'string' });
  const { client, bucket, prefix = 'partwise-chunks/' } = options;
  if (typeof client?.putObject !== 'function') {
    throw new TypeError(
      's3Chunks().client must be new S3({ … }) of @aws-sdk/client-s3, rather than new S3Client({ … }).',
    );
  }
  if (!bucket) throw invalidOption('s3Chunks().bucket', "a bucket's name", bucket);
  return new S3Chunks(client, bucket, prefix.replace(/[^/]$/, '$&/'));
}
