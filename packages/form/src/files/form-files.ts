import type { FormIssue, FormPartInfo, MultipartError, ReportedIssue } from '@partwise/core';
import { quote, refusal } from '@partwise/core/internal';
import type { FieldCollector } from '../fields/fields.ts';
import type { RefusedFile, StoredFile } from '../spec/form-types.ts';
import type { FormPlan, RulePlan } from '../spec/plan.ts';
import { placeInRows, ruleNameFor } from '../spec/rule-match.ts';
import { invalidForm, issuesOf } from '../storage/invalid-form.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import { askAbout } from '../storage/refuse-file.ts';
import type { Upload } from '../upload/upload.ts';
import type { FileInfo } from './detection-stage.ts';
import { FileIntake, receptionIn } from './file-intake.ts';
import type { FileSink } from './file-writer.ts';
import { isSentAsText } from './part-kind.ts';
import { isFaultOfFile, RefusableFile } from './refusable-file.ts';
import { issueOf, Refusals } from './refusals.ts';
import { TextPart } from './text-part.ts';

export type Files = Record<string, StoredFile | StoredFile[]>;

function unexpectedFile({ name, filename }: FormPartInfo, plan: FormPlan): MultipartError {
  const names = [...plan.rules.keys()].map(quote).join(', ');
  const advice = names ? `Send it as ${names}, or` : 'Leave it out, or';
  return refusal('UNEXPECTED_FILE', `No file is expected as ${quote(name)}. ${advice} declare it in files.`, {
    field: name,
    filename,
  });
}

function tooMany(maxCount: number, { name, filename }: FormPartInfo): MultipartError {
  return refusal(
    'LIMIT_EXCEEDED',
    `The number of files for ${quote(name)} is over the limit of ${maxCount}. Send fewer, or raise maxCount.`,
    { limit: 'maxCount', max: maxCount, field: name, filename },
  );
}

const REQUIRED = 'A file is required.';

/** Where a file goes. */
interface Place {
  /** Its key in `files`. */
  readonly name: string;
  readonly rule: RulePlan;
  readonly info: FileInfo;
  /** For an issue with it. */
  readonly path: FormIssue['path'];
}

/** Matches a form's files to their rules, one after another, and gathers them by name. */
export class FormFiles {
  readonly files: Files = Object.create(null);
  readonly #plan: FormPlan;
  readonly #upload: Upload;
  readonly #collector: FieldCollector;
  readonly #issues: FormIssue[] = [];
  /** A part with no filename, which is a file input left empty unless a byte follows. */
  #undecided: FormPartInfo | undefined;
  /** The start of the undecided part, if that may be text in a file's place. */
  #text: TextPart | undefined;
  /** How many parts have come under each name with `[]`, empty inputs included: so each is told its row. */
  #unnumbered: Map<string, number> | undefined;
  /** Unset while a file is being skipped. */
  #sink: FileSink | undefined;
  #refusals: Refusals | undefined;
  #wildcardUsed = false;
  #hasAsked = false;

  constructor(plan: FormPlan, upload: Upload, collector: FieldCollector) {
    this.#plan = plan;
    this.#upload = upload;
    this.#collector = collector;
    for (const [name, rule] of plan.rules) if (rule.maxCount !== undefined) this.files[name] = [];
  }

  begin(info: FormPartInfo): Step {
    if (this.#plan.rows.size > 0 && info.name.includes('[]')) {
      this.#unnumbered ??= new Map();
      this.#unnumbered.set(info.name, (this.#unnumbered.get(info.name) ?? -1) + 1);
    }
    if (info.rawFilename) return this.#admit(info);
    this.#undecided = info;
    this.#text = isSentAsText(info) ? new TextPart(info) : undefined;
  }

