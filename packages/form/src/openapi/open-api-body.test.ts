import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { field, file, post } from '../../test/requests.ts';
import { memoryStorage, openApiBody, readForm } from '../index.ts';

const MULTIPART = 'multipart/form-data';
const URLENCODED = 'application/x-www-form-urlencoded';
const FILE = { type: 'string', format: 'binary' };
const multipart = (spec) => openApiBody(spec).content[MULTIPART];

test('describes fields, files and what is required', () => {
  const spec = {
    fields: z.object({ title: z.string().max(9).describe('A name'), note: z.string().optional() }),
    files: {
      cover: { required: true, accept: ['image/png'], maxSize: '1kb' },
      photos: { maxCount: 3, accept: ['image/*', '.psd'] },
    },
  };
  expect(openApiBody(spec)).toEqual({
    required: true,
    content: {
      [MULTIPART]: {
        schema: {
          type: 'object',
          properties: {
            title: { type: 'string', maxLength: 9, description: 'A name' },
            note: { type: 'string' },
            cover: { ...FILE, contentMediaType: 'image/png', description: 'Accepts `image/png`. At most 1024 bytes.' },
            photos: {
              type: 'array',
              items: {
                ...FILE,
                anyOf: ['image/*', 'application/octet-stream'].map((contentMediaType) => ({
                  ...FILE,
                  contentMediaType,
                })),
              },
              default: [],
              maxItems: 3,
              description: 'Accepts `image/*`, `.psd`.',
            },
          },
          required: ['title', 'cover'],
        },
        encoding: { cover: { contentType: 'image/png' } },
      },
    },
  });
});

test.each([
  [{}, [MULTIPART, URLENCODED]],
  [{ jsonBody: true, files: { a: {} } }, [MULTIPART, URLENCODED, 'application/json']],
  [{ jsonBody: true, files: { a: { required: true } } }, [MULTIPART]],
  [{ files: { '*': { required: true } } }, [MULTIPART]],
])('%j takes %j', (spec, types) => {
  expect(Object.keys(openApiBody(spec).content)).toEqual(types);
});

test.each([
  ['Zod', z.object({ title: z.string(), at: z.date().optional() })],
  ['Valibot', toStandardJsonSchema(v.object({ title: v.string(), at: v.optional(v.date()) }))],
  ['ArkType', type({ title: 'string', 'at?': 'Date' })],
])('reads a schema of %s, though JSON Schema has no word for a part of it', (_, fields) => {
  expect(multipart({ fields }).schema).toMatchObject({
    properties: { title: { type: 'string' }, at: {} },
    required: ['title'],
  });
});

test('leaves the fields open if their schema cannot describe itself', () => {
  expect(multipart({ fields: v.object({ title: v.string() }), files: { a: {} } }).schema).toEqual({
    type: 'object',
    properties: { a: FILE },
  });
});

test('a schema that holds itself leaves no reference behind', () => {
  const node = z.object({
    name: z.string(),
    get children() {
      return z.array(node);
    },
  });
  const body = openApiBody({ fields: z.object({ tree: node }), nested: true, jsonBody: true });
  expect(JSON.stringify(body)).not.toMatch(/\$ref|\$defs|\$schema/);
  expect(body.content['application/json'].schema.properties.tree.required).toEqual(['name', 'children']);
});

test('a rule for rows is a list only with maxCount, and says how to number a row', () => {
  const { properties } = multipart({ files: { 'a[][cv]': {}, 'a[][photo]': { maxCount: 4 } } }).schema;
  expect(properties).toEqual({
    'a[][cv]': { ...FILE, description: expect.stringContaining('`a[0][cv]`') },
    'a[][photo]': {
      type: 'array',
      items: FILE,
      default: [],
      maxItems: 4,
      description: expect.stringContaining('`a[0][photo]`'),
    },
  });
});

test("the '*' rule allows other names", () => {
  expect(multipart({ files: { '*': {} } }).schema.additionalProperties).toEqual({ anyOf: [FILE, { type: 'string' }] });
});

test('takes the options that do not shape a body, and refuses a wrong spec', () => {
  expect(openApiBody({ idleTimeout: 5, minRate: 5 })).toEqual(openApiBody({}));
  expect(() => openApiBody({ file: {} })).toThrow(TypeError);
});

describe('a client that sends one of everything, as described, is understood', () => {
  const SAMPLES = { string: 'x', number: 1, boolean: true };

  function sample({ type, properties, items, anyOf }) {
    if (anyOf) return sample(anyOf[0]);
    if (type === 'array') return [sample(items)];
    if (type !== 'object') return SAMPLES[type];
    return Object.fromEntries(Object.entries(properties).map(([key, schema]) => [key, sample(schema)]));
  }

  function partsFor(name, schema, { style, contentType } = {}) {
    if ((schema.items ?? schema).format === 'binary') return [file(name, 'a.bin', 'bytes')];
    const value = sample(schema);
    if (contentType) return [field(name, JSON.stringify(value), contentType)];
    if (style === 'deepObject') return Object.entries(value).map(([key, item]) => field(`${name}[${key}]`, `${item}`));
    return [value].flat().map((item) => field(name, `${item}`));
  }

  const text = z.string();
  const tags = z.array(text);
  const rows = z.object({ items: z.array(z.object({ name: text, tags })) });
  const ROWS = { items: [{ name: 'x', tags: ['x'] }] };

  test.each([
    [{ nested: true }, z.object({ tags }), { tags: ['x'] }],
    [{ coerce: true }, z.object({ tags, n: z.number(), on: z.boolean() }), { tags: ['x'], n: 1, on: true }],
    [{ nested: { dots: true } }, z.object({ to: z.object({ city: text }).nullable() }), { to: { city: 'x' } }],
    [{ nested: true }, z.object({ a: z.object({ b: z.object({ c: text }) }) }), { a: { b: { c: 'x' } } }],
    [{ nested: true }, z.union([z.object({ a: text, b: text }), z.object({ a: text })]), { a: 'x', b: 'x' }],
    [{ json: ['items'] }, rows, ROWS],
    [{ nested: true, coerce: true }, rows, ROWS],
    [{ nested: true, files: { 'items[][photo]': { required: true } } }, rows, ROWS],
    [{ nested: true, files: { 'items[][scans]': { maxCount: 2 }, 'photos[]': {} } }, rows, ROWS],
  ])('with %j (%#)', async (options, fields, expected) => {
    const spec = { ...options, fields, storage: memoryStorage() };
    const { schema, encoding = {} } = multipart(spec);
    const parts = Object.entries(schema.properties).flatMap(([name, each]) => partsFor(name, each, encoding[name]));
    const form = await readForm(post(parts), spec);
    expect(form.fields).toEqual(expected);
    for (const name of Object.keys(spec.files ?? {})) expect([form.files[name]].flat()).toMatchObject([{ size: 5 }]);
  });
});

test('what `coerce` fills in is not required', () => {
  const fields = z.object({ on: z.boolean(), tags: z.array(z.string()), picks: z.array(z.string()).min(1) });
  expect(multipart({ fields, coerce: true }).schema.required).toEqual(['picks']);
});

test('a frozen value can still be sent, and a field may be named readOnly', () => {
  const fields = z.object({ tags: z.array(z.string().readonly()).readonly(), readOnly: z.string() }).readonly();
  expect(openApiBody({ fields, jsonBody: true }).content['application/json'].schema).toEqual({
    type: 'object',
    properties: { tags: { type: 'array', items: { type: 'string' } }, readOnly: { type: 'string' } },
    required: ['tags', 'readOnly'],
  });
});
