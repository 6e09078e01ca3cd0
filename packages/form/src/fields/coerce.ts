import type { JsonSchema } from '../spec/json-schema.ts';
import type { Fields } from './field-branch.ts';
import { SchemaShapes, type Shape } from './schema-shape.ts';

type Shapes = readonly Shape[];

/** With an exponent, as `<input type="number">` may send it. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
const TRUE = /^(?:on|true|1)$/i;
const FALSE = /^(?:off|false|0)$/i;
/** An input left blank, or what `FormData` makes of `null` and `undefined`. */
const NO_VALUE = /^\s*(?:(?:null|undefined)\s*)?$/;

const has = (shape: Shape, type: string): boolean => shape.types?.includes(type) ?? true;
const takes = (shape: Shape, value: unknown): boolean =>
  has(shape, typeof value) && (shape.values?.includes(value) ?? true);
/** Unlike `has`, not by a shape that takes anything. */
const wants = (shapes: Shapes, type: string): boolean => shapes.some(({ types }) => types?.includes(type));
const isNullable = (shapes: Shapes): boolean =>
  wants(shapes, 'null') || shapes.some(({ values }) => values?.includes(null));

function toNumber(text: string): number | undefined {
  const number = Number(text);
  // The pattern comes second, because it is slow to fail on a long run of digits.
  if (!Number.isFinite(number) || !DECIMAL.test(text)) return undefined;
  // A long id would come out as another id.
  return Number.isSafeInteger(number) || !WHOLE.test(text) ? number : undefined;
}

function toBoolean(text: string): boolean | undefined {
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : undefined;
}

/** Rails and ASP.NET pair a checkbox with a hidden input that says false, so a checked box sends both values. */
function toCheckbox(pair: unknown[]): boolean | undefined {
  if (pair.length !== 2) return undefined;
  const states = pair.map((text) => (typeof text === 'string' ? text !== '' && toBoolean(text) : undefined));
  return states.includes(undefined) ? undefined : states.includes(true);
}

/** The first reading of `text` that a shape takes; else one of a type that is wanted, for the schema to refuse. */
function toScalar(text: string, shapes: Shapes): unknown {
  if (shapes.some((shape) => takes(shape, text))) return text;
  const word = text.trim();
  const readings = [toNumber(word), toBoolean(word)].filter((value) => value !== undefined);
  return (
    readings.find((value) => shapes.some((shape) => takes(shape, value))) ??
    readings.find((value) => wants(shapes, typeof value))
  );
}

/** Gives the text of a form the types that a JSON Schema asks for. `undefined` stands for an absent value throughout. */
class Coercion {
  readonly #schemas: SchemaShapes;
  readonly #root: Shapes;

  constructor(schema: JsonSchema) {
    this.#schemas = new SchemaShapes(schema);
    this.#root = this.#schemas.of(schema);
  }

  apply(fields: Fields): unknown {
    return this.#value(fields, this.#root);
  }

