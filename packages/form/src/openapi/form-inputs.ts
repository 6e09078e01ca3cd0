import { SchemaShapes, type Shape } from '../fields/schema-shape.ts';
import type { JsonSchema } from '../spec/json-schema.ts';
import type { FormPlan, RulePlan } from '../spec/plan.ts';

/** How a value is sent, as OpenAPI's Encoding Object says it. */
export type OpenApiEncoding = {
  contentType?: string;
  style?: 'form' | 'deepObject';
  explode?: boolean;
};

/** One name of a form. */
export interface Input {
  name: string;
  schema: unknown;
  required: boolean;
  encoding?: OpenApiEncoding | undefined;
}

/** Most tools know a file only by `format`, which is OpenAPI 3.0's way. */
const FILE = { type: 'string', format: 'binary' };

const allOf = (shapes: readonly Shape[], type: string): boolean => shapes.every(({ types }) => types?.includes(type));
const anyOf = (schemas: unknown[]): unknown => (schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? {}));

function distinct(schemas: unknown[]): unknown[] {
  return [...new Map(schemas.filter(Boolean).map((schema) => [JSON.stringify(schema), schema])).values()];
}

/** The fields of a schema that has no references, as a form sends them. */
export class FieldInputs {
  readonly #plan: FormPlan;
  readonly #shapes: SchemaShapes;
  readonly #schema: JsonSchema;

  constructor(plan: FormPlan, schema: JsonSchema) {
    this.#plan = plan;
    this.#shapes = new SchemaShapes(schema);
    this.#schema = schema;
  }

  list(): Input[] {
    return this.#members(this.#schema).flatMap((field) =>
      this.#plan.json?.has(field.name)
        ? { ...field, encoding: { contentType: 'application/json' } }
        : this.#inputsFor(field),
    );
  }

  /** A form has no null: it leaves such a value out. */
  #kinds(schema: unknown): readonly Shape[] {
    return this.#shapes.of(schema).filter(({ types }) => types?.join() !== 'null');
  }

  /** The keys of an object. Those of a union are put together, since tools draw no form for a union. */
  #members(schema: unknown): Input[] {
    const kinds = this.#kinds(schema);
    const names = new Set(kinds.flatMap(({ properties }) => [...properties.keys()]));
    return Array.from(names, (name) => ({
      name,
      schema: anyOf(distinct(kinds.map(({ properties }) => properties.get(name)))),
      required: kinds.every(({ required }) => required.includes(name)),
    }));
  }

  #isGroup(schema: unknown): boolean {
    const kinds = this.#kinds(schema);
    return allOf(kinds, 'object') || allOf(kinds, 'array');
  }

  /** OpenAPI has a style for a list of values and for an object of values. Deeper ones are spelled out by name. */
  #inputsFor(field: Input): Input[] {
    const { name, schema } = field;
    const { nested, coerce } = this.#plan.spec;
    const kinds = this.#kinds(schema);
    const isList = allOf(kinds, 'array');
    // `coerce` reads these as false and as empty when they are not sent.
    const mayLack = coerce && (allOf(kinds, 'boolean') || (isList && !(schema as JsonSchema).minItems));
    const required = field.required && !mayLack;
    if (isList) {
      const item = anyOf(distinct(kinds.map(({ otherItems }) => otherItems)));
      if (nested && this.#isGroup(item)) return this.#inputsFor({ name: `${name}[0]`, schema: item, required });
      // Only with brackets is a single value a list.
      const listName = nested && !coerce ? `${name}[]` : name;
      return [{ name: listName, schema, required, encoding: { style: 'form', explode: true } }];
    }
    if (!nested || !allOf(kinds, 'object')) return [{ name, schema, required }];
    const members = this.#members(schema);
    if (members.length === 0 || !(name.includes('[') || members.some((member) => this.#isGroup(member.schema)))) {
      return [{ name, schema, required, encoding: { style: 'deepObject', explode: true } }];
    }
    return members.flatMap((member) =>
      this.#inputsFor({ ...member, name: `${name}[${member.name}]`, required: required && member.required }),
    );
  }
}

/** The input for a file rule. */
export function fileInput(plan: FormPlan, name: string, rule: RulePlan): Input {
  const { required, maxCount, minSize, accept } = rule;
  const maxSize = Math.min(rule.maxSize, plan.spec.limits?.fileSize === undefined ? Infinity : plan.limits.fileSize);
  const isRows = plan.rows.has(name) && !/^[^[]*\[\]$/.test(name);
  const notes = [
    accept && `Accepts ${accept.patterns.map((pattern) => `\`${pattern}\``).join(', ')}.`,
    minSize > 0 && `At least ${minSize} bytes.`,
    maxSize < Infinity && `At most ${maxSize} bytes.`,
    isRows && `To choose the row, number it: \`${name.replaceAll('[]', '[0]')}\`.`,
  ].filter(Boolean);
  const description = notes.length > 0 ? { description: notes.join(' ') } : {};
  // A file that is taken for its extension may come under the type that says nothing.
  const types = [...new Set(accept?.patterns.map((each) => (each[0] === '.' ? 'application/octet-stream' : each)))];
  // Each choice says again that it is a file, or a code generator takes it for any value.
  const file = { ...FILE, ...(anyOf(types.map((contentMediaType) => ({ ...FILE, contentMediaType }))) as object) };
  // For an optional input left alone, Swagger UI sends a sample if a list has no default, and an empty file if there is
  // a `contentType`.
  const counts = {
    ...(required ? { minItems: 1 } : { default: [] }),
    ...(maxCount !== Infinity && { maxItems: maxCount }),
  };
  const encoding = accept && required ? { contentType: types.join(', ') } : undefined;
  const schema = maxCount === undefined ? file : { type: 'array', items: file, ...counts };
  return { name, schema: { ...schema, ...description }, required, encoding };
}
