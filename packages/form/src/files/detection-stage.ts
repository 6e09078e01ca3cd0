import { type Accept, checkType, type Derived, type FileType, HEAD_SIZE } from '../accept/accept-rule.ts';
import { ByteList } from '../storage/byte-list.ts';
import { andThen, inOrder, type Step } from '../storage/maybe-async.ts';
import type { IncomingFile } from '../storage/storage-types.ts';
import type { FileSink } from './file-writer.ts';

/** What is known of a file before its bytes. */
export type FileInfo = Omit<IncomingFile, keyof FileType>;

export function incoming(info: FileInfo, type: FileType): IncomingFile {
  const { name, filename, rawFilename, mediaType, headers, indexes } = info;
  const file = { name, filename, rawFilename, mediaType, headers, ...type };
  return indexes ? { ...file, indexes } : file;
}

/** Holds a file back until its first bytes have been looked at. */
export class DetectionStage implements FileSink {
  readonly #info: FileInfo;
  readonly #accept: Accept | undefined;
  readonly #next: (file: IncomingFile) => FileSink;
  readonly #derived: Derived | undefined;
  #held: ByteList | undefined;
  #sink: FileSink | undefined;

  constructor(info: FileInfo, accept: Accept | undefined, next: (file: IncomingFile) => FileSink, derived?: Derived) {
    this.#derived = derived;
    this.#info = info;
    this.#accept = accept;
    this.#next = next;
  }

  write(bytes: Uint8Array): Step {
    if (this.#sink) return this.#sink.write(bytes);
    // The usual case needs no copy: the caller keeps the bytes until this step is done.
    if (this.#held === undefined && bytes.length >= HEAD_SIZE) return this.#pass([bytes], bytes);
    this.#held ??= new ByteList();
    this.#held.push(bytes);
    if (this.#held.size >= HEAD_SIZE) return this.#release();
  }

  end(): Step {
    return andThen(this.#sink ? undefined : this.#release(), () => this.#sink?.end());
  }

  #release(): Step {
    const held = this.#held ?? new ByteList();
    this.#held = undefined;
    const chunks = held.chunks();
    const start = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, Math.min(held.size, HEAD_SIZE));
    return andThen(this.#pass(chunks, start), () => held.release());
  }

  #pass(chunks: Uint8Array[], start: Uint8Array): Step {
    return andThen(checkType(this.#info, start, this.#accept, this.#derived), (type) => {
      const sink = this.#next(incoming(this.#info, type));
      this.#sink = sink;
      return inOrder(chunks, (chunk) => sink.write(chunk));
    });
  }
}
