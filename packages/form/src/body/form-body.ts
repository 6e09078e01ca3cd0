import { FormDataParser, type FormIssue, type FormPartInfo } from '@partwise/core';
import { charsetInEncoding, charsetOf } from '@partwise/core/internal';
import { coerce } from '../fields/coerce.ts';
import { FieldMeter } from '../fields/field-meter.ts';
import { FieldCollector, type Fields } from '../fields/fields.ts';
import { FormFiles } from '../files/form-files.ts';
import type { Form, PendingForm } from '../spec/form-types.ts';
import type { FormPlan } from '../spec/plan.ts';
import { isFileName } from '../spec/rule-match.ts';
import { mergeIssues } from '../storage/form-issues.ts';
import { addFields, invalidForm, issuesOf } from '../storage/invalid-form.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import { type BodyFormat, type BodyReader, type BodySource, Intake } from './body-reader.ts';
import { decompressing } from './decompression.ts';
import { FormResult } from './form-result.ts';
import { JsonBodyParser } from './json-body.ts';
import { MultipartBodyParser } from './multipart-body.ts';
import { type BodyKind, refuseCompressed, replayOf } from './parsed-body.ts';
import { replaying } from './replay.ts';
import { type BodyCharsets, URLENCODED_TYPE, UrlencodedParser } from './urlencoded.ts';

const JSON_TYPE = /^\s*application\/json\s*(?:;|$)/i;
/** The default `totalFieldSize` of a JSON body. It is parsed in one step, which 32 MiB would make half a second long. */
const JSON_SIZE = 8 * 1024 * 1024;

/** The multipart parser refuses what is none of these. */
function kindOf(plan: FormPlan, contentType = ''): BodyKind {
  if (URLENCODED_TYPE.test(contentType)) return 'urlencoded';
  return plan.spec.jsonBody && JSON_TYPE.test(contentType) ? 'json' : 'multipart';
}

/** A multipart, urlencoded or JSON body, read as a form. */
class FormBody implements BodyFormat<Form> {
  currentFile: FormPartInfo | undefined;
  readonly #plan: FormPlan;
  readonly #intake: Intake<Form>;
  /** Until the form is over. It refers to its last chunk, which must not live as long as the request does. */
  #parser: MultipartBodyParser | UrlencodedParser | JsonBodyParser | undefined;
  readonly #collector: FieldCollector;
  readonly #meter: FieldMeter;
  readonly #files: FormFiles;
  /** The schema's output. */
  #validated: { value: Fields } | undefined;
  #inFile = false;

  constructor(plan: FormPlan, intake: Intake<Form>, contentType: string | undefined, decoded = false) {
    this.#plan = plan;
    this.#intake = intake;
    this.#collector = new FieldCollector(plan);
    this.#meter = new FieldMeter(plan.limits, intake, this.#collector);
    this.#files = new FormFiles(plan, intake.transaction, this.#collector);
    const kind = kindOf(plan, contentType);
    if (kind === 'multipart') {
      this.#parser = this.#multipart(contentType);
    } else {
      const label = decoded ? 'utf-8' : charsetOf(contentType);
      const charsets = { label, fixed: decoded, charset: plan.charset, fallbackCharset: plan.fallbackCharset };
      this.#parser = kind === 'json' ? this.#json(charsets) : this.#urlencoded(charsets);
    }
    intake.transaction.takeFieldsFrom(() => this.#fields);
  }

  get borrows(): boolean {
    return this.#parser instanceof MultipartBodyParser;
  }

  get #fields(): Fields {
    return this.#validated ? this.#validated.value : this.#collector.fields;
  }

