import type { FormPartInfo, MultipartError } from '@partwise/core';
import { invalidOption, quote, refusal, sizeInWords, theFile } from '@partwise/core/internal';
import type { StoredFile } from '../spec/form-types.ts';
import type { RulePlan } from '../spec/plan.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import { askAbout } from '../storage/refuse-file.ts';
import type { CopySource, IncomingFile } from '../storage/storage-types.ts';
import { DetectionStage, type FileInfo, incoming } from './detection-stage.ts';
import type { FileScope } from './file-scope.ts';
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

/** Takes one file through a rule: its size, its type, the transform, the storage, and the app's check. */
export class FileIntake implements FileSink {
  /** Set once all its bytes are in the storage. */
  stored: StoredFile | undefined;
  isTransforming = false;
  readonly #scope: FileScope;
  readonly #rule: RulePlan;
  readonly #info: FormPartInfo;
  readonly #sink: FileSink;
  readonly #sourceSize: number;
  #size = 0;

  constructor(scope: FileScope, rule: RulePlan, info: FileInfo, source?: OfferedSource) {
    const { accept, transform, storage, hash } = rule;
    const store = (file: IncomingFile) => {
      const writer = new FileWriter(scope, storage, file, { algorithm: hash }, (entry, size, digest, lifetime) => {
        this.stored = storedFile(entry, size, digest, lifetime);
        return this.stored;
      });
      return source && !transform ? copyStage(writer, source) : writer;
    };
    const storeOutput = (file: IncomingFile) => {
      // A transform that passes the client's label on does not vouch for it.
      const mediaType = file.mediaType === info.mediaType ? undefined : file.mediaType;
      return accept ? new DetectionStage(file, accept, store, { mediaType }) : store(file);
    };
    const next = (file: IncomingFile) => {
      scope.throwIfFailed();
      if (!transform) return store(file);
      this.isTransforming = true;
      return new TransformStage(scope, transform, file, storeOutput);
    };
    this.#scope = scope;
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
    const scope = this.#scope;
    // A small file may still be ending in the background.
    await scope.idle();
    scope.throwIfFailed();
    if (this.shortfall()) return;
    const file = withContent(this.stored as StoredFile);
    const answer = await askAbout(this.#info, () => this.#rule.check?.(file, scope.context));
    // Above all, `false` must not pass for consent.
    if (answer !== undefined) throw invalidOption("check()'s result", 'nothing, or refuseFile(message)', answer);
  }
}
