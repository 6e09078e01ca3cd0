import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { encode, failure, field, file, post, request } from '../../test/requests.ts';
import { memoryStorage, readForm } from '../index.ts';

const URLENCODED = 'application/x-www-form-urlencoded';
const urlencoded = (body, { type = URLENCODED, chunkSize = 3 } = {}) =>
  request(body, { headers: { 'content-type': type }, chunkSize });
const multipart = (query) => post([...new URLSearchParams(query)].map(([name, value]) => field(name, value)));

describe.each([
  ['multipart', multipart],
  ['urlencoded', urlencoded],
])('%s', (_, send) => {
  const read = async (query, spec = {}) => (await readForm(send(query), spec)).fields;

  test.each([
    ['', {}],
    ['a=1&b=&c=%C3%A9+%2B', { a: '1', b: '', c: 'é +' }],
    ['a=1&b=2&a=3&a=4', { a: ['1', '3', '4'], b: '2' }],
    ['a[b]=1&a[]=2', { 'a[b]': '1', 'a[]': '2' }],
    ['toString=1&constructor=2&__proto__=3&__proto__=4', { toString: '1', constructor: '2' }],
  ])('%j is read flat', async (query, fields) => {
    expect(Object.entries(await read(query))).toEqual(Object.entries(fields));
  });

  test.each([
    ['a[b][0]=x&a[b][1]=y&a[c]=z', { a: { b: ['x', 'y'], c: 'z' } }],
    ['a[]=1', { a: ['1'] }],
    ['a[1]=y&a[0]=x&a[]=z', { a: ['x', 'y', 'z'] }],
    ['a[0][n]=1&a[1][n]=2&a[0][m]=3', { a: [{ n: '1', m: '3' }, { n: '2' }] }],
    ['a[b]=1&a[b]=2&0=x', { a: { b: ['1', '2'] }, 0: 'x' }],
    ['price[42]=3&a[999999999]=1', { price: { 42: '3' }, a: { 999999999: '1' } }],
    ['a[1]=x&a[length]=9', { a: { 1: 'x', length: '9' } }],
    ['a[=1&[b]=2&c]=3&d[e]f=4&g[[h]]=5', { 'a[': '1', '[b]': '2', 'c]': '3', 'd[e]f': '4', 'g[[h]]': '5' }],
    ['__proto__[x]=1&a[__proto__][x]=1&constructor[prototype][x]=1&car[prototype]=1', { car: { prototype: '1' } }],
  ])('%j is read nested', async (query, fields) => {
    expect(JSON.stringify(await read(query, { nested: true }))).toBe(JSON.stringify(fields));
    expect({}.x).toBeUndefined();
  });

  test.each([
    ['a.b=1&t[0].x=2&t[1][x]=3&t.2.x=4', { a: { b: '1' }, t: [{ x: '2' }, { x: '3' }, { x: '4' }] }],
    ['a[b.c].d[]=1', { a: { 'b.c': { d: ['1'] } } }],
    ['.a=1&b.=2&c..d=3&e[f]g=4&h.[i]=5', { '.a': '1', 'b.': '2', 'c..d': '3', 'e[f]g': '4', 'h.': { i: '5' } }],
    ['__proto__.x=1&a.__proto__.x=1&constructor.prototype.x=1', {}],
  ])('%j is read with dots', async (query, fields) => {
    expect(JSON.stringify(await read(query, { nested: { dots: true } }))).toBe(JSON.stringify(fields));
  });

  test('dots count towards the depth, and are plain text without their option', async () => {
    expect((await failure(read('a.b.c=1', { nested: { dots: true }, limits: { depth: 1 } }))).limit).toBe('depth');
    expect(await read('a.b[c]=1', { nested: { dots: false } })).toEqual({ 'a.b': { c: '1' } });
  });

  test('a low limits.parts counts fields, and not the objects that their names make', async () => {
    const fields = await read('a[b][c][d]=1&e[f][g][h]=2&i[j][k][l]=3', { nested: true, limits: { parts: 3 } });
    expect(fields).toHaveProperty('i.j.k.l', '3');
  });

  test('a json field may hold a grid of 300 by 300 numbers', async () => {
    const grid = Array(300).fill(Array(300).fill(0));
    expect((await readForm(post([field('a', JSON.stringify(grid))]), { json: ['a'] })).fields.a).toHaveLength(300);
  });

  test('names may make ten objects or arrays for each of limits.parts', async () => {
    const rows = (count, levels) =>
      Array.from({ length: count }, (_, at) => `r${at}${'[a]'.repeat(levels)}=1`).join('&');
    expect(Object.keys(await read(rows(10_000, 10), { nested: true }))).toHaveLength(10_000);
    expect(await failure(read(rows(5001, 20), { nested: true }))).toMatchObject({ limit: 'parts' });
    expect(await read(rows(5001, 20), { nested: true, limits: { parts: 10_002 } })).toHaveProperty('r5000');
  });

  test.each(['a=1&a[b]=2', 'a[b]=2&a=1'])('%j loses neither value silently', async (query) => {
    expect(await failure(read(query, { nested: true }))).toMatchObject({
      code: 'INVALID_FORM',
      issues: [{ path: ['a'] }],
    });
  });

  test.each([
    ['depth', 2, 'a[b][c]=1', 'a[b][c][d]=1'],
    ['parts', 2, 'a=1&b=2', 'a=1&b=2&c=3'],
    ['fieldSize', 4, 'a=%C3%A9%C3%A9', 'a=%C3%A9%C3%A9x'],
    ['totalFieldSize', 1200, `a=${'x'.repeat(1000)}`, `a=${'x'.repeat(1000)}&b=${'x'.repeat(200)}`],
    ['totalSize', 200, 'a=1', `a=${'x'.repeat(199)}`],
  ])('limits.%s is inclusive', async (limit, value, within, over) => {
    const spec = { nested: true, limits: { [limit]: value } };
    expect(await read(within, spec)).toHaveProperty('a');
    expect(await failure(read(over, spec))).toMatchObject({ code: 'LIMIT_EXCEEDED', limit });
  });

  test('JSON fields are parsed, without keys that reach a prototype', async () => {
    const query = 'a=[1]&a=[2]&b=null&c=&d=[1]&e={"\\u005f_proto__":{"x":1},"constructor":{"prototype":1},"k":2}';
    const fields = await read(query, { json: ['a', 'b', 'c', 'e'] });
    expect(JSON.stringify(fields)).toBe('{"a":[[1],[2]],"b":null,"d":"[1]","e":{"constructor":{},"k":2}}');
  });
});

