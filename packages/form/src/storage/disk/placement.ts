import { randomUUID } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type LinkResult, linkResult, moveFile, removeFile, statsOf, tryLink } from './file-system.ts';
import { BACKUP_SUFFIX, type FormNames, listBackups } from './form-names.ts';
import { examine, type Mark, untilClockHasMoved } from './identity.ts';
import { companionPrefix, withName } from './name-lock.ts';
import { type Digest, type Identity, isSameEntry, readChunks, sharesTime } from './reading.ts';
import type { Spool } from './spool.ts';
import { IDENTIFY, Job, LINK, UNLINK } from './writer/job.ts';
import { flushFolder } from './writer/writer.ts';

const PERMISSIONS = 0o777n;

/** A whole file under its staging name. */
export interface Source {
  readonly spool: Spool;
  readonly digest: Digest | undefined;
  readonly fsync: boolean;
}

/** The bytes of a private file must stay private when they are replaced. */
async function takePermissions({ spool, fsync }: Source, staged: BigIntStats, old: BigIntStats): Promise<void> {
  if (!old.isFile() || (old.mode & PERMISSIONS) === (staged.mode & PERMISSIONS)) return;
  await chmod(spool.path, Number(old.mode & PERMISSIONS));
  // As a folder is, since it may be read-only now.
  if (fsync) await flushFolder(spool.path);
}

/** A name that the app has chosen, and that other forms may want too. A whole file gets it in one step. */
export class Placement {
  readonly target: string;
  /** Set while the name, or another form's backup of it, may hold our file. */
  mark: Mark | undefined;
  readonly #names: FormNames;
  readonly #steadyDevices: Set<bigint>;
  #backup: string | undefined;
  #replaced: BigIntStats | undefined;

  /** @param steadyDevices Those on which a link has been seen to keep its file's inode number. */
  constructor(target: string, names: FormNames, steadyDevices: Set<bigint>) {
    this.#steadyDevices = steadyDevices;
    this.target = target;
    this.#names = names;
  }

  /** False if the name is taken. `source` may be left for the caller to remove. */
  claim(source: Source): Promise<boolean> {
    return this.#link(source).then((outcome) => {
      if (outcome !== 'unsupported') return outcome === 'linked';
      return withName(this.target, async () => !(await statsOf(this.target)) && this.#move(source));
    });
  }

  /** As `claim`, but it replaces a file, unless that is one of the form's own. */
  replace(source: Source): Promise<boolean> {
    const { target } = this;
    const own = this.#names.placed;
    return withName(target, async () => {
      if ((await this.#link(source)) === 'linked') return true;
      const existing = await statsOf(target);
      if (existing?.isDirectory() || (existing && own.some((ours) => isSameEntry(ours, existing)))) return false;
      if (existing) {
        const staged = await statsOf(source.spool.path);
        if (staged) await takePermissions(source, staged, existing);
        const backup = `${companionPrefix(target)}-${randomUUID()}${BACKUP_SUFFIX}`;
        if ((await tryLink(target, backup)) !== 'linked') await moveFile(target, backup);
        this.#backup = backup;
        this.#replaced = existing;
      }
      try {
        return await this.#move(source);
      } catch (error) {
        // Still under the lock, so that no other form takes the gap for a free name.
        if (!this.mark) await this.#putBack();
        throw error;
      }
    });
  }

  /** Takes our file away, and puts back what it replaced if that has not been confirmed. */
  async undo(): Promise<void> {
    if (!this.mark && !this.#backup) return;
    try {
      await withName(this.target, () => this.#undo());
    } catch (cause) {
      // With the directory, all that there was to undo has gone.
      if (!(await statsOf(dirname(this.target)).catch(() => true))) return;
      const kept = this.#backup ? ` The file that it replaced is kept as ${this.#backup}.` : '';
      throw new Error(`${this.target} could not be rolled back.${kept}`, { cause });
    }
  }

  /** Under the lock, since an earlier form's rollback may be handing its own backup over. */
  confirm(): Promise<void> | undefined {
    return this.#backup ? withName(this.target, () => this.#dropBackup()) : undefined;
  }

  async *read(): AsyncGenerator<Uint8Array> {
    const found = this.mark && (await examine(this.target, this.mark));
    if (!found?.intact) throw new Error(`${this.target} has been changed, replaced or removed since it was stored.`);
    yield* readChunks(this.target, found.stats);
  }

  async #link({ spool, digest }: Source): Promise<LinkResult> {
    const { target } = this;
    const job = new Job(IDENTIFY | LINK | UNLINK, target);
    await spool.stageAnd(job);
    const { identity: staged, error } = job;
    if (!staged) throw error;
    const result = job.todo & LINK ? await linkResult(error, spool.path, target) : 'linked';
    if (result !== 'linked') return result;
    // If the staging name is still there, the spool removes it.
    if (!error) spool.forget();
    this.mark = { stats: staged, digest };
    if (this.#steadyDevices.has(staged.dev)) return result;
    const named = await statsOf(target);
    this.#note(this.mark, named);
    if (named?.ino === staged.ino) this.#steadyDevices.add(staged.dev);
    return result;
  }

  async #move({ spool, digest }: Source): Promise<true> {
    const staged = await statsOf(spool.path);
    await moveFile(spool.path, this.target);
    spool.forget();
    this.mark = { stats: staged as Identity, digest };
    this.#note(this.mark, await statsOf(this.target));
    return true;
  }

  /** Some filesystems give the new name an inode number of its own. */
  #note({ stats, digest }: Mark, named: Identity | undefined): void {
    if (named?.size === stats.size && sharesTime(named, stats)) this.mark = { stats: named, digest };
  }

  async #undo(): Promise<void> {
    const holder = this.mark && (await this.#findOurs(this.mark));
    const backup = this.#backup;
    if (!holder) {
      await this.#putBack();
    } else {
      // The backup is gone if it was the file of an earlier form, which has been rolled back since.
      await (backup && (await statsOf(backup)) ? moveFile(backup, holder) : removeFile(holder));
    }
    this.mark = this.#backup = undefined;
  }

  /** Another form may have replaced our file. Until that form is confirmed, our file is its backup. */
  async #findOurs(mark: Mark): Promise<string | undefined> {
    const ownerOf = async (path: string) => {
      const owner = (await examine(path, mark))?.owner;
      if (owner === 'unsure') throw new Error(`${path} has changed, and may be another writer's by now.`);
      return owner;
    };
    const owner = await ownerOf(this.target);
    if (owner === 'ours') return this.target;
    const directory = dirname(this.target);
    const prefix = companionPrefix(this.target);
    // An empty name is the work of a handler that has moved its files, and one listing serves them all.
    for (const name of await (owner ? listBackups(directory) : this.#names.backupsIn(directory))) {
      const path = join(directory, name);
      if (path.startsWith(prefix) && path !== this.#backup && (await ownerOf(path)) === 'ours') return path;
    }
  }

  /** The backup goes back to a name that is empty. Any file that is there is the same one, or a newer one. */
  async #putBack(): Promise<void> {
    const backup = this.#backup;
    if (!backup || !(await statsOf(backup))) return;
    const outcome = (await statsOf(this.target)) ? 'taken' : await tryLink(backup, this.target);
    if (outcome === 'unsupported') await moveFile(backup, this.target);
    await this.#dropBackup();
  }

  async #dropBackup(): Promise<void> {
    if (this.#replaced) await untilClockHasMoved(this.#replaced);
    if (this.#backup) await removeFile(this.#backup);
    this.#backup = undefined;
  }
}
