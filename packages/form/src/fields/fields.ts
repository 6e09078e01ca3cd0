import type { FormIssue, ReportedIssue } from '@partwise/core';
import { limitExceeded } from '@partwise/core/internal';
import { splitName } from '../spec/field-names.ts';
import type { FormPlan } from '../spec/plan.ts';
import { Branch, type Fields, INDEX } from './field-branch.ts';
import { BRANCH_MEMORY, type Counts, checkCounts, jsonMemory } from './field-counts.ts';
import { MOST_LEVELS, measureJson, parseJson } from './json-field.ts';

export type { Fields };

type FieldOptions = Pick<FormPlan, 'limits' | 'nested' | 'dots' | 'json'>;

const NOT_JSON = { code: 'INVALID_JSON', message: 'This is not valid JSON.' } as const;
const TOO_DEEP = {
  code: 'JSON_TOO_DEEP',
  message: `This JSON is nested more than ${MOST_LEVELS} levels deep.`,
} as const;
/** What a field takes beside its text. */
const FIELD_MEMORY = 128;
const ONE_BRANCH: Counts = { containers: 1, objects: 0, values: 0 };

/** Harmless in our own objects, but not in the hands of code that merges them into others. */
function reachesPrototype(keys: string[]): boolean {
  return keys.some((key, at) => key === '__proto__' || (key === 'prototype' && keys[at - 1] === 'constructor'));
}

/** Gathers a form's fields into one object. */
export class FieldCollector {
  readonly issues: ReportedIssue[] = [];
  /** An estimate of the bytes that the fields take beside their text. */
  overhead = 0;
  readonly #options: FieldOptions;
  /** With `nested`, this holds the fields that `add` is given. */
  #root: Branch | undefined;
  #fields: Fields | undefined;
  /** The names whose value is a list of repeats, as opposed to one JSON array. */
  #repeated: Set<string> | undefined;
  #jsonSizes: Map<string, number> | undefined;
  /** JSON fields that did not parse. */
  #unread: [name: string, text: string][] | undefined;
  #counts: Counts | undefined;

  constructor(options: FieldOptions) {
    this.#options = options;
    this.#root = options.nested ? new Branch() : undefined;
  }

  get fields(): Fields {
    if (this.#root) return this.#fields ?? this.#root.object;
    this.#fields ??= Object.create(null) as Fields;
    return this.#fields;
  }

  add(name: string, text: string): void {
    this.overhead += FIELD_MEMORY;
    const value = this.#options.json?.has(name) ? this.#parseJson(name, text) : text;
    if (value !== undefined) this.#place(name, value);
  }

  /** In place of `add`, for a body that brings all its fields as one object. */
  takeAll(fields: Fields, memory: number): void {
    this.overhead += memory;
    this.#fields = fields;
  }

  /** For a form that has failed: `fields`, and the text of the JSON fields that did not parse. */
  asSent(): Fields {
    for (const [name, text] of this.#unread?.splice(0) ?? []) this.#place(name, text);
    return this.fields;
  }

  /** Lets go of the fields. Code that was given them keeps them. */
  forget(): void {
    this.#root = this.#fields = this.#unread = this.#repeated = undefined;
    this.issues.length = 0;
  }

  #place(name: string, value: unknown): void {
    if (this.#root) this.#addNested(this.#root, name, value);
    else if (name !== '__proto__') this.#addFlat(name, value);
  }

  #count(name: string, { containers, objects, values }: Counts, memory: number): void {
    this.overhead += memory;
    this.#counts ??= { containers: 0, objects: 0, values: 0 };
    this.#counts.containers += containers;
    this.#counts.objects += objects;
    this.#counts.values += values;
    checkCounts(this.#counts, this.#options.limits, name);
  }

  #parseJson(name: string, text: string): unknown {
    const { limits } = this.#options;
    // Parsed JSON can take twenty times its size, so a client must not multiply that by repeating the name.
    this.#jsonSizes ??= new Map();
    const size = (this.#jsonSizes.get(name) ?? 0) + text.length;
    if (size > limits.fieldSize) throw limitExceeded('fieldSize', limits, { name });
    this.#jsonSizes.set(name, size);
    // An input left empty is no value. `trim` also takes off a byte-order mark.
    const json = text.trim();
    if (json === '') return undefined;
    const measures = measureJson(json);
    const { levels } = measures;
    if (levels <= MOST_LEVELS) {
      this.#count(name, measures, jsonMemory(measures));
      const value = parseJson(json);
      if (value !== undefined) return value;
    }
    this.issues.push({ ...(levels > MOST_LEVELS ? TOO_DEEP : NOT_JSON), path: toPath(this.#keysOf(name)) });
    this.#unread ??= [];
    this.#unread.push([name, text]);
  }

  #addFlat(name: string, value: unknown): void {
    const { fields } = this;
    const earlier = fields[name];
    if (earlier === undefined) {
      fields[name] = value;
    } else if (this.#repeated?.has(name)) {
      (earlier as unknown[]).push(value);
    } else {
      fields[name] = [earlier, value];
      this.#repeated ??= new Set();
      this.#repeated.add(name);
    }
  }

  #keysOf(name: string): string[] {
    const { limits, dots } = this.#options;
    const keys = this.#root ? splitName(name, dots) : [name];
    if (keys.length - 1 > limits.depth) throw limitExceeded('depth', limits, { name });
    return keys;
  }

  #addNested(root: Branch, name: string, value: unknown): void {
    const keys = this.#keysOf(name);
    if (reachesPrototype(keys)) return;
    const last = keys.length - 1;
    const path: (Branch | unknown[])[] = [root];
    for (let at = 0; at <= last; at++) {
      const branch = path[at] as Branch;
      if (at > 0 && keys[at] === '') keys[at] = String(branch.nextIndex++);
      const child = branch.get(keys[at]);
      if (child && child instanceof Branch === (at === last)) {
        const message = 'This was sent both as a value and with names inside it.';
        this.issues.push({ code: 'NAME_CLASH', message, path: toPath(keys.slice(0, at + 1)) });
        return;
      }
      if (Array.isArray(child)) child.push(value);
      else if (!child && at < last) this.#count(name, ONE_BRANCH, BRANCH_MEMORY);
      // Not a push onto `[]`, which makes room for 17.
      path.push(child ?? (at < last ? new Branch() : [value]));
    }
    for (let at = last; at >= 0; at--) (path[at] as Branch).set(keys[at], path[at + 1]);
  }
}

function toPath(keys: string[]): FormIssue['path'] {
  return keys.map((key, at) => (at > 0 && INDEX.test(key) ? Number(key) : key));
}
