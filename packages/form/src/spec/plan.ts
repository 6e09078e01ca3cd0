import { createHash } from 'node:crypto';
import {
  checkCharset,
  checkOptions,
  invalidOption,
  type OptionType,
  parseCount,
  parseSize,
  type ResolvedLimits,
  resolveLimits,
} from '@partwise/core/internal';
import { type Accept, parseAccept } from '../accept/accept-rule.ts';
import type { Storage } from '../storage/storage-types.ts';
import { tempStorage } from '../storage/temp-storage.ts';
import { splitName } from './field-names.ts';
import { type JsonSchema, jsonSchemaOf } from './json-schema.ts';
import { PACE_OPTIONS, type Pace, resolvePace } from './pace-options.ts';
import type { FileRule, FormSpec, RawFileSpec, Transform } from './spec-types.ts';

/** A file rule, checked and with the spec's defaults filled in. */
export interface RulePlan {
  readonly required: boolean;
  /** `undefined` for a name that takes one file and gives no array. */
  readonly maxCount: number | undefined;
  readonly minSize: number;
  readonly maxSize: number;
  readonly accept: Accept | undefined;
  readonly storage: Storage;
  readonly transform: Transform | undefined;
  readonly check: FileRule['check'];
  readonly invalidFiles: 'fail' | 'report' | 'skip';
  readonly hash: string | undefined;
}

export interface BodyPlan {
  readonly limits: ResolvedLimits;
  readonly charset?: string | undefined;
  readonly fallbackCharset?: string | undefined;
  readonly decompress?: boolean | undefined;
  readonly onProgress: FormSpec['onProgress'];
  readonly pace: Pace;
  readonly keep?: RawFileSpec['keep'];
}

export interface FormPlan extends BodyPlan {
  readonly spec: FormSpec;
  /** Without `files`, which are counted once it is known which parts are files. */
  readonly parserLimits: ResolvedLimits;
  readonly rules: ReadonlyMap<string, RulePlan>;
  readonly wildcard: RulePlan | undefined;
  /** Where `form.add` stores by default. */
  readonly storage: Storage;
  /** Whether any rule has `invalidFiles: 'skip'`. */
  readonly skips: boolean;
  /** The keys of each rule whose name has `[]`, which is the key `''`. */
  readonly rows: ReadonlyMap<string, readonly string[]>;
  readonly json: ReadonlySet<string> | undefined;
  readonly nested: boolean;
  readonly dots: boolean;
  /** With `coerce`, what the schema takes. */
  readonly coerceTo: JsonSchema | undefined;
}

export interface RawFilePlan extends BodyPlan {
  readonly rule: RulePlan;
  readonly filename: RawFileSpec['filename'];
}

type OptionTypes = Readonly<Record<string, OptionType>>;

const CONTENT_OPTIONS: OptionTypes = { minSize: 'any', maxSize: 'any', accept: 'any' };
const DESTINATION_OPTIONS: OptionTypes = { storage: 'object', transform: 'function' };
const UPLOAD_OPTIONS: OptionTypes = {
  ...DESTINATION_OPTIONS,
  hash: 'string',
  keep: 'string',
  limits: 'object',
  fallbackCharset: 'string',
  decompress: 'boolean',
  onProgress: 'function',
  ...PACE_OPTIONS,
};
const REFUSAL_OPTIONS: OptionTypes = { check: 'function', invalidFiles: 'string' };
const RULE_OPTIONS: OptionTypes = {
  required: 'boolean',
  maxCount: 'any',
  ...REFUSAL_OPTIONS,
  ...CONTENT_OPTIONS,
  ...DESTINATION_OPTIONS,
};
const RAW_FILE_OPTIONS: OptionTypes = { filename: 'any', ...CONTENT_OPTIONS, ...UPLOAD_OPTIONS };
const FORM_OPTIONS: OptionTypes = {
  fields: 'any',
  files: 'object',
  coerce: 'boolean',
  nested: 'any',
  json: 'any',
  jsonBody: 'boolean',
  charset: 'string',
  strict: 'boolean',
  beforeFiles: 'function',
  filter: 'function',
  validate: 'function',
  ...REFUSAL_OPTIONS,
  ...UPLOAD_OPTIONS,
};

