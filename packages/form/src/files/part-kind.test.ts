import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { failure, field, file, noise, PNG, post, request, scratchDirectory, spyStorage } from '../../test/requests.ts';
import { memoryStorage, readForm } from '../index.ts';

const summary = async ({ fields, files }) => ({
  fields,
  files: await Promise.all(
    Object.values(files)
      .flat()
      .map(async (each) => [each.name, each.filename, Buffer.from(await each.bytes()).toString('latin1')]),
  ),
});

describe.each([1, 7, 65_536])('in chunks of %i', (chunkSize) => {
  const read = (parts, spec) => readForm(post(parts, { chunkSize }), { storage: memoryStorage(), ...spec });
  const send = async (parts, spec) => summary(await read(parts, spec));
  const anyFile = { '*': { maxCount: 9 } };

  describe('a part with no filename', () => {
    test.each(['multipart/form-data; charset=utf-8', 'multipart/mixed', 'plain/text', 'application/text', 'String'])(
      'labelled %s is a field',
      async (label) => {
        for (const files of [{ photo: {} }, anyFile]) {
          expect(await send([field('place', 'Köln', label), file('photo', 'a', 'x', label)], { files })).toEqual({
            fields: { place: 'Köln' },
            files: [['photo', 'a', 'x']],
          });
        }
      },
    );

    test.each([
      ['Zod', z.object({ id: z.string() }), 'id'],
      ['Valibot with no JSON Schema', v.object({ id: v.string() }), 'id'],
      ['a union', z.union([z.object({ other: z.int() }), z.object({ id: z.string() })]), 'id'],
      ['rows', z.object({ rows: z.array(z.object({ id: z.string() })) }), 'rows[0][id]'],
    ])('is a field if the schema lists it: %s', async (_, fields, name) => {
      const parts = [name, 'rows[0][scan]'].map((each) => field(each, '7', 'application/octet-stream'));
      const form = await send(parts, { fields, nested: true, files: anyFile });
      expect(form.fields).toEqual(name === 'id' ? { id: '7' } : { rows: [{ id: '7' }] });
      expect(form.files).toEqual([['rows[0][scan]', undefined, '7']]);
    });

    test.each([
      ['a', 'application/octet-stream', { files: anyFile, fields: z.record(z.string(), z.string()) }],
      ['a', 'image/*', { files: anyFile }],
      ['a', 'multipart/related; boundary=x', { files: anyFile }],
      ['a', 'multipart/form-data', { files: { a: {} } }],
      ['a[]', 'multipart/form-data', { files: { a: {} } }],
      ['a', 'image/png', { files: { a: {} }, fields: z.object({ a: z.string().optional() }) }],
    ])('named %s and labelled %s stays a file', async (name, label, spec) => {
      expect(await send([field(name, 'x', label)], spec)).toEqual({ fields: {}, files: [[name, undefined, 'x']] });
    });

    test("with Android's label, null is no file", async () => {
      expect((await send([field('a', 'null', 'multipart/form-data')], { files: { a: {} } })).files).toEqual([]);
    });
  });

  describe('text before a file of the same name', () => {
    const pair = (metadata, filename, name = 'f') => [field(name, metadata), file(name, filename, 'hi', 'text/plain')];

    test.each([{}, { maxCount: 3 }, { accept: ['*/*'] }, { accept: ['text/*'], maxSize: 2 }])(
      'is a field under %j',
      async (f) => {
        expect(await send(pair('{"a":1}', 'a.txt'), { files: { f }, limits: { files: 1 } })).toEqual({
          fields: { f: '{"a":1}' },
          files: [['f', 'a.txt', 'hi']],
        });
      },
    );

    test('shares its row with the file', async () => {
      const long = JSON.stringify({ poster: 'x'.repeat(5000) });
      const parts = [...pair('{}', 'a.txt', 'f[]'), ...pair(long, 'b.txt', 'f[]')];
      const { fields, files } = await read(parts, { files: { 'f[]': { maxCount: 2, accept: ['.txt'] } } });
      expect(fields).toEqual({ 'f[]': ['{}', long] });
      expect(files['f[]'].map(({ indexes }) => indexes)).toEqual([[0], [1]]);
    });

    test('that is no JSON object is a field only where there is no room for it as a file', async () => {
      expect((await send(pair('old.png', 'a'), { files: { f: {} } })).fields).toEqual({ f: 'old.png' });
      expect((await send(pair('{ a note', 'a'), { files: { f: { maxCount: 2 } } })).files).toHaveLength(2);
    });

    test.each([
      ['nothing', []],
      ['a field', [field('a', '1')]],
      ['an input left empty', [file('f', '', '')]],
      ['a file of another name', [file('g', 'b', 'x')]],
    ])('stays a file if %s follows', async (_, rest) => {
      const { files } = await send([field('f', '{}'), ...rest], { files: { f: {}, g: {} } });
      expect(files[0]).toEqual(['f', undefined, '{}']);
    });

    test("has a field's limits", async () => {
      const parts = [1, 2, 3].flatMap((n) => pair(JSON.stringify({ a: 'x'.repeat(400) }), n));
      for (const limits of [{ fieldSize: 400 }, { totalFieldSize: 1000 }, { files: 2 }]) {
        const error = await failure(read(parts, { files: { f: { maxCount: 9 } }, limits }));
        expect(error.limit).toBe(Object.keys(limits)[0]);
      }
    });
  });

  describe('files in one multipart/mixed part', () => {
    const inner = (name, data) => `--In\r\nContent-Disposition: attachment; filename="${name}"\r\n\r\n${data}\r\n`;
    const TYPE = 'multipart/mixed; boundary=In';
    const TWO = `${inner('a.txt', 'first')}${inner('dir/é.txt', 'other')}--In--\r\n`;
    const parts = [field('f', TWO, TYPE), field('after', '1')];

    test.each([{ f: { maxCount: 2, maxSize: 5 } }, anyFile])('are files under %j', async (files) => {
      expect(await send(parts, { files, limits: { files: 2, fileSize: 5 } })).toEqual({
        fields: { after: '1' },
        files: [
          ['f', 'a.txt', 'first'],
          ['f', 'é.txt', 'other'],
        ],
      });
    });

    test.each([
      [{ maxCount: 1 }, {}, { limit: 'maxCount', filename: 'é.txt' }],
      [{ maxSize: 4 }, {}, { limit: 'maxSize' }],
      [{ accept: ['image/png'] }, {}, { code: 'FILE_TYPE' }],
      [{}, { files: 1 }, { limit: 'files' }],
      [{}, { parts: 3 }, { limit: 'parts' }],
      [{}, { fileSize: 4 }, { limit: 'fileSize', field: 'f' }],
      [{}, { totalFieldSize: 200 }, { limit: 'totalFieldSize' }],
    ])('meet the rule %j and the limits %j', async (rule, limits, error) => {
      expect(await failure(read(parts, { files: { f: { maxCount: 2, ...rule } }, limits }))).toMatchObject(error);
    });

    test('cannot multiply a long name', async () => {
      const many = `${inner('a', '').repeat(100)}--In--`;
      const under = (length) => read([field('n'.repeat(length), many, TYPE)], { files: { '*': { maxCount: 100 } } });
      expect(Object.values((await under(200)).files)[0]).toHaveLength(100);
      expect(await failure(under(16_000))).toMatchObject({ status: 413, limit: 'framingSize' });
    });

    test.each([
      ['preambles', 'f', `${'x'.repeat(400)}\r\n${TWO}`],
      ['epilogues', 'f', `${TWO}${'x'.repeat(400)}`],
      ['repeated names', 'n'.repeat(260), TWO],
    ])('have one framingSize for all their %s', async (_, name, content) => {
      const spec = { files: anyFile, limits: { framingSize: 1000 } };
      const envelope = field(name, content, TYPE);
      expect((await read([envelope, envelope], spec)).files[name]).toHaveLength(4);
      expect(await failure(read([envelope, envelope, envelope], spec))).toMatchObject({ limit: 'framingSize' });
    });

    test('are all discarded if the last is cut short', async () => {
      const storage = spyStorage();
      const cut = [field('f', TWO.slice(0, -12), TYPE)];
      expect((await failure(read(cut, { files: anyFile, storage }))).code).toBe('TRUNCATED');
      expect(storage.calls).toContain('discard a.txt');
      expect(storage.calls).not.toContain('commit a.txt');
    });

    test.each([
      ['that has a filename', file('f', 'mail.eml', TWO, TYPE), {}],
      ['that accept asks for', field('f', TWO, TYPE), { accept: ['multipart/mixed'] }],
    ])('stay one file in a part %s', async (_, part, f) => {
      expect(await (await read([part], { files: { f } })).files.f.text()).toBe(TWO);
    });
  });
});

