import { isBytes } from './byte-buffer.ts';
import { contentEncodingError } from './content-encoding.ts';
import { discardRest } from './discard-rest.ts';
import { MultipartError } from './errors.ts';
import { invalidOption } from './option-checks.ts';
import { refusal } from './refusal.ts';

/** Where a pull parser's bytes come from. A `Request`, a `Response` and a part bring their own content type. */
export type Source =
  Request | Response | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array> | Uint8Array;

export interface OpenSource {
  contentType: string | undefined;
  chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
}

function failing(error: MultipartError): AsyncIterator<Uint8Array> {
  return { next: () => Promise.reject(error) };
}

function consumed(): MultipartError {
  const message = 'The body has already been read. Let nothing else read it first.';
  return new MultipartError('BODY_CONSUMED', message);
}

const alreadyRead = (): AsyncIterator<Uint8Array> => failing(consumed());

/** By its reader, since not every runtime's streams are iterable, and since `cancel` also ends a pending read. */
function streamChunks(
  stream: ReadableStream<Uint8Array>,
  onError?: (cause: unknown) => never,
): AsyncIterator<Uint8Array> {
  if (stream.locked) return alreadyRead();
  const reader = stream.getReader();
  return {
    next: () => (onError ? reader.read().catch(onError) : reader.read()) as Promise<IteratorResult<Uint8Array>>,
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { done: true, value: undefined };
    },
  };
}

/** The error for a body that the host has refused for its size. */
export function hostLimit(cause: unknown): MultipartError {
  const message =
    "The body is over a limit of the host's or the framework's own, not one of Partwise's. Raise it there, as with SvelteKit's BODY_SIZE_LIMIT.";
  return refusal('LIMIT_EXCEEDED', message, { cause, detail: 'The upload is larger than this server accepts.' });
}

/** The error for a body whose stream has failed. */
export function lostConnection(cause: unknown): MultipartError {
  if (cause instanceof MultipartError) return cause;
  const { status, statusCode } = (cause ?? {}) as Record<string, unknown>;
  if (status === 413 || statusCode === 413) return hostLimit(cause);
  return refusal('ABORTED', 'The connection ended before the body did. Send it again.', { cause });
}

function connectionLost(cause: unknown): never {
  throw lostConnection(cause);
}

function bodyChunks({ bodyUsed, body }: Request | Response): OpenSource['chunks'] {
  if (bodyUsed) return alreadyRead();
  return body ? openChunks(body, connectionLost) : [].values();
}

/** A request's body as it was sent, compressed or not. `return` discards the rest, and does not wait for that. */
function requestChunks(request: Request): OpenSource['chunks'] {
  const { body } = request;
  if (request.bodyUsed || typeof body?.getReader !== 'function' || body.locked) return bodyChunks(request);
  const reader = body.getReader();
  return {
    next: () => reader.read().catch(connectionLost) as Promise<IteratorResult<Uint8Array>>,
    async return() {
      discardRest(reader);
      return { done: true, value: undefined };
    },
  };
}

function messageChunks(message: Request | Response): OpenSource['chunks'] {
  // fetch has already undone a response's encoding, but leaves the header.
  if (!('method' in message)) return bodyChunks(message);
  const error = message.bodyUsed ? undefined : contentEncodingError(message.headers.get('content-encoding'));
  return error ? failing(error) : requestChunks(message);
}

function openChunks(
  source: Exclude<Source, Request | Response>,
  onError?: (cause: unknown) => never,
): OpenSource['chunks'] {
  if (isBytes(source)) return [source].values();
  if ('getReader' in source) return streamChunks(source, onError);
  if (Symbol.asyncIterator in source) return source[Symbol.asyncIterator]();
  if (Symbol.iterator in source) return source[Symbol.iterator]();
  throw invalidSource(source);
}

function invalidSource(source: unknown): TypeError {
  return invalidOption(
    'The source',
    'a Request, Response, ReadableStream, Uint8Array or iterable of Uint8Array',
    source,
  );
}

/** Gives every kind of source one shape. It reads nothing, and reports a body that cannot be read on the first `next`. */
export function openSource(source: Source): OpenSource {
  if (typeof source !== 'object' || source === null) throw invalidSource(typeof source === 'string' ? 'text' : source);
  if ('bodyUsed' in source) {
    return { contentType: source.headers.get('content-type') ?? undefined, chunks: messageChunks(source) };
  }
  const contentType = (source as { headers?: Record<string, unknown> }).headers?.['content-type'];
  return { contentType: typeof contentType === 'string' ? contentType : undefined, chunks: openChunks(source) };
}
