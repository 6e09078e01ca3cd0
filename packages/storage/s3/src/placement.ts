import type { HeadObjectOutput } from '@aws-sdk/client-s3';
import type { IncomingFile } from '@partwise/form';
import { cleanupRequest, type KeyTurns, mayRemain, nameTaken, retry } from '@partwise/form/internal';
import { ON_COLLISION } from './back-off.ts';
import { Backup } from './backup.ts';
import type { Bucket, Condition, Run, Written } from './bucket.ts';
import { withLock } from './key-lock.ts';
import { DIGEST } from './object-params.ts';
import { collided, conditionFailed, statusOf, unlessForbidden, wasRefused } from './s3-errors.ts';
import type { S3Params } from './s3-types.ts';
import { takeBack } from './take-back.ts';

const LONGEST_WAIT_MS = 60_000;

/** What all the writes of one file share. */
export interface Writer {
  readonly bucket: Bucket;
  /** Keeps one storage's changes to a key apart, which not every server's conditions would see to. */
  readonly turns: KeyTurns;
  readonly file: IncomingFile;
  /** The final object's. */
  readonly params: S3Params;
  readonly run: Run;
  readonly signal: AbortSignal;
}

/**
 * What may be under a key already: nothing, since it is random; an object to keep, or to replace; or one to share if it
 * has these bytes.
 */
export type Occupant = 'none' | 'keep' | 'replace' | { size: number; digest: string };

export type Write = (condition: Condition) => Promise<Written>;

/** The write that makes an object visible under a key, and how to take it back. */
export class Placement {
  readonly key: string;
  /** The object that was there with the same bytes, so that nothing is written. */
  shared: HeadObjectOutput | undefined;
  readonly #writer: Writer;
  readonly #occupant: Occupant;
  #backup: Backup | undefined;
  #coversVersion = false;
  #written: Written | undefined;
  /** A write was not plainly refused, and has not been taken back. */
  #mayBeWritten = false;
  /** A write has shown that the key is taken. */
  #isTaken = false;

  constructor(writer: Writer, key: string, occupant: Occupant) {
    this.key = key;
    this.#writer = writer;
    this.#occupant = occupant;
  }

  /** Fails if the key cannot be had, and backs up what is to be replaced. */
  async prepare(): Promise<void> {
    const existing = await this.#look();
    if (!existing || !(await this.#needsBackup(existing))) return;
    await this.#backUp(existing).catch((error) => {
      // It has just been replaced. `place` backs up what it finds.
      if (!conditionFailed(error)) throw error;
    });
  }

