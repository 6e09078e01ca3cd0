import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { failure, field, file, noise, PNG, post, request } from '../../test/requests.ts';
import { memoryStorage, readForm } from '../index.ts';

const read = (parts, spec, options?) => readForm(post(parts, options), { storage: memoryStorage(), ...spec });
const URL_TEXT = 'https://example.com/é.png?size=2';

describe.each([3, 65_536])("text under a file's name, in chunks of %i", (chunkSize) => {
  const send = (parts, f, spec?) => read(parts, { files: { f }, ...spec }, { chunkSize });
  const image = { accept: ['image/*'] };

  test.each(['null', 'undefined'])('%s is nothing', async (text) => {
    const filter = () => expect.unreachable();
    expect(await send([field('f', text)], image, { filter })).toEqual({ fields: {}, files: {} });
    expect((await failure(send([field('f', text)], { required: true }))).issues).toMatchObject([{ path: ['f'] }]);
    expect((await send([field('f', text), file('f', 'a', 'x')], {})).files.f.filename).toBe('a');
  });

  test.each(['[object FileList]', '[object File],[object File]', 'C:\\fakepath\\a.png', 'blob:https://example.com/1'])(
    '%s is a file that was lost on the way',
    async (text) => {
      for (const rule of [{}, image, { ...image, invalidFiles: 'skip' }]) {
        expect(await failure(send([field('f', text)], rule))).toMatchObject({ code: 'MALFORMED_PART', field: 'f' });
      }
    },
  );

  test.each([
    [URL_TEXT, undefined],
    [URL_TEXT, ['text/*']],
    ['/tables/w_1,h_2/7?v=2', ['.csv']],
    ['Sales, final.csv', ['.csv']],
    ['42', ['.csv']],
    ['{"id":42,"name":"a.png"}', ['image/*']],
  ])('%s stands for the current file under %j, and is a field', async (text, accept) => {
    expect(await send([field('f', text)], { accept })).toEqual({ fields: { f: text }, files: {} });
  });

  test.each([
    ['id,name\n1,Ann\n', '.csv'],
    ['1;2', 'text/csv'],
    ['name\nAnn', '.csv'],
    ['{"a":1}', 'application/json'],
    ['data:image/png;base64,iVBORw0KGgo=', 'image/*'],
    ['<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/*'],
  ])('%j is content, which %s refuses', async (text, accept) => {
    expect((await failure(send([field('f', text)], { accept: [accept] }))).code).toBe('FILE_TYPE');
  });

  test('text that accept would refuse is a field, in its place among the others', async () => {
    const parts = [field('a', '1'), field('f', URL_TEXT), file('f', 'new.png', PNG), field('b', '2')];
    const { fields, files } = await send(parts, { ...image, minSize: 60 });
    expect(Object.entries(fields)).toEqual(Object.entries({ a: '1', f: URL_TEXT, b: '2' }));
    expect(files.f.filename).toBe('new.png');
    const error = await failure(send([field('f', URL_TEXT)], { ...image, required: true }));
    expect([error.code, error.fields]).toEqual(['INVALID_FORM', { f: URL_TEXT }]);
  });

  test("such a field has a field's charset and limit", async () => {
    const latin = field('f', Buffer.from('café', 'latin1'));
    expect((await send([latin], image, { fallbackCharset: 'latin1' })).fields.f).toBe('café');
    expect((await send([field('_charset_', 'latin1'), latin], image)).fields.f).toBe('café');
    expect((await failure(send([field('f', URL_TEXT)], image, { limits: { fieldSize: 9 } }))).limit).toBe('fieldSize');
  });

  test.each([
    ['a file named so', file('f', 'a.txt', 'null'), {}],
    ['a part with a type', field('f', 'null', 'text/plain'), {}],
    ['other text with no accept', field('f', 'null\n'), {}],
    ['text that accept takes', field('f', 'a note'), { accept: ['text/plain'] }],
    ['a short picture', field('f', PNG), image],
    ['a picture that is text', field('f', '<svg xmlns="http://www.w3.org/2000/svg"/>'), { accept: ['.svg'] }],
    ['bytes past what is held back', field('f', noise(9000)), {}],
  ])('%s stays a file', async (_, part, rule) => {
    const { fields, files } = await send([part], rule);
    expect([fields, Buffer.from(await files.f.bytes())]).toEqual([{}, Buffer.from(part.data)]);
  });

  test.each([
    ['long text', 'x'.repeat(4097)],
    ['short binary', '\x01\x02\x03'],
  ])('%s is still refused', async (_, data) => {
    expect((await failure(send([field('f', data)], image))).code).toBe('FILE_TYPE');
  });
});

