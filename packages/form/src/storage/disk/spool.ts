import fs from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { hold } from '@partwise/core/internal';
import type { Budget } from '../budget.ts';
import { ByteList } from '../byte-list.ts';
import { andThen, type Step } from '../maybe-async.ts';
import { called, removeFile } from './file-system.ts';
import { anchorFolder, inNewFolder } from './folders.ts';
import { removedAtExit, stagingPath, sweep } from './staging-directory.ts';
import { flushFile } from './writer/flush.ts';
import { backlog, GrowingFile } from './writer/growing-file.ts';
import { CREATE, FILL, FLUSH_FILE, Job } from './writer/job.ts';
import { createFile, type OpenFile } from './writer/open-file.ts';
import { perform } from './writer/writer.ts';

/** How much a spool may keep in memory. */
export interface Room {
  /** For one file. */
  readonly threshold: number;
  /** For all the files that share it. */
  readonly budget: Pick<Budget, 'take' | 'release'>;
  /** Whether the bytes are soon to be written, and so need not be copied out of larger buffers. */
  readonly isBrief: boolean;
}

export interface SpoolSettings {
  /** Absolute. Made when it is needed. */
  readonly directory: string;
  /** Whether the file and its directory must outlast a power cut. */
  readonly fsync: boolean;
  readonly mode?: number;
  readonly room?: Room;
}

const ANYONE_UNDER_UMASK = 0o666;
const STAGING = CREATE | FILL | FLUSH_FILE;

/** For files that will be written in any case. A small one waits so that it can be written in one go, with others. */
export const STAGING_ROOM: Room = { threshold: 256 * 1024, budget: backlog, isBrief: true };

/** A file's bytes until they have a name: in memory while there is room, and otherwise in a staging file. */
export class Spool {
  /** Of the staging file. Set by the time that `stage` is done, or `end` if the bytes have left memory. */
  path = '';
  readonly #settings: SpoolSettings;
  readonly #room: Room;
  #memory: ByteList | undefined;
  #growing: GrowingFile | undefined;
  #staging: Promise<void> | 'done' | undefined;
  /** Whether there is a file at `path` that is ours to remove. */
  #exists = false;

  constructor(settings: SpoolSettings) {
    this.#settings = settings;
    this.#room = settings.room ?? STAGING_ROOM;
    this.#memory = new ByteList(this.#room.isBrief);
  }

  get inMemory(): boolean {
    return this.#memory !== undefined;
  }

  write(bytes: Uint8Array): Step {
    if (!this.#growing) {
      const memory = this.#memory as ByteList;
      const { threshold, budget } = this.#room;
      if (memory.size + bytes.length <= threshold && budget.take(bytes.length)) return memory.push(bytes);
      this.#leaveMemory();
      this.#growing = new GrowingFile(this.#open(), memory, this.#settings.fsync);
    }
    return this.#growing.write(bytes);
  }

  /** In place of all `write`s: the filesystem clones the file, or else the kernel copies it. */
  async copy(source: string, size: number): Promise<void> {
    await this.#writeOut(new Job(0), false);
    const stats = () => called<fs.Stats>((done) => fs.stat(this.path, done));
    const { mode } = await stats();
    await copyFile(source, this.path, fs.constants.COPYFILE_FICLONE);
    const copied = await stats();
    if (copied.size !== size) throw new Error(`${source} has ${copied.size} bytes, not ${size}.`);
    // A copy takes its source's permissions.
    if (copied.mode !== mode) await called((done) => fs.chmod(this.path, mode, done));
  }

  end(): Step {
    return this.#growing?.end();
  }

  /** After `end`: has the whole file at `path`, and on the device if that was asked for. A failure is final. */
  stage(): Step {
    this.#staging ??= this.#memory ? this.#writeOut(new Job(0)) : this.#flush();
    // Not before the file is in it, since the directory may have had to be made.
    return andThen(this.#staging === 'done' ? undefined : this.#staging, () =>
      this.#settings.fsync ? anchorFolder(this.#settings.directory) : undefined,
    );
  }

  /**
   * As `stage`, and then does a job with the file, whose failure is left in the job. A file that is still in memory takes a
   * single trip to the writer for both. The caller must anchor the directory afterwards.
   */
  stageAnd(job: Job): Step {
    if (this.#staging || !this.#memory)
      return andThen(this.stage(), () => perform(Object.assign(job, { path: this.path })));
    this.#staging = this.#writeOut(job);
    return this.#staging;
  }

  /** While `inMemory`: a copy of the bytes. */
  gathered(): Uint8Array {
    return Buffer.concat(this.#memory?.chunks() ?? []);
  }

  /** While `inMemory`: the bytes themselves, which then stay valid for good. */
  chunks(): Uint8Array[] {
    const chunks = this.#memory?.chunks().slice() ?? [];
    for (const chunk of chunks) hold(chunk);
    return chunks;
  }

  /** The staging file has been renamed or removed by someone else. */
  forget(): void {
    this.#exists = false;
    removedAtExit.delete(this.path);
  }

  /** Gives no promise if nothing is on disk. */
  remove(): Step {
    if (this.#staging === 'done' ? this.#exists : this.#staging || this.#growing || this.path) return this.#remove();
    this.#leaveMemory()?.release();
  }

  async #flush(): Promise<void> {
    if (this.#growing) await this.#growing.flushed();
    else if (this.#settings.fsync) await flushFile(this.path);
    this.#staging = 'done';
  }

  /** Puts the steps that stage the file ahead of the job's own, and does them all. */
  async #writeOut(job: Job, isWhole = true): Promise<void> {
    const sweeping = this.#choosePath();
    if (sweeping) await sweeping;
    job.todo |= isWhole && this.#settings.fsync ? STAGING : CREATE | FILL;
    job.path = this.path;
    job.mode = this.#settings.mode ?? ANYONE_UNDER_UMASK;
    job.bytes = this.#memory;
    await perform(job);
    if (job.todo & CREATE) await this.#writeAgain(job);
    this.#exists = true;
    if (job.todo & STAGING) throw job.error;
    this.#leaveMemory()?.release();
    if (isWhole) this.#staging = 'done';
  }

  #writeAgain(job: Job): Promise<void> {
    // An error with no code is not the system's answer, and leaves open whether the file was made.
    this.#exists = !(job.error as NodeJS.ErrnoException).code;
    return inNewFolder(job.error, this.#settings.directory, async () => {
      job.error = undefined;
      await perform(job);
      if (job.todo & CREATE) throw job.error;
    });
  }

  async #open(): Promise<{ file: OpenFile; path: string }> {
    await this.#choosePath();
    const { directory, mode = ANYONE_UNDER_UMASK } = this.#settings;
    const create = () => createFile(this.path, mode);
    const file = await create().catch((error) => inNewFolder(error, directory, create));
    this.#exists = true;
    return { file, path: this.path };
  }

  #choosePath(): Step {
    const { directory } = this.#settings;
    return andThen(sweep(directory, 'hourly'), () => {
      this.path = stagingPath(directory);
      removedAtExit.add(this.path);
    });
  }

  #leaveMemory(): ByteList | undefined {
    const memory = this.#memory;
    this.#memory = undefined;
    if (memory) this.#room.budget.release(memory.size);
    return memory;
  }

  async #remove(): Promise<void> {
    await Promise.allSettled([this.#staging, this.#growing?.abandon()]);
    this.#leaveMemory()?.release();
    if (this.#exists) await removeFile(this.path);
    this.forget();
  }
}
