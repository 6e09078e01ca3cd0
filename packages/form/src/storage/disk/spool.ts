import fs from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { hold } from '@partwise/core/internal';
import type { Budget } from '../budget.ts';
import { ByteList } from '../byte-list.ts';
import { nothing, type Step } from '../maybe-async.ts';
import { called, hasCode, removeFile, whileVanishing } from './file-system.ts';
import { anchorFolder, makeFolder } from './folders.ts';
import { removedAtExit, stagingPath, sweep } from './staging-directory.ts';
import { flushInPool } from './writer/flush.ts';
import { backlog, GrowingFile } from './writer/growing-file.ts';
import type { Job, Outcome } from './writer/job.ts';
import { createFile } from './writer/open-file.ts';
import { perform } from './writer/writer.ts';

/** How much a spool may keep in memory. */
export interface Room {
  /** For one file. */
  readonly threshold: number;
  /** For all the files that share it. */
  readonly budget: Pick<Budget, 'take' | 'release'>;
  /** How many times its own size a view may pin, rather than be copied. */
  readonly waste: number;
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

/** For files that will be written in any case. A small one waits so that it can be written in one go, with others. */
export const STAGING_ROOM: Room = { threshold: 256 * 1024, budget: backlog, waste: 4 };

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
    this.#memory = new ByteList(this.#room.waste);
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
      const opening = this.#create(async (path, mode) => {
        const file = await createFile(path, mode);
        this.#exists = true;
        return { file, path };
      });
      this.#growing = new GrowingFile(opening, memory, this.#settings.fsync);
    }
    return this.#growing.write(bytes);
  }

  /** In place of all `write`s: the filesystem clones the file, or else the kernel copies it. */
  async copy(source: string, size: number): Promise<void> {
    await this.#writeOut(false);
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
    this.#staging ??= this.#stage();
    if (this.#staging !== 'done') return this.#staging;
  }

  /**
   * As `stage`, and then does a job with the file. One that is still in memory takes a single trip to the writer for both.
   * Wait for `stage` afterwards: it may yet have the directory to flush.
   */
  async stageAnd(job: (path: string) => Job): Promise<Outcome> {
    if (this.#staging || !this.#memory) {
      await this.stage();
      return perform(job(this.path));
    }
    const writing = this.#writeOut(this.#settings.fsync, job);
    this.#staging = writing.then(() => this.#anchor());
    this.#staging.catch(nothing);
    return (await writing) as Outcome;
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

  async #stage(): Promise<void> {
    const { fsync } = this.#settings;
    if (this.#memory) await this.#writeOut(fsync);
    else if (this.#growing) await this.#growing.flushed();
    else if (fsync) await flushInPool({ path: this.path, kind: 'file' });
    await this.#anchor();
  }

  /** Not before the file is in it, since the directory may have had to be made. */
  async #anchor(): Promise<void> {
    const { directory, fsync } = this.#settings;
    await (fsync ? anchorFolder(directory) : undefined);
    this.#staging = 'done';
  }

  async #writeOut(fsync: boolean, job?: (path: string) => Job): Promise<Outcome | undefined> {
    const memory = this.#memory as ByteList;
    const outcome = await this.#create(async (path, mode) => {
      const { values, error, next } = await perform({
        calls: [
          ['create', path, mode],
          ['fill', memory],
        ],
        flush: fsync ? { path, kind: 'file' } : undefined,
        next: job?.(path),
      });
      // An error with no code is not the system's answer, and leaves open whether the file was made.
      this.#exists = values.length > 0 || !(error as NodeJS.ErrnoException).code;
      if (error) throw error;
      return next;
    });
    this.#leaveMemory()?.release();
    return outcome;
  }

  /** Has `make` create the staging file, in a directory that may be missing. */
  async #create<Value>(make: (path: string, mode: number) => Promise<Value>): Promise<Value> {
    const { directory, mode = ANYONE_UNDER_UMASK } = this.#settings;
    const sweeping = sweep(directory, 'hourly');
    if (sweeping) await sweeping;
    this.path = stagingPath(directory);
    removedAtExit.add(this.path);
    try {
      return await make(this.path, mode);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
      return whileVanishing(() => makeFolder(directory).then(() => make(this.path, mode)));
    }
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