test('urlencoded pairs come back as they were sent, in any chunks', async () => {
  const pairs = fc.dictionary(
    fc.string({ unit: 'grapheme' }).filter((name) => name !== '__proto__'),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.asyncProperty(pairs, fc.integer({ min: 1, max: 40 }), async (sent, chunkSize) => {
    const { fields } = await readForm(urlencoded(`${new URLSearchParams(sent)}`, { chunkSize }));
    expect({ ...fields }).toEqual({ ...sent });
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  ['a=100%&&b&c=%zz=é', URLENCODED, { a: '100%', b: '', c: '%zz=é' }],
  ['\ufeffa=1', URLENCODED, { a: '1' }],
  ['a=%80', `${URLENCODED.toUpperCase()}; charset=ISO-8859-1`, { a: '€' }],
  ['_charset_=shift_jis&a=%82%A0', URLENCODED, { _charset_: 'shift_jis', a: 'あ' }],
])('the urlencoded body %j under %s', async (body, type, fields) => {
  expect((await readForm(urlencoded(body, { type }))).fields).toEqual(fields);
});

test('a urlencoded body is refused for bad text, a missing end, or an endless value', async () => {
  expect(await failure(readForm(urlencoded('a=%E9')))).toMatchObject({ code: 'INVALID_TEXT', field: 'a' });
  const short = request('a=1', { headers: { 'content-type': URLENCODED, 'content-length': '4' } });
  expect((await failure(readForm(short))).code).toBe('TRUNCATED');
  const endless = urlencoded(`a=${'x'.repeat(100_000)}`, { chunkSize: 100 });
  expect((await failure(readForm(endless, { limits: { fieldSize: 10, headerSize: 10 } }))).limit).toBe('fieldSize');
  expect(endless.state.sent).toBe(100);
});

test('a JSON field may be a Blob', async () => {
  const body = new FormData();
  body.append('meta', new Blob(['\ufeff{"a":1}'], { type: 'application/json' }));
  const form = await readForm(new Request('http://127.0.0.1', { method: 'POST', body }), {
    json: ['meta'],
    files: { '*': {} },
  });
  expect([form.fields, form.files]).toEqual([{ meta: { a: 1 } }, {}]);
});

describe.each([
  ['Zod', z.object({ age: z.coerce.number().min(18), tags: z.array(z.string().min(2)), meta: z.object({}) })],
  [
    'Valibot',
    v.objectAsync({
      age: v.pipeAsync(
        v.string(),
        v.transformAsync(async (text) => Number(text)),
        v.minValue(18),
      ),
      tags: v.array(v.pipe(v.string(), v.minLength(2))),
      meta: v.object({}),
    }),
  ],
])('%s', (_, fields) => {
  const spec = { fields, nested: true, json: ['meta'], files: { f: { required: true } }, storage: memoryStorage() };

  test('gives its output, for fields before and after the files', async () => {
    const parts = [field('age', '30'), file('f', 'a', 'x'), field('tags[]', 'ab'), field('meta', '{}')];
    expect((await readForm(post(parts), spec)).fields).toEqual({ age: 30, tags: ['ab'], meta: {} });
  });

  test('has its issues listed with all the others', async () => {
    const error = await failure(readForm(multipart('age=3&tags[]=ab&tags[]=c&meta={'), spec));
    expect(error).toMatchObject({ code: 'INVALID_FORM', status: 422 });
    expect(error.issues.map(({ path }) => path)).toEqual([['meta'], ['age'], ['tags', 1], ['f']]);
    expect(error.message).toMatch(/"meta": "This is not valid JSON.".* and 1 more/);
  });
});

test.each([1, 100])('ampersands with no pair between them count as framing, in chunks of %i', async (chunkSize) => {
  const read = (body) => readForm(urlencoded(body, { chunkSize }), { limits: { framingSize: 2 } });
  expect((await read('&a=1&&b=2&')).fields).toEqual({ a: '1', b: '2' });
  expect(await failure(read('&a=1&&&b=2'))).toMatchObject({ code: 'LIMIT_EXCEEDED', limit: 'framingSize' });
});

test('the repeats of a JSON name share one fieldSize', async () => {
  const read = (query) => readForm(multipart(query), { json: ['a', 'b'], limits: { fieldSize: 6 } });
  expect((await read('a=[1]&b=[1,23]&a=[2]')).fields).toEqual({ a: [[1], [2]], b: [1, 23] });
  expect(await failure(read('a=[1]&a=[23]'))).toMatchObject({ limit: 'fieldSize', field: 'a' });
});

test('prototype keys are dropped from the deepest level of JSON', async () => {
  const depth = 253;
  const json = `${'['.repeat(depth)}{"__proto__":1,"constructor":{"prototype":2,"b":3}}${']'.repeat(depth)}`;
  let value = (await readForm(post([field('a', json)]), { json: ['a'] })).fields.a;
  for (let level = 0; level < depth; level++) [value] = value;
  expect(JSON.stringify(value)).toBe('{"constructor":{"b":3}}');
});

test('a lone index takes no room for the indexes below it', async () => {
  const query = Array.from({ length: 600 }, (_, at) => `f${at}${'[1000]'.repeat(32)}=x`).join('&');
  const before = process.memoryUsage().heapUsed;
  const { fields } = await readForm(urlencoded(query, { chunkSize: 65_536 }), { nested: true });
  // With that room it is 230 MB, and without it 15 MB.
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(100e6);
  expect(Object.keys(fields.f599)).toEqual(['1000']);
});

test('a urlencoded name and its equals sign must fit headerSize', async () => {
  const read = (body) => readForm(urlencoded(body), { limits: { headerSize: 4 } });
  expect((await read('ab%63=1')).fields).toEqual({ abc: '1' });
  expect((await failure(read('abcd=1'))).limit).toBe('headerSize');
});

test('a hook sees nested fields as they stand, while a list has a gap and once it is closed', async () => {
  const seen = [];
  const filter = (_file, { fields }) => void seen.push(JSON.stringify(fields));
  const names = ['a[0][x]', 'a[2]', 'a[1]', 'a[0][x]', 'a[b]', 'a[]'];
  const parts = names.flatMap((name, at) => [field(name, String(at)), file(`f${at}`, 'a', 'x')]);
  await readForm(post(parts), { nested: true, files: { '*': {} }, storage: memoryStorage(), filter });
  expect(seen.map((json) => JSON.parse(json).a)).toEqual([
    [{ x: '0' }],
    { 0: { x: '0' }, 2: '1' },
    [{ x: '0' }, '2', '1'],
    [{ x: ['0', '3'] }, '2', '1'],
    { 0: { x: ['0', '3'] }, 1: '2', 2: '1', b: '4' },
    { 0: { x: ['0', '3'] }, 1: '2', 2: '1', 3: '5', b: '4' },
  ]);
});

test.each([
  ['\ufeffa=1', 'a'],
  ['&\ufeffa=1', '\ufeffa'],
  ['\ufeff&\ufeffa=1', '\ufeffa'],
])('a byte-order mark is skipped only at the start of %j', async (body, name) => {
  expect((await readForm(urlencoded(Buffer.from(body)))).fields).toEqual({ [name]: '1' });
});

describe('the depth of a json field', () => {
  const read = (json) => readForm(post([field('a', json)]), { json: ['a'] });
  const nested = (pairs, inner = '0') => '[{"k":'.repeat(pairs) + inner + '}]'.repeat(pairs);

  test.each([
    ['256 levels', nested(128)],
    ['many siblings', `[${nested(100)},${nested(100)}]`],
    ['brackets in strings', JSON.stringify(['\\', `"${'[{'.repeat(300)}`])],
  ])('allows %s', async (_, json) => {
    expect(JSON.stringify((await read(json)).fields.a)).toBe(json);
  });

  test.each([
    ['257 levels', nested(128, '[]')],
    ['levels after closing brackets in a string', `["\\"${']'.repeat(300)}\\\\",${nested(128)}]`],
  ])('refuses %s', async (_, json) => {
    await expect(read(json)).rejects.toMatchObject({
      code: 'INVALID_FORM',
      issues: [{ code: 'JSON_TOO_DEEP', message: 'This JSON is nested more than 256 levels deep.', path: ['a'] }],
    });
  });
});

describe('JSON that is dense in objects, arrays or values', () => {
  const list = (item, count, name = 'a') => field(name, `[${Array(count).fill(item)}]`);
  const send = (parts, spec = {}) => readForm(post(parts), { json: ['a', 'b'], limits: { parts: 2 }, ...spec });
  const TOO_MANY = { code: 'LIMIT_EXCEEDED', limit: 'parts' };

  test.each([
    ['{}', 25_000],
    ['{"2024":1,"2025":2}', 25_000],
    ['[13.40495,52.52001]', 50_000],
    ['"{},{}"', 100_000],
    ['[[[0]]]', 33_333],
  ])('takes %s %i times, and more only under a higher limits.parts', async (item, most) => {
    expect((await send([list(item, most)])).fields.a.at(-1)).toEqual(JSON.parse(item));
    const fields = { '~standard': { validate: () => expect.unreachable() } };
    expect(await failure(send([list(item, most + 1)], { fields }))).toMatchObject({ ...TOO_MANY, field: 'a' });
    expect((await send([list(item, most + 1)], { limits: { parts: 10_001 } })).fields.a).toHaveLength(most + 1);
  });

  test('is counted for the whole form', async () => {
    expect(await failure(send([list('{}', 15_000), list('{}', 15_000, 'b')]))).toMatchObject(TOO_MANY);
  });
});

describe('a multipart body that is labelled urlencoded', () => {
  test.each([
    encode([field('a', '1&b=2'), file('f', 'a', 'x')]),
    encode([file('f', 'a', 'x'.repeat(9000))]),
    encode([]),
    '------=_Part_0\nContent-Type: text/plain; charset=utf-8\n\n1\n------=_Part_0--',
    'A preamble.\r\n--b\r\ncontent-disposition: form-data; name=a\r\n\r\n1\r\n--b--',
  ])('is refused for that: %#', async (body) => {
    const error = await failure(readForm(urlencoded(body), { limits: { fieldSize: 1000, headerSize: 100 } }));
    expect([error.status, error.message]).toEqual([400, expect.stringMatching(/is multipart, but .*urlencoded/)]);
  });

  test.each(['--a=1&--b--', 'mail=\n--b\nContent-Type: text/plain\n'])('%j is not one', async (body) => {
    expect((await readForm(urlencoded(body))).fields).toEqual(Object.fromEntries(new URLSearchParams(body)));
  });
});

test('fallbackCharset reads only unlabelled text that is not UTF-8', async () => {
  const spec = { fallbackCharset: 'windows-1252', files: { f: {} } };
  const euro = Buffer.of(0x80);
  const form = await readForm(post([field('a', euro), field('b', '€'), file('f', 'a.csv', euro, 'text/csv')]), spec);
  expect([form.fields, await form.files.f.text()]).toEqual([{ a: '€', b: '€' }, '€']);
  expect((await readForm(urlencoded('a=%80&b=%E2%82%AC'), spec)).fields).toEqual({ a: '€', b: '€' });
  const labelled = urlencoded('a=%80', { type: `${URLENCODED}; charset=utf-8` });
  expect((await failure(readForm(labelled, spec))).code).toBe('INVALID_TEXT');
  expect((await failure(readForm(urlencoded('a=%80')))).message).toContain('fallbackCharset');
});
