import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { failure, field, post } from '../../test/requests.ts';
import { readForm } from '../index.ts';

const send = (query) => post([...new URLSearchParams(query)].map(([name, value]) => field(name, value)));
const read = async (fields, query, spec = {}) =>
  (await readForm(send(query), { fields, coerce: true, nested: true, ...spec })).fields;

describe.each([
  [
    'Zod',
    z.object({
      n: z.number(),
      ok: z.boolean(),
      tags: z.array(z.string()),
      url: z.url().optional(),
      age: z.int().optional(),
      rows: z.array(z.object({ qty: z.int(), gift: z.boolean(), sizes: z.array(z.number()) })),
      at: z.date().optional(),
    }),
  ],
  [
    'Valibot',
    toStandardJsonSchema(
      v.object({
        n: v.pipe(v.number(), v.check(Number.isFinite)),
        ok: v.boolean(),
        tags: v.array(v.string()),
        url: v.optional(v.pipe(v.string(), v.url())),
        age: v.optional(v.pipe(v.number(), v.integer())),
        rows: v.array(v.object({ qty: v.number(), gift: v.boolean(), sizes: v.array(v.number()) })),
        at: v.optional(v.date()),
      }),
    ),
  ],
  [
    'ArkType',
    type({
      n: type('number').narrow((n) => Number.isFinite(n)),
      ok: 'boolean',
      tags: 'string[]',
      'url?': 'string.url',
      'age?': 'number.integer',
      rows: type({ qty: 'number.integer', gift: 'boolean', sizes: 'number[]' }).array(),
      'at?': 'Date',
    }),
  ],
])('a plain %s schema', (_, schema) => {
  test.each([
    ['n=3&ok=on&tags=a&url=&age=&at=', { n: 3, ok: true, tags: ['a'], rows: [] }],
    ['n=-0.5&tags=1&tags=true&age=007', { n: -0.5, ok: false, tags: ['1', 'true'], age: 7, rows: [] }],
    [
      'n=1e3&ok=false&rows[0][qty]=2&rows[0][sizes]=40&rows[1][qty]=1&rows[1][gift]=1',
      {
        n: 1000,
        ok: false,
        tags: [],
        rows: [
          { qty: 2, gift: false, sizes: [40] },
          { qty: 1, gift: true, sizes: [] },
        ],
      },
    ],
  ])('takes %s', async (query, fields) => {
    expect(await read(schema, query)).toEqual(fields);
  });

  test('takes undefined, spaces and a box with a hidden partner', async () => {
    expect(await read(schema, 'n=%203&ok=0&ok=1&age=undefined')).toEqual({ n: 3, ok: true, tags: [], rows: [] });
  });

  test.each(['', ' ', '0x10', '1,5', 'Infinity', '1e999', '3px', '9007199254740993', '1&n=2'])(
    'refuses n=%s, and the error has it as sent',
    async (n) => {
      const error = await failure(read(schema, `n=${n}&ok=maybe&tags=a`));
      expect(error.issues.map(({ path }) => path[0]).sort()).toEqual(['n', 'ok']);
      expect(error.fields).toEqual({ n: n === '1&n=2' ? ['1', '2'] : n, ok: 'maybe', tags: 'a' });
    },
  );
});

const Tree = z.object({
  n: z.number(),
  get kids() {
    return z.array(Tree);
  },
});
const Payment = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('card'), code: z.string(), save: z.boolean() }),
  z.object({ kind: z.literal('bank'), code: z.number() }),
]);
const Gift = z.discriminatedUnion('on', [
  z.object({ on: z.literal(true), n: z.number() }),
  z.object({ on: z.literal(false), n: z.string() }),
]);

