import type { PartInfo } from './part-types.ts';

/** Receives each part as ranges of bytes. */
export interface PartSink {
  /** May read a whole CRLF header block at `start`, and return where it ends. -1 leaves the block to `headers`. */
  quickHeaders(bytes: Uint8Array, start: number, end: number): number;
  /** A header block with its closing blank line. The bytes are valid only during the call. */
  headers(bytes: Uint8Array, start: number, end: number, crlf: boolean): void;
  /** A piece of the body, which the machine will not touch again. Only the `last` one may be empty. */
  data(bytes: Uint8Array, start: number, end: number, last: boolean): void;
  /** The bytes given so far are about to be reused. */
  forgetBytes?(): void;
  /** The part whose body is being read, for errors to name. */
  readonly part?: PartInfo;
  /** The count towards `limits.framingSize`, where several messages share one. */
  readonly framing?: { size: number };
}
