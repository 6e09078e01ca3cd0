import { createHash } from 'node:crypto';
import {
  CopyObjectCommand,
  type CopyObjectCommandInput,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  type HeadObjectOutput,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { cleanupRequest, retry } from '@partwise/form/internal';
import type { Abilities } from './abilities.ts';
import { ON_COLLISION } from './back-off.ts';
import { ownParams, WRITE_ID } from './object-params.ts';
import { isNotImplemented, statusOf, unlessForbidden } from './s3-errors.ts';
import type { S3Params } from './s3-types.ts';

/** Decides when a request may start and when it is given up. */
export type Run = <Result>(request: (signal: AbortSignal) => Promise<Result>) => Promise<Result>;

/** What S3 says of an object that it has written. */
export interface Written {
  ETag?: string;
  VersionId?: string;
}

/** What a key must hold for a request to take effect. */
export interface Condition {
  IfNoneMatch?: '*';
  IfMatch?: string;
}

/** The part of a copy command's input that names its source. */
export type Source = Pick<
  CopyObjectCommandInput,
  'CopySource' | 'CopySourceSSECustomerAlgorithm' | 'CopySourceSSECustomerKey' | 'CopySourceSSECustomerKeyMD5'
>;

type Access = Pick<
  S3Params,
  'ExpectedBucketOwner' | 'RequestPayer' | 'SSECustomerAlgorithm' | 'SSECustomerKey' | 'SSECustomerKeyMD5'
>;

export function sourceAt(bucket: string, key: string): Source {
  // An access point's ARN has its objects one level down.
  const root = bucket.startsWith('arn:') ? `${bucket}/object` : bucket;
  return { CopySource: `${root}/${key.split('/').map(encodeURIComponent).join('/')}` };
}

export function writeIdOf(object: Pick<HeadObjectOutput, 'Metadata'> | undefined): string | undefined {
  return object?.Metadata?.[WRITE_ID];
}

/** A bucket as one file uses it: with the params that each request must repeat, and the id that marks its writes. */
export class Bucket {
  readonly client: S3Client;
  readonly name: string;
  readonly abilities: Abilities;
  /** For objects of our own. */
  readonly ownParams: S3Params;
  readonly writeId: string;
  readonly #access: Access;

  constructor(client: S3Client, name: string, abilities: Abilities, params: S3Params) {
    const { ExpectedBucketOwner, RequestPayer, SSECustomerAlgorithm, SSECustomerKey, SSECustomerKeyMD5 } = params;
    this.client = client;
    this.name = name;
    this.abilities = abilities;
    this.ownParams = ownParams(params);
    this.writeId = writeIdOf(params) as string;
    this.#access = { ExpectedBucketOwner, RequestPayer, SSECustomerAlgorithm, SSECustomerKey, SSECustomerKeyMD5 };
  }

  /** The start of a command's input. */
  at(key: string): Access & { Bucket: string; Key: string } {
    return { ...this.#access, Bucket: this.name, Key: key };
  }

  from(key: string): Source {
    return {
      ...sourceAt(this.name, key),
      CopySourceSSECustomerAlgorithm: this.#access.SSECustomerAlgorithm,
      CopySourceSSECustomerKey: this.#access.SSECustomerKey,
      CopySourceSSECustomerKeyMD5: this.#access.SSECustomerKeyMD5,
    };
  }

  isOurs(object: HeadObjectOutput | undefined): boolean {
    return writeIdOf(object) === this.writeId;
  }

  /** Sends a request with its condition, or without it where the server refuses that. Some servers ignore one. */
  conditionally<Given extends Condition, Result>(
    operation: string,
    condition: Given,
    run: Run,
    request: (condition: Partial<Given>, abortSignal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const send = (given: Partial<Given>) => run((signal) => request(given, signal));
    const { IfMatch } = condition;
    const names = Object.keys(condition).join();
    if (names === '') return send({});
    return this.abilities.withFallback(
      `${operation} ${names}`,
      () =>
        IfMatch ? this.abilities.withEtag(IfMatch, (etag) => send({ ...condition, IfMatch: etag })) : send(condition),
      () => send({}),
    );
  }

  /** `undefined` if there is no such object. */
  async head(key: string, run: Run, VersionId?: string): Promise<HeadObjectOutput | undefined> {
    const command = new HeadObjectCommand({ ...this.at(key), VersionId });
    try {
      return await run((abortSignal) => this.client.send(command, { abortSignal }));
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  }

  /** The SHA-256 of an object's bytes, in hex. */
  digest(key: string, run: Run): Promise<string> {
    return run(async (abortSignal) => {
      const { Body } = await this.client.send(new GetObjectCommand(this.at(key)), { abortSignal });
      const hash = createHash('sha256');
      for await (const bytes of Body as AsyncIterable<Uint8Array>) {
        abortSignal.throwIfAborted();
        hash.update(bytes);
      }
      return hash.digest('hex');
    });
  }

  put(key: string, params: S3Params, Body: Uint8Array, condition: Condition, run: Run): Promise<Written> {
    return this.conditionally('PutObject', condition, run, (given, abortSignal) =>
      this.client.send(new PutObjectCommand({ ...params, ...this.at(key), Body, ...given }), { abortSignal }),
    );
  }

  async copy(
    from: string,
    to: string,
    params: Partial<CopyObjectCommandInput>,
    condition: Condition & { CopySourceIfMatch?: string },
    run: Run,
  ): Promise<Written> {
    const input = { ...params, ...this.at(to), ...this.from(from) } as CopyObjectCommandInput;
    const { CopyObjectResult, VersionId } = await this.conditionally(
      'CopyObject',
      condition,
      run,
      (given, abortSignal) => this.client.send(new CopyObjectCommand({ ...input, ...given }), { abortSignal }),
    );
    return { ETag: CopyObjectResult?.ETag, VersionId };
  }

  /** Amazon takes a version or a condition, not both. */
  async delete(key: string, { VersionId, ...condition }: Condition & { VersionId?: string } = {}): Promise<void> {
    const send = (given: Condition, abortSignal: AbortSignal) =>
      this.client.send(new DeleteObjectCommand({ ...this.at(key), VersionId, ...given }), { abortSignal });
    await retry(
      () => this.conditionally('DeleteObject', VersionId ? {} : condition, cleanupRequest, send),
      ON_COLLISION,
    );
  }

  /** Whether this id names a version that outlasts the next write to its key. */
  async isVersion(key: string, id: string | undefined, run: Run): Promise<boolean> {
    if (id === undefined || id === 'null') return false;
    try {
      if (this.abilities.versions === undefined) {
        const found = await this.head(key, run, id);
        if (found) this.abilities.versions = found.VersionId === id;
      }
    } catch (error) {
      if (statusOf(error) === 400) return false;
      if (isNotImplemented(error)) this.abilities.versions = false;
      else unlessForbidden(error);
    }
    return this.abilities.versions ?? true;
  }

  /** Deletes a write by its version, which cannot touch another's. False, with nothing done, if it has none. */
  async deleteVersion(
    key: string,
    { VersionId }: Written,
    writeId: string | undefined = this.writeId,
  ): Promise<boolean> {
    if (!(await this.isVersion(key, VersionId, cleanupRequest))) return false;
    try {
      await this.delete(key, { VersionId });
    } catch (error) {
      if (isNotImplemented(error)) return false;
      throw error;
    }
    // Each of the SDK's tries may have made a version.
    const earlier = await this.head(key, cleanupRequest).catch(unlessForbidden);
    if (earlier && writeIdOf(earlier) === writeId && earlier.VersionId !== VersionId) {
      await this.deleteVersion(key, earlier, writeId);
    }
    return true;
  }

  /** Deletes a write under a key that no one else writes to. */
  async deleteOwn(key: string, written: Written, writeId?: string): Promise<void> {
    if (await this.deleteVersion(key, written, writeId)) return;
    await this.delete(key, written.VersionId === 'null' ? { VersionId: 'null' } : {});
  }
}
