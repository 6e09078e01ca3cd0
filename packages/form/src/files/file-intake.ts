import type { FormIssue, FormPartInfo, MultipartError } from '@partwise/core';
import { quote, refusal } from '@partwise/core/internal';
import { type Accept, checkType, type Derived, type FileType, HEAD_SIZE } from '../accept/accept-rule.ts';
import type { StoredFile } from '../spec/form-types.ts';
import type { RulePlan } from '../spec/plan.ts';
import { ByteList } from '../storage/byte-list.ts';
import { andThen, inOrder, type Step } from '../storage/maybe-async.ts';
import type { CopySource } from '../storage/own-storage.ts';
import type { IncomingFile } from '../storage/storage-types.ts';
import type { Transaction } from '../storage/transaction.ts';
import { type FileSink, FileWriter } from './file-writer.ts';
import { storedFile } from './stored-file.ts';
import { TransformStage } from './transform-stage.ts';

/** What is known of a file before its bytes. */
type FileInfo = Omit<IncomingFile, keyof FileType>;

/** A source that is told when it has been copied, and so need send no more bytes. */
export interface OfferedSource extends CopySource {
  onCopied(): void;
}

function incoming(info: FileInfo, type: FileType): IncomingFile {
  const { name, filename, rawFilename, mediaType, headers, indexes } = info;
  const file = { name, filename, rawFilename, mediaType, headers, ...type };
  return indexes ? { ...file, indexes } : file;
}

/** Holds a file back until its first bytes have been looked at. */
class DetectionStage implements FileSink {
  readonly #info: FormPartInfo;
  readonly #accept: Accept | undefined;
  readonly #next: (file: IncomingFile) => FileSink;
  readonly #derived: Derived | undefined;
  #held = new ByteList();
  #sink: FileSink | undefined;

  constructor(
    info: FormPartInfo,
    accept: Accept | undefined,
    next: (file: IncomingFile) => FileSink,
    derived?: Derived,
  ) {
    this.#derived = derived;
    this.#info = info;
    this.#accept = accept;
    this.#next = next;
  }

  write(bytes: Uint8Array): Step {
    if (this.#sink) return this.#sink.write(bytes);
    this.#held.push(bytes);
    if (this.#held.size >= HEAD_SIZE) return this.#release();
  }

  end(): Step {
    return andThen(this.#sink ? undefined : this.#release(), () => this.#sink?.end());
  }

  #release(): Step {
    const held = this.#held;
    this.#held = new ByteList();
    const chunks = held.chunks();
    const start = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, Math.min(held.size, HEAD_SIZE));
    return andThen(checkType(this.#info, start, this.#accept, this.#derived), (type) => {
      const sink = this.#next(incoming(this.#info, type));
      this.#sink = sink;
      const written = inOrder(chunks, (chunk) => sink.write(chunk));
      return andThen(written, () => held.release());
    });
  }
}

/** Offers the storage a source to copy from, and passes the bytes on only if it declines. */
function copyStage(writer: FileWriter, source: OfferedSource): FileSink {
  let copied: boolean | undefined;
  async function offer(bytes: Uint8Array): Promise<void> {
    copied = await writer.copyFrom(source);
    return copied ? source.onCopied() : writer.write(bytes);
  }
  return {
    write: (bytes) => (copied === undefined ? offer(bytes) : copied ? undefined : writer.write(bytes)),
    end: () => writer.end(),
  };
}

export function tooLarge(maxSize: number, { name, filename }: FormPartInfo): MultipartError {
  return refusal(
    'LIMIT_EXCEEDED',
    `The file ${quote(filename || name)} is over the limit of ${maxSize} bytes. Send a smaller one, or raise maxSize.`,
    { limit: 'maxSize', max: maxSize, field: name, filename },
  );
}

/** Takes one file through a rule: its size, its type, the transform, and the storage. */
export class FileIntake implements FileSink {
  readonly #rule: RulePlan;
  readonly #info: FormPartInfo;
  readonly #sink: FileSink;
  readonly #sourceSize: number;
  #size = 0;

  constructor(
    transaction: Transaction,
    rule: RulePlan,
    info: FileInfo,
    onFile: (file: StoredFile) => void,
    source?: OfferedSource,
  ) {
    const { accept, transform, storage, hash } = rule;
    const store = (file: IncomingFile) => {
      const writer = new FileWriter(
        transaction,
        storage,
        file,
        { algorithm: hash },
        (entry, size, digest, lifetime) => {
          const stored = storedFile(entry, size, digest, lifetime);
          onFile(stored);
          return stored;
        },
      );
      return source && !transform ? copyStage(writer, source) : writer;
    };
    const storeOutput = (file: IncomingFile) => {
      // A transform that passes the client's label on does not vouch for it.
      const mediaType = file.mediaType === info.mediaType ? undefined : file.mediaType;
      return accept ? new DetectionStage(file, accept, store, { mediaType }) : store(file);
    };
    const next = (file: IncomingFile) => {
      transaction.throwIfFailed();
      return transform ? new TransformStage(transaction, transform, file, storeOutput) : store(file);
    };
    this.#rule = rule;
    this.#sourceSize = source?.size ?? 0;
    this.#info = info;
    this.#sink = accept ? new DetectionStage(info, accept, next) : next(incoming(info, { detectedType: undefined }));
  }

  write(bytes: Uint8Array): Step {
    const { maxSize } = this.#rule;
    const room = maxSize - this.#size;
    this.#size += bytes.length;
    if (bytes.length <= room) return this.#sink.write(bytes);
    // What fits goes first, so that a file with two faults gets the same error wherever its chunks split.
    return andThen(room > 0 ? this.#sink.write(bytes.subarray(0, room)) : undefined, () => {
      throw tooLarge(maxSize, this.#info);
    });
  }

  end(): Step {
    return this.#sink.end();
  }

  /** Why the whole file is invalid, if it is. */
  issueAt(path: FormIssue['path']): FormIssue | undefined {
    const { minSize } = this.#rule;
    const size = Math.max(this.#size, this.#sourceSize);
    if (size < minSize) return { message: `The file has ${size} bytes, but needs at least ${minSize}.`, path };
  }
}
