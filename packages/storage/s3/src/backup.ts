import {
  type AccessControlPolicy,
  GetObjectAclCommand,
  type HeadObjectOutput,
  PutObjectAclCommand,
} from '@aws-sdk/client-s3';
import { cleanupRequest } from '@partwise/form/internal';
import { type Bucket, type Condition, type Run, type Written, writeIdOf } from './bucket.ts';
import { ObjectCopy } from './object-copy.ts';
import { isNotImplemented, statusOf } from './s3-errors.ts';
import type { S3Params } from './s3-types.ts';

const LARGEST_SINGLE_COPY = 5 * 2 ** 30;

/** A copy takes as long as its object is large, so only the client's own timeouts apply. */
const patiently: Run = (request) => request(new AbortController().signal);

type CopyCondition = Condition & { CopySourceIfMatch?: string };

const identity = (object: HeadObjectOutput): string =>
  `${object.ETag} ${writeIdOf(object)} ${object.LastModified?.getTime()}`;

/** Where the write with this id keeps what it replaced: beside the key, where the same permissions hold. */
export function backupKey(key: string, writeId: string): string {
  return `${key.slice(0, key.lastIndexOf('/') + 1)}.partwise-backup-${writeId}`;
}

/** A copy of an object that is about to be replaced. It is private, and of the bucket's default class. */
export class Backup {
  readonly key: string;
  /** The original's, where the app uses ACLs. */
  acl: AccessControlPolicy | undefined;
  readonly #bucket: Bucket;
  readonly #originalKey: string;
  readonly #original: HeadObjectOutput;
  #written: Written | undefined;
  #aclIsDue = false;

  constructor(bucket: Bucket, originalKey: string, original: HeadObjectOutput) {
    this.key = backupKey(originalKey, bucket.writeId);
    this.#bucket = bucket;
    this.#originalKey = originalKey;
    this.#original = original;
  }

  async make(run: Run, usesAcls: boolean): Promise<void> {
    if (usesAcls) {
      const command = new GetObjectAclCommand(this.#bucket.at(this.#originalKey));
      try {
        const { Grants, Owner } = await run((abortSignal) => this.#bucket.client.send(command, { abortSignal }));
        this.acl = { Grants, Owner };
      } catch (error) {
        if (!isNotImplemented(error)) throw error;
      }
    }
    const params = { ACL: this.#bucket.ownParams.ACL };
    const copy = (condition: CopyCondition) =>
      this.#copy(this.#originalKey, this.#original, this.key, params, condition, run);
    try {
      this.#written = await copy({ CopySourceIfMatch: this.#original.ETag });
    } catch (error) {
      // SeaweedFS 4.18 refuses the true ETag of an object of one part. A look before and after does the same job.
      if (statusOf(error) !== 412 || !(await this.#isUnchanged(run))) throw error;
      const written = await copy({});
      if (!(await this.#isUnchanged(run))) throw error;
      this.#written = written;
    }
  }

  /** Whether it was made, and of this very object. */
  holds(object: HeadObjectOutput): boolean {
    return this.#written !== undefined && identity(object) === identity(this.#original);
  }

  /** Copies `content`, which is what the backup holds now, to the original's key or to another backup's. */
  async restore(content: HeadObjectOutput, to: string, condition: Condition): Promise<void> {
    const isHome = to === this.#originalKey;
    const { StorageClass, WebsiteRedirectLocation } = this.#original;
    const params = { ACL: this.#bucket.ownParams.ACL, ...(isHome && { StorageClass, WebsiteRedirectLocation }) };
    await this.#copy(this.key, content, to, params, condition, patiently);
    this.#aclIsDue = isHome && this.acl !== undefined;
  }

  /** A step of its own, so that a rollback which is called again takes it up. */
  async restoreAcl(): Promise<void> {
    if (!this.#aclIsDue) return;
    const command = new PutObjectAclCommand({ ...this.#bucket.at(this.#originalKey), AccessControlPolicy: this.acl });
    await cleanupRequest((abortSignal) => this.#bucket.client.send(command, { abortSignal }));
    this.#aclIsDue = false;
  }

  remove(): Promise<void> {
    return this.#bucket.deleteOwn(this.key, this.#written ?? {}, writeIdOf(this.#original));
  }

  async #isUnchanged(run: Run): Promise<boolean> {
    const current = await this.#bucket.head(this.#originalKey, run);
    return current !== undefined && identity(current) === identity(this.#original);
  }

  async #copy(
    from: string,
    object: HeadObjectOutput,
    to: string,
    settings: S3Params,
    condition: CopyCondition,
    run: Run,
  ): Promise<Written> {
    const { ContentLength: size = 0, ServerSideEncryption, SSEKMSKeyId, BucketKeyEnabled } = object;
    const notCopied = { ServerSideEncryption, SSEKMSKeyId, BucketKeyEnabled, ...settings };
    if (size <= LARGEST_SINGLE_COPY) return this.#bucket.copy(from, to, notCopied, condition, run);
    const { CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, ContentType, Metadata } = object;
    const headers = { CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, ContentType, Metadata };
    const copy = new ObjectCopy(this.#bucket, { key: from, size }, to, { ...notCopied, ...headers }, run);
    const { CopySourceIfMatch, ...onTarget } = condition;
    try {
      return await copy.write(onTarget);
    } finally {
      await copy.abort();
    }
  }
}
