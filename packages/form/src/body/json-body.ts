import { MultipartError } from '@partwise/core';
import { ByteBuffer, decodeText, limitExceeded, type ResolvedLimits } from '@partwise/core/internal';
import { checkCounts, jsonMemory } from '../fields/field-counts.ts';
import type { Fields } from '../fields/fields.ts';
import { MOST_LEVELS, measureJson, parseJson } from '../fields/json-field.ts';
import { invalidForm } from '../storage/invalid-form.ts';
import { refuseMultipart } from './mislabelled.ts';
import type { BodyCharsets } from './urlencoded.ts';

function checkValues(value: unknown, name: string, limits: ResolvedLimits): void {
  if (typeof value === 'string') {
    if (Buffer.byteLength(value) > limits.fieldSize) throw limitExceeded('fieldSize', limits, { name });
  } else if (typeof value === 'object' && value !== null) {
    for (const child of Object.values(value)) checkValues(child, name, limits);
  }
}

export function tooDeep(limits: ResolvedLimits): MultipartError {
  if (limits.depth < MOST_LEVELS) return limitExceeded('depth', limits);
  return invalidForm([
    { code: 'JSON_TOO_DEEP', message: `This JSON is nested more than ${MOST_LEVELS} levels deep.`, path: [] },
  ]);
}

/** `memory` is an estimate of the bytes in their objects and arrays. */
type OnFields = (fields: Fields, memory: number) => void;

function toFields(json: string, limits: ResolvedLimits): Parameters<OnFields> {
  refuseMultipart(json, 'application/json');
  const measures = measureJson(json);
  const { levels, values, longestKey } = measures;
  // The outer object is the form itself, and no level of a name.
  if (levels - 1 > limits.depth || levels > MOST_LEVELS) throw tooDeep(limits);
  if (longestKey >= limits.headerSize) throw limitExceeded('headerSize', limits);
  if (values > limits.parts) throw limitExceeded('parts', limits);
  checkCounts(measures, limits);
  const value = parseJson(json);
  if (value === undefined) {
    throw new MultipartError('MALFORMED_PART', 'The body is not valid JSON. Check how the client builds it.');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw invalidForm([{ code: 'INVALID_JSON', message: 'The JSON must be an object of fields.', path: [] }]);
  }
  for (const [name, child] of Object.entries(value)) checkValues(child, name, limits);
  return [Object.setPrototypeOf(value, null), jsonMemory(measures)];
}

/** Reads an `application/json` body as fields, under the limits of a form with the same values. */
export class JsonBodyParser {
  readonly #limits: ResolvedLimits;
  readonly #charsets: BodyCharsets;
  readonly #onFields: OnFields;
  readonly #body = new ByteBuffer();

  constructor(limits: ResolvedLimits, charsets: BodyCharsets, onFields: OnFields) {
    this.#limits = limits;
    this.#charsets = charsets;
    this.#onFields = onFields;
  }

  write(chunk: Uint8Array): void {
    const limits = this.#limits;
    if (this.#body.length + chunk.length > limits.totalFieldSize) throw limitExceeded('totalFieldSize', limits);
    this.#body.append(chunk, 0, chunk.length);
  }

  end(): void {
    // JSON is UTF-8 whatever charset the app's pages have.
    const { label, fallbackCharset } = this.#charsets;
    const json = decodeText(this.#body.take(), label, undefined, { fallbackCharset }).trim();
    if (json !== '') this.#onFields(...toFields(json, this.#limits));
  }
}
