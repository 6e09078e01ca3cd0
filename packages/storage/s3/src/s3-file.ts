import { createHash, type Hash, randomUUID } from 'node:crypto';
import { quote } from '@partwise/core/internal';
import type { CopySource, FormContext, IncomingFile, ReceivedFile, StagedFile } from '@partwise/form';
import {
  ask,
  checkName,
  EarlyHooks,
  type KeyTurns,
  mayRemain,
  nameRefused,
  nameTaken,
  PartCutter,
  StoreRequests,
} from '@partwise/form/internal';
import type { Abilities } from './abilities.ts';
import { Bucket, type Written } from './bucket.ts';
import { MultipartUpload } from './multipart-upload.ts';
import { ObjectCopy } from './object-copy.ts';
import { metadataSize, objectParams, withDigest } from './object-params.ts';
import { partSizeAt } from './part-sizes.ts';
import { type Occupant, Placement, type Write, type Writer } from './placement.ts';
import { statusOf } from './s3-errors.ts';
import type { S3Location, S3Params, S3StorageOptions } from './s3-types.ts';
import { checkSdk } from './sdk-version.ts';
import { partsFrom, type StoredObject } from './stored-parts.ts';

export type Settings<Request> = S3StorageOptions<Request> & {
  partSize: number;
  concurrency: number;
  stagingPrefix: string;
};

/** What one form's files share. */
interface Session<Request> {
  readonly settings: Settings<Request>;
  readonly context: FormContext<Request>;
  readonly abilities: Abilities;
  readonly turns: KeyTurns;
  /** The keys that they have been given, each with its file's digest under `dedupe`. */
  readonly keys: Map<string, string | undefined>;
  /** The bytes of small files that wait in memory for the commit. */
  held: number;
}

const LONGEST_KEY = 1024;

function checkKey(hook: string, result: unknown, file: IncomingFile): string {
  const key = checkName(hook, result, file);
  if (Buffer.byteLength(key) <= LONGEST_KEY) return key;
  throw nameRefused(
    file,
    new Error(`${hook}() returned ${quote(key)}, which is over S3's limit of ${LONGEST_KEY} bytes.`),
  );
}

/** A file waits for its commit as an unfinished multipart upload or, if small, in memory. */
export class S3File<Request> implements StagedFile<S3Location> {
  readonly commitOrder: StagedFile['commitOrder'];
  readonly ownWrite: StagedFile['write'] = this.write;
  /** Bytes are copied into a part's buffer before `write` settles, and the SDK sees only that. */
  readonly borrows = true;
  readonly #session: Session<Request>;
  readonly #file: IncomingFile;
  readonly #hooks: EarlyHooks<Request>;
  readonly #requests: StoreRequests;
  readonly #cutter: PartCutter;
  readonly #hash: Hash | undefined;
  /** These two are set as the file begins. The upload is to the file's key or, for `finalKey`, to a staging one. */
  #writer!: Writer;
  #upload!: MultipartUpload;
  #body: Buffer | undefined;
  #isCopied = false;
  /** Its entry in the form's keys. */
  #claimed = '';
  readonly #unfinished: (MultipartUpload | ObjectCopy)[] = [];
  #staging: Placement | undefined;
  #copy: ObjectCopy | undefined;
  #placement: Placement | undefined;
  #write: Write | undefined;

