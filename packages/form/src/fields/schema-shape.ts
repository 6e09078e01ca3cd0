import type { JsonSchema } from '../spec/json-schema.ts';

/** One kind of value that a schema takes, with its references, unions and intersections worked out. */
export interface Shape {
  /** `undefined` for any. An integer counts as a number. */
  readonly types: readonly string[] | undefined;
  /** The only values that it takes, if it lists them. */
  readonly values: readonly unknown[] | undefined;
  /** Its strings have a format, such as a date's, that no blank or word fits. */
  readonly isFormatted: boolean;
  readonly required: readonly string[];
  /** The schemas of an object's keys, and of all other keys. */
  readonly properties: ReadonlyMap<string, unknown>;
  readonly otherProperties: unknown;
  /** The schemas of a list's first items, and of all later ones. */
  readonly items: readonly unknown[];
  readonly otherItems: unknown;
}

const FORMAT = /^(?:date|time|date-time|duration|email|uuid|uri|ipv[46])$/;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** What a schema says itself, apart from the schemas that it combines. */
function ownShape(schema: JsonSchema): Shape {
  const types = schema.type === undefined ? undefined : ([schema.type].flat() as string[]);
  const patterns = Object.values(schema.patternProperties ?? {});
  // A key that is not allowed is the schema's to refuse, and needs no shape.
  const others = schema.additionalProperties ? [...patterns, schema.additionalProperties] : patterns;
  return {
    types: types?.map((type) => (type === 'integer' ? 'number' : type)),
    values: 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined),
    isFormatted: typeof schema.format === 'string' && FORMAT.test(schema.format),
    required: listOf(schema.required) as string[],
    properties: new Map(Object.entries(schema.properties ?? {})),
    otherProperties: others.length > 0 ? { anyOf: others } : undefined,
    items: listOf(schema.prefixItems),
    otherItems: schema.items,
  };
}

function shared<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): readonly Item[] | undefined {
  return a && b ? a.filter((item) => b.includes(item)) : (a ?? b);
}

const both = (a: unknown, b: unknown): unknown => (a && b ? { allOf: [a, b] } : (a ?? b));

function intersect(a: Shape, b: Shape): Shape {
  const keys = [...a.properties.keys(), ...b.properties.keys()];
  return {
    types: shared(a.types, b.types),
    values: shared(a.values, b.values),
    isFormatted: a.isFormatted || b.isFormatted,
    required: [...a.required, ...b.required],
    properties: new Map(keys.map((key) => [key, both(a.properties.get(key), b.properties.get(key))])),
    otherProperties: both(a.otherProperties, b.otherProperties),
    items: (a.items.length > b.items.length ? a : b).items.map((_, at) => both(a.items[at], b.items[at])),
    otherItems: both(a.otherItems, b.otherItems),
  };
}

const ANYTHING: readonly Shape[] = [ownShape({})];

/** Reads the schemas of one JSON Schema document, each when it is first needed, since they may refer to themselves. */
export class SchemaShapes {
  readonly #document: JsonSchema;
  readonly #known = new Map<object, readonly Shape[]>();

  constructor(document: JsonSchema) {
    this.#document = document;
  }

  /** A value fits `schema` only if it fits one of these. */
  of(schema: unknown): readonly Shape[] {
    if (typeof schema !== 'object' || schema === null) return ANYTHING;
    let shapes = this.#known.get(schema);
    if (!shapes) {
      this.#known.set(schema, []);
      shapes = this.#expand(schema as JsonSchema);
      this.#known.set(schema, shapes);
    }
    return shapes;
  }

  #expand(schema: JsonSchema): Shape[] {
    const demands = [...listOf(schema.allOf).map((each) => [each]), listOf(schema.anyOf), listOf(schema.oneOf)];
    if (typeof schema.$ref === 'string') demands.push([this.#resolve(schema.$ref)]);
    let shapes = [ownShape(schema)];
    for (const choices of demands) {
      if (choices.length === 0) continue;
      const others = choices.flatMap((choice) => this.of(choice));
      shapes = shapes.flatMap((shape) => others.map((other) => intersect(shape, other)));
    }
    return shapes;
  }

  #resolve(reference: string): unknown {
    const [document, ...keys] = reference.split('/');
    let schema: unknown = document === '#' ? this.#document : undefined;
    for (const key of keys)
      schema = (schema as JsonSchema | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
    return schema;
  }
}