  write(bytes: Uint8Array): Step {
    const info = this.#undecided;
    if (!info) return this.#sink?.write(bytes);
    if (this.#text?.take(bytes)) return;
    return andThen(this.#decideOnFile(info), () => this.write(bytes));
  }

  end(): Step {
    const info = this.#undecided;
    if (info && this.#text) return this.#endText(info, this.#text);
    const sink = this.#sink;
    this.#undecided = this.#sink = undefined;
    return sink?.end();
  }

  get refused(): RefusedFile[] {
    return this.#refusals?.skipped ?? [];
  }

  /** What is wrong with the files, once all have come. */
  issues(): FormIssue[] {
    const { rules, wildcard } = this.#plan;
    const issues = [...this.#issues];
    for (const [name, rule] of rules)
      if (rule.required && this.#count(name) === 0) issues.push(...this.#missing(rule, [name]));
    if (wildcard?.required && !this.#wildcardUsed) issues.push(...this.#missing(wildcard, []));
    return issues;
  }

  #missing(rule: RulePlan, path: FormIssue['path']): ReportedIssue[] {
    const reason = this.#refusals?.reasonUnder(rule);
    if (reason === undefined) return [{ code: 'REQUIRED', message: REQUIRED, path }];
    // A reported file has its own issue. A skipped one has none, and whoever sent it must learn why it did not count.
    return rule.invalidFiles === 'report' ? [] : [{ code: 'REQUIRED', message: `${REQUIRED} ${reason}`, path }];
  }

  #decideOnFile(info: FormPartInfo): Step {
    const start = this.#text?.bytes;
    this.#undecided = this.#text = undefined;
    return andThen(this.#admit(info), () => (start?.length ? this.write(start) : undefined));
  }

  #endText(info: FormPartInfo, part: TextPart): Step {
    const plan = this.#plan;
    const accept = plan.rules.get(ruleNameFor(plan, info.name) ?? '')?.accept;
    return andThen(part.meaning(plan, accept, this.#collector.fields._charset_), (meaning) => {
      if (meaning === 'file') return andThen(this.#decideOnFile(info), () => this.end());
      this.#undecided = this.#text = undefined;
      if (meaning !== 'nothing') this.#collector.add(info.name, meaning.field);
    });
  }

  #count(name: string): number {
    const entry = this.files[name];
    return Array.isArray(entry) ? entry.length : Number(entry !== undefined);
  }

  /** Asks the spec's `beforeFiles`, once: at the first file, or at the end of a form that has none. */
  askBeforeFiles(): Step {
    const { spec } = this.#plan;
    if (!spec.beforeFiles || this.#hasAsked) return;
    this.#hasAsked = true;
    const collector = this.#collector;
    return andThen<unknown>(spec.beforeFiles(collector.fields, this.#upload.context), (verdict) => {
      const found = issuesOf(verdict, 'beforeFiles');
      if (found.length > 0) throw invalidForm(found, collector.asSent());
    });
  }

  #admit(info: FormPartInfo): Step {
    return andThen(this.askBeforeFiles(), () => this.#match(info));
  }

  #match(info: FormPartInfo): Step {
    const { rules, wildcard, spec } = this.#plan;
    const name = ruleNameFor(this.#plan, info.name) ?? info.name;
    const rule = rules.get(name) ?? wildcard;
    if (!rule || name === '__proto__') throw unexpectedFile(info, this.#plan);
    const place = this.#placeOf(name, rule, info);
    if (!spec.filter) return this.#open(place);
    const onError = (error: unknown) => {
      if (!isFaultOfFile(error)) throw error;
      this.#refuse(place, error);
    };
    const onVerdict = (verdict: unknown) => (verdict || verdict === undefined ? this.#open(place) : undefined);
    let verdict: unknown;
    try {
      verdict = askAbout(info, () => spec.filter?.(info, this.#upload.context));
    } catch (error) {
      return onError(error);
    }
    return verdict instanceof Promise ? verdict.then(onVerdict, onError) : onVerdict(verdict);
  }

  /** A file of a rule for rows gets its indexes, and its issues the path that the row's fields have. */
  #placeOf(name: string, rule: RulePlan, info: FormPartInfo): Place {
    const { rows, dots } = this.#plan;
    const path = rule.maxCount === undefined ? [name] : [name, this.#count(name) + (this.#refusals?.count(name) ?? 0)];
    const pattern = rows.get(name);
    if (!pattern) return { name, rule, info, path };
    const keys = placeInRows(pattern, info.name, dots, this.#unnumbered?.get(info.name) ?? 0);
    const indexes = keys.filter((key) => typeof key === 'number');
    return { name, rule, info: { ...info, indexes }, path: name.endsWith('[]') ? path : keys };
  }

  #open(place: Place): Step {
    const { name, rule, info } = place;
    const { maxCount = 1 } = rule;
    if (this.#count(name) >= maxCount) return this.#refuse(place, tooMany(maxCount, info));
    this.#sink =
      rule.invalidFiles === 'fail'
        ? this.#plainSink(place)
        : new RefusableFile(this.#upload, rule, info, {
            onFile: (file) => this.#keep(place, file),
            onRefused: (error) => this.#refuse(place, error),
          });
  }

  #plainSink(place: Place): FileSink {
    const intake = new FileIntake(receptionIn(this.#upload), place.rule, place.info);
    const onEnd = () => {
      const shortfall = intake.shortfall();
      if (shortfall) this.#issues.push(issueOf(shortfall, place.path));
      if (intake.stored) this.#keep(place, intake.stored);
    };
    return { write: (bytes) => intake.write(bytes), end: () => andThen(intake.end(), onEnd) };
  }

  #keep({ name, rule }: Place, file: StoredFile): void {
    const { files } = this;
    if (rule === this.#plan.wildcard) this.#wildcardUsed = true;
    if (rule.maxCount === undefined) files[name] = file;
    else if (files[name]) (files[name] as StoredFile[]).push(file);
    else files[name] = [file];
  }

  #refuse({ name, rule, info, path }: Place, error: MultipartError): void {
    if (rule.invalidFiles === 'fail') throw error;
    this.#refusals ??= new Refusals();
    this.#refusals.add(name, rule, info, error);
    if (rule.invalidFiles === 'report') this.#issues.push(issueOf(error, path, info.filename));
  }
}
