import { createHash, type Hash } from 'node:crypto';
import type { Writable } from 'node:stream';
import type { FileInfo } from '@partwise/busboy';
import { type FileStore, MemoryStore, TempFileStore } from './file-stores.ts';
import { cleanFilename } from './filenames.ts';
import { createMover } from './mover.ts';
import type { Settings } from './settings.ts';
import type { UploadedFile } from './types.ts';

/** One file while it arrives: stored, hashed, counted, and watched for a stall. */
export class IncomingFile {
  /** How the debug log names the file. */
  readonly label: string;
  readonly store: FileStore;
  size = 0;
  /** Set once the file is whole. */
  result: UploadedFile | undefined = undefined;
  readonly #name: string;
  readonly #info: FileInfo;
  readonly #settings: Settings;
  readonly #hash: Hash;
  #timer: NodeJS.Timeout | undefined = undefined;

  /** A slow disk holds up `parser`, and a failing one calls `onError`. */
  constructor(field: string, info: FileInfo, settings: Settings, parser: Writable, onError: (error: unknown) => void) {
    this.#info = info;
    this.#settings = settings;
    this.#name = cleanFilename(info.filename, settings);
    this.label = `${field}->${this.#name}`;
    this.#hash = createHash(settings.hashAlgorithm);
    this.store = settings.useTempFiles
      ? new TempFileStore(settings, this.label, parser, onError)
      : new MemoryStore(settings);
    settings.log?.(`New upload started ${this.label}, bytes:0`);
  }

  /** Calls back if no bytes come for `uploadTimeout`. */
  watch(onStall: () => void): void {
    const { uploadTimeout } = this.#settings;
    if (uploadTimeout) this.#timer = setTimeout(onStall, uploadTimeout);
  }

  unwatch(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  write(chunk: Uint8Array): void {
    this.#timer?.refresh();
    this.store.write(chunk);
    this.#hash.update(chunk);
    this.size += chunk.length;
    this.#settings.log?.(`Uploading ${this.label}, bytes:${this.size}...`);
  }

  /** Sets `result`, except for what a browser sends for a file input that was left empty. */
  end(truncated: boolean): void {
    const name = this.#name;
    const info = this.#info;
    const settings = this.#settings;
    const { label, size, store } = this;
    const { log } = settings;
    this.unwatch();
    log?.(`Upload finished ${label}, bytes:${size}`);
    if (!info.filename && size === 0) {
      store.discard();
      if (store.path) log?.(`Removing the empty file ${label}`);
      log?.("Don't add file instance if original name and size are empty");
      return;
    }
    log?.(`Upload ${label} completed, bytes:${size}.`);
    // An app that has looked at `truncated` knows what it moves.
    let isCutUnseen = truncated;
    this.result = {
      name,
      data: store.end(),
      size,
      encoding: info.encoding,
      tempFilePath: store.path,
      truncated,
      mimetype: info.mimeType,
      md5: this.#hash.digest('hex'),
      mv: createMover(store, settings, () => isCutUnseen),
    };
    if (!isCutUnseen) return;
    Object.defineProperty(this.result, 'truncated', {
      get() {
        isCutUnseen = false;
        return truncated;
      },
      set(value) {
        isCutUnseen = false;
        truncated = value;
      },
    });
  }
}
