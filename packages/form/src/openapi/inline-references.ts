import type { JsonSchema } from '../spec/json-schema.ts';

/** Keywords whose value has a schema under each name, and those whose value is data and no schema. */
const BY_NAME = new Set(['properties', 'patternProperties', 'dependentSchemas']);
const DATA = new Set(['const', 'enum', 'default', 'example', 'examples']);
const OF_DOCUMENT = new Set(['$schema', '$id', '$defs', 'definitions']);

function mapValues(object: object, change: (value: unknown, key: string) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

function lookUp(document: JsonSchema, reference: unknown): unknown {
  if (typeof reference !== 'string' || !/^#(\/|$)/.test(reference)) return undefined;
  const keys = reference.split('/').slice(1);
  return keys.reduce<unknown>(
    (schema, key) => (schema as JsonSchema | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
    document,
  );
}

/**
 * A copy that can stand anywhere in an OpenAPI document, where `#` no longer means the schema. Where a schema holds
 * itself, the inner one is left open. The keywords in `without` are left out.
 */
export function inlineReferences(document: JsonSchema, without: readonly string[] = []): JsonSchema {
  const isDropped = (key: string) => OF_DOCUMENT.has(key) || without.includes(key);
  function inline(schema: unknown, enclosing: readonly unknown[]): unknown {
    if (typeof schema !== 'object' || schema === null) return schema;
    if (Array.isArray(schema)) return schema.map((item) => inline(item, enclosing));
    if (enclosing.includes(schema)) return {};
    const inner = (value: unknown) => inline(value, [...enclosing, schema]);
    const target = lookUp(document, (schema as JsonSchema).$ref);
    const own = Object.entries(schema).filter(([key]) => !isDropped(key) && !(target && key === '$ref'));
    const copy = mapValues(Object.fromEntries(own), (value, key) => {
      if (DATA.has(key)) return value;
      return BY_NAME.has(key) ? mapValues(value as object, inner) : inner(value);
    });
    return { ...(inner(target) as object), ...copy };
  }
  return inline(document, []) as JsonSchema;
}
