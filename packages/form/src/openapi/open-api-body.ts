import { type JsonSchema, jsonSchemaOf } from '../spec/json-schema.ts';
import { type FormPlan, planForm } from '../spec/plan.ts';
import type { FormOptions } from '../spec/spec-types.ts';
import { FieldInputs, fileInput, type Input, type OpenApiEncoding } from './form-inputs.ts';
import { inlineReferences } from './inline-references.ts';
import { toOpenApi30 } from './open-api-3-0.ts';

/** OpenAPI's Request Body Object. */
export interface OpenApiBody {
  required: true;
  /** By each content type that the route takes. */
  content: Record<string, { schema: Record<string, unknown>; encoding?: Record<string, OpenApiEncoding> }>;
}

type Media = OpenApiBody['content'][string];

function formMedia(inputs: Input[], { description, $ref }: JsonSchema, additionalProperties: unknown): Media {
  const required = [...new Set(inputs.filter((input) => input.required).map(({ name }) => name))];
  const encodings = inputs.flatMap(({ name, encoding }) => (encoding ? [[name, encoding]] : []));
  return {
    schema: {
      type: 'object',
      ...(description !== undefined && { description }),
      // Fields that are described elsewhere in the document.
      ...($ref !== undefined && { allOf: [{ $ref }] }),
      properties: Object.fromEntries(inputs.map(({ name, schema }) => [name, schema])),
      ...(required.length > 0 && { required }),
      ...(additionalProperties !== undefined && { additionalProperties }),
    },
    ...(encodings.length > 0 && { encoding: Object.fromEntries(encodings) }),
  };
}

function describePlan(plan: FormPlan, fields: JsonSchema): OpenApiBody {
  const { rules, wildcard, spec } = plan;
  const fieldInputs = new FieldInputs(plan, fields).list();
  const fileInputs = Array.from(rules, ([name, rule]) => fileInput(plan, name, rule));
  // A form has more names than its schema lists, such as those of further rows, so `false` would not be true of it.
  const otherFields = fields.additionalProperties || undefined;
  const others = wildcard && { anyOf: [fileInput(plan, '*', wildcard).schema, otherFields ?? { type: 'string' }] };
  const content: OpenApiBody['content'] = {
    'multipart/form-data': formMedia([...fieldInputs, ...fileInputs], fields, others ?? otherFields),
  };
  if (!wildcard?.required && !fileInputs.some(({ required }) => required)) {
    content['application/x-www-form-urlencoded'] = formMedia(fieldInputs, fields, otherFields);
    if (spec.jsonBody) content['application/json'] = { schema: fields };
  }
  // Tools change what they are given, and the content types share their parts.
  return { required: true, content: JSON.parse(JSON.stringify(content)) };
}

/**
 * `openApiBody` for an adapter. `otherSchema` describes the fields if the spec has no schema that can, and `version` is
 * the document's.
 */
export function describeBody(
  spec: FormOptions<never>,
  otherSchema: JsonSchema = { type: 'object' },
  version = '3.1.0',
): OpenApiBody {
  const plan = planForm(spec);
  const schema = spec.fields && jsonSchemaOf(spec.fields);
  // To a schema's library, `readOnly` means that the output is frozen. To OpenAPI it means that no request may send it.
  const body = describePlan(plan, schema ? inlineReferences(schema, ['readOnly']) : inlineReferences(otherSchema));
  if (version.startsWith('3.0'))
    for (const media of Object.values(body.content)) media.schema = toOpenApi30(media.schema);
  return body;
}

/**
 * The OpenAPI 3.1 request body of a route with this spec. Its fields are left open if their schema offers no Standard
 * JSON Schema.
 *
 * @throws {TypeError} For a wrong spec.
 */
export function openApiBody<const Spec extends FormOptions<never>>(spec: Spec): OpenApiBody {
  return describeBody(spec);
}
