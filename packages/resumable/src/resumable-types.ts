import type { FormIssue, Size } from '@partwise/core';
import type { FileRule, FormContext, RawFile, Storage } from '@partwise/form';
import type { NodeRequest, NodeResponse, PaceOptions } from '@partwise/form/internal';
import type { Protocol } from './protocols/protocol.ts';
import type { ChunkStore } from './stores/chunk-store.ts';

/** Inclusive. `Infinity` lifts one. */
export interface ResumableLimits {
  /** The chunks of one upload. Default 10,000. */
  chunks?: number;
  /** One chunk. Default 256 MiB. */
  chunkSize?: Size;
  /** One owner's unfinished uploads. Default 100. */
  openUploads?: number;
  /** The full sizes of one owner's unfinished uploads together. Default 50 GiB, or `file.maxSize` if that is more. */
  openSize?: Size;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a hook may end without a return
type Issues = readonly FormIssue[] | undefined | void;

/** What a chunk's request says of its file. */
type PendingChunk = {
  readonly fields: ChunkResult<unknown>['fields'];
  readonly filename: string | undefined;
  /** The whole file's, if the protocol gives it. */
  readonly size: number | undefined;
};

export interface ResumableOptions<Request = NodeRequest, Store = Storage<unknown, Request>> extends PaceOptions {
  /** What the client speaks: `resumableJs()`, `flowJs()`, `dropzone()`, `chunkFields()` or `contentRange()`. */
  protocol: Protocol;
  /** Where chunks wait: `diskChunks()` or `s3Chunks()`. By default, the directory `partwise-chunks`. */
  chunks?: ChunkStore;
  /** Where the whole file goes. */
  storage: Store;
  /** Whose request this is. Owners cannot see or touch each other's uploads. What it throws refuses the request. */
  owner: (request: Request) => string | number | Promise<string | number>;
  /** The rule for the whole file. `maxSize` is 5 GiB by default. */
  file?: Pick<FileRule<NoInfer<Request>>, 'minSize' | 'maxSize' | 'accept' | 'transform'>;
  /** An algorithm of `crypto.createHash`, such as `'sha256'`. */
  hash?: string;
  /** Sees each chunk before it is kept. Issues refuse that request as `INVALID_FORM`, and change nothing. */
  validate?(chunk: PendingChunk, context: FormContext<NoInfer<Request>>): Issues | Promise<Issues>;
  limits?: ResumableLimits;
  /** Milliseconds without a chunk after which an unfinished upload is dropped. Default 24 hours. */
  expireAfter?: number;
  /** Milliseconds for which retries of a finished upload get the same answer. Default 1 hour. */
  rememberFor?: number;
  /** Milliseconds of silence after which a server that is assembling a file is presumed dead. Default 15,000. */
  takeoverAfter?: number;
}

/** What became of a complete upload. It has been through JSON. */
export interface Receipt {
  /** Unique to this upload, and the same on every retry: a key for a write that must happen once. */
  readonly id: string;
  readonly filename?: string;
  readonly mediaType: string;
  readonly detectedType?: string;
  /** Set if the file rule has `accept`. */
  readonly acceptedType?: string;
  readonly extension?: string;
  readonly size: number;
  readonly hash?: string;
  readonly location: unknown;
}

/** What one request did. */
export interface ChunkResult<File> {
  /** The HTTP status to answer with. It is 409 for a cancel that has come too late, which has `complete` too. */
  readonly status: number;
  /** Only for a web `Request`: the headers to answer with. A response of Node's has been given them already. */
  readonly headers?: Readonly<Record<string, string>>;
  /** This request began the upload, whichever chunk it carried. */
  readonly first: boolean;
  /** The file is stored, by this request or by an earlier one. */
  readonly complete: boolean;
  /** Set for one request only: the one that completed the upload. */
  readonly file: File | undefined;
  /** Set whenever `complete` is. */
  readonly receipt: Receipt | undefined;
  /** The request's query parameters and form fields, the protocol's own included. */
  readonly fields: Readonly<Record<string, string | string[] | undefined>>;
}

export type CompletedFile<Store, Hash> = Omit<
  RawFile<Hash extends string ? { storage: Store; hash: Hash } : { storage: Store }>,
  'dispose' | typeof Symbol.asyncDispose
>;

/** The server's side of one upload route. */
export interface Resumable<Request = NodeRequest, File = CompletedFile<Storage, undefined>> {
  /**
   * Takes one chunk, probe or cancel: `(req, res)` on node:http and Express, `(ctx)` on Koa, `(request, reply)` on Fastify,
   * or a web `Request`. Hono's `c`, and the event of h3 2 or SvelteKit, stand for their `Request`. It sends no response. A refusal is a `MultipartError`, whose `status` suits the protocol's client.
   */
  receive(request: Request, response?: NodeResponse | { raw: NodeResponse }): Promise<ChunkResult<File>>;
  /** Gives this receipt to no further retry. Only `id` is read. */
  forget(receipt: Pick<Receipt, 'id'>): Promise<void>;
  /** Removes what has expired. `receive` does this in the background too, once an hour. */
  sweep(): Promise<void>;
}
