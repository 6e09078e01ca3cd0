import { MultipartError } from '@partwise/core';
import type { StoredFile } from '../spec/form-types.ts';
import type { RulePlan } from '../spec/plan.ts';
import { andThen, attempt, type Step } from '../storage/maybe-async.ts';
import type { FormContext } from '../storage/storage-types.ts';
import type { Entry } from '../upload/entry.ts';
import type { Upload } from '../upload/upload.ts';
import type { FileInfo } from './detection-stage.ts';
import { FileIntake, type Reception, receptionIn, tooLarge } from './file-intake.ts';
import type { FileSink } from './file-writer.ts';

/** Exactly one of these is called, at the file's end. */
interface Outcome {
  onFile(file: StoredFile): void;
  onRefused(error: MultipartError): void;
}

/** Whether an error is the fault of one file, which `invalidFiles` may let the form survive. */
export function isFaultOfFile(error: unknown): error is MultipartError {
  if (!(error instanceof MultipartError)) return false;
  const { code, limit } = error;
  return code === 'FILE_TYPE' || code === 'FILE_REFUSED' || limit === 'maxSize' || limit === 'maxCount';
}

/** The form's context, with a signal that also aborts when this file is refused. */
function contextOf({ context }: Upload, entry: Entry): FormContext {
  return {
    request: context.request,
    get fields() {
      return context.fields;
    },
    get signal() {
      return entry.signal;
    },
  };
}

/** Takes a file through a rule whose `invalidFiles` lets the form go on without it. A refused file is one entry undone. */
export class RefusableFile implements FileSink {
  readonly #reception: Reception;
  readonly #rule: RulePlan;
  readonly #info: FileInfo;
  readonly #outcome: Outcome;
  readonly #intake: FileIntake;
  #refusal: MultipartError | undefined;
  #dropped = false;
  #size = 0;

  constructor(upload: Upload, rule: RulePlan, info: FileInfo, outcome: Outcome) {
    this.#reception = receptionIn(upload);
    this.#rule = rule;
    this.#info = info;
    this.#outcome = outcome;
    const { entry } = this.#reception;
    const fail = (error: unknown) => this.#fail(error);
    this.#intake = new FileIntake({ upload, entry, context: contextOf(upload, entry), fail }, rule, info);
  }

  write(bytes: Uint8Array): Step {
    this.#size += bytes.length;
    return this.#attempt(() => this.#intake.write(bytes));
  }

  end(): Step {
    const intake = this.#intake;
    const finish = () =>
      andThen(intake.end(), () => {
        const shortfall = intake.shortfall();
        if (shortfall) this.#refusal ??= shortfall;
      });
    return andThen(this.#attempt(finish), () => this.#conclude());
  }

  #conclude(): void {
    const { stored, isTransforming } = this.#intake;
    // Whether a transform refuses a file before the byte that is one too many depends on where the chunks split.
    const { maxSize } = this.#rule;
    const isTooLarge = this.#size > maxSize && isTransforming;
    if (this.#refusal) this.#outcome.onRefused(isTooLarge ? tooLarge(maxSize, this.#info) : this.#refusal);
    else if (stored) this.#outcome.onFile(stored);
  }

  #fail(error: unknown): void {
    const { entry, fail } = this.#reception;
    // What follows a refusal is only its echo, such as a transform's error about its closed source.
    if (this.#refusal && !entry.broken) return;
    if (entry.broken || !isFaultOfFile(error)) {
      fail(error);
    } else {
      this.#refusal = error;
      entry.abort(error);
    }
  }

  #attempt(work: () => Step): Step {
    const done = this.#refusal ? undefined : attempt(work, (error) => this.#fail(error));
    return andThen(done, () => this.#dropIfRefused());
  }

  #dropIfRefused(): Step {
    const { upload, entry } = this.#reception;
    if (!this.#refusal || this.#dropped || upload.failed) return;
    this.#dropped = true;
    return upload.drop([entry], this.#refusal);
  }
}