test.each([
  ['a required string', z.string(), 'a=', ''],
  ['a string of digits', z.string(), 'a= 007 ', ' 007 '],
  ['a string or a number', z.union([z.number(), z.string()]), 'a=3', '3'],
  ['a word or a number', z.union([z.literal('auto'), z.number()]), 'a=3', 3],
  ['a listed number', z.literal([1, 2]), 'a=2', 2],
  ['a number or a boolean', z.union([z.boolean(), z.literal(5)]), 'a=1', true],
  ['a number or null', z.number().nullish(), 'a=4', 4],
  ['a default for empty text', z.number().default(5), 'a=', 5],
  ['an optional boolean', z.boolean().optional(), '', undefined],
  ['an optional list', z.array(z.string()).optional(), '', undefined],
  ['a list left empty', z.array(z.string()), 'a=', []],
  ['a list of numbers left empty', z.array(z.number()), 'a[]=', []],
  ['a list with empty numbers', z.array(z.number().optional()), 'a=1&a=&a=3&a=', [1, undefined, 3, undefined]],
  ['a default for an empty item', z.array(z.number().default(0)), 'a[]=&a[]=%20&a[]=3', [0, 0, 3]],
  ['a list with empty strings', z.array(z.string()), 'a=x&a=', ['x', '']],
  ['a list or its one item', z.union([z.array(z.number()), z.number()]), 'a=1', 1],
  ['a tuple', z.tuple([z.number().optional(), z.string(), z.boolean()]), 'a=&a=1&a=True', [undefined, '1', true]],
  ['a record', z.record(z.string(), z.number()), 'a[42]=1&a[x]=&a[toString]=2', { 42: 1, toString: 2 }],
  ['a group of boxes', z.object({ b: z.object({ c: z.boolean() }) }), '', { b: { c: false } }],
  ['keys that the schema passes on', z.looseObject({ b: z.number() }), 'a[b]=1&a[c]=2', { b: 1, c: '2' }],
  ['an intersection', z.object({ b: z.number() }).and(z.record(z.string(), z.any())), 'a[b]=1', { b: 1 }],
  ['a schema that holds itself', Tree, 'a[n]=1&a[kids][0][n]=2', { n: 1, kids: [{ n: 2, kids: [] }] }],
  ['one member of a union', Payment, 'a[kind]=card&a[code]=012', { kind: 'card', code: '012', save: false }],
  ['the other member', Payment, 'a[kind]=bank&a[code]=012', { kind: 'bank', code: 12 }],
  ['a member chosen by a box', Gift, 'a[on]=on&a[n]=1', { on: true, n: 1 }],
  ['a member chosen by no box', Gift, 'a[n]=1', { on: false, n: '1' }],
  ["Rails's checked box", z.boolean(), 'a=0&a=1', true],
  ["ASP.NET's checked box", z.boolean().optional(), 'a=true&a=false', true],
  ['a box with an empty partner', z.literal(true), 'a=&a=on', true],
  [
    'a box in a row',
    z.array(z.object({ b: z.boolean() })),
    'a[0][b]=0&a[0][b]=1&a[1][b]=0',
    [{ b: true }, { b: false }],
  ],
  ['a member chosen by a box with a partner', Gift, 'a[on]=0&a[on]=1&a[n]=1', { on: true, n: 1 }],
  ['two booleans for a list', z.union([z.boolean(), z.array(z.boolean())]), 'a=0&a=1', [false, true]],
  ['a nullable number left empty', z.number().nullable(), 'a=', null],
  ['a nullable choice left empty', z.enum(['x']).nullable(), 'a=', null],
  ['a nullable boolean left empty', z.boolean().nullable(), 'a=', null],
  ['a nullable date left empty', z.coerce.date().nullable(), 'a=', null],
  ['a nullable list left empty', z.array(z.number()).nullable(), 'a=', []],
  ['nullable items left empty', z.array(z.number().nullable()), 'a=1&a=&a=null', [1, null, null]],
  ['an optional and nullable number left empty', z.number().nullish(), 'a=', undefined],
  ['null for a number', z.number().nullish(), 'a=null', null],
  ['null for a list of numbers', z.array(z.number()).nullable(), 'a=null', null],
  ['undefined for a number', z.number().default(5), 'a=undefined', 5],
  ['only spaces for an optional number', z.number().optional(), 'a=%20', undefined],
  ['spaces around a number', z.number(), 'a=%C2%A012%20%0D%0A', 12],
  ['a nullable ISO date left empty', z.iso.date().nullable(), 'a=', null],
  ['null for an address', z.email().nullable(), 'a=null', null],
  ['undefined for an id', z.uuid().optional(), 'a=undefined', undefined],
  ['an address or empty text', z.email().or(z.literal('')).nullable(), 'a=', ''],
  ['a nullable string left empty', z.string().nullable(), 'a=', ''],
  ['the word null', z.string().nullable(), 'a=null', 'null'],
  ['the word null as a choice', z.enum(['null']).nullable(), 'a=null', 'null'],
  ['the word null in a list', z.array(z.string()).nullable(), 'a=null', ['null']],
  ['the word undefined', z.string().optional(), 'a=undefined', 'undefined'],
  ['only spaces for a string', z.string().optional(), 'a=%20', ' '],
  ["Zod's own coercion", z.coerce.boolean(), 'a=false', false],
  ['a date', z.coerce.date(), 'a=2020-01-02', new Date('2020-01-02')],
  ['a transform of text', z.string().transform((text) => text.length), 'a=123', 3],
])('%s', async (_, a, query, value) => {
  expect((await read(z.object({ a }), query)).a).toEqual(value);
});