  #value(value: unknown, shapes: Shapes, mayWrap = true): unknown {
    if (typeof value === 'string') return this.#text(value, shapes, mayWrap);
    if (typeof value !== 'object' || value === null) return value;
    const fitting = shapes.filter((shape) => has(shape, Array.isArray(value) ? 'array' : 'object'));
    if (fitting.length === 0 && Array.isArray(value) && wants(shapes, 'boolean')) return toCheckbox(value) ?? value;
    if (!fitting.some(({ types }) => types)) return value;
    return Array.isArray(value) ? this.#list(value, fitting) : this.#object(value as Fields, fitting);
  }

  /** What any of `shapes` takes at one place inside it. */
  #inside(shapes: Shapes, pick: (shape: Shape) => unknown): Shapes {
    if (shapes.length === 1) return this.#schemas.of(pick(shapes[0]));
    return [...new Set(shapes.flatMap((shape) => this.#schemas.of(pick(shape))))];
  }

  #text(text: string, shapes: Shapes, mayWrap: boolean): unknown {
    if (NO_VALUE.test(text) && !this.#isText(text, shapes, isNullable(shapes))) {
      const word = text.trim();
      if (word === '') return isNullable(shapes) && !wants(shapes, 'array') ? null : undefined;
      if (word === 'null' && isNullable(shapes)) return null;
    }
    const scalar = toScalar(text, shapes);
    if (scalar !== undefined || !mayWrap) return scalar ?? text;
    const lists = shapes.filter(({ types }) => types?.includes('array'));
    return lists.length > 0 ? this.#list([text], lists, false) : text;
  }

  /**
   * Whether text that could stand for no value is a string to the schema, or the one string of a list. Where the value
   * `mayLack`, such text is no date or address. Elsewhere it stays, and the schema says what is wrong with it.
   */
  #isText(text: string, shapes: Shapes, mayLack: boolean): boolean {
    // JSON Schema has no word for a date, so a nullable date is null or anything.
    const open = !isNullable(shapes);
    const strings = shapes.filter((shape) => takes(shape, text) && !(mayLack && shape.isFormatted));
    if (strings.some(({ types, values }) => open || types || values)) return true;
    const lists = text === '' ? [] : shapes.filter(({ types }) => types?.includes('array'));
    return this.#inside(lists, ({ items, otherItems }) => items[0] ?? otherItems).some((item) => takes(item, text));
  }

  /** Whether an optional key was sent with no value. */
  #isLeftOut(value: unknown, shapes: Shapes): boolean {
    if (typeof value !== 'string' || !NO_VALUE.test(value)) return false;
    return value === '' || (value.trim() !== 'null' && !this.#isText(value, shapes, true));
  }

  #list(list: unknown[], shapes: Shapes, mayWrap = true): unknown[] {
    const coerced: unknown[] = [];
    const positions = Math.max(...shapes.map(({ items }) => items.length));
    const others = this.#inside(shapes, ({ otherItems }) => otherItems);
    for (let at = 0; at < list.length; at++) {
      const item = at < positions ? this.#inside(shapes, ({ items, otherItems }) => items[at] ?? otherItems) : others;
      coerced.push(this.#value(list[at], item, mayWrap));
    }
    // A blank keeps its place, so that lists side by side stay in step. But one alone is a list with no choice made, and
    // those at the end of a tuple are items left out.
    while (coerced.length > 0 && coerced.length <= Math.max(1, positions) && coerced.at(-1) === undefined)
      coerced.pop();
    return coerced;
  }

  #object(sent: Fields, candidates: Shapes, filling: Shapes = []): Fields {
    const shapes = candidates.length > 1 ? this.#choose(sent, candidates) : candidates;
    const coerced: Fields = Object.getPrototypeOf(sent) === null ? Object.create(null) : {};
    for (const key of Object.keys(sent)) {
      const isKnown = (shape: Shape) => shape.properties.has(key) || shape.otherProperties !== undefined;
      const known = shapes.filter(isKnown);
      const wanted = known.length > 0 ? this.#property(known, key) : undefined;
      if (wanted && this.#isLeftOut(sent[key], wanted) && !known.some(({ required }) => required.includes(key)))
        continue;
      const value = wanted ? this.#value(sent[key], wanted) : sent[key];
      if (value !== undefined) coerced[key] = value;
    }
    for (const key of shapes[0].required) {
      if (Object.hasOwn(coerced, key) || !shapes.every(({ required }) => required.includes(key))) continue;
      const value = this.#unsent(this.#property(shapes, key), filling);
      if (value !== undefined) coerced[key] = value;
    }
    return coerced;
  }

  #property(shapes: Shapes, key: string): Shapes {
    return this.#inside(shapes, ({ properties, otherProperties }) => properties.get(key) ?? otherProperties);
  }

  /** The members of a union that `sent` may be meant as: by its tag, such as `kind`, and then by the keys that it has. */
  #choose(sent: Fields, shapes: Shapes): Shapes {
    const fitsTags = (shape: Shape) =>
      [...shape.properties.keys()].every((key) => {
        const tags = this.#property([shape], key);
        if (!tags.every(({ values }) => values)) return true;
        let tag = Object.hasOwn(sent, key) ? this.#value(sent[key], tags) : undefined;
        if (tag === undefined && !shape.required.includes(key)) return true;
        tag ??= this.#unsent(tags, []) ?? null;
        return tags.some(({ values }) => values?.includes(tag));
      });
    const tagged = shapes.filter(fitsTags);
    if (tagged.length === 0) return shapes;
    const keysSent = tagged.map(
      ({ properties }) => [...properties.keys()].filter((key) => Object.hasOwn(sent, key)).length,
    );
    const most = Math.max(...keysSent);
    return tagged.filter((_, at) => keysSent[at] === most);
  }

  /** A page sends nothing for a box left unchecked, a list with no choice made, or a group of only such inputs. */
  #unsent(shapes: Shapes, filling: Shapes): unknown {
    if (wants(shapes, 'boolean') || shapes.some(({ values }) => values?.includes(false))) return false;
    if (wants(shapes, 'array')) return [];
    if (shapes.length !== 1 || !wants(shapes, 'object') || filling.includes(shapes[0])) return undefined;
    const group = this.#object(Object.create(null), shapes, [...filling, shapes[0]]);
    return Object.keys(group).length > 0 ? group : undefined;
  }
}

const coercions = new WeakMap<JsonSchema, Coercion>();

/** A copy of `fields` in which text has become what `schema` asks for, wherever it can be read as that. */
export function coerce(fields: Fields, schema: JsonSchema): unknown {
  const coercion = coercions.get(schema) ?? new Coercion(schema);
  coercions.set(schema, coercion);
  return coercion.apply(fields);
}
