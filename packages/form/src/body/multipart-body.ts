import { type FieldPart, type FormPartInfo, MultipartError } from '@partwise/core';
import { ByteBuffer, formMachine, limitExceeded, type StateMachine } from '@partwise/core/internal';
import { isEnvelope, isFilePart, isSentAsText } from '../files/part-kind.ts';
import { isNoValue, LONGEST_TEXT, textOf } from '../files/text-part.ts';
import type { FormPlan } from '../spec/plan.ts';
import { ruleNameFor } from '../spec/rule-match.ts';

/** What a multipart body turns out to hold, in order. */
export interface FormEvents {
  onField(name: string, value: string): void;
  onFile(file: FormPartInfo): void;
  onFileData(bytes: Uint8Array): void;
  onFileEnd(): void;
}

const OPENING_BRACE = 0x7b;
const JSON_OBJECT = /^\{\s*(?:\}|"[\s\S]*\})\s*$/;

/**
 * Reads a multipart body as a spec means it. Text under a file's name waits for the next part: if that is a file of the
 * same name, the text may be what FilePond sends about it.
 */
export class MultipartBodyParser {
  readonly #plan: FormPlan;
  readonly #events: FormEvents;
  readonly #machine: StateMachine;
  #text: { part: FormPartInfo; bytes: ByteBuffer } | undefined;
  /** The bytes of all such text that has become fields. */
  #textSize = 0;
  #charset: string | undefined;
  #files = 0;
  #isEmpty = true;

  /** Throws for a Content-Type that is not multipart/form-data. */
  constructor(plan: FormPlan, contentType: string | undefined, events: FormEvents) {
    this.#plan = plan;
    this.#events = events;
    const { charset, fallbackCharset, parserLimits: limits, spec } = plan;
    this.#machine = formMachine(contentType, { limits, charset, fallbackCharset, strict: spec.strict === true }, this);
  }

  write(chunk: Uint8Array): void {
    this.#isEmpty &&= chunk.length === 0;
    this.#machine.write(chunk);
  }

  end(): void {
    // Safari can lose a form's content. It would pass for one with no file chosen and every box unchecked.
    if (this.#isEmpty) {
      throw new MultipartError('TRUNCATED', 'The form arrived with nothing in it. Send it again.');
    }
    this.#machine.end();
    this.#endAsFile();
  }

  // The parser's handlers.

  isFile(part: FormPartInfo): boolean {
    return isFilePart(this.#plan, part);
  }

  isEnvelope(part: FormPartInfo): boolean {
    return isEnvelope(this.#plan, part);
  }

  onField({ name, value }: FieldPart): void {
    this.#endAsFile();
    if (name === '_charset_') this.#charset = value;
    this.#events.onField(name, value);
  }

  onFile(file: FormPartInfo): void {
    if (this.#text && !this.#endAsField(this.#text.part, this.#text.bytes, file)) this.#endAsFile();
    if (isSentAsText(file)) this.#text = { part: file, bytes: new ByteBuffer() };
    else this.#beginFile(file);
  }

  onFileData(bytes: Uint8Array): void {
    const held = this.#text?.bytes;
    if (held) {
      const isJson = (held.length > 0 ? held.bytes : bytes)[0] === OPENING_BRACE;
      const most = Math.max(LONGEST_TEXT, isJson ? this.#plan.limits.fieldSize : 0);
      if (held.length + bytes.length <= most) return void held.append(bytes, 0, bytes.length);
      this.#beginAsFile();
    }
    this.#events.onFileData(bytes);
  }

  onFileEnd(): void {
    if (!this.#text) this.#events.onFileEnd();
  }

  #beginFile(file: FormPartInfo): void {
    const { limits } = this.#plan;
    if (++this.#files > limits.files) throw limitExceeded('files', limits, file);
    this.#events.onFile(file);
  }

  #beginAsFile(): void {
    if (!this.#text) return;
    const { part, bytes } = this.#text;
    this.#text = undefined;
    this.#beginFile(part);
    if (bytes.length > 0) this.#events.onFileData(bytes.bytes.subarray(0, bytes.length));
  }

  #endAsFile(): void {
    if (!this.#text) return;
    this.#beginAsFile();
    this.#events.onFileEnd();
  }

  /** Text before a file of its name is a field if it is a JSON object, or if the name takes only one file. */
  #endAsField(part: FormPartInfo, held: ByteBuffer, next: FormPartInfo): boolean {
    const plan = this.#plan;
    const bytes = held.bytes.subarray(0, held.length);
    if (next.name !== part.name || !next.rawFilename || isNoValue(bytes)) return false;
    const text = textOf(bytes, part, plan, this.#charset);
    const { maxCount = 1 } = plan.rules.get(ruleNameFor(plan, part.name) ?? '') ?? {};
    if (text === undefined || (maxCount > 1 && !JSON_OBJECT.test(text))) return false;
    const { limits } = plan;
    this.#textSize += bytes.length;
    if (bytes.length > limits.fieldSize) throw limitExceeded('fieldSize', limits, part);
    if (this.#textSize > limits.totalFieldSize) throw limitExceeded('totalFieldSize', limits, part);
    this.#text = undefined;
    this.#events.onField(part.name, text);
    return true;
  }
}
