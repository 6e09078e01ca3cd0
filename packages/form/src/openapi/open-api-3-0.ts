// OpenAPI 3.0 has a dialect of its own, which is older and smaller than JSON Schema 2020-12.

type Schema = Record<string, unknown>;

/** The keywords that mean the same in both. */
const SHARED =
  /^(?:x-.*|\$ref|type|title|description|format|default|enum|example|nullable|deprecated|readOnly|writeOnly|discriminator|externalDocs|xml|multipleOf|m(?:in|ax)(?:imum|Length|Items|Properties)|pattern|uniqueItems|required)$/;

const isNull = (schema: unknown): boolean => (schema as Schema).type === 'null';

/** 3.0 has one type for a schema, and `nullable` beside it. */
function typeKeywords({ type }: Schema): Schema {
  if (type === undefined) return {};
  const types = [type].flat().filter((each) => each !== 'null');
  const nullable = [type].flat().includes('null') && { nullable: true };
  if (types.length === 0) return { type: 'string', nullable: true, enum: [null] };
  if (types.length === 1) return { type: types[0], ...nullable };
  return { type: undefined, anyOf: types.map((each) => ({ ...toOpenApi30({ type: each }), ...nullable })) };
}

function bound(schema: Schema, name: string, exclusiveName: string, sign: 1 | -1): Schema {
  const [inclusive, exclusive] = [schema[name], schema[exclusiveName]];
  if (typeof exclusive !== 'number') return { [exclusiveName]: exclusive };
  if (typeof inclusive === 'number' && sign * inclusive > sign * exclusive) return {};
  return { [name]: exclusive, [exclusiveName]: true };
}

function union(members: unknown, keyword: string): Schema {
  if (!Array.isArray(members)) return {};
  const others = members.filter((member) => !isNull(member)).map(toOpenApi30);
  const typed = others.length < members.length ? others.find(({ type }) => type) : undefined;
  if (!typed) return { [keyword]: members.map(toOpenApi30) };
  typed.nullable = true;
  if (Array.isArray(typed.enum)) typed.enum = [...typed.enum, null];
  return { [keyword]: others };
}

/** 3.0 has no tuples, and wants `items` for every array. */
function itemsOf({ type, items, prefixItems = [] }: Schema): Schema | undefined {
  const kinds = [prefixItems, items ?? []].flat().filter(Boolean).map(toOpenApi30);
  return kinds.length > 1 ? { anyOf: kinds } : (kinds[0] ?? ([type].flat().includes('array') ? {} : undefined));
}

function objectKeywords({ properties, patternProperties, additionalProperties: others, required }: Schema): Schema {
  const entries = properties && Object.entries(properties).map(([name, each]) => [name, toOpenApi30(each)]);
  const additionalProperties = typeof others === 'object' ? toOpenApi30(others) : others;
  return {
    properties: entries && Object.fromEntries(entries as [string, Schema][]),
    additionalProperties: patternProperties ? undefined : additionalProperties,
    required: Array.isArray(required) && required.length === 0 ? undefined : required,
  };
}

/** The schema as OpenAPI 3.0 writes it. What 3.0 cannot say is left out, so the result may allow more. */
export function toOpenApi30(given: unknown): Schema {
  if (typeof given === 'boolean') return given ? {} : { not: {} };
  const schema = given as Schema;
  const converted: Schema = {
    ...(Array.isArray(schema.examples) && { example: schema.examples[0] }),
    ...Object.fromEntries(Object.entries(schema).filter(([keyword]) => SHARED.test(keyword))),
    ...('const' in schema && { enum: [schema.const] }),
    ...(schema.contentEncoding === 'base64' && { format: 'byte' }),
    ...(schema.contentEncoding === 'binary' && { format: 'binary' }),
    ...typeKeywords(schema),
    ...bound(schema, 'minimum', 'exclusiveMinimum', 1),
    ...bound(schema, 'maximum', 'exclusiveMaximum', -1),
    ...objectKeywords(schema),
    ...union(schema.anyOf, 'anyOf'),
    ...union(schema.oneOf, 'oneOf'),
    items: itemsOf(schema),
    allOf: (schema.allOf as unknown[] | undefined)?.map(toOpenApi30),
    not: schema.not && toOpenApi30(schema.not),
  };
  // A file's types differ only in a keyword that 3.0 lacks.
  if (schema.format === 'binary') converted.anyOf = undefined;
  return Object.fromEntries(Object.entries(converted).filter(([, value]) => value !== undefined));
}
