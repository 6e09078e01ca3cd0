import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure, listing, PNG, scratchDirectory } from '../../test/requests.ts';
import { diskStorage, withForm } from '../index.ts';

function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

const photo = new File([PNG], 'a.png', { type: 'image/png' });
const files = { photo: { accept: ['image/*'] } };

test("gives checked fields and stored files, without React's fields", async () => {
  const data = formData(['$ACTION_REF_1', ''], ['$ACTION_1:0', '{}'], ['n', '3'], ['photo', photo]);
  const seen = [];
  const spec = {
    fields: z.strictObject({ n: z.number() }),
    coerce: true,
    files,
    beforeFiles: (_, { request }) => void seen.push(request),
  };
  const [fields, bytes] = await withForm(data, spec, async (form) => [form.fields, await form.files.photo.bytes()]);
  expect([fields, Buffer.from(bytes)]).toEqual([{ n: 3 }, PNG]);
  expect(seen[0]).toBe(data);
});

test.each([
  ['undefined', '', undefined],
  ['', '', undefined],
  ['undefined', 'x', 1],
  ['empty.txt', '', 0],
])('a file named %j with the content %j has the size %s', async (name, content, size) => {
  const data = formData(['doc', new File([content], name)]);
  expect(await withForm(data, { files: { doc: {} } }, (form) => form.files.doc?.size)).toBe(size);
});

test.each(['a\nb', 'a\r\nb', '"é" 😀', '\ufeffa'])(
  'the value, the name and the filename %j arrive as they were',
  async (text) => {
    const data = formData([`n${text}`, text], ['doc', new File(['x'], `f${text}`)]);
    const form = await withForm(data, { files: { doc: {} }, charset: 'windows-1252' }, (form) => form);
    expect([{ ...form.fields }, form.files.doc.filename]).toEqual([{ [`n${text}`]: text }, `f${text}`]);
  },
);

test('a form with no entries is an empty form', async () => {
  expect(await withForm(formData(['$ACTION_ID_1', '']), { files }, (form) => ({ ...form.fields }))).toEqual({});
});

test.each([
  ['FILE_TYPE', [['photo', new File(['text'], 'a.png')]], {}],
  [
    'LIMIT_EXCEEDED',
    [
      ['photo', photo],
      ['note', 'abc'],
    ],
    { limits: { fieldSize: 2 } },
  ],
  [
    'UNEXPECTED_FILE',
    [
      ['photo', photo],
      ['other', photo],
    ],
    {},
  ],
  ['FROM_HANDLER', [['photo', photo]], {}],
])('nothing is stored after %s', async (code, entries, more) => {
  const directory = scratchDirectory();
  const handler = () => Promise.reject(Object.assign(new Error('No.'), { code: 'FROM_HANDLER' }));
  const error = await failure(
    withForm(formData(...entries), { files, storage: diskStorage({ directory }), ...more }, handler),
  );
  expect([error.code, listing(directory)]).toEqual([code, []]);
});

test.each(['validate', 'beforeFiles'])(
  "after %s has refused, the error's fields are plain at every depth",
  async (hook) => {
    const data = formData(['a[b][0][c]', '1'], ['meta', '{"d":[{}]}']);
    const spec = { nested: true, json: ['meta'], [hook]: () => [{ message: 'No.', path: [] }] };
    const { fields } = await failure(withForm(data, spec, () => {}));
    expect([fields, fields.a, fields.a.b[0], fields.meta.d[0]].map(Object.getPrototypeOf)).toEqual(
      Array(4).fill(Object.prototype),
    );
  },
);
