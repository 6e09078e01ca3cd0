import { MultipartError } from '@partwise/core';
import { isBytes, limitExceeded, type ResolvedLimits } from '@partwise/core/internal';
import { FieldAccount } from '../fields/field-budget.ts';
import type { BodyPlan, FormPlan, RawFilePlan } from '../spec/plan.ts';
import type { BodyReader, BodySource } from './body-reader.ts';
import { type StartReader, withoutHeaders } from './derived-source.ts';
import type { Encoding, Inflater } from './inflate.ts';

const ENCODINGS = new Map<string | undefined, Encoding>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'br'],
]);

/** Few honest bodies grow by more than this when they are decompressed. */
const USUAL_GROWTH = 20;

function keepsFilesInMemory(plan: BodyPlan): boolean {
  const { rule, rules = [], wildcard } = plan as Partial<FormPlan & RawFilePlan>;
  return [rule, wildcard, ...rules.values()].some((each) => each?.storage.inMemory);
}

/** Stands before a reader, and gives it the decompressed bytes no faster than it takes them. */
class DecompressingReader<Result> implements BodyReader<Result> {
  readonly result: Promise<Result>;
  readonly #reader: BodyReader<Result>;
  readonly #source: BodySource;
  readonly #encoding: Encoding;
  readonly #limits: ResolvedLimits;
  /** For the decompressor's own memory. */
  readonly #account: FieldAccount;
  /** For files in memory, as far as the body's growth is beyond the usual: 200 bytes can make 128 MiB of them. */
  readonly #filesAccount: FieldAccount | undefined;
  #produced = 0;
  #inflater: Inflater | undefined;
  /** What has come while zlib is being loaded. */
  readonly #early: Uint8Array[] = [];
  #received = 0;
  #paused = false;
  #ended = false;

  constructor(encoding: Encoding, plan: BodyPlan, source: BodySource, start: StartReader<Result>) {
    const { limits } = plan;
    this.#encoding = encoding;
    this.#limits = limits;
    this.#source = source;
    this.#account = new FieldAccount(limits.processFieldSize, this);
    if (keepsFilesInMemory(plan)) this.#filesAccount = new FieldAccount(limits.processFieldSize, this);
    const resume = () => void this.#inflater?.output.resume();
    this.#reader = start({ ...withoutHeaders(source, 'content-encoding', 'content-length'), resume });
    this.result = this.#reader.result.finally(() => this.#close());
  }

  get failed(): boolean {
    return this.#reader.failed;
  }

  write(chunk: Uint8Array): boolean {
    if (this.failed || this.#ended) return false;
    // The reader has the error for this.
    if (!isBytes(chunk)) return this.#reader.write(chunk);
    if (chunk.length === 0) return true;
    this.#received += chunk.length;
    // A stream of empty blocks gives no bytes for any limit to count.
    const { totalSize, framingSize } = this.#limits;
    if (this.#received > 2 * totalSize + framingSize) this.abort(limitExceeded('totalSize', this.#limits));
    else if (this.#inflater?.input.write(chunk)) return true;
    else if (!this.#inflater && this.#early.push(chunk) === 1) this.#open().catch((error) => this.abort(error));
    this.#paused = true;
    return false;
  }

  end(): void {
    if (this.failed || this.#ended) return;
    this.#ended = true;
    if (this.#received === 0) this.abort(this.#cutShort());
    else this.#inflater?.input.end();
  }

  abort(error: unknown): void {
    this.#reader.abort(error);
    this.#close();
  }

  async #open(): Promise<void> {
    const { createInflater } = await import('./inflate.ts');
    if (this.failed) return;
    this.#inflater = createInflater(this.#encoding, this.#early[0][0], this.#account);
    const { input, output } = this.#inflater;
    input.on('drain', () => this.#resume());
    output
      .on('data', (bytes) => {
        if (!this.#reader.write(bytes)) output.pause();
        this.#countGrowth(bytes.length);
      })
      .on('error', (cause: NodeJS.ErrnoException) => {
        this.abort(cause.code === 'Z_BUF_ERROR' ? this.#cutShort(cause) : this.#corrupt(cause));
      })
      // Only now has the checksum passed. zlib also ends, with no error, at bytes that follow the stream.
      .on('end', () => {
        this.#account.close();
        this.#filesAccount?.arrived();
        if (output.bytesWritten < this.#received) this.abort(this.#corrupt());
        else this.#reader.end();
      });
    for (const chunk of this.#early.splice(0)) input.write(chunk);
    if (this.#ended) input.end();
    else if (!input.writableNeedDrain) this.#resume();
  }

  #countGrowth(size: number): void {
    this.#produced += size;
    const unusual = Math.max(0, this.#produced - USUAL_GROWTH * this.#received);
    const { bufferSize, processFieldSize } = this.#limits;
    // Half leaves room for the same form's fields, so that a form which is alone is not turned away.
    this.#filesAccount?.hold(Math.min(unusual, bufferSize, processFieldSize / 2));
  }

  #close(): void {
    this.#account.close();
    this.#filesAccount?.close();
    this.#inflater?.output.destroy();
  }

  #resume(): void {
    if (!this.#paused || this.failed) return;
    this.#paused = false;
    this.#source.resume();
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

/** The encoding that a body is to be decompressed from, if the spec allows that and we know it. */
export function encodingOf(plan: BodyPlan, source: BodySource): Encoding | undefined {
  return plan.decompress ? ENCODINGS.get(source.header('content-encoding')?.trim().toLowerCase()) : undefined;
}

/** Starts a reader, behind a decompression if the body needs one. The reader itself refuses any other encoding. */
export function decompressing<Result>(
  plan: BodyPlan,
  source: BodySource,
  start: StartReader<Result>,
): BodyReader<Result> {
  const encoding = encodingOf(plan, source);
  return encoding ? new DecompressingReader(encoding, plan, source, start) : start(source);
}
