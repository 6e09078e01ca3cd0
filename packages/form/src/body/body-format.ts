import { type FormPartInfo, MultipartError } from '@partwise/core';
import type { BodyPlan } from '../spec/plan.ts';
import type { Step } from '../storage/maybe-async.ts';
import type { Upload } from '../upload/upload.ts';

/** What a body says of itself. */
export interface BodyHead {
  /** By lower-case name. */
  header(name: string): string | undefined;
  /** The Content-Length. */
  readonly length?: number | undefined;
  /** Its text has been decoded once, and is now UTF-8 whatever the client's labels say. */
  readonly decoded?: boolean;
}

/** A body that other code has read, written out again so that it meets the same parser and limits as any other. */
export interface Replay {
  readonly chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  readonly decoded: boolean;
}

/** Where a format does its work. */
export interface Reading {
  readonly upload: Upload;
  /** Whether work enqueued now would run at once. */
  readonly idle: boolean;
  /** Runs work in the order of the body's bytes, unless the form has failed. What it throws fails the form. */
  enqueue(work: () => Step): void;
  abort(error: unknown): void;
}

/** What one kind of body makes of its bytes. It throws to refuse them. */
export interface BodyFormat<Result> {
  write(chunk: Uint8Array): void;
  end(): void;
  /** Checks the whole, once all queued work is done. */
  check(): Step;
  result(): Result;
  /** Sees the error before the app does. */
  onFailure?(error: unknown): void;
  /** The file that the latest chunk held bytes of. */
  readonly currentFile: FormPartInfo | undefined;
  /** Once the work that a chunk has queued is done, it keeps no view of that chunk without a hold. */
  readonly borrows?: boolean;
}

/** What a route makes of a body: a form, or one file. */
export interface BodyKind<Plan extends BodyPlan = BodyPlan> {
  /** Throws the `TypeError` that a wrong spec deserves. */
  plan(spec: unknown): Plan;
  /** Throws if what a body parser has left cannot stand for what the client sent. */
  replay(plan: Plan, head: BodyHead, parsed: unknown): Replay;
  format(plan: Plan, head: BodyHead, reading: Reading): BodyFormat<unknown>;
}

export function parseLength(header: string | null | undefined): number | undefined {
  return header && /^\d+$/.test(header) ? Number(header) : undefined;
}

export function bodyConsumed(): MultipartError {
  return new MultipartError(
    'BODY_CONSUMED',
    'The request body has already been read, decoded or discarded. Read it before responding, and keep other body ' +
      'parsers off this route or have them leave a Buffer in req.rawBody.',
  );
}
