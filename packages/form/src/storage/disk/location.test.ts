import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, listing, PNG, post, scratchDirectory } from '../../../test/requests.ts';
import { diskStorage, readForm } from '../../index.ts';

async function store(part, accept, options) {
  const directory = scratchDirectory();
  const storage = diskStorage({ directory, ...options });
  const { location } = (await readForm(post([part]), { files: { f: { accept } }, storage })).files.f;
  expect(location.path).toBe(join(directory, location.key));
  expect(readFileSync(location.path)).toEqual(Buffer.from(part.data));
  return { key: location.key, names: listing(directory) };
}

test.each([
  ['a PNG named .html', file('f', 'a.html', PNG, 'text/html'), ['image/*'], '.png'],
  ['a CSV', file('f', 'a.csv', 'a,b\n1,2\n'), ['text/csv'], '.csv'],
  ['plain text with no extension', file('f', 'a', 'alert(1)', 'text/plain'), ['text/plain'], '.txt'],
  ['a file that no accept has checked', file('f', 'a.png', PNG, 'image/png'), undefined, ''],
])('with extension, the random name of %s has the right ending', async (_, part, accept, ending) => {
  const { key, names } = await store(part, accept, { extension: true });
  expect([key.slice(0, 36), key.slice(36), names]).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), ending, [key]]);
});

test('without it, a random name has no ending', async () => {
  expect((await store(file('f', 'a.png', PNG), ['image/png'], {})).key).toMatch(/^[\da-f-]{36}$/);
});

test.each([
  ['a.png', 'a.png'],
  ['2026/05/a.png', '2026/05/a.png'],
  ['./x/../y//a.png', 'y/a.png'],
])('the key of the chosen name %j is %j', async (name, key) => {
  expect((await store(file('f', 'a', PNG), undefined, { filename: () => name })).key).toBe(key);
});

test('extension with filename is a TypeError', () => {
  expect(() => diskStorage({ directory: scratchDirectory(), extension: true, filename: () => 'a' })).toThrow(
    /extension or filename/,
  );
});
