import type { Readable } from 'node:stream';
import type { FormIssue, FormPartInfo, Limits, Size } from '@partwise/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormContext, IncomingFile, ReceivedFile, Storage } from '../storage/storage-types.ts';
import type { FileContent, PendingForm, TransformedBody } from './form-types.ts';

export type { TransformedBody };

/** A hook's result, where returning nothing is an answer too. */
type HookResult<Value> = Value | void | Promise<Value | undefined> | Promise<void>;

/** What to store in a file's place, with a new name and type if they change. */
export type Transformed = TransformedBody | { body: TransformedBody; filename?: string; mediaType?: string };

/** Changes or inspects a file between its checks and its storage. Throw `refuseFile()` to refuse the file. */
export type Transform<Request = unknown> = (
  source: Readable,
  file: IncomingFile,
  context: FormContext<Request>,
) => Transformed | Promise<Transformed>;

/** The options that a rule has in place of its spec's. */
interface RefusalOptions<Request> {
  /**
   * What becomes of a file that fails `accept`, `minSize`, `maxSize` or `maxCount`, or that a hook refuses. `'fail'`, the
   * default, ends the form. `'report'` reads on, and makes it an issue of one `INVALID_FORM`. `'skip'` goes on without
   * it, and lists it in `form.refused`.
   */
  invalidFiles?: 'fail' | 'report' | 'skip' | (string & {});
  /** Sees each file once it is whole, and can read one that is in memory or on disk. Throw `refuseFile()` to refuse it. */
  check?(file: ReceivedFile & FileContent, context: FormContext<Request>): void | Promise<void>;
}

/** What one name of a form accepts. */
export interface FileRule<Request = unknown> extends RefusalOptions<Request> {
  /** Without a file the form is `INVALID_FORM`. */
  required?: boolean;
  /** Makes the result an array of at most this many files. Without it the name takes one file. */
  maxCount?: number;
  /** A smaller file is `INVALID_FORM`. */
  minSize?: Size;
  /** A larger file is `LIMIT_EXCEEDED`. `limits.fileSize` applies too. */
  maxSize?: Size;
  /** Media types, `image/*` and `.ext`, checked against the file's first bytes. Anything else is `FILE_TYPE`. */
  accept?: readonly string[];
  /** In place of the spec's. */
  storage?: Storage<unknown, Request>;
  /** In place of the spec's. */
  transform?: Transform<Request>;
}

/** File rules by name. `'*'` is the rule of each name that has none. */
export type FileRules<Request = unknown> = Readonly<Record<string, FileRule<Request>>>;

/** How far a body has come. */
export interface Progress {
  /** Bytes of the body so far. */
  readonly received: number;
  /** The request's Content-Length, if it has one. */
  readonly total: number | undefined;
  /** The file that the latest bytes belonged to, if any did. */
  readonly file: FormPartInfo | undefined;
}

/** How slow a client may be. A slower one is `TIMEOUT`. */
export interface PaceOptions {
  /** How many milliseconds the client may send nothing, not counting time spent in hooks and storage. Default 60,000. */
  idleTimeout?: number;
  /** The fewest bytes a second that the client must average over each `idleTimeout`. Default 64, and 0 in `parts`. */
  minRate?: number;
}

/** The options that a form and a raw file share. */
interface UploadOptions<Request> extends PaceOptions {
  /** By default `tempStorage()`, whose files last until the form is disposed. */
  storage?: Storage<unknown, Request>;
  transform?: Transform<Request>;
  /** An algorithm of `crypto.createHash`, such as `'sha256'`. */
  hash?: string;
  /**
   * By default, `'on-success'`, a request that throws or is answered with 400 or more has its files rolled back, and what
   * they replaced restored. With `'always'`, every outcome counts as a success.
   */
  // A spec in a plain variable widens the word to a string.
  keep?: 'always' | 'on-success' | (string & {});
  limits?: Limits;
  /** The charset of text that names none and is not valid UTF-8, in fields and in `text()`. */
  fallbackCharset?: string;
  /** Also takes a body whose Content-Encoding is gzip, deflate or br. Limits count the decompressed bytes. */
  decompress?: boolean;
  /** Called for each chunk of the body. What it throws fails the form. */
  onProgress?(progress: Progress, context: FormContext<Request>): void;
}

