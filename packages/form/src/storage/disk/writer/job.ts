import type { ByteList } from '../../byte-list.ts';
import type { Identity } from '../reading.ts';

// The steps of a job, in the order in which they are done. Each is one bit, so that a number can say what is left.

/** Makes the file at `path`, and fails if that name is taken. */
export const CREATE = 1;
/** Writes `bytes` to the file that was just made, and closes it. */
export const FILL = 2;
export const FLUSH_FILE = 4;
/** Sets `identity` to that of the file at `path`. */
export const IDENTIFY = 8;
/** These two give the file the name `target`. Only the second replaces another file. */
export const LINK = 16;
export const RENAME = 32;
/** Removes `path`. */
export const UNLINK = 64;
/** Flushes `folder`. That stands for anything that we have not written ourselves, and so may be unable to flush. */
export const FLUSH_FOLDER = 128;

export const FLUSHES: number = FLUSH_FILE | FLUSH_FOLDER;

/** What is to be done to one file, a step at a time, until one fails. */
export class Job {
  /** The steps that have not succeeded yet. */
  todo: number;
  path = '';
  mode = 0;
  bytes: ByteList | undefined;
  readonly target: string;
  readonly folder: string;
  identity: Identity | undefined;
  /** Why the next step has failed. */
  error: unknown;

  constructor(todo: number, target = '', folder = '') {
    this.todo = todo;
    this.target = target;
    this.folder = folder;
  }

  /** The first step that is left, or 0. */
  get next(): number {
    return this.todo & -this.todo;
  }
}
