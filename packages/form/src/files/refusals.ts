import type { FormIssue, FormPartInfo, MultipartError } from '@partwise/core';
import { figuresOf, type ReportedIssue } from '@partwise/core/internal';
import type { RefusedFile } from '../spec/form-types.ts';
import type { RulePlan } from '../spec/plan.ts';

function publicPart(error: MultipartError, filename: string | undefined): Omit<RefusedFile, 'name'> {
  return { filename, code: error.code, message: error.detail ?? error.message, ...figuresOf(error) };
}

export function issueOf(
  error: MultipartError,
  path: FormIssue['path'],
  filename: string | undefined = error.filename,
): ReportedIssue {
  return { ...publicPart(error, filename), path };
}

/** The files that a form has gone on without. `limits.files` bounds their number. */
export class Refusals {
  readonly skipped: RefusedFile[] = [];
  readonly #counts = new Map<string, number>();
  readonly #firstMessages = new Map<RulePlan, string>();

  /** `name` is the file's key in `form.files`. */
  add(name: string, rule: RulePlan, file: FormPartInfo, error: MultipartError): void {
    const refused = { name: file.name, ...publicPart(error, file.filename) };
    this.#counts.set(name, this.count(name) + 1);
    if (!this.#firstMessages.has(rule)) this.#firstMessages.set(rule, refused.message);
    if (rule.invalidFiles === 'skip') this.skipped.push(refused);
  }

  count(name: string): number {
    return this.#counts.get(name) ?? 0;
  }

  /** Why the first of a rule's refused files was refused. */
  reasonUnder(rule: RulePlan): string | undefined {
    return this.#firstMessages.get(rule);
  }
}
