import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Size } from '@partwise/core';
import { checkOptions, invalidOption, parseSize } from '@partwise/core/internal';
import { type Budget, processBudget } from './budget.ts';
import { Readings } from './disk/reading.ts';
import { type Room, Spool } from './disk/spool.ts';
import type { CopySource, ReadableStorage, StagedFile, TempLocation } from './storage-types.ts';

export interface TempStorageOptions {
  /** Where temp files go. By default, the system's directory for them. */
  directory?: string;
  /** A larger file goes to a temp file. Default 1 MiB. */
  threshold?: Size;
  /** Once the whole process holds this much in memory this way, smaller files go there too. Default 64 MiB. */
  budget?: Size;
}

const OWNER_ONLY = 0o600;

/** One form's room in memory: within its own `bufferSize`, and within the process's budget. */
class FormBudget {
  readonly #process: Budget;
  #left: number;

  constructor(process: Budget, bufferSize: number) {
    this.#process = process;
    this.#left = bufferSize;
  }

  take(size: number): boolean {
    if (size > this.#left || !this.#process.take(size)) return false;
    this.#left -= size;
    return true;
  }

  release(size: number): void {
    this.#left += size;
    this.#process.release(size);
  }
}

/** The system's directory is looked up only for a file that needs it. */
class TempSettings {
  readonly fsync = false;
  readonly mode = OWNER_ONLY;
  readonly room: Room;
  readonly #directory: string | undefined;

  constructor(directory: string | undefined, room: Room) {
    this.#directory = directory;
    this.room = room;
  }

  get directory(): string {
    return this.#directory ?? tmpdir();
  }
}

class TempFile implements StagedFile<TempLocation> {
  readonly ownWrite: StagedFile['write'] = this.write;
  readonly borrows = true;
  readonly #spool: Spool;
  #readings: Readings | undefined;
  #size = 0;

  constructor(settings: TempSettings) {
    this.#spool = new Spool(settings);
  }

  write(bytes: Uint8Array): void | Promise<void> {
    this.#size += bytes.length;
    return this.#spool.write(bytes);
  }

  end(): void | Promise<void> {
    return this.#spool.end();
  }

  commit(): TempLocation {
    return this.#spool.inMemory ? {} : { path: this.#spool.path };
  }

  discard(): void | Promise<void> {
    return this.#readings ? this.#readings.outliveFile().then(() => this.#spool.remove()) : this.#spool.remove();
  }

  dispose(): void | Promise<void> {
    return this.discard();
  }

  read(): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    if (this.#spool.inMemory) return this.#spool.chunks();
    this.#readings ??= new Readings(this.#spool.path);
    return this.#readings.start();
  }

  source(): CopySource | undefined {
    return this.#spool.inMemory ? undefined : { size: this.#size, paths: [this.#spool.path] };
  }
}

/** The default storage: memory for small files, private temp files for the rest, both until the form is disposed. */
export function tempStorage(options: TempStorageOptions = {}): ReadableStorage<TempLocation> {
  checkOptions('tempStorage()', options, { directory: 'string', threshold: 'any', budget: 'any' });
  if (options.directory === '') throw invalidOption('tempStorage().directory', 'a path', options.directory);
  const directory = options.directory && resolve(options.directory);
  const threshold = parseSize('tempStorage().threshold', options.threshold ?? 1024 * 1024);
  const budget = processBudget('temp', parseSize('tempStorage().budget', options.budget ?? 64 * 1024 * 1024));
  return {
    open(_context, { bufferSize }) {
      const settings = new TempSettings(directory, {
        threshold,
        budget: new FormBudget(budget, bufferSize),
        isBrief: false,
      });
      return { concurrent: true, stage: () => new TempFile(settings) };
    },
  };
}
