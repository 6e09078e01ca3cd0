import type { FormPartInfo } from '@partwise/core';

/** What every hook and storage is told about the form in hand. */
export interface FormContext<Request = unknown> {
  /** The framework's own request. */
  readonly request: Request;
  /** While the body arrives, the fields so far. From `validate` on, all of them, as the schema returned them. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** Aborts when the form fails or the client leaves. It is made on first use. */
  readonly signal: AbortSignal;
}

/** A file whose bytes are about to arrive. */
export interface IncomingFile extends FormPartInfo {
  /** The media type that its first bytes show, if they show one. */
  readonly detectedType: string | undefined;
  /** The type that `accept` settled on, text formats included. Serve the file as this. Unset without an `accept`. */
  readonly acceptedType?: string | undefined;
  /** The extension of `acceptedType`, such as `'.png'`, if it has one. It never comes from the client's name alone. */
  readonly extension?: string | undefined;
  /** Under a rule for rows, such as `items[][photo]`: the numbers in the brackets of the name that was sent. */
  readonly indexes?: readonly number[];
}

/** A file that has arrived whole. */
export interface ReceivedFile extends IncomingFile {
  /** In bytes, as stored. */
  readonly size: number;
  /** The digest of the stored bytes in hex, if the spec has `hash`. */
  readonly hash: string | undefined;
}

/** A place for files. `Location` says where one ended up; `Request` is what its hooks need the request to be. */
export interface Storage<Location = unknown, Request = unknown> {
  /** Called once for each form that sends a file here. State that a form's files share lives in the result. */
  open(context: FormContext<Request>, limits: { readonly bufferSize: number }): StorageSession<Location>;
}

/** One form's use of a storage. */
export interface StorageSession<Location = unknown> {
  /** Starts a file, once the one before has ended. It creates nothing yet: I/O belongs in `write` and `end`. */
  stage(file: IncomingFile): StagedFile<Location>;
  /** Files that the app adds at the same time may be stored at the same time. Otherwise each waits for the one before. */
  readonly concurrent?: boolean;
}

/** Bytes that are already stored, in order, where a storage may be able to copy them without reading them. */
export interface CopySource {
  readonly size: number;
  /** Whole files on disk. */
  readonly paths?: readonly string[];
  /** Objects in S3, as that storage describes them. */
  readonly objects?: unknown;
}

/**
 * One file on its way into a storage: `write`s, `end`, `commit`, `confirm`, or `discard` at any point before `confirm`.
 * Calls never overlap, so one that is pending must settle soon after the context's signal aborts.
 * A file must work without its optional members, since a wrapper may not pass them on.
 * A `MultipartError` reaches the app as it is; any other error becomes the cause of `STORAGE_FAILED`.
 */
export interface StagedFile<Location = unknown> {
  /**
   * Takes the next bytes. A promise holds the client back until it settles. The bytes may be kept but not changed,
   * and may be a view of a much larger buffer: copy what you keep for long.
   */
  write(bytes: Uint8Array): void | Promise<void>;
  /** All bytes are written. The file must not be visible under its final name yet, where the store allows that. */
  end(): void | Promise<void>;
  /** The whole form has passed: publish the file. By default, files are committed one at a time, in the order they came. */
  commit(file: ReceivedFile): Location | Promise<Location>;
  /**
   * The form has failed: remove all that this file created and nothing else, and put back what its commit replaced.
   * Also called after a call that threw, and after `commit`; the last file first. Throw if anything remains: the
   * error's `location`, if it has one, says where.
   */
  discard(): void | Promise<void>;
  /**
   * Only for a resumable upload whose `commit` threw `CONFLICT`, where an attempt that crashed may have committed it.
   * If exactly these bytes are under the name, drop the staged copy and return the location. `discard` leaves that file.
   */
  adopt?(file: ReceivedFile): Location | undefined | Promise<Location | undefined>;
  /** Every file is committed and `discard` will not come: drop what was kept to undo the commit. */
  confirm?(): void | Promise<void>;
  /** `form.discard()` was called after `confirm`: remove the file, unless another has taken its place. Throw if it remains. */
  remove?(): void | Promise<void>;
  /** For a storage whose files last only as long as the request: the confirmed form has been disposed. */
  dispose?(): void | Promise<void>;
  /** The bytes, any number of times after `end`. It gives the file `stream()`, `bytes()`, `text()` and `saveTo()`. */
  read?(): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Make what has been done so far last. Where a form has several files, all get it at once, before the first commit and after the last. */
  flush?(): void | Promise<void>;
  /** Choose the name and do all that can fail, short of publishing. Called in the files' order, before `commit`. */
  prepare?(file: ReceivedFile): void | Promise<void>;
  /**
   * `'in-turn'`, the default: one file at a time. `'together'`: a form's commits overlap. `'last'`: the commit replaces
   * something or cannot be undone, so it comes after every `prepare` and all other commits.
   */
  readonly commitOrder?: 'in-turn' | 'together' | 'last' | undefined;
  /** How many commits may be under way `'together'`. Default 16. */
  readonly concurrency?: number | undefined;
  /** The members below go around `write`. So they count only while `write` is this function, which a wrapper's is not. */
  readonly ownWrite?: StagedFile['write'];
  /** It does not look at bytes once their `write` has settled, so their memory may be freed. */
  readonly borrows?: boolean | undefined;
  /** Take the bytes from where they are, in place of all `write`s. False if it has taken nothing, and wants the bytes. */
  copyFrom?(source: CopySource): Promise<boolean>;
  /** Where another storage can copy the file from. */
  source?(): CopySource | undefined;
  /** Called before the first write if the file is to have a `hash`, so that the storage need not make its own. */
  willBeHashed?(algorithm: string): void;
}

/** A storage whose files can be read back. */
export interface ReadableStorage<Location = unknown, Request = unknown> extends Storage<Location, Request> {
  open(
    context: FormContext<Request>,
    limits: { readonly bufferSize: number },
  ): Omit<StorageSession, 'stage'> & {
    stage(file: IncomingFile): StagedFile<Location> & Required<Pick<StagedFile, 'read'>>;
  };
}

/** Where the default storage holds a file: `path` is set if it is in a temp file. */
export interface TempLocation {
  readonly path?: string;
}
