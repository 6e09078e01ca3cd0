import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Size } from '@partwise/core';
import { checkOptions, invalidOption, parseSize } from '@partwise/core/internal';
import { ByteList } from './byte-list.ts';
import { Readings } from './disk/reading.ts';
import { StagingFile } from './disk/staging-file.ts';
import type { CopySource, ReadableStorage, StagedFile, TempLocation } from './storage-types.ts';

export interface TempStorageOptions {
  /** Where temp files go. By default, the system's directory for them. */
  directory?: string;
  /** A larger file goes to a temp file. Default 1 MiB. */
  threshold?: Size;
  /** Once the whole process holds this much in memory this way, smaller files go there too. Default 64 MiB. */
  budget?: Size;
}

/** What one form's files share. */
interface Allowance {
  readonly directory: string | undefined;
  readonly threshold: number;
  readonly budget: number;
  /** What is left of the form's `bufferSize`. */
  room: number;
}

const OWNER_ONLY = 0o600;

let heldByProcess = 0;

class TempFile implements StagedFile<TempLocation> {
  readonly ownWrite: StagedFile['write'] = this.write;
  readonly borrows = true;
  readonly #allowance: Allowance;
  #memory = new ByteList();
  #file: StagingFile | undefined;
  #readings: Readings | undefined;
  #size = 0;

  constructor(allowance: Allowance) {
    this.#allowance = allowance;
  }

  write(bytes: Uint8Array): void | Promise<void> {
    this.#size += bytes.length;
    if (this.#file) return this.#file.write(bytes);
    const { threshold, budget, room } = this.#allowance;
    const { length } = bytes;
    if (this.#memory.size + length > threshold || heldByProcess + length > budget || length > room) {
      return this.#spill(bytes);
    }
    this.#memory.push(bytes);
    this.#allowance.room -= length;
    heldByProcess += length;
  }

  end(): void | Promise<void> {
    return this.#file?.end(false);
  }

  commit(): TempLocation {
    return this.#file ? { path: this.#file.path } : {};
  }

  discard(): void | Promise<void> {
    this.#release();
    const file = this.#file;
    return this.#readings ? this.#readings.outliveFile().then(() => file?.remove()) : file?.remove();
  }

  dispose(): void | Promise<void> {
    return this.discard();
  }

  read(): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    if (!this.#file) return this.#memory.chunks();
    this.#readings ??= new Readings(this.#file.path);
    return this.#readings.start();
  }

  source(): CopySource | undefined {
    return this.#file && { size: this.#size, paths: [this.#file.path] };
  }

  async #spill(bytes: Uint8Array): Promise<void> {
    this.#file = new StagingFile(this.#allowance.directory ?? tmpdir(), OWNER_ONLY);
    const memory = this.#release();
    for (const chunk of [...memory.chunks(), bytes]) await this.#file.write(chunk);
    memory.release();
  }

  #release(): ByteList {
    const memory = this.#memory;
    this.#memory = new ByteList();
    this.#allowance.room += memory.size;
    heldByProcess -= memory.size;
    return memory;
  }
}

/** The default storage: memory for small files, private temp files for the rest, both until the form is disposed. */
export function tempStorage(options: TempStorageOptions = {}): ReadableStorage<TempLocation> {
  checkOptions('tempStorage()', options, { directory: 'string', threshold: 'any', budget: 'any' });
  if (options.directory === '') throw invalidOption('tempStorage().directory', 'a path', options.directory);
  const directory = options.directory && resolve(options.directory);
  const threshold = parseSize('tempStorage().threshold', options.threshold ?? 1024 * 1024);
  const budget = parseSize('tempStorage().budget', options.budget ?? 64 * 1024 * 1024);
  return {
    open(_context, { bufferSize }) {
      const allowance = { directory, threshold, budget, room: bufferSize };
      return { concurrent: true, stage: () => new TempFile(allowance) };
    },
  };
}