  constructor(session: Session<Request>, file: IncomingFile) {
    const { settings, context } = session;
    this.#session = session;
    this.commitOrder = session.settings.overwrite || session.settings.dedupe ? 'last' : 'together';
    this.#file = file;
    this.#hooks = new EarlyHooks(file, context);
    this.#requests = new StoreRequests(context.signal);
    this.#hash = settings.dedupe ? createHash('sha256') : undefined;
    this.#cutter = new PartCutter(
      {
        sizeAt: (index) => partSizeAt(index, settings.partSize),
        concurrency: settings.concurrency,
        send: (bytes, index) => this.#upload.sendPart(bytes, index),
      },
      context.signal,
    );
  }

  write(bytes: Uint8Array): void | Promise<void> {
    if (!this.#upload) return this.#begin().then(() => this.write(bytes));
    this.#hash?.update(bytes);
    return this.#cutter.write(bytes);
  }

  async copyFrom({ size, objects }: CopySource): Promise<boolean> {
    const { settings, abilities, context } = this.#session;
    const parts = partsFrom((objects ?? []) as StoredObject[], settings.client);
    if (!parts || size <= settings.partSize || this.#hash) return false;
    await this.#begin();
    const upload = this.#upload;
    const copy = () => upload.copyParts(parts).then(() => true);
    await upload.start('copied');
    this.#isCopied = await abilities.withFallback('UploadPartCopy', copy, async () => false).catch(() => false);
    if (this.#isCopied) return true;
    context.signal.throwIfAborted();
    await upload.abort();
    this.#upload = this.#newUpload(upload.key);
    return false;
  }

  async end(): Promise<void> {
    if (this.#isCopied) return;
    if (!this.#upload) await this.#begin();
    this.#body = await this.#cutter.endOrHold(this.#session);
  }

  async prepare(file: ReceivedFile): Promise<void> {
    const { settings, context, keys } = this.#session;
    const { bucket, run } = this.#writer;
    this.#hooks.check();
    const key = settings.finalKey
      ? checkKey('finalKey', await ask(settings.finalKey, file, context), file)
      : this.#upload.key;
    const digest = this.#hash?.digest('hex');
    if (keys.has(key) && (!digest || keys.get(key) !== digest)) throw nameTaken(file);
    if (!keys.has(key)) this.#claimed = key;
    keys.set(key, digest);

    const params = withDigest(this.#writer.params, digest);
    const occupant = this.#occupant(file.size, digest);
    const placement = new Placement(this.#writer, key, occupant);
    this.#placement = placement;
    if (settings.finalKey && !this.#body) {
      this.#copy = new ObjectCopy(bucket, { key: this.#upload.key, size: file.size }, key, params, run);
      this.#unfinished.push(this.#copy);
    }
    const copy = this.#copy;
    // Otherwise the look can wait for the commits, which overlap.
    if (occupant !== 'keep' || copy) await placement.prepare();
    if (copy && !placement.shared) await this.#prepareCopy(copy);
    this.#write = (condition) => {
      if (this.#body) return bucket.put(key, params, this.#body, condition, run);
      return copy ? copy.write(condition) : this.#upload.complete(condition);
    };
  }

  async commit(file: ReceivedFile): Promise<S3Location> {
    if (!this.#write) await this.prepare(file);
    const placement = this.#placement as Placement;
    const written = await placement.place(this.#write as Write);
    this.#body = undefined;
    // It has stayed until now in case the copy had to be made again. `confirm` tries once more, and reports.
    await this.#dropStaging().catch(() => {});
    return this.#locationOf(placement.key, written);
  }

  async adopt({ size }: ReceivedFile): Promise<S3Location | undefined> {
    if (!this.#placement) return undefined;
    const { key } = this.#placement;
    const existing = await this.#writer.bucket.head(key, this.#writer.run);
    if (existing?.ContentLength !== size) return undefined;
    if (this.#copy) await this.#prepareCopy(this.#copy);
    const etag = this.#body
      ? createHash('md5').update(this.#body).digest('hex')
      : (this.#copy?.etag ?? this.#upload.etag);
    if (existing.ETag?.replaceAll('"', '') !== etag.replaceAll('"', '')) return undefined;
    await this.#dropStaging();
    return this.#locationOf(key, existing);
  }

  async discard(): Promise<void> {
    this.#session.keys.delete(this.#claimed);
    await this.#cutter.stop();
    await this.#dropStaging(this.#placement);
    const key = this.#placement?.key ?? this.#upload?.key;
    this.#requests.throwIfAbandoned({ bucket: this.#session.settings.bucket, key });
  }

  async confirm(): Promise<void> {
    this.#body = undefined;
    await this.#placement?.confirm();
    await this.#dropStaging();
  }

  async remove(): Promise<void> {
    await this.#placement?.confirm();
    await this.#dropStaging(this.#placement);
  }

  async #begin(): Promise<void> {
    const { settings, abilities, turns, context } = this.#session;
    const file = this.#file;
    abilities.sdkChecked ??= checkSdk(settings.client);
    await abilities.sdkChecked;
    const key = settings.key
      ? checkKey('key', await this.#hooks.ask(settings.key), file)
      : `${settings.finalKey ? settings.stagingPrefix : ''}${randomUUID()}`;
    const params = objectParams((await this.#hooks.ask(settings.params)) ?? {}, file, randomUUID());
    const bucket = new Bucket(settings.client, settings.bucket, abilities, params);
    this.#writer = {
      bucket,
      turns,
      file,
      params,
      signal: context.signal,
      run: (request) => this.#requests.run(request),
    };
    await this.#checkMetadata(key, withDigest(params, this.#hash && '0'.repeat(64)));
    this.#upload = this.#newUpload(key);
  }

  /** Limits differ, so the server is asked about more than it is known to take, before any of the file is sent. */
  async #checkMetadata(key: string, params: S3Params): Promise<void> {
    const { abilities } = this.#session;
    const size = metadataSize(params);
    if (size <= abilities.metadataSize) return;
    const trial = this.#newUpload(key, { ...this.#writer.bucket.ownParams, Metadata: params.Metadata });
    try {
      await trial.start('copied');
    } catch (cause) {
      if (statusOf(cause) !== 400) return;
      throw new Error(`S3 refused ${size} bytes of Metadata, Partwise's own included. Amazon takes 2,048.`, { cause });
    }
    abilities.metadataSize = Math.max(abilities.metadataSize, size);
    await trial.abort();
  }

  #newUpload(key: string, given?: S3Params): MultipartUpload {
    const { bucket, params, run } = this.#writer;
    const staged = this.#session.settings.finalKey && {
      ...bucket.ownParams,
      ChecksumAlgorithm: params.ChecksumAlgorithm,
    };
    const upload = new MultipartUpload(bucket, key, given ?? staged ?? params, run);
    this.#unfinished.push(upload);
    return upload;
  }

  #occupant(size: number, digest: string | undefined): Occupant {
    const { key, finalKey, overwrite } = this.#session.settings;
    if (!key && !finalKey) return 'none';
    if (digest) return { size, digest };
    return overwrite ? 'replace' : 'keep';
  }

  async #prepareCopy(copy: ObjectCopy): Promise<void> {
    if (!this.#staging) {
      this.#staging = new Placement(this.#writer, this.#upload.key, 'none');
      await this.#staging.place((condition) => this.#upload.complete(condition));
    }
    await copy.prepare();
  }

  /** Removes the unfinished uploads and the staging object, and undoes `placement`. One failure stops nothing else. */
  async #dropStaging(placement?: Placement): Promise<void> {
    const { bucket } = this.#session.settings;
    const errors: unknown[] = [];
    // Aborts go first: after one, a completion that is still on its way can no longer work.
    for (const each of this.#unfinished) {
      await each.abort().catch((error) => errors.push(mayRemain({ bucket, key: each.key, unfinished: true }, error)));
    }
    for (const each of [this.#staging, placement]) {
      await each?.undo(this.#requests.abandoned).catch((error) => errors.push(error));
    }
    if (errors.length > 1) throw new AggregateError(errors, "The rollback failed. See this error's errors.");
    if (errors.length > 0) throw errors[0];
  }

  #locationOf(key: string, { ETag, VersionId }: Written): S3Location {
    return { bucket: this.#session.settings.bucket, key, etag: ETag, ...(VersionId && { versionId: VersionId }) };
  }
}
