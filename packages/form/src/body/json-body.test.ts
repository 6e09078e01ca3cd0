import { expect, test } from 'vitest';
import { z } from 'zod';
import { encode, failure, field, request } from '../../test/requests.ts';
import { readForm } from '../index.ts';

const read = (body, spec = {}, headers = {}) =>
  readForm(request(body, { chunkSize: 7, headers: { 'content-type': 'application/json', ...headers } }), {
    jsonBody: true,
    ...spec,
  });

test.each([
  ['{"a":1,"b":{"c":[null,"é"]},"d[e]":""}', '{"a":1,"b":{"c":[null,"é"]},"d[e]":""}'],
  ['\ufeff {"a":"\\"{,"}\n', '{"a":"\\"{,"}'],
  ['{"__proto__":{"x":1},"a":{"constructor":{"prototype":1}}}', '{"a":{"constructor":{}}}'],
  ['', '{}'],
])('%j is the fields', async (body, json) => {
  for (const nested of [false, true]) {
    const { fields, files } = await read(body, { nested, charset: 'latin1', files: { f: { maxCount: 1 } } });
    expect([JSON.stringify(fields), Object.getPrototypeOf(fields), files]).toEqual([json, null, { f: [] }]);
  }
});

test('the schema and the rules apply', async () => {
  const spec = { fields: z.object({ n: z.number() }), files: { f: { required: true } } };
  const error = await failure(read('{"n":"x"}', spec));
  expect([error.issues.map(({ path }) => path), error.fields]).toEqual([[['n'], ['f']], { n: 'x' }]);
});

test.each([
  ['{"password":hunter2}', {}, 'MALFORMED_PART'],
  ['[]', {}, 'INVALID_FORM'],
  ['null', {}, 'INVALID_FORM'],
  [Buffer.from('{"a":"é"}', 'latin1'), {}, 'INVALID_TEXT'],
  ['{}', { 'content-length': '3' }, 'TRUNCATED'],
  ['{}', { 'content-type': 'application/jsonp' }, 'NOT_MULTIPART'],
  [encode([field('a', '1')]), {}, 'MISSING_BOUNDARY'],
])('case %# is refused', async (body, headers, code) => {
  const error = await failure(read(body, {}, headers));
  expect([error.code, error.cause, error.message.includes('hunter2')]).toEqual([code, undefined, false]);
});

test('a body is at most 8 MiB, unless totalFieldSize is given', async () => {
  const body = '{"a":1}'.padEnd(8 * 2 ** 20 + 1);
  const send = (limits?) =>
    readForm(request(body, { headers: { 'content-type': 'application/json' } }), { jsonBody: true, limits });
  expect((await failure(send())).limit).toBe('totalFieldSize');
  expect((await send({ totalFieldSize: '9mb' })).fields).toEqual({ a: 1 });
});

test('without the option it is refused', async () => {
  expect((await failure(read('{}', { jsonBody: false }))).code).toBe('NOT_MULTIPART');
});

test.each([
  ['depth', 2, '{"a":{"b":[1]}}', '{"a":{"b":[[1]]}}'],
  ['parts', 3, '{"a":[1,2],"b":",,"}', '{"a":[1,2,3],"b":1}'],
  ['fieldSize', 4, '{"a":["\\u00e9é"]}', '{"a":["ééx"]}'],
  ['headerSize', 4, '{"a":{"bcd":"long"}}', '{"a":{"bcde":1}}'],
  ['totalFieldSize', 9, '{"a":123}', '{"a":1234}'],
])('limits.%s of %i is inclusive', async (limit, value, within, over) => {
  const spec = { limits: { [limit]: value } };
  expect((await read(within, spec)).fields).toHaveProperty('a');
  expect((await failure(read(over, spec))).limit).toBe(limit);
});
