import swagger from '@fastify/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import openapiTS, { astToString } from 'openapi-typescript';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import partwise, { swaggerTransform } from './index.ts';

const files = {
  cover: { required: true, accept: ['image/png', 'image/jpeg'] },
  scans: { maxCount: 3, accept: ['application/pdf', '.tif'] },
};

const fields = z.object({
  age: z.int().positive().lt(150),
  note: z
    .string()
    .nullable()
    .meta({ examples: ['Hello'] }),
  size: z.enum(['s', 'm']).nullable(),
  kind: z.literal('album'),
  point: z.tuple([z.number(), z.string()]),
  prices: z.record(z.string().min(2), z.number()),
  payment: z.discriminatedUnion('by', [z.object({ by: z.literal('card') }), z.object({ by: z.literal('cash') })]),
  both: z.intersection(z.object({ const: z.string() }), z.object({ items: z.null() })),
  thumbnail: z.base64(),
  any: z.array(z.unknown()),
  none: z.never().optional(),
});

const body = {
  type: 'object',
  properties: { id: { type: ['integer', 'null'], exclusiveMinimum: 0 }, tags: { type: 'array' }, free: true },
  required: [],
};

async function documentOf(openapi) {
  const app = Fastify();
  await app.register(partwise);
  await app.register(swagger, { openapi, transform: swaggerTransform });
  const add = (url, upload, schema) => app.post(url, { config: { upload }, schema }, () => 'ok');
  add('/files', { files });
  add('/fields', { fields, nested: true, coerce: true, jsonBody: true, files: { '*': { accept: ['image/*'] } } });
  add('/schema', { jsonBody: true }, { body });
  await app.ready();
  return JSON.parse(JSON.stringify(app.swagger()));
}

describe.each([
  ['3.0.3', {}],
  ['3.1.0', { openapi: '3.1.0' }],
])('under OpenAPI %s', (version, options) => {
  test('the document is valid', async () => {
    const document = await documentOf(options);
    expect(document.openapi).toBe(version);
    expect(await new Validator().validate(document)).toEqual({ valid: true });
  });

  test('openapi-typescript types a file of two types as a file', async () => {
    const { paths, ...rest } = await documentOf(options);
    const code = astToString(await openapiTS({ ...rest, paths: { '/files': paths['/files'] } }));
    const wordsOf = (name) => new Set(new RegExp(`${name}\\??: (.*);`).exec(code)[1].match(/\w+|\[\]/g));
    expect(wordsOf('cover')).toEqual(new Set(['string']));
    expect(wordsOf('scans')).toEqual(new Set(['string', '[]']));
  });
});

test('OpenAPI 3.0 keeps what it has words for', async () => {
  const { paths } = await documentOf({});
  const media = (url, type) => paths[url].post.requestBody.content[type];
  expect(media('/fields', 'application/json').schema.properties).toMatchObject({
    age: { type: 'integer', minimum: 0, exclusiveMinimum: true, maximum: 150, exclusiveMaximum: true },
    note: { example: 'Hello' },
    size: { anyOf: [{ enum: ['s', 'm', null], nullable: true }] },
    kind: { enum: ['album'] },
    point: { items: { anyOf: [{ type: 'number' }, { type: 'string' }] } },
    prices: { additionalProperties: { type: 'number' } },
    thumbnail: { format: 'byte' },
  });
  expect(media('/schema', 'application/json').schema.properties.id).toMatchObject({ type: 'integer', nullable: true });
  expect(media('/files', 'multipart/form-data').encoding).toEqual({ cover: { contentType: 'image/png, image/jpeg' } });
});