test.each([
  ['Valibot', toStandardJsonSchema(v.object({ a: v.nullable(v.number()), b: v.nullable(v.picklist(['x'])) }))],
  ['ArkType', type({ a: 'number | null', b: "'x' | null" })],
])('%s gets null too', async (_, schema) => {
  expect(await read(schema, 'a=&b=null')).toEqual({ a: null, b: null });
});

test('a blank among required items is an issue in its own row', async () => {
  const error = await failure(read(z.object({ a: z.array(z.number()) }), 'a=1&a=&a=500'));
  expect(error.issues.map(({ path }) => path)).toEqual([['a', 1]]);
});

const Lists = z.lazy(() => z.array(Lists));

test.each([
  ['a box that must be checked', z.literal(true), ''],
  ['an object that is not sent', z.object({ b: z.string().optional() }), ''],
  ['rows with a gap, whose files would get the wrong row', z.array(z.number()), 'a[0]=1&a[2]=3'],
  ['null where it is not allowed', z.number().optional(), 'a=null'],
  ['undefined for a required value', z.boolean().nullable(), 'a=undefined'],
  ['a box sent with other text', z.boolean(), 'a=0&a=maybe'],
  ['a space inside a number', z.number(), 'a=1%20000'],
  ['text for lists without end', Lists, 'a=1'],
])('%s is left for the schema to refuse', async (_, a, query) => {
  expect((await failure(read(z.object({ a }), query))).issues[0].path[0]).toBe('a');
});

test('under a small limits.parts, a JSON field has all its objects coerced', async () => {
  const schema = z.object({ a: z.array(z.object({})) });
  expect((await read(schema, 'a=[ {}, {}, {} ]', { json: ['a'], limits: { parts: 1 } })).a).toHaveLength(3);
});

test('values of JSON that have their type stay as they are', async () => {
  const a = z.object({ n: z.number().nullable(), list: z.array(z.boolean()), text: z.number() });
  const fields = await read(z.object({ a }), 'a={"n":null,"list":[true],"text":"2"}', { json: ['a'] });
  expect(fields).toEqual({ a: { n: null, list: [true], text: 2 } });
});

test.each([
  [undefined, /Give one as spec.fields/],
  [v.object({}), /offers none.*toStandardJsonSchema/],
  [
    { '~standard': { validate() {}, jsonSchema: { input: () => JSON.parse('') } } },
    /threw SyntaxError.*leave coerce out/,
  ],
])('a schema that gives no JSON Schema is a TypeError: %#', async (fields, message) => {
  const error = await failure(read(fields, ''));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
});

test('a required date left empty reaches the schema as text', async () => {
  const error = await failure(
    read(z.object({ a: z.iso.date({ error: ({ input }) => `Got ${JSON.stringify(input)}.` }) }), 'a='),
  );
  expect(error.issues).toEqual([{ message: 'Got "".', path: ['a'] }]);
});

test('specs that are made for each request ask their one schema for its JSON Schema once', async () => {
  const input = vi.fn(() => ({ type: 'object', properties: { a: { type: 'number' } } }));
  const fields = { '~standard': { validate: (value) => ({ value }), jsonSchema: { input } } };
  expect([await read(fields, 'a=1'), await read(fields, 'a=2')]).toEqual([{ a: 1 }, { a: 2 }]);
  expect(input).toHaveBeenCalledOnce();
});