const DEFAULT_STORAGE = tempStorage();

export function checkStorage(name: string, storage: unknown): void {
  if (typeof (storage as Storage | undefined)?.open === 'function') return;
  throw invalidOption(name, 'a Partwise storage, such as diskStorage({ directory })', storage);
}

/** Checks the options that a form and a raw file share. */
function planBody(spec: FormSpec | RawFileSpec): BodyPlan {
  const { storage, hash, keep, fallbackCharset, decompress, onProgress } = spec;
  checkCharset(fallbackCharset, 'fallbackCharset');
  if (keep !== undefined && keep !== 'always' && keep !== 'on-success') {
    throw invalidOption('spec.keep', "'always' or 'on-success'", keep);
  }
  if (storage !== undefined) checkStorage('spec.storage', storage);
  try {
    if (hash !== undefined) createHash(hash);
  } catch {
    throw invalidOption('spec.hash', "an algorithm of crypto.createHash, such as 'sha256'", hash);
  }
  return { limits: resolveLimits(spec.limits), pace: resolvePace(spec), fallbackCharset, decompress, onProgress, keep };
}

function invalidFilesOf(name: string, { invalidFiles }: FileRule): RulePlan['invalidFiles'] | undefined {
  if (invalidFiles === undefined || invalidFiles === 'fail' || invalidFiles === 'report' || invalidFiles === 'skip') {
    return invalidFiles as RulePlan['invalidFiles'] | undefined;
  }
  throw invalidOption(`${name}.invalidFiles`, "'fail', 'report' or 'skip'", invalidFiles);
}

/** Checks the values of a rule. `name` is its place in the user's options; `spec` gives its defaults. */
function planRule(
  name: string,
  rule: FileRule,
  spec: Pick<FormSpec, 'storage' | 'transform' | 'hash' | 'check' | 'invalidFiles'>,
): RulePlan {
  const maxCount = rule.maxCount === undefined ? undefined : parseCount(`${name}.maxCount`, rule.maxCount);
  const minSize = rule.minSize === undefined ? 0 : parseSize(`${name}.minSize`, rule.minSize);
  const maxSize = rule.maxSize === undefined ? Infinity : parseSize(`${name}.maxSize`, rule.maxSize);
  if (minSize > maxSize) throw invalidOption(`${name}.minSize`, 'at most maxSize', rule.minSize);
  if (rule.required && maxCount === 0) throw invalidOption(`${name}.maxCount`, 'at least 1 for a required file', 0);
  if (rule.storage !== undefined) checkStorage(`${name}.storage`, rule.storage);
  return {
    required: rule.required === true,
    maxCount,
    minSize,
    maxSize,
    accept: rule.accept === undefined ? undefined : parseAccept(`${name}.accept`, rule.accept),
    storage: rule.storage ?? spec.storage ?? DEFAULT_STORAGE,
    transform: rule.transform ?? spec.transform,
    check: rule.check ?? spec.check,
    invalidFiles: invalidFilesOf(name, rule) ?? invalidFilesOf('spec', spec) ?? 'fail',
    hash: spec.hash,
  };
}

/** A spec that is made for each request mostly has the same schema each time. */
const jsonSchemas = new WeakMap<object, JsonSchema>();

function schemaToCoerceTo({ fields }: FormSpec): JsonSchema {
  if (!fields) throw new TypeError('spec.coerce follows a schema. Give one as spec.fields.');
  const advice =
    'Use Zod 4.2 or later (not zod/mini), ArkType, or Valibot with toStandardJsonSchema() from @valibot/to-json-schema. Or leave coerce out, and convert in the schema.';
  let schema: JsonSchema | undefined;
  try {
    schema = jsonSchemas.get(fields) ?? jsonSchemaOf(fields);
  } catch (cause) {
    throw new TypeError(`spec.coerce needs the JSON Schema of spec.fields, which threw ${cause}. ${advice}`, { cause });
  }
  if (!schema) throw new TypeError(`spec.coerce needs a Standard JSON Schema, and spec.fields offers none. ${advice}`);
  jsonSchemas.set(fields, schema);
  return schema;
}