describe("a urlencoded value under a file's name", () => {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const send = (f, fields?) =>
    readForm(request(`${new URLSearchParams({ f })}`, { headers }), { files: { f: {} }, fields });

  test.each([
    ['my cat.png', 'NOT_MULTIPART'],
    ['[object File]', 'MALFORMED_PART'],
  ])('is refused if it is %s, which stands for a file that was chosen', async (value, code) => {
    expect(await failure(send(value))).toMatchObject({ code, field: 'f' });
  });

  test.each([[URL_TEXT], ['/uploads/cat.png'], ['42'], ['cat.png', z.object({ f: z.string() })]])(
    'is a field if it is %s: %#',
    async (value, fields?) => expect((await send(value, fields)).fields).toEqual({ f: value }),
  );
});

test.each([true, 'yes', ['a.png'], undefined, false, null, 0, ''].map((verdict, at) => [verdict, at < 4]))(
  'a filter that gives %j lets the file in: %s',
  async (verdict, isIn) => {
    for (const filter of [() => verdict, async () => verdict]) {
      expect('f' in (await read([file('f', 'a.png', 'x')], { files: { f: {} }, filter })).files).toBe(isIn);
    }
  },
);

describe('files in rows', () => {
  const indexesOf = async (rule, names, spec?) => {
    const parts = names.map((name) => file(name, 'a', 'x'));
    const { files } = await read(parts, { files: { [rule]: { maxCount: 9 } }, ...spec });
    expect(Object.keys(files)).toEqual([rule]);
    expect(files[rule].map(({ name }) => name)).toEqual(names);
    return files[rule].map(({ indexes }) => indexes);
  };
  const dots = { nested: { dots: true } };

  test.each([
    ['items[][photo]', ['items[2][photo]', 'items[0][photo]', 'items[1700000000000][photo]'], [[2], [0], [1.7e12]]],
    ['items[][photos]', ['items[1][photos][]', 'items[1][photos][1]'], [[1], [1]]],
    ['a[][b][]', ['a[1][b][3]', 'a[4][b][]', 'a[4][b][]'], JSON.parse('[[1,3],[4,0],[4,1]]')],
    ['photos[]', ['photos[]', 'photos[]'], [[0], [1]]],
    ['tasks[].file', ['tasks[1].file', 'tasks[2][file]', 'tasks.3.file'], [[1], [2], [3]], dots],
    ['tasks[][file]', ['tasks[1].file'], [[1]], dots],
  ])('%s takes %j', async (rule, names, indexes, spec?) => {
    expect(await indexesOf(rule, names, spec)).toEqual(indexes);
  });

  test.each(['items[x][photo]', 'items[01][photo]', 'items[0][other]', 'items[0]', 'items[0].photo', 'a[0][photo]'])(
    '%s is in no row',
    async (name) => {
      expect((await failure(indexesOf('items[][photo]', [name]))).code).toBe('UNEXPECTED_FILE');
    },
  );

  const spec = (rule) => ({ nested: true, files: { 'items[][photo]': { maxCount: 2, ...rule } } });
  const photo = (row, data = 'x') => file(`items[${row}][photo]`, data && 'a', data);

  test('an input left empty keeps its row, numbered or not', async () => {
    for (const rows of [
      [0, 1],
      ['', ''],
    ]) {
      const { files } = await read([photo(rows[0], ''), photo(rows[1])], spec({}));
      expect(files['items[][photo]']).toMatchObject([{ indexes: [1] }]);
    }
  });

  test('maxCount counts all rows, and an issue names its row', async () => {
    expect((await failure(read([photo(0), photo(1), photo(2)], spec({})))).limit).toBe('maxCount');
    expect((await failure(read([photo(7)], spec({ minSize: 2 })))).issues[0].path).toEqual(['items', 7, 'photo']);
  });

  test("text in a row's file is nothing or a field", async () => {
    const parts = [field('items[0][photo]', URL_TEXT), field('items[1][photo]', 'null'), field('items[2][photo]', PNG)];
    const { fields, files } = await read(parts, spec({ accept: ['image/png'] }));
    expect(fields).toEqual({ items: [{ photo: URL_TEXT }] });
    expect(files['items[][photo]']).toMatchObject([{ indexes: [2] }]);
  });

  test('a transform, and a saved copy, have the indexes too', async () => {
    const transform = (_source, { indexes }) => ({ body: Buffer.from(`row ${indexes}`), filename: 'b' });
    const form = await read([photo(3)], spec({ transform, accept: ['*/*'] }));
    const [copy] = (await form.save(memoryStorage()))['items[][photo]'];
    expect([await copy.text(), copy.indexes]).toEqual(['row 3', [3]]);
  });

  test("a row's own rule comes first, and a rule without maxCount still takes one file", async () => {
    const { files } = await read([photo(0), photo(1)], { files: { 'items[][photo]': {}, 'items[0][photo]': {} } });
    expect(files['items[][photo]'].indexes).toEqual([1]);
    expect(files['items[0][photo]']).not.toHaveProperty('indexes');
  });

  test('text under an index of a plain list stays a field', async () => {
    const form = await read([field('photos[0]', '17')], { files: { 'photos[]': { maxCount: 2 } } });
    expect(form).toEqual({ fields: { 'photos[0]': '17' }, files: { 'photos[]': [] } });
  });
});