  async place(write: Write): Promise<Written> {
    const { turns, signal } = this.#writer;
    const when = (error: unknown) => {
      this.#isTaken = conditionFailed(error);
      if (this.#written) return false;
      if (this.#occupant === 'keep' && statusOf(error) === 412) throw nameTaken(this.#writer.file, error);
      return this.#isTaken || collided(error);
    };
    const tryInTurn = async () => this.shared ?? turns.take(this.key, signal, () => this.#tryOnce(write));
    return retry(tryInTurn, { ...ON_COLLISION, when, signal });
  }

  /** While a request may yet take effect, a backup that was not needed so far is kept. */
  async undo(mayYetWrite = false): Promise<void> {
    // Another form may rely on the object.
    if (typeof this.#occupant === 'object') return;
    try {
      const wasFound = this.#mayBeWritten && (await this.#cleanUpInTurn(() => this.#takeBack()));
      if (!wasFound && mayYetWrite && this.#backup) throw new Error('The object may yet be replaced.');
      this.#mayBeWritten = mayYetWrite && !wasFound;
      await this.#dropBackup();
    } catch (error) {
      throw this.#mayRemain(error);
    }
  }

  /** From now on, `undo` removes the object and puts nothing back. */
  async confirm(): Promise<void> {
    if (!this.#backup) return;
    // Locked, since an earlier form's rollback may be writing to the backup.
    const drop = () => withLock(this.#writer.bucket, this.key, () => this.#dropBackup());
    await this.#cleanUpInTurn(drop).catch((error) => {
      throw this.#mayRemain(error);
    });
  }

  /** The form's signal does not stop a clean-up, so its wait has a limit of its own. */
  #cleanUpInTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    return this.#writer.turns.take(this.key, AbortSignal.timeout(LONGEST_WAIT_MS), change);
  }

  async #tryOnce(write: Write): Promise<Written> {
    if (this.#occupant === 'none') return this.#writeOrFind(write, {});
    if (!this.#backup) {
      // Some servers ignore If-None-Match, so this look is more than a shortcut.
      const existing = await this.#look();
      if (this.shared) return this.shared;
      if (!existing) return this.#writeOrFind(write, { IfNoneMatch: '*' });
      if (!(await this.#needsBackup(existing))) return this.#writeOrFind(write, {});
    }
    const replace = async () => {
      const existing = await this.#look();
      // An earlier try has taken effect late.
      if (existing && this.#writer.bucket.isOurs(existing)) return this.#writeOrFind(async () => existing, {});
      if (existing && (await this.#needsBackup(existing))) {
        await this.#backUp(existing);
        return this.#writeOrFind(write, { IfMatch: existing.ETag });
      }
      await this.#dropBackup();
      return this.#writeOrFind(write, existing ? {} : { IfNoneMatch: '*' });
    };
    return withLock(this.#writer.bucket, this.key, replace, this.#writer);
  }

  /** The object to replace, if there is one. */
  async #look(): Promise<HeadObjectOutput | undefined> {
    const { bucket, file, run } = this.#writer;
    const occupant = this.#occupant;
    if (occupant === 'none') return undefined;
    const existing = await bucket.head(this.key, run).catch((cause) => {
      unlessForbidden(cause);
      if (!this.#isTaken) return undefined;
      const option = occupant === 'replace' ? 'overwrite' : 'dedupe';
      throw new Error(`The key is taken, and ${option} needs to read the object there. Allow s3:GetObject.`, { cause });
    });
    if (!existing || occupant === 'replace') return existing;
    if (occupant === 'keep' || existing.ContentLength !== occupant.size) throw nameTaken(file);
    // An ETag will not do: it depends on the parts and the encryption, and two files can be made to share an MD5.
    if ((existing.Metadata?.[DIGEST] ?? (await bucket.digest(this.key, run))) !== occupant.digest)
      throw nameTaken(file);
    this.shared = existing;
  }

  async #needsBackup({ VersionId }: HeadObjectOutput): Promise<boolean> {
    this.#coversVersion = await this.#writer.bucket.isVersion(this.key, VersionId, this.#writer.run);
    return !this.#coversVersion;
  }

  async #backUp(existing: HeadObjectOutput): Promise<void> {
    const { bucket, params, run } = this.#writer;
    if (this.#backup?.holds(existing)) return;
    await this.#dropBackup();
    this.#backup = new Backup(bucket, this.key, existing);
    const usesAcls = Object.entries(params).some(([name, value]) => value && /^(?:ACL|Grant)/.test(name));
    await this.#backup.make(run, usesAcls);
  }

  async #dropBackup(): Promise<void> {
    await this.#backup?.remove();
    this.#backup = undefined;
  }

  async #writeOrFind(write: Write, condition: Condition): Promise<Written> {
    const { bucket, run } = this.#writer;
    try {
      this.#written = await write(condition);
    } catch (error) {
      if (wasRefused(error)) throw error;
      this.#mayBeWritten = true;
      // When a response is lost, the SDK tries again, and is refused because the first try worked.
      const current = await bucket.head(this.key, run).catch(() => {
        // Without a look, a conflict may be with our own first try.
        throw conditionFailed(error) ? new Error('The write may or may not have worked.', { cause: error }) : error;
      });
      if (!current || !bucket.isOurs(current)) throw error;
      this.#written = current;
    }
    this.#mayBeWritten = true;
    return this.#written;
  }

  async #takeBack(): Promise<boolean> {
    const { bucket } = this.#writer;
    const { key } = this;
    const written = this.#written;
    if (this.#occupant !== 'none') {
      return takeBack({ bucket, key, written, backup: this.#backup, coversVersion: this.#coversVersion });
    }
    const ours = written ?? (await bucket.head(key, cleanupRequest).catch((error) => unlessForbidden(error) ?? {}));
    if (ours) await bucket.deleteOwn(key, ours);
    return ours !== undefined;
  }

  #mayRemain(cause: unknown): Error {
    const backup = this.#backup && { backupKey: this.#backup.key };
    return mayRemain({ bucket: this.#writer.bucket.name, key: this.key, ...backup }, cause);
  }
}
