import type { ByteList } from '../../byte-list.ts';

/** A call to the filesystem. `create` fails if the name is taken; the `fill` that follows it writes and closes that file. */
export type Call =
  | readonly ['create', path: string, mode: number]
  | readonly ['fill', bytes: ByteList]
  | readonly ['rename' | 'link', source: string, target: string]
  | readonly ['lstat' | 'unlink', path: string];

export interface Flush {
  readonly path: string;
  /** A `'folder'` stands for anything that we have not written ourselves, and so may be unable to flush. */
  readonly kind: 'file' | 'folder';
}

/** Calls that are made in order until one fails, and what to flush if none does. */
export interface Job {
  readonly calls: readonly Call[];
  readonly flush?: Flush | undefined;
  /** Done only once all of this job has succeeded, and in the same trip if that can be. */
  readonly next?: Job | undefined;
}

export interface Outcome {
  /** One for each call that succeeded. That of an `lstat` is an `Identity`. */
  readonly values: unknown[];
  /** Of the next call, or else of the flush. */
  error?: unknown;
  /** Of the job's `next`, if that was begun. */
  next?: Outcome | undefined;
}
