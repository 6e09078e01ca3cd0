import { access, mkdir, open, readdir, readFile, rmdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { checkOptions, invalidOption } from '@partwise/core/internal';
import {
  flushFolder,
  hasCode,
  ifMissing,
  linkFile,
  readChunks,
  removeFile,
  Spool,
  whileVanishing,
} from '@partwise/form/internal';
import { type ChunkStore, inBatches, type LocatedChunks, type Pace, type StagedChunk } from './chunk-store.ts';

interface DiskChunksOptions {
  /** Created if it is missing. Its filesystem must have hard links. Servers may share it. */
  directory: string;
  /** By default a chunk reaches the device before it is acknowledged. `false` is faster, but a power cut can lose chunks. */
  fsync?: boolean;
}

/** Reads share the thread pool's four threads with the storage's writes. */
const PACE: Pace = { slice: 2 ** 20, reads: 3, bytes: 3 * 2 ** 20 };

async function readInto(path: string, start: number, target: Uint8Array): Promise<void> {
  const file = await open(path, 'r');
  try {
    for (let filled = 0; filled < target.length; ) {
      const { bytesRead } = await file.read(target, filled, target.length - filled, start + filled);
      if (bytesRead === 0) throw new Error(`${path} ends after ${start + filled} bytes.`);
      filled += bytesRead;
    }
  } finally {
    await file.close();
  }
}

class DiskChunks implements ChunkStore {
  readonly borrows = true;
  readonly #root: string;
  readonly #fsync: boolean;

  constructor(root: string, fsync: boolean) {
    this.#root = root;
    this.#fsync = fsync;
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    const staged = this.stage();
    try {
      await staged.write(bytes);
      await staged.end();
      return await staged.publish(key);
    } finally {
      await staged.discard();
    }
  }

  stage(): StagedChunk {
    const file = new Spool({ directory: join(this.#root, 'staging'), fsync: this.#fsync });
    return {
      write: (bytes) => file.write(bytes),
      async end() {
        await file.end();
        await file.stage();
      },
      read: () => readChunks(file.path),
      publish: (key) => this.#publish(file.path, key),
      discard: () => file.remove(),
    };
  }

  async has(key: string): Promise<boolean> {
    return (await access(join(this.#root, key)).then(() => true, ifMissing)) ?? false;
  }

  async read(key: string): Promise<AsyncIterable<Uint8Array> | Uint8Array[] | undefined> {
    const path = join(this.#root, key);
    // A record is read in one go, since a sweep may take it away between two steps.
    if (key.endsWith('.json')) return readFile(path).then((bytes) => [bytes], ifMissing);
    return (await this.has(key)) ? readChunks(path) : undefined;
  }

  async locate(folder: string, names: readonly string[]): Promise<LocatedChunks> {
    const paths = names.map((name) => join(this.#root, folder, name));
    const sizes = await inBatches(paths, (path) => stat(path).then(({ size }) => size, ifMissing));
    const read = (index: number, start: number, target: Uint8Array) => readInto(paths[index], start, target);
    return { sizes, places: { paths }, pace: PACE, read };
  }

  async list(folder: string): Promise<string[]> {
    const names = await readdir(join(this.#root, folder)).catch(ifMissing);
    // Finder and NFS leave files of their own.
    return names?.filter((name) => !name.startsWith('.')) ?? [];
  }

  async remove(folder: string, names: readonly string[]): Promise<void> {
    await inBatches(names, (name) => removeFile(join(this.#root, folder, name)));
    for (const path of this.#levels(folder)) {
      // The first that is not empty ends it.
      if (await rmdir(path).catch((error) => !hasCode(error, 'ENOENT'))) return;
    }
  }

  /** A folder's directory, then those above it, short of the root. */
  #levels(folder: string): string[] {
    return folder === '.' ? [] : [join(this.#root, folder), ...this.#levels(dirname(folder))];
  }

  /** Flushes a name that was taken too: the caller will rely on it, and its maker may not have got that far. */
  async #publish(source: string, key: string): Promise<boolean> {
    const linked = await this.#link(source, key);
    const folders = this.#fsync ? [...this.#levels(dirname(key)), this.#root] : [];
    await Promise.all(folders.map((path) => flushFolder(path).catch(ifMissing)));
    return linked;
  }

  /** `link` fails if the name is taken, where `rename` would replace it. */
  #link(source: string, key: string): Promise<boolean> {
    const target = join(this.#root, key);
    return whileVanishing(async (attempt) => {
      if (attempt > 1) await mkdir(dirname(target), { recursive: true });
      return linkFile(source, target);
    });
  }
}

/** Keeps chunks in a directory. */
export function diskChunks(options: DiskChunksOptions): ChunkStore {
  checkOptions('diskChunks()', options, { directory: 'string', fsync: 'boolean' });
  if (!options.directory) throw invalidOption('diskChunks().directory', 'a path', options.directory);
  return new DiskChunks(resolve(options.directory), options.fsync ?? true);
}