test('curl sends several files in one part', async () => {
  const cwd = scratchDirectory();
  const contents = { 'a.png': PNG, 'b.bin': noise(300_000) };
  for (const [name, bytes] of Object.entries(contents)) writeFileSync(join(cwd, name), bytes);
  const server = createServer(async (req, res) => {
    const sent = new Request('http://127.0.0.1/', { method: 'POST', headers: req.headers, body: req, duplex: 'half' });
    res.end(JSON.stringify(await readForm(sent, { files: { f: { maxCount: 2 } } }).then(summary, String)));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const args = ['-s', '--noproxy', '*', '-F', 'f=@a.png,b.bin', `http://127.0.0.1:${server.address().port}`];
  const { stdout } = await promisify(execFile)('curl', args, { cwd, maxBuffer: 2 ** 22 });
  const files = Object.entries(contents).map(([name, bytes]) => ['f', name, bytes.toString('latin1')]);
  expect(JSON.parse(stdout)).toEqual({ fields: {}, files });
});

describe('a body of no bytes', () => {
  const spec = { coerce: true, fields: z.object({ box: z.boolean() }) };

  test('is refused, with coerce and without', async () => {
    expect(await failure(readForm(post(''), spec))).toMatchObject({ code: 'TRUNCATED', status: 400 });
    expect(await failure(readForm(post(''), { files: { f: {} } }))).toMatchObject({ code: 'TRUNCATED' });
  });

  test('is not what a form with nothing checked sends', async () => {
    const urlencoded = request('', { headers: { 'content-type': 'application/x-www-form-urlencoded' } });
    for (const sent of [post([]), urlencoded]) expect((await readForm(sent, spec)).fields).toEqual({ box: false });
  });
});

test.each([
  ['UTF-8', 'utf8'],
  ['utf8', 'utf8'],
  ['charset=utf-8', 'utf8'],
  ['ISO-8859-1', 'latin1'],
  ['ISO-8859-1', 'utf8'],
])('a body with the Content-Encoding %s is read, in %s', async (label, charset) => {
  for (const [type, body] of [
    ['multipart/form-data; boundary=B', '--B\r\nContent-Disposition: form-data; name="a"\r\n\r\né\r\n--B--'],
    ['application/x-www-form-urlencoded', 'a=é'],
    ['application/json', '{"a":"é"}'],
  ]) {
    const sent = request(Buffer.from(body, charset), { headers: { 'content-type': type, 'content-encoding': label } });
    expect((await readForm(sent, { jsonBody: true })).fields).toEqual({ a: 'é' });
  }
});
