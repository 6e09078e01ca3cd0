import { MultipartError } from '@partwise/core';
import { isBytes, limitExceeded, type ResolvedLimits } from '@partwise/core/internal';
import type { BodyHead } from '../body/body-format.ts';
import { FieldAccount } from '../fields/field-budget.ts';
import type { BodyPlan } from '../spec/plan.ts';
import { LazyExport } from '../storage/lazy-export.ts';
import type { Encoding, Inflater } from './inflate.ts';
import type { BodySink } from './pump.ts';

const ENCODINGS = new Map<string | undefined, Encoding>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'br'],
]);

/** The encoding that a body is to be decompressed from, if the spec allows that and we know it. */
export function encodingOf(plan: BodyPlan, head: BodyHead): Encoding | undefined {
  return plan.decompress ? ENCODINGS.get(head.header('content-encoding')?.trim().toLowerCase()) : undefined;
}

const inflating = new LazyExport(() => import('./inflate.ts'), 'createInflater');

/** Stands between the pump and a sink, and gives the sink the decompressed bytes no faster than it takes them. */
export class Decompression implements BodySink {
  readonly #encoding: Encoding;
  readonly #limits: ResolvedLimits;
  readonly #sink: BodySink;
  readonly #onDrain: () => void;
  /** For the decompressor's own memory. */
  readonly #account: FieldAccount;
  #inflater: Inflater | undefined;
  /** What has come while zlib is being loaded. */
  readonly #early: Uint8Array[] = [];
  #received = 0;
  #ended = false;
  #closed = false;

  constructor(encoding: Encoding, limits: ResolvedLimits, sink: BodySink, onDrain: () => void) {
    this.#encoding = encoding;
    this.#limits = limits;
    this.#sink = sink;
    this.#onDrain = onDrain;
    this.#account = new FieldAccount(limits.processFieldSize, this);
  }

  write(chunk: Uint8Array): boolean {
    if (this.#closed) return false;
    // The sink has the error for this.
    if (!isBytes(chunk)) return this.#sink.write(chunk);
    if (chunk.length === 0) return true;
    this.#received += chunk.length;
    // A stream of empty blocks gives no bytes for any limit to count.
    const { totalSize, framingSize } = this.#limits;
    if (this.#received > 2 * totalSize + framingSize) this.abort(limitExceeded('totalSize', this.#limits));
    else if (this.#inflater) return this.#inflater.input.write(chunk);
    else if (this.#early.push(chunk) === 1) this.#open().catch((error) => this.abort(error));
    return false;
  }

  end(): void {
    this.#ended = true;
    if (this.#received === 0) this.abort(this.#cutShort());
    else if (!this.#closed) this.#inflater?.input.end();
  }

  abort(error: unknown): void {
    this.#sink.abort(error);
    this.close();
  }

  /** The sink wants more. */
  resume(): void {
    this.#inflater?.output.resume();
  }

  close(): void {
    this.#closed = true;
    this.#account.close();
    this.#inflater?.output.destroy();
  }

  async #open(): Promise<void> {
    const createInflater = await inflating.load();
    if (this.#closed) return;
    this.#inflater = createInflater(this.#encoding, this.#early[0][0], this.#account);
    const { input, output } = this.#inflater;
    input.on('drain', this.#onDrain);
    output
      .on('data', (bytes) => this.#sink.write(bytes) || output.pause())
      .on('error', (cause: NodeJS.ErrnoException) => {
        this.abort(cause.code === 'Z_BUF_ERROR' ? this.#cutShort(cause) : this.#corrupt(cause));
      })
      // Only now has the checksum passed. zlib also ends, with no error, at bytes that follow the stream.
      .on('end', () => {
        if (output.bytesWritten < this.#received) return this.abort(this.#corrupt());
        this.close();
        this.#sink.end();
      });
    for (const chunk of this.#early.splice(0)) input.write(chunk);
    if (this.#ended) input.end();
    else if (!input.writableNeedDrain) this.#onDrain();
  }

  #cutShort(cause?: Error): MultipartError {
    return new MultipartError('TRUNCATED', `The body ended before its ${this.#encoding} stream did. Send it again.`, {
      cause,
    });
  }

  #corrupt(cause?: Error): MultipartError {
    const message = `The body is not valid ${this.#encoding}, as its Content-Encoding says. Check how the client compresses it.`;
    return new MultipartError('MALFORMED_PART', message, { cause });
  }
}