function compileForm(spec: FormSpec): FormPlan {
  const { fields, files = {}, json, nested = false, charset } = spec;
  const { limits, pace, fallbackCharset, decompress, onProgress, keep } = planBody(spec);
  checkCharset(charset);
  if (fields !== undefined && typeof fields?.['~standard']?.validate !== 'function') {
    throw invalidOption('spec.fields', 'a Standard Schema, such as z.object({ … })', fields);
  }
  if (json !== undefined && !(Array.isArray(json) && json.every((name) => typeof name === 'string'))) {
    throw invalidOption('spec.json', 'a list of field names', json);
  }
  if (typeof nested !== 'boolean') {
    if (typeof nested !== 'object' || !nested || Array.isArray(nested)) {
      throw invalidOption('spec.nested', 'a boolean or { dots: true }', nested);
    }
    checkOptions('spec.nested', nested, { dots: 'boolean' });
  }
  if (Array.isArray(files))
    throw new TypeError('spec.files must be rules by name, such as { avatar: {} }, not a list.');

  const dots = typeof nested === 'object' && nested.dots === true;
  const rules = new Map<string, RulePlan>();
  const rows = new Map<string, string[]>();
  for (const [name, rule] of Object.entries(files)) {
    checkOptions(`spec.files.${name}`, rule, RULE_OPTIONS);
    if (json?.includes(name)) throw new TypeError(`spec.json and spec.files both have the name "${name}".`);
    rules.set(name, planRule(`spec.files.${name}`, rule, spec));
    const keys = splitName(name, dots);
    if (keys.includes('', 1)) rows.set(name, keys);
  }
  const skips =
    invalidFilesOf('spec', spec) === 'skip' || [...rules.values()].some((rule) => rule.invalidFiles === 'skip');
  const wildcard = rules.get('*');
  rules.delete('*');
  return {
    spec,
    parserLimits: { ...limits, files: Infinity },
    rules,
    wildcard,
    storage: spec.storage ?? DEFAULT_STORAGE,
    skips,
    rows,
    json: json && new Set(json),
    nested: nested !== false,
    dots,
    coerceTo: spec.coerce ? schemaToCoerceTo(spec) : undefined,
    limits,
    pace,
    charset,
    fallbackCharset,
    decompress,
    onProgress,
    keep,
  };
}

function compileRawFile(spec: RawFileSpec): RawFilePlan {
  const { filename } = spec;
  const body = planBody(spec);
  if (!['undefined', 'string', 'function'].includes(typeof filename)) {
    throw invalidOption('spec.filename', 'a string or a function', filename);
  }
  return { rule: planRule('spec', spec, spec), filename, ...body };
}

/** Checks a spec, once for each object. */
type Planner<Plan> = (spec: unknown) => Plan;

function planner<Spec, Plan>(options: OptionTypes, compile: (spec: Spec) => Plan): Planner<Plan> {
  const plans = new WeakMap<object, Plan>();
  return (spec) => {
    let plan = plans.get(spec as object);
    if (!plan) {
      checkOptions('spec', spec, options);
      plan = compile(spec as Spec);
      plans.set(spec as object, plan);
    }
    return plan;
  };
}

export const planForm: Planner<FormPlan> = planner(FORM_OPTIONS, compileForm);
export const planRawFile: Planner<RawFilePlan> = planner(RAW_FILE_OPTIONS, compileRawFile);

/** Throws the `TypeError` that a wrong spec deserves, for a route step that is given one before any request. */
export function checkFormSpec(spec: unknown): void {
  if (typeof spec !== 'function') planForm(spec);
}
