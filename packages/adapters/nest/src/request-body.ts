import type { OpenApiBody } from '@partwise/node';
import { describeBody, type FormOptions } from '@partwise/node/internal';

/** 3.0 and 3.1 each refuse the other's way to write an exclusive bound. Both take a bound that is also ruled out. */
function boundsForBoth(_key: string, value: Record<string, unknown> | null): unknown {
  if (value?.exclusiveMinimum !== true && value?.exclusiveMaximum !== true) return value;
  const { exclusiveMinimum, exclusiveMaximum, ...schema } = value;
  const bounds = [...(exclusiveMinimum ? [schema.minimum] : []), ...(exclusiveMaximum ? [schema.maximum] : [])];
  return { ...schema, not: schema.not ? { anyOf: [schema.not, { enum: bounds }] } : { enum: bounds } };
}

/** @nestjs/swagger does not tell a route the document's version. So this is in 3.0, its default, and valid in 3.1 too. */
export function requestBodyOf(spec: FormOptions<never>): OpenApiBody {
  return JSON.parse(JSON.stringify(describeBody(spec, undefined, '3.0.0')), boundsForBoth);
}
