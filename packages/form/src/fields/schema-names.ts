import type { StandardSchemaV1 } from '@standard-schema/spec';
import { splitName } from '../spec/field-names.ts';
import { type JsonSchema, jsonSchemaOf } from '../spec/json-schema.ts';
import type { FormPlan } from '../spec/plan.ts';
import { SchemaShapes, type Shape } from './schema-shape.ts';

/** Where there is no JSON Schema: Zod 3 and zod/mini list an object's keys in `shape`, Valibot in `entries`, Yup in `fields`. */
function listedKeys(schema: StandardSchemaV1): JsonSchema {
  const { shape, entries, fields } = schema as { shape?: object; entries?: object; fields?: object };
  return { properties: Object.fromEntries(Object.keys(shape ?? entries ?? fields ?? {}).map((key) => [key, {}])) };
}

function documentOf(schema: StandardSchemaV1): JsonSchema {
  try {
    return jsonSchemaOf(schema) ?? listedKeys(schema);
  } catch {
    return listedKeys(schema);
  }
}

function schemaInside({ properties, items, otherItems }: Shape, key: string): unknown {
  return properties.get(key) ?? (/^\d*$/.test(key) ? (items[Number(key)] ?? otherItems) : undefined);
}

const documents = new WeakMap<StandardSchemaV1, { root: JsonSchema; shapes: SchemaShapes }>();

/** Whether the spec's schema lists a field of this name. One that takes any key, such as a record, lists none. */
export function schemaKnows({ spec, nested, dots, limits }: FormPlan, name: string): boolean {
  if (!spec.fields) return false;
  let document = documents.get(spec.fields);
  if (!document) {
    const root = documentOf(spec.fields);
    document = { root, shapes: new SchemaShapes(root) };
    documents.set(spec.fields, document);
  }
  const { root, shapes } = document;
  const keys = nested ? splitName(name, dots) : [name];
  if (keys.length - 1 > limits.depth) return false;
  let schemas = new Set<unknown>([root]);
  for (const key of keys) {
    schemas = new Set([...schemas].flatMap((schema) => shapes.of(schema).map((shape) => schemaInside(shape, key))));
    schemas.delete(undefined);
  }
  return schemas.size > 0;
}
