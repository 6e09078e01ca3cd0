import type { MultipartError } from '@partwise/core';
import type { StoredFile } from '../spec/form-types.ts';
import type { RulePlan } from '../spec/plan.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import type { Transaction } from '../storage/transaction.ts';
import type { FileInfo } from './detection-stage.ts';
import { FileIntake, tooLarge } from './file-intake.ts';
import { LoneScope } from './file-scope.ts';
import type { FileSink } from './file-writer.ts';

/** Exactly one of these is called, at the file's end. */
interface Outcome {
  onFile(file: StoredFile): void;
  onRefused(error: MultipartError): void;
}

/** Takes a file through a rule whose `invalidFiles` lets the form go on without it. */
export class RefusableFile implements FileSink {
  readonly #scope: LoneScope;
  readonly #rule: RulePlan;
  readonly #info: FileInfo;
  readonly #outcome: Outcome;
  readonly #intake: FileIntake;
  #size = 0;

  constructor(transaction: Transaction, rule: RulePlan, info: FileInfo, outcome: Outcome) {
    this.#scope = new LoneScope(transaction);
    this.#rule = rule;
    this.#info = info;
    this.#outcome = outcome;
    this.#intake = new FileIntake(this.#scope, rule, info);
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
        if (shortfall) this.#scope.refuse(shortfall);
      });
    return andThen(this.#attempt(finish), () => this.#conclude());
  }

  #conclude(): void {
    const { refusal } = this.#scope;
    const { stored, isTransforming } = this.#intake;
    // Whether a transform refuses a file before the byte that is one too many depends on where the chunks split.
    const { maxSize } = this.#rule;
    const isTooLarge = this.#size > maxSize && isTransforming;
    if (refusal) this.#outcome.onRefused(isTooLarge ? tooLarge(maxSize, this.#info) : refusal);
    else if (stored) this.#outcome.onFile(stored);
  }

  #attempt(work: () => Step): Step {
    const scope = this.#scope;
    const dropIfRefused = () => (scope.refusal ? scope.drop() : undefined);
    const fail = (error: unknown) => {
      scope.fail(error);
      return dropIfRefused();
    };
    let pending: Step;
    try {
      pending = scope.refusal ? undefined : work();
    } catch (error) {
      return fail(error);
    }
    return pending ? pending.then(dropIfRefused, fail) : dropIfRefused();
  }
}
