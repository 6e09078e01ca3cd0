// Runs the guides' recipes as they are printed, and looks at what they leave in the database and on disk.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { expect, test } from 'vitest';
import { runExample, serveExample } from '../../packages/adapters/node/test/doc-examples.ts';
import { PNG } from '../../packages/form/test/requests.ts';

const picture = new File([PNG], 'a.png');
const files = {
  'sessions.mjs': `export const isTokenOf = (request, token) => token === 'right' && request.method === 'POST';
    export const signedIn = (req, _res, next) => next(void (req.user = { id: req.get('x-user') }));`,
};

async function serve(page, heading, append = '') {
  const { url, directory } = await serveExample(`docs/guides/${page}.md`, heading, { files, append });
  const uploads = join(directory, 'uploads');
  return {
    stored: () => (existsSync(uploads) ? readdirSync(uploads).sort() : []),
    async post(path, entries, headers = {}) {
      const body = new FormData();
      for (const [name, value] of Object.entries(entries)) body.append(name, value);
      const response = await fetch(url + path, { method: 'POST', body, headers });
      return { status: response.status, body: await response.json().catch(() => undefined) };
    },
    rows(query) {
      const database = new sqlite.Database(join(directory, 'app.db'));
      const rows = database.all(query);
      database.close();
      return rows;
    },
  };
}

test('a CSV is imported whole or not at all', async () => {
  const { post, rows } = await serve('streaming-a-csv', 'Import rows as they arrive');
  const table = (...content) => new File(content, 'a.csv');
  const many = `id,name\r\n${'1,José\r\n'.repeat(30_001)}`;
  for (const [entries, status, detail] of [
    [{ list: 'a' }, 422, 'A file is required.'],
    [{ list: 'a', table: table(PNG) }, 415, 'not of an accepted type'],
    [{ list: 'a', table: table() }, 422, 'is empty'],
    [{ list: 'a', table: table('id;name\n1;Ann\n') }, 422, 'commas'],
    [{ list: 'a', table: table(many, 'Total,\r\n') }, 422, 'have a name'],
    [{ table: table(many) }, 422, 'list'],
    [{ list: 'a', table: table(many, '1\r\n') }, 422, 'line 30003'],
    [{ list: 'a', table: table(Buffer.from(many, 'latin1')) }, 422, 'UTF-8'],
    [{ list: 'a', table: table(many, Buffer.from('1,Jos\xe9\r\n', 'latin1')) }, 422, 'UTF-8'],
    [{ list: 'a', table: table(`\ufeff${many}`), other: picture }, 400, 'other'],
  ]) {
    expect(await post('/imports', entries)).toMatchObject({
      status,
      body: { detail: expect.stringContaining(detail) },
    });
    expect(rows('SELECT name FROM contacts UNION SELECT id FROM imports')).toEqual([]);
  }
  const { body } = await post('/imports', {
    table: table('\ufeffname,id\n', 'José,1\n'.repeat(30_000), '\n José , 1\r\n,\r\n\r\n'),
    list: 'Guests',
  });
  expect(rows('SELECT id, list, name, count(*) AS n FROM contacts JOIN imports ON id = import GROUP BY name')).toEqual([
    { id: body.id, list: 'Guests', name: 'José', n: 30_001 },
  ]);
});

test('a form needs its token ahead of any file, and also with no file', async () => {
  const { post, stored } = await serve('csrf-tokens', 'Check a token');
  for (const entries of [{}, { _csrf: 'wrong', avatar: picture }, { avatar: picture, _csrf: 'right' }]) {
    expect([(await post('/profile', { name: 'Ann', ...entries })).status, stored()]).toEqual([403, []]);
  }
  expect((await post('/profile', { _csrf: 'right', avatar: picture, name: 'Ann' })).body).toEqual({ name: 'Ann' });
  expect(stored()).toHaveLength(1);
});

test('repeats of one submission give one row, one file and one answer', async () => {
  const { post, rows, stored } = await serve('records-with-files', 'Retry with an idempotency key');
  const send = (user, key) => post('/claims', { receipt: picture }, { 'x-user': user, 'idempotency-key': key });
  const answers = await Promise.all([send('ann', 'k'), send('ann', 'k'), send('ann', 'k')]);
  expect(answers).toEqual(Array(3).fill({ status: 201, body: { id: 1 } }));
  expect([(await send('bob', 'k')).body, (await send('ann', '')).status]).toEqual([{ id: 2 }, 400]);
  expect(rows('SELECT receipt FROM claims ORDER BY receipt').map(({ receipt }) => receipt)).toEqual(stored());
});

test('an edited record always has exactly its one file', async () => {
  const seed = `db.exec("INSERT INTO albums VALUES (1, 'First', NULL), (2, 'Taken', NULL)");`;
  const { post, rows, stored } = await serve('records-with-files', 'Edit a record and replace its file', seed);
  const covers = [];
  for (const [id, entries, status] of [
    [1, { title: 'A', cover: picture }, 200],
    [1, { title: 'B', cover: new File([], '') }, 200],
    [1, { title: 'Taken', cover: picture }, 500],
    [9, { title: 'C', cover: picture }, 404],
    [1, { title: 'D', cover: picture }, 200],
  ]) {
    expect((await post(`/albums/${id}`, entries)).status).toBe(status);
    covers.push(rows('SELECT cover FROM albums WHERE id = 1')[0].cover);
    expect(stored()).toEqual([covers.at(-1)]);
  }
  expect(covers.map((cover) => cover === covers[0])).toEqual([true, true, true, true, false]);
});

test("the guide's tests of a spec pass", async () => {
  const photos = `import { defineForm, diskStorage } from 'partwise/express';
    const storage = diskStorage({ directory: 'uploads' });
    export const photoForm = defineForm({ files: { photo: { required: true, accept: ['image/*'] } }, storage });
    export const describePhoto = ({ fields, files }) => ({ title: fields.title, type: files.photo.acceptedType });`;
  const files = { 'photos.mjs': photos, 'beach.png': PNG };
  expect((await runExample('docs/guides/testing.md', 'Test a spec and a handler', { files })).output).toMatch(
    / pass 2\n/,
  );
});