  write(chunk: Uint8Array): void {
    if (!this.#inFile) this.currentFile = undefined;
    this.#meter.beginChunk(chunk.length, this.#inFile);
    this.#parser?.write(chunk);
    this.#meter.endChunk(this.#inFile);
  }

  end(): void {
    if (!(this.#parser instanceof MultipartBodyParser)) this.#intake.checkLength();
    this.#parser?.end();
    this.#meter.arrived();
  }

  check(): Step {
    const { spec, coerceTo } = this.#plan;
    const schema = spec.fields?.['~standard'];
    const ownIssues = this.#collector.issues;
    if (!schema) return this.#validate(ownIssues);
    return andThen(schema.validate(coerceTo ? coerce(this.#fields, coerceTo) : this.#fields), (result) => {
      if (!result.issues) {
        this.#validated = result as { value: Fields };
        return this.#validate(ownIssues);
      }
      const issues = mergeIssues(ownIssues, result.issues).concat(this.#files.issues());
      throw invalidForm(issues, this.#collector.asSent());
    });
  }

  result(): Form {
    this.#meter.close();
    this.#parser = undefined;
    return new FormResult(this.#plan, this.#fields, this.#files, this.#intake.transaction) as unknown as Form;
  }

  onFailure(error: unknown): void {
    this.#meter.close();
    addFields(error, this.#collector.fields);
    if (!this.#meter.counted) return;
    // The budget has this memory back, but the connection, or an error's stack trace, may keep the form for long.
    this.#collector.forget();
    this.#parser = undefined;
  }

  #validate(fieldIssues: FormIssue[]): Step {
    const issues = [...fieldIssues, ...this.#files.issues()];
    if (issues.length > 0) throw invalidForm(issues, this.#collector.asSent());
    const { spec } = this.#plan;
    if (!spec.validate) return;
    const { transaction } = this.#intake;
    transaction.throwIfFailed();
    const form = { fields: this.#fields, files: this.#files.files } as PendingForm;
    return andThen<unknown>(spec.validate(form, transaction.context), (verdict) => {
      const found = issuesOf(verdict);
      if (found.length > 0) throw invalidForm(found, this.#collector.asSent());
    });
  }

  #addField(name: string, value: string): void {
    if (this.#intake.idle) this.#collector.add(name, value);
    else this.#intake.enqueue(() => this.#addLate(name, value));
  }

  #addLate(name: string, value: string): void {
    this.#collector.add(name, value);
    this.#meter.update();
  }

  #json(charsets: BodyCharsets): JsonBodyParser {
    const { limits, spec } = this.#plan;
    const totalFieldSize = spec.limits?.totalFieldSize === undefined ? JSON_SIZE : limits.totalFieldSize;
    return new JsonBodyParser({ ...limits, totalFieldSize }, charsets, (fields, memory) => {
      this.#intake.enqueue(() => this.#collector.takeAll(fields, memory));
    });
  }

  #urlencoded(charsets: BodyCharsets): UrlencodedParser {
    const plan = this.#plan;
    return new UrlencodedParser(plan.limits, charsets, (name, value) => {
      // This is how a browser sends a file input left empty in such a form.
      if (value !== '' || !isFileName(plan, name)) this.#addField(name, value);
    });
  }

  #multipart(contentType: string | undefined): MultipartBodyParser {
    const intake = this.#intake;
    const files = this.#files;
    return new MultipartBodyParser(this.#plan, contentType, {
      onField: (name, value) => this.#addField(name, value),
      onFile: (file) => {
        this.currentFile = file;
        this.#inFile = true;
        this.#meter.onFile(file);
        intake.enqueue(() => files.begin(file));
      },
      onFileData: (bytes) => {
        this.#meter.onFileData(bytes.length);
        intake.enqueue(() => files.write(bytes));
      },
      onFileEnd: () => {
        this.#inFile = false;
        intake.enqueue(() => files.end());
      },
    });
  }
}

function replayForm(plan: FormPlan, source: BodySource, parsed: unknown): BodyReader<Form> {
  const contentType = source.header('content-type');
  return replaying<Form>(plan, source, (intake) => {
    const kind = kindOf(plan, contentType);
    // A type that the route does not take is the client's mistake, whoever has read the body.
    if (kind === 'multipart') new FormDataParser({ contentType });
    if (kind === 'urlencoded') refuseCompressed(parsed, source.header('content-encoding'));
    const { bytes, decoded } = replayOf(parsed, kind, plan.limits);
    return { bytes, format: new FormBody(plan, intake, contentType, decoded) };
  });
}

/** Starts to read a form. The caller feeds the reader with the body, and disposes the result. */
export function startForm(given: FormPlan, source: BodySource): BodyReader<Form> {
  const fallbackCharset = charsetInEncoding(source.header('content-encoding'));
  const plan = fallbackCharset && !given.fallbackCharset ? { ...given, fallbackCharset } : given;
  if (source.parsed) return replayForm(plan, source, source.parsed.body);
  const createFormat = (intake: Intake<Form>) => new FormBody(plan, intake, source.header('content-type'));
  return decompressing(plan, source, (plain) => new Intake<Form>(plan, plain, createFormat));
}
