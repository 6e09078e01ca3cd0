import type { BusboyConfig } from '@partwise/busboy';
import type { RequestHandler } from 'express';

/** A name that is sent more than once has an array. */
export interface FileArray {
  [formField: string]: UploadedFile | UploadedFile[];
}

export interface UploadedFile {
  /** The filename. Client text. */
  name: string;
  /** Moves the file to `path`, replacing what is there. */
  // biome-ignore lint/suspicious/noExplicitAny: apps declare this callback with an error type of their own
  mv(path: string, callback: (err: any) => void): void;
  mv(path: string): Promise<void>;
  encoding: string;
  /** The media type as sent. Client text. */
  mimetype: string;
  /** Empty with `useTempFiles`. */
  data: Buffer;
  /** `''` without `useTempFiles`. */
  tempFilePath: string;
  /** Whether the file reached `limits.fileSize`. If it did, `mv` fails unless you have read this first. */
  truncated: boolean;
  size: number;
  /** The hex digest by `hashAlgorithm`. */
  md5: string;
}

/** busboy's options, `limits` among them, are passed on to the parser. */
export interface Options extends BusboyConfig {
  /** Let `mv` create missing directories. */
  createParentPath?: boolean | undefined;
  /** Undo percent escapes in filenames. */
  uriDecodeFileNames?: boolean | undefined;
  /** Strip filenames of all but letters, digits, `_` and `-`, or of whatever this expression matches. */
  safeFileNames?: boolean | RegExp | undefined;
  /** With `safeFileNames`, keep an extension of up to so many characters. `true` is 3. */
  preserveExtension?: boolean | number | undefined;
  /** Answer 413 when a file reaches `limits.fileSize`, rather than mark it `truncated`. */
  abortOnLimit?: boolean | undefined;
  /** The body of that answer. */
  responseOnLimit?: string | undefined;
  /** Called when a file reaches `limits.fileSize`. */
  limitHandler?: boolean | RequestHandler | undefined;
  /** Write files to `tempFileDir` rather than hold them in memory. */
  useTempFiles?: boolean | undefined;
  /** Default: `tmp` in the working directory. */
  tempFileDir?: string | undefined;
  /** From `0o600` to `0o777`. Default `0o644`. */
  tempFilePermissions?: number | undefined;
  /** Nest names such as `a[b]` and `a.b`. */
  parseNested?: boolean | undefined;
  /** Log each step to `logger`. */
  debug?: boolean | undefined;
  /** Default: `console`. */
  logger?: { log: Console['log'] } | undefined;
  /** Milliseconds to wait for more of a file. Default 60,000; 0 waits for ever. */
  uploadTimeout?: number | undefined;
  /** Default `'md5'`. */
  hashAlgorithm?: string | undefined;
}
