import type { FormPartInfo, MultipartError } from '@partwise/core';
import { invalidOption, quote, refusal, sizeInWords, theFile } from '@partwise/core/internal';
import type { StoredFile } from '../spec/form-types.ts';
import type { RulePlan } from '../spec/plan.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import { askAbout } from '../storage/refuse-file.ts';
import type { CopySource, FormContext, IncomingFile } from '../storage/storage-types.ts';
import type { Entry } from '../upload/entry.ts';
import type { Upload } from '../upload/upload.ts';
import { DetectionStage, type FileInfo, incoming } from './detection-stage.ts';
import { type FileSink, FileWriter } from './file-writer.ts';
import { storedFile, withContent } from './stored-file.ts';
import { TransformStage } from './transform-stage.ts';

/** A source that is told when it has been copied, and so need send no more bytes. */
export interface OfferedSource extends CopySource {
  onCopied(): void;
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

function tooSmall(min: number, size: number, { name, filename }: FormPartInfo): MultipartError {
  const fault = size === 0 ? 'is empty.' : `is too small. It must be at least ${sizeInWords(min, Math.ceil)}.`;
  return refusal('INVALID_FORM', `${theFile(filename)} ${fault}`, { limit: 'minSize', min, field: name, filename });
}

/** Where a file is received. */
export interface Reception {
  readonly upload: Upload;
  readonly entry: Entry;
  /** For the rule's hooks. */
  readonly context: FormContext;
  /** Hears of a failure that comes between two calls, as a transform's can. */
  fail(error: unknown): void;
}

/** A reception for a file whose failure is its form's. */
export function receptionIn(upload: Upload): Reception {
  return {
    upload,
    entry: upload.newEntry(),
    context: upload.context,
    fail: (error) => upload.queue.listener?.abort(error),
  };
}

/** Takes one file through a rule: its size, its type, the transform, the storage, and the app's check. */
export class FileIntake implements FileSink {
  isTransforming = false;
  readonly #reception: Reception;
  readonly #rule: RulePlan;
  readonly #info: FormPartInfo;
  readonly #sink: FileSink;
  readonly #sourceSize: number;
  #size = 0;

  constructor(reception: Reception, rule: RulePlan, info: FileInfo, source?: OfferedSource) {
    const { upload, entry, context, fail } = reception;
    const { accept, transform, storage, hash } = rule;
    const store = (file: IncomingFile) => {
      const writer = new FileWriter({ upload, entry, storage, hash, finish: storedFile }, file);
      return source && !transform ? copyStage(writer, source) : writer;
    };
    const storeOutput = (file: IncomingFile) => {
      // A transform that passes the client's label on does not vouch for it.
      const mediaType = file.mediaType === info.mediaType ? undefined : file.mediaType;
      return accept ? new DetectionStage(file, accept, store, { mediaType }) : store(file);
    };
    const next = (file: IncomingFile) => {
      entry.throwIfAborted();
      if (!transform) return store(file);
      this.isTransforming = true;
      const scope = { context, fail, signal: entry.signal, limits: upload.options.limits };
      return new TransformStage(scope, transform, file, storeOutput);
    };
    this.#reception = reception;
    this.#rule = rule;
    this.#sourceSize = source?.size ?? 0;
    this.#info = info;
    this.#sink = accept ? new DetectionStage(info, accept, next) : next(incoming(info, { detectedType: undefined }));
  }

  /** Set once all its bytes are in the storage. */
  get stored(): StoredFile | undefined {
    return this.#reception.entry.file;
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
    const ending = this.#sink.end();
    return this.#rule.check ? andThen(ending, () => this.#check()) : ending;
  }

  /** Why the whole file is too small, if it is. */
  shortfall(): MultipartError | undefined {
    const { minSize } = this.#rule;
    const size = Math.max(this.#size, this.#sourceSize);
    if (size < minSize) return tooSmall(minSize, size, this.#info);
  }

  async #check(): Promise<void> {
    const { entry, context } = this.#reception;
    entry.throwIfAborted();
    if (this.shortfall()) return;
    const file = withContent(this.stored as StoredFile);
    const answer = await askAbout(this.#info, () => this.#rule.check?.(file, context));
    // Above all, `false` must not pass for consent.
    if (answer !== undefined) throw invalidOption("check()'s result", 'nothing, or refuseFile(message)', answer);
  }
}
