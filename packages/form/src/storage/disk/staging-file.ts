import fs from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { unwritten } from '@partwise/core/internal';
import { ByteList } from '../byte-list.ts';
import { called, hasCode, moveFile, removeFile, syncPath, whileVanishing } from './file-system.ts';
import { createFile, type OpenFile } from './open-file.ts';
import { removedAtExit, stagingPath, sweep } from './staging-directory.ts';

/** Each write is a round trip through the thread pool, which costs more than the bytes of one network chunk do. */
const BATCH_SIZE = 512 * 1024;
/** Once all files together have this much unwritten, each holds one small batch at a time, so uploads do not add up. */
const PROCESS_BACKLOG = 16 * 1024 * 1024;
const SMALL_BATCH_SIZE = 64 * 1024;
/** A batch is soon written, so a view may pin a buffer this many times its size rather than be copied. */
const WASTE = 32;

let backlog = 0;

function drop(batch: ByteList): void {
  backlog -= batch.size;
  batch.release();
}

async function writeAll(file: OpenFile, batch: ByteList): Promise<void> {
  let chunks = batch.chunks();
  try {
    // A disk that fills up cuts a write short, and names the error only on the next one.
    for (let left = batch.size; ; ) {
      const written = await file.write(chunks);
      left -= written;
      if (left === 0) return;
      if (written === 0) throw new Error(`The file took none of its last ${left} bytes.`);
      chunks = unwritten(chunks, written);
    }
  } finally {
    drop(batch);
  }
}

/** A new file under a staging name. One batch is written while the next is gathered. */
export class StagingFile {
  /** Set by the time that `end` resolves. */
  path = '';
  #file: OpenFile | undefined;
  /** Whether there is a file at `path` that is ours to remove. */
  #exists = false;
  /** The topmost directory that had to be made for it. */
  #made: string | undefined;
  #batch = new ByteList(WASTE);
  /** The open or write under way. It never rejects: `#failure` keeps the error for the next call. */
  #busy: Promise<void> | undefined;
  #failure: { error: unknown } | undefined;

  constructor(directory: string, mode: number) {
    this.#start(this.#open(directory, mode));
  }

  /** Takes bytes that are in memory anyway, so that there is nothing to wait for. */
  add(bytes: Uint8Array): void {
    this.#batch.push(bytes);
    backlog += bytes.length;
  }

  write(bytes: Uint8Array): void | Promise<void> {
    if (this.#failure) throw this.#failure.error;
    this.add(bytes);
    const crowded = backlog > PROCESS_BACKLOG;
    if (this.#batch.size < (crowded ? SMALL_BATCH_SIZE : BATCH_SIZE)) return;
    return this.#busy ? this.#busy.then(() => this.#flush(crowded)) : this.#flush(crowded);
  }

  /** In place of all `write`s: the filesystem clones the file, or else the kernel copies it. */
  async copy(source: string, size: number): Promise<void> {
    await this.#busy;
    if (this.#failure) throw this.#failure.error;
    // By path: on workerd the copy is a new file, which the descriptor does not see.
    const stats = () => called<fs.Stats>((done) => fs.stat(this.path, done));
    const { mode } = await stats();
    await copyFile(source, this.path, fs.constants.COPYFILE_FICLONE);
    const copied = await stats();
    if (copied.size !== size) throw new Error(`${source} has ${copied.size} bytes, not ${size}.`);
    // A copy takes its source's permissions.
    if (copied.mode !== mode) await called((done) => fs.chmod(this.path, mode, done));
  }

  async end(fsync: boolean): Promise<void> {
    if (this.#busy) await this.#busy;
    if (this.#failure) throw this.#failure.error;
    const file = this.#file as OpenFile;
    if (this.#batch.size > 0) await writeAll(file, this.#takeBatch());
    if (fsync) {
      await file.sync();
      for (let made = dirname(this.path); this.#made && made.length >= this.#made.length; made = dirname(made)) {
        await syncPath(dirname(made));
      }
    }
    await this.#close();
  }

  /** Gives the ended file another name, which is then not ours to remove. */
  moveTo(target: string): Promise<void> {
    return moveFile(this.path, target).then(() => this.#forget());
  }

  async remove(): Promise<void> {
    drop(this.#takeBatch());
    if (this.#busy) await this.#busy;
    // An error from closing is about bytes that are no longer wanted.
    await this.#close()?.catch(() => {});
    if (this.#exists) await removeFile(this.path);
    this.#forget();
  }

  async #open(directory: string, mode: number): Promise<void> {
    const sweeping = sweep(directory, 'hourly');
    if (sweeping) await sweeping;
    this.path = stagingPath(directory);
    removedAtExit.add(this.path);
    try {
      this.#file = await createFile(this.path, mode);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
      this.#file = await whileVanishing(async () => {
        this.#made = await mkdir(directory, { recursive: true });
        return createFile(this.path, mode);
      });
    }
    this.#exists = true;
  }

  #forget(): void {
    this.#exists = false;
    removedAtExit.delete(this.path);
  }

  #close(): Promise<void> | undefined {
    const file = this.#file;
    this.#file = undefined;
    return file?.close();
  }

  #takeBatch(): ByteList {
    const batch = this.#batch;
    this.#batch = new ByteList(WASTE);
    return batch;
  }

  #flush(wait: boolean): void | Promise<void> {
    if (this.#failure) throw this.#failure.error;
    if (this.#batch.size > 0) this.#start(writeAll(this.#file as OpenFile, this.#takeBatch()));
    if (wait) return this.#busy;
  }

  #start(work: Promise<void>): void {
    this.#busy = work.then(
      () => {
        this.#busy = undefined;
      },
      (error) => {
        this.#failure = { error };
      },
    );
  }
}