/** A form's spec without `validate`, whose argument takes its type from these. */
export interface FormOptions<Request = unknown> extends UploadOptions<Request>, RefusalOptions<Request> {
  /** Any Standard Schema. Its output is the form's `fields`. */
  fields?: StandardSchemaV1;
  /** Makes numbers, booleans and lists of the text that a page sends, where the schema's JSON Schema asks for them. */
  coerce?: boolean;
  /** A file under any other name is `UNEXPECTED_FILE`. A rule for `items[][photo]` takes that file of every row. */
  files?: FileRules<Request>;
  /** Reads names such as `a[b][0]` and `a[]` into objects and arrays; with `dots`, also `a.b` and `a[0].b`. */
  nested?: boolean | { dots?: boolean };
  /** Names of fields that hold JSON, sent as text or as a Blob. */
  json?: readonly string[];
  /** Also takes an `application/json` body, as the fields of a form with no files. */
  jsonBody?: boolean;
  /** The charset of fields and filenames that name none. Default UTF-8. */
  charset?: string;
  /** Refuses LF framing, folded headers and transfer encodings. */
  strict?: boolean;
  /**
   * Asked once, with the fields as sent so far: before the first file is read, or at the end of a form that has none.
   * Returning issues, or throwing, refuses the form.
   */
  beforeFiles?(fields: FormContext['fields'], context: FormContext<Request>): HookResult<readonly FormIssue[]>;
  /** Asked before a declared file is read. `false` or `null` leaves it out silently; throw `refuseFile()` to refuse it. */
  filter?(file: FormPartInfo, context: FormContext<Request>): HookResult<boolean>;
}

/** File rules whose words are spelt right. */
export type StrictRules<Request> = Readonly<Record<string, FileRule<Request> & Partial<Pick<Words, 'invalidFiles'>>>>;

/** Any spec. It is checked on first use and must not change afterwards. `defineForm` gives one its exact types. */
export interface FormSpec<Request = unknown> extends FormOptions<Request> {
  keep?: Words['keep'];
  invalidFiles?: Words['invalidFiles'];
  files?: StrictRules<Request>;
  /** Sees the whole valid form before any file is committed. Returning issues, or throwing, refuses it. */
  validate?(form: PendingForm, context: FormContext<Request>): HookResult<readonly FormIssue[]>;
}

/** The keys of a spec that are options, and that have no misspelt word as their value. */
type SoundKeys<Spec, Options> = {
  [Key in keyof Spec & keyof Options]-?: Key extends keyof Words
    ? string extends Spec[Key]
      ? Key
      : Spec[Key] extends Words[Key] | undefined
        ? Key
        : never
    : Key;
}[keyof Spec & keyof Options];

interface Words {
  keep: 'always' | 'on-success';
  invalidFiles: 'fail' | 'report' | 'skip';
}

/**
 * `Spec` is inferred from the first member, which then becomes `never`. The argument is held against the second, in which
 * a misspelt option is an excess property. Unlike a `never` for that option, this lets a spec of a generic type through.
 */
type Spelt<Spec> =
  (Spec & ([Spec] extends [never] ? unknown : never)) | NoInfer<Pick<Spec, keyof Spec & SoundKeys<Spec, FormSpec>>>;

/** A spec as an argument. The parameters after `Request` are inferred apart from `Spec`, to type `validate`. */
export type SpecArgument<Spec, Request, Schema, Files, Store> = Spelt<Spec> & {
  fields?: Schema;
  files?: Files;
  storage?: Store | NoInfer<Storage<unknown, Request>>;
  validate?(
    form: NoInfer<PendingForm<{ fields: Schema; files: Files; storage: Store }>>,
    context: FormContext<Request>,
  ): HookResult<readonly FormIssue[]>;
};

/** What a route accepts as a whole request body. */
export interface RawFileSpec<Request = unknown>
  extends UploadOptions<Request>,
    Pick<FileRule<Request>, 'minSize' | 'maxSize' | 'accept'> {
  /** The file's name, such as a route parameter. By default, the one in the request's Content-Disposition. */
  filename?: string | ((request: Request) => string | undefined);
}
