import { Readable } from 'node:stream';
import { baseName, hold, invalidOption, isBytes, limitExceeded, type ResolvedLimits } from '@partwise/core/internal';
import type { Transform, Transformed, TransformedBody } from '../spec/spec-types.ts';
import type { Step } from '../storage/maybe-async.ts';
import { isFileRefusal, namingFile } from '../storage/refuse-file.ts';
import type { FormContext, IncomingFile } from '../storage/storage-types.ts';
import type { FileSink } from './file-writer.ts';

export function isBody(value: unknown): value is TransformedBody {
  return isBytes(value) || (typeof value === 'object' && value !== null && Symbol.asyncIterator in value);
}

function unpack(result: Transformed, file: IncomingFile): { body: TransformedBody; output: IncomingFile } {
  if (isBody(result)) return { body: result, output: file };
  if (isFileRefusal(result)) throw result;
  if (!isBody(result?.body)) throw invalidOption("transform()'s result", 'bytes, a stream, or { body }', result);
  const { body, filename, mediaType = file.mediaType } = result;
  const names = filename === undefined ? undefined : { filename: baseName(filename), rawFilename: filename };
  return { body, output: { ...file, ...names, mediaType } };
}

/** Writes a body of the app's to a sink, and ends it. `origin` names the body in an error. */
export async function pour(
  body: TransformedBody,
  sink: FileSink,
  limits: ResolvedLimits,
  file: IncomingFile,
  origin: string,
): Promise<void> {
  let size = 0;
  for await (const chunk of isBytes(body) ? [body] : body) {
    const bytes: unknown = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    if (!isBytes(bytes)) throw invalidOption(`A chunk of ${origin}`, 'bytes or a string', bytes);
    size += bytes.length;
    if (size > limits.fileSize) throw limitExceeded('fileSize', limits, file);
    if (bytes.length > 0) await sink.write(bytes);
  }
  await sink.end();
}

/** What a transform runs under. */
export interface TransformScope {
  readonly context: FormContext;
  readonly limits: ResolvedLimits;
  /** Aborts when the file is refused or its form fails. */
  readonly signal: AbortSignal;
  fail(error: unknown): void;
}

/** Feeds a file to a transform as a Node stream, and what comes out to the next stage. */
export class TransformStage implements FileSink {
  readonly #source = new Readable({ read: () => this.#wake?.() });
  readonly #done: Promise<void>;
  #wake: (() => void) | undefined;

  constructor(
    scope: TransformScope,
    transform: Transform,
    file: IncomingFile,
    next: (output: IncomingFile) => FileSink,
  ) {
    // The source's errors are the transform's to hear about; unheard, one would end the process.
    this.#source.on('error', () => {}).on('close', () => this.#wake?.());
    // It fails at once, not at the next write: the client may be held back, waiting for it.
    this.#done = this.#pump(scope, transform, file, next).catch((error) => scope.fail(namingFile(error, file)));
  }

  write(bytes: Uint8Array): Step {
    // The app's code may keep them.
    hold(bytes);
    // A transform that has finished early has no use for the rest.
    if (this.#source.destroyed || this.#source.push(bytes)) return;
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  end(): Step {
    this.#source.push(null);
    return this.#done;
  }

  async #pump(
    scope: TransformScope,
    transform: Transform,
    file: IncomingFile,
    next: (output: IncomingFile) => FileSink,
  ): Promise<void> {
    const source = this.#source;
    const { signal, context, limits } = scope;
    let stream: Partial<Readable> | undefined;
    const stop = () => {
      source.destroy(signal.aborted ? new Error('The upload has failed.', { cause: signal.reason }) : undefined);
      // `pipe` passes on no failure.
      stream?.destroy?.();
    };
    signal.addEventListener('abort', stop);
    try {
      // Streams flow and fail on the next tick, which waits for all microtasks only if it was asked for in one.
      await undefined;
      signal.throwIfAborted();
      const { body, output } = unpack(await transform(source, file, context), file);
      stream = body as Partial<Readable>;
      // Reading it gives the error, but the next stage may fail before that.
      stream.on?.('error', () => {});
      if (body === source && source.readableDidRead) {
        throw new TypeError('transform() returned its source after reading from it. Return the bytes that it read.');
      }
      await pour(body, next(output), limits, file, "transform()'s result");
    } finally {
      signal.removeEventListener('abort', stop);
      stop();
    }
  }
}
