import type { FormPartInfo } from '@partwise/core';
import type { ResolvedLimits } from '@partwise/core/internal';
import { FieldAccount } from './field-budget.ts';
import type { FieldCollector } from './fields.ts';

/** Text counts twice: a buffer for it may be half empty, and V8 lets garbage pile up in proportion to the strings that live. */
const TEXT_MEMORY = 2;
/** One such character doubles a whole string. */
const OUTSIDE_LATIN1 = /[\u0100-\uffff]/;
const HEADER_MEMORY = 64;

/** Estimates the memory that a form holds outside its files' bytes, and keeps its account in step with that. */
export class FieldMeter {
  readonly #account: FieldAccount;
  readonly #collector: FieldCollector;
  readonly #mostText: number;
  /** Bytes of the body that belong to no file's content. */
  #text = 0;
  /** The same, of the chunk being parsed. */
  #textInChunk = 0;
  /** The size of the fields' values as strings, which can be more than was sent. */
  #strings = 0;
  #withinOneFile = false;
  #headers = 0;

  constructor(limits: ResolvedLimits, reader: { abort(error: unknown): void }, collector: FieldCollector) {
    this.#account = new FieldAccount(limits.processFieldSize, reader);
    this.#collector = collector;
    this.#mostText = limits.totalFieldSize;
  }

  get counted(): boolean {
    return this.#account.counted;
  }

  beginChunk(size: number, inFile: boolean): void {
    this.#textInChunk = size;
    this.#withinOneFile = inFile;
  }

  onField(value: string): void {
    if (this.counted) this.#strings += OUTSIDE_LATIN1.test(value) ? 2 * value.length : value.length;
  }

  onFile({ headers }: FormPartInfo): void {
    this.#withinOneFile = false;
    for (const _name in headers) this.#headers++;
  }

  onFileData(size: number): void {
    this.#textInChunk -= size;
  }

  endChunk(inFile: boolean): void {
    // A file in base64 is shorter than its chunks, and the difference is no text.
    if (inFile && this.#withinOneFile) return;
    this.#text = Math.min(this.#text + Math.max(0, this.#textInChunk), this.#mostText);
    this.update();
  }

  update(): void {
    const text = Math.max(this.#text, this.#strings);
    this.#account.hold(TEXT_MEMORY * text + HEADER_MEMORY * this.#headers + this.#collector.overhead);
  }

  arrived(): void {
    this.update();
    this.#account.arrived();
  }

  close(): void {
    this.#account.close();
  }
}
