import { FormDataParser, type FormIssue, type FormPartInfo } from '@partwise/core';
import { charsetInEncoding, charsetOf } from '@partwise/core/internal';
import { FieldMeter } from '../fields/field-meter.ts';
import { FieldCollector, type Fields } from '../fields/fields.ts';
import { FormFiles } from '../files/form-files.ts';
import { refuseUnsentFile } from '../files/text-part.ts';
import type { Form, PendingForm } from '../spec/form-types.ts';
import { type FormPlan, planForm } from '../spec/plan.ts';
import { isFileName } from '../spec/rule-match.ts';
import { mergeIssues } from '../storage/form-issues.ts';
import { addFields, invalidForm, issuesOf } from '../storage/invalid-form.ts';
import { LazyExport } from '../storage/lazy-export.ts';
import { andThen, type Step } from '../storage/maybe-async.ts';
import type { BodyFormat, BodyKind, Reading } from './body-format.ts';
import { FormResult } from './form-result.ts';
import { JsonBodyParser } from './json-body.ts';
import { type FormEvents, MultipartBodyParser } from './multipart-body.ts';
import { refuseCompressed, replayOf, type Syntax } from './parsed-body.ts';
import { type BodyCharsets, URLENCODED_TYPE, UrlencodedParser } from './urlencoded.ts';

const JSON_TYPE = /^\s*application\/json\s*(?:;|$)/i;
/** The default `totalFieldSize` of a JSON body. It is parsed in one step, which 32 MiB would make half a second long. */
const JSON_SIZE = 8 * 1024 * 1024;

const coercion = new LazyExport(() => import('../fields/coerce.ts'), 'coerce');

/** The multipart parser refuses what is none of these. */
function syntaxOf(plan: FormPlan, contentType = ''): Syntax {
  if (URLENCODED_TYPE.test(contentType)) return 'urlencoded';
  return plan.spec.jsonBody && JSON_TYPE.test(contentType) ? 'json' : 'multipart';
}

/** A multipart, urlencoded or JSON body, read as a form. */
class FormBody implements BodyFormat<Form>, FormEvents {
  currentFile: FormPartInfo | undefined;
  readonly #plan: FormPlan;
  readonly #reading: Reading;
  /** Until the form is over. It refers to its last chunk, which must not live as long as the request does. */
  #parser: MultipartBodyParser | UrlencodedParser | JsonBodyParser | undefined;
  readonly #collector: FieldCollector;
  readonly #meter: FieldMeter;
  readonly #files: FormFiles;
  /** The schema's output. */
  #validated: { value: Fields } | undefined;
  #inFile = false;

  constructor(plan: FormPlan, reading: Reading, contentType: string | undefined, decoded = false) {
    this.#plan = plan;
    this.#reading = reading;
    this.#collector = new FieldCollector(plan);
    this.#meter = new FieldMeter(plan.limits, reading, this.#collector);
    this.#files = new FormFiles(plan, reading.upload, this.#collector);
    const syntax = syntaxOf(plan, contentType);
    if (syntax === 'multipart') {
      this.#parser = new MultipartBodyParser(decoded ? { ...plan, charset: undefined } : plan, contentType, this);
    } else {
      const label = decoded ? 'utf-8' : charsetOf(contentType);
      const charsets = { label, fixed: decoded, charset: plan.charset, fallbackCharset: plan.fallbackCharset };
      this.#parser = syntax === 'json' ? this.#json(charsets) : this.#urlencoded(charsets);
    }
    reading.upload.context.takeFieldsFrom(this);
  }

  get borrows(): boolean {
    return this.#parser instanceof MultipartBodyParser;
  }

  get fields(): Fields {
    return this.#validated ? this.#validated.value : this.#collector.fields;
  }

  write(chunk: Uint8Array): void {
    if (!this.#inFile) this.currentFile = undefined;
    this.#meter.beginChunk(chunk.length, this.#inFile);
    this.#parser?.write(chunk);
    this.#meter.endChunk(this.#inFile);
  }

  end(): void {
    this.#parser?.end();
    this.#meter.arrived();
  }

  check(): Step {
    return andThen(this.#files.askBeforeFiles(), () => this.#checkFields());
  }

  #checkFields(): Step {
    const { spec, coerceTo } = this.#plan;
    const schema = spec.fields?.['~standard'];
    const ownIssues = this.#collector.issues;
    if (!schema) return this.#validate(ownIssues);
    const coerce = coercion.value;
    if (coerceTo && !coerce)
      return coercion.load().then(() => (this.#reading.upload.failed ? undefined : this.#checkFields()));
    return andThen(schema.validate(coerceTo && coerce ? coerce(this.fields, coerceTo) : this.fields), (result) => {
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
    return new FormResult(this.#plan, this.fields, this.#files, this.#reading.upload) as unknown as Form;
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
    const { upload } = this.#reading;
    if (upload.failed) return;
    const form = { fields: this.fields, files: this.#files.files } as PendingForm;
    return andThen<unknown>(spec.validate(form, upload.context), (verdict) => {
      const found = issuesOf(verdict);
      if (found.length > 0) throw invalidForm(found, this.#collector.asSent());
    });
  }

  onField(name: string, value: string): void {
    this.#meter.onField(value);
    if (this.#reading.idle) this.#collector.add(name, value);
    else this.#reading.enqueue(() => this.#addLate(name, value));
  }

  onFile(file: FormPartInfo): void {
    this.currentFile = file;
    this.#inFile = true;
    this.#meter.onFile(file);
    this.#reading.enqueue(() => this.#files.begin(file));
  }

  onFileData(bytes: Uint8Array): void {
    this.#meter.onFileData(bytes.length);
    this.#reading.enqueue(() => this.#files.write(bytes));
  }

  onFileEnd(): void {
    this.#inFile = false;
    this.#reading.enqueue(() => this.#files.end());
  }

  #addLate(name: string, value: string): void {
    this.#collector.add(name, value);
    this.#meter.update();
  }

  #json(charsets: BodyCharsets): JsonBodyParser {
    const { limits, spec } = this.#plan;
    const totalFieldSize = spec.limits?.totalFieldSize === undefined ? JSON_SIZE : limits.totalFieldSize;
    return new JsonBodyParser({ ...limits, totalFieldSize }, charsets, (fields, memory) => {
      this.#reading.enqueue(() => this.#collector.takeAll(fields, memory));
    });
  }

  #urlencoded(charsets: BodyCharsets): UrlencodedParser {
    const plan = this.#plan;
    return new UrlencodedParser(plan.limits, charsets, (name, value) => {
      if (isFileName(plan, name)) {
        // This is how a browser sends a file input left empty in such a form.
        if (value === '') return;
        refuseUnsentFile(plan, name, value);
      }
      this.onField(name, value);
    });
  }
}

/** A body that is read as a form. */
export const FORM: BodyKind<FormPlan> = {
  plan: planForm,
  replay(plan, head, parsed) {
    const contentType = head.header('content-type');
    const syntax = syntaxOf(plan, contentType);
    // A type that the route does not take is the client's mistake, whoever has read the body.
    if (syntax === 'multipart') new FormDataParser({ contentType });
    if (syntax === 'urlencoded') refuseCompressed(parsed, head.header('content-encoding'));
    return replayOf(parsed, syntax, plan.limits);
  },
  format(given, head, reading) {
    const fallbackCharset = charsetInEncoding(head.header('content-encoding'));
    const plan = fallbackCharset && !given.fallbackCharset ? { ...given, fallbackCharset } : given;
    return new FormBody(plan, reading, head.header('content-type'), head.decoded);
  },
};
