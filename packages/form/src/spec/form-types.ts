import type { MultipartErrorCode } from '@partwise/core';
import type { Figures } from '@partwise/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ReadableStorage, ReceivedFile, Storage, TempLocation } from '../storage/storage-types.ts';

/** The bytes of a file that is held in memory or on disk. They can be read any number of times. */
export interface FileContent {
  stream(): ReadableStream<Uint8Array>;
  /** The whole file, up to `limits.bufferSize`. */
  bytes(): Promise<Uint8Array>;
  /** The whole file as text, in the charset that its byte-order mark or its part names, else the spec's, else UTF-8. */
  text(): Promise<string>;
  /** Copies the file to `path`, where it appears only when whole. An existing file is `CONFLICT` unless `overwrite`. */
  saveTo(path: string, options?: { overwrite?: boolean; fsync?: boolean }): Promise<void>;
}

/** A file that its storage has committed. */
export interface StoredFile<Location = unknown> extends ReceivedFile {
  /** Where it is: `{ path }` on disk. */
  readonly location: Location;
}

/** A file that `invalidFiles: 'skip'` has left out. */
export interface RefusedFile extends Figures {
  /** The name that it was sent under. Client text. */
  readonly name: string;
  /** Client text. */
  readonly filename: string | undefined;
  /** The code of the error that it would have ended the form with. */
  readonly code: MultipartErrorCode;
  /** For the person uploading. */
  readonly message: string;
}

/** The bytes that a transform gives: whole, or as a Node stream, a web stream or an async generator. */
export type TransformedBody = Uint8Array | AsyncIterable<Uint8Array>;

/** A file for `form.add`. */
export interface NewFile {
  /** Bytes, a stream or an async generator; or one of the form's files, whose filename and type are then the defaults. */
  body: TransformedBody | (ReceivedFile & FileContent);
  filename?: string | undefined;
  mediaType?: string | undefined;
}

/** What decides the fate of a request's files. */
type Settles = AsyncDisposable & {
  /** Call it once the files are recorded: from then on they stay, even if the request fails. It rejects if they are gone. */
  keep(): Promise<void>;
  /** Removes what the default storage holds, once saves under way have finished. Other storages keep their files. */
  dispose(): Promise<void>;
  /**
   * Removes the stored and added files, and restores what they replaced. If any remain, it rejects with `STORAGE_FAILED` and
   * their `leftovers`. It may be called again.
   */
  discard(): Promise<void>;
};

/** The type of an option, or `Default` where it is not given. */
type Option<Options, Name extends string, Default> = Name extends keyof Options
  ? Exclude<Options[Name], undefined> | (undefined extends Options[Name] ? Default : never)
  : Default;

type StorageOf<Spec> = Option<Spec, 'storage', ReadableStorage<TempLocation>>;
type ContentIn<Store> = Store extends ReadableStorage<unknown, never> ? FileContent : unknown;
type HashOf<Spec> = Spec extends { hash: string } ? { readonly hash: string } : unknown;
type FileIn<Store, Spec> =
  Store extends Storage<infer Location, never> ? StoredFile<Location> & ContentIn<Store> & HashOf<Spec> : never;

/** A file's type before the commit (`'pending'`), after it (`'stored'`), or once saved to the storage `Stage`. */
type FileAt<Stage, Store, Spec> = Stage extends 'pending'
  ? ReceivedFile & ContentIn<Store>
  : FileIn<Stage extends 'stored' ? Store : Store extends ReadableStorage<unknown, never> ? Stage : Store, Spec>;

type Counted<Rule, File> = Rule extends { maxCount: number }
  ? File[]
  : File | (Rule extends { required: true } ? never : undefined) | ('maxCount' extends keyof Rule ? File[] : never);

type IndexesOf<Name> = Name extends `${string}[]${'' | `[${string}` | `.${string}`}`
  ? { readonly indexes: readonly number[] }
  : unknown;

type Entry<Rule, Spec, Stage, Name = '*'> = Counted<
  Rule,
  FileAt<Stage, Option<Rule, 'storage', StorageOf<Spec>>, Spec> & IndexesOf<Name>
>;

/** `undefined` where the spec may have no `files` at all. */
type IfRuleless<Spec> = Spec extends { files: object } ? never : undefined;

type FilesOf<Spec, Stage, Rules = 'files' extends keyof Spec ? NonNullable<Spec['files']> : unknown> = {
  -readonly [Name in keyof Rules as Exclude<Name, '*'>]: Entry<Rules[Name], Spec, Stage, Name> | IfRuleless<Spec>;
} & (Rules extends { '*': infer Rule } ? Record<string, Entry<Rule, Spec, Stage> | undefined> : unknown);

type FieldsOf<Spec> = Spec extends { fields: infer Schema extends StandardSchemaV1 }
  ? StandardSchemaV1.InferOutput<Schema>
  : Record<
      string,
      keyof Spec & ('fields' | 'nested' | 'json' | 'jsonBody') extends never ? string | string[] | undefined : unknown
    >;

/** A form that has passed its checks, before any file is committed. */
export interface PendingForm<Spec = AnySpec> {
  readonly fields: FieldsOf<Spec>;
  readonly files: FilesOf<Spec, 'pending'>;
}

/** A form of any spec. An alias, which the compiler can spell out in an app's declarations. */
type AnySpec = {
  storage: Storage | ReadableStorage;
  nested: boolean;
  files: { '*': { maxCount?: number; storage: Storage | ReadableStorage } };
};

/** A whole form, checked and stored. Write `Form<typeof spec>` for the form of a spec. */
export interface Form<Spec = AnySpec> extends Settles {
  readonly fields: FieldsOf<Spec>;
  readonly files: FilesOf<Spec, 'stored'>;
  /** The files that `invalidFiles: 'skip'` has left out, in the order sent. */
  readonly refused: readonly RefusedFile[];
  /** Stores one more file in the spec's storage. It is kept or rolled back with the others, but is not in `files`. */
  add(name: string, file: NewFile): Promise<FileIn<StorageOf<Spec>, Spec>>;
  /** Stores one more file in `storage`. It is kept or rolled back with the others, but is not in `files`. */
  add<Store extends Storage<unknown, never>>(name: string, file: NewFile, storage: Store): Promise<FileIn<Store, Spec>>;
  /** Adds a copy of every file that is in memory or on disk to `storage`, all or nothing, and returns `files` as they are there. */
  save<Store extends Storage<unknown, never>>(storage: Store): Promise<FilesOf<Spec, Store>>;
}

/** A request body stored as one file. */
export type RawFile<Spec = object> = FileIn<StorageOf<Spec>, Spec> & Settles;
