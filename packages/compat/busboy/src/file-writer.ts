import fs from 'node:fs';
import { dirname } from 'node:path';
import { hold, release, unwritten } from '@partwise/core/internal';

/** Chunks that arrive during one write go to the disk together in the next, up to about this many bytes. */
const BATCH_SIZE = 1024 * 1024;
/** With this much unwritten in the whole process, the disk is behind, and larger batches would only take memory. */
const CROWDED = 8 * BATCH_SIZE;

let backlog = 0;

export interface WriterOptions {
  mode?: number | undefined;
  /** Create the file's directory if it is missing. */
  makeDirectory?: boolean;
  /** Sync the file before it is closed. */
  flush?: boolean;
  /** There is room again after `write` returned false. */
  onDrain(): void;
  /** Called once, when no descriptor is open. There is no error only if every byte was written. */
  onClose(error: unknown): void;
}

/** Writes one file, at less cost than a write stream. It may be given lent bytes, which it holds until they are written. */
export class FileWriter {
  /** The bytes written so far. */
  size = 0;
  /** Whether there is a file of ours at the path. */
  opened = false;
  readonly #options: WriterOptions;
  #descriptor = -1;
  #state: 'busy' | 'idle' | 'closing' = 'busy';
  #queue: Uint8Array[] = [];
  #queued = 0;
  #full = false;
  #ended = false;
  #error: unknown = undefined;

  constructor(path: string, options: WriterOptions) {
    this.#options = options;
    this.#open(path, options.makeDirectory);
  }

  /** Returns false if the caller should wait for `onDrain`. */
  write(bytes: Uint8Array): boolean {
    if (this.#ended || this.#error || bytes.length === 0) return true;
    hold(bytes);
    this.#queue.push(bytes);
    this.#queued += bytes.length;
    backlog += bytes.length;
    if (this.#state === 'idle') this.#proceed();
    else this.#full ||= this.#queued >= BATCH_SIZE || backlog >= CROWDED;
    return !this.#full;
  }

  end(): void {
    this.#ended = true;
    if (this.#state === 'idle') this.#proceed();
  }

  /** Does nothing once every byte is written. */
  cancel(error: unknown): void {
    if (this.#state === 'closing') return;
    this.#error ??= error;
    if (this.#state === 'idle') this.#proceed();
  }

  #open(path: string, makeDirectory = false): void {
    fs.open(path, 'w', this.#options.mode ?? 0o666, (error, descriptor) => {
      if (makeDirectory && error?.code === 'ENOENT') {
        fs.mkdir(dirname(path), { recursive: true }, (error) => (error ? this.#proceed(error) : this.#open(path)));
        return;
      }
      this.opened = !error;
      this.#descriptor = descriptor;
      this.#proceed(error);
    });
  }

  /** Takes the next step. No call to the file system is in progress. */
  #proceed(error?: unknown): void {
    if (error) this.#error ??= error;
    const batch = this.#queue;
    const length = this.#queued;
    this.#queue = [];
    this.#queued = 0;
    const letGo = (): void => {
      backlog -= length;
      for (const bytes of batch) release(bytes);
    };
    if (this.#error || (length === 0 && this.#ended)) {
      letGo();
      this.#close();
    } else if (length === 0) {
      this.#state = 'idle';
    } else {
      this.#state = 'busy';
      this.#writeAll(batch, length, (error) => {
        letGo();
        this.#proceed(error);
      });
    }
    if (!this.#full) return;
    this.#full = false;
    this.#options.onDrain();
  }

  #writeAll(chunks: Uint8Array[], length: number, done: (error?: unknown) => void): void {
    fs.writev(this.#descriptor, chunks, (error, written) => {
      if (error || written === 0) return done(error ?? new Error('The disk took none of the bytes written to it.'));
      this.size += written;
      if (written < length) this.#writeAll(unwritten(chunks, written), length - written, done);
      else done();
    });
  }

  #close(): void {
    this.#state = 'closing';
    const { flush, onClose } = this.#options;
    const close = (error: unknown): void =>
      fs.close(this.#descriptor, (closeError) => onClose(error ?? closeError ?? undefined));
    if (!this.opened) onClose(this.#error);
    else if (flush && !this.#error) fs.fsync(this.#descriptor, close);
    else close(this.#error);
  }
}
