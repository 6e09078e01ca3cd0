import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { inWorkspace } from '../../../scripts/workspace.ts';
import { failure, field, file, listing, PNG, post, request, scratchDirectory, sha256 } from '../test/requests.ts';

const ENTRIES = { zod: '../node_modules/zod/index.js' };
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const json = async (response) => (await response).json();

/** What all of a page's examples export, run in an empty working directory. */
async function examplesOf(page) {
  const directory = scratchDirectory();
  const previous = process.cwd();
  mkdirSync(join(directory, 'work'));
  process.chdir(join(directory, 'work'));
  onTestFinished(() => process.chdir(previous));
  const exported = {};
  for (const { 1: code, index } of readFileSync(here(`../../../docs/reference/${page}`), 'utf8').matchAll(
    /^```ts\n(.*?)^```/gms,
  )) {
    const path = join(directory, `${index}.ts`);
    const locate = (_, name) =>
      `from ${JSON.stringify(here(name === '@partwise/form' ? './index.ts' : ENTRIES[name]))}`;
    writeFileSync(path, inWorkspace(code).replace(/from '(?!node:)(.*)'/g, locate));
    Object.assign(exported, await import(path));
  }
  return exported;
}

test('forms.md', async () => {
  const { createAlbum, placeOrder, importTable, putPicture, ...untested } = await examplesOf('forms.md');
  expect(untested).toEqual({});
  const album = post([file('avatar', 'a.png', PNG), file('photos', 'b.png', PNG), field('title', 'Trip')]);
  expect(await json(createAlbum(album))).toEqual({ title: 'Trip', avatar: sha256(PNG), photos: 1 });
  const order = (quantity) =>
    placeOrder(post([field('tip', ''), field('items[0].quantity', quantity), file('items[0].photo', 'a', PNG)]));
  expect(await json(order('2'))).toEqual({ items: [{ quantity: 2, gift: false }], rowsWithPhotos: [0] });
  expect((await failure(order('two'))).fields).toEqual({ tip: '', items: [{ quantity: 'two' }] });
  expect(await json(importTable(post([file('table', 'a.csv', 'id,a')])))).toEqual({ size: 4 });
  expect((await failure(importTable(post([file('table', 'a.csv', 'a,id')])))).code).toBe('INVALID_FORM');
  expect(await json(putPicture(request(PNG)))).toEqual({ type: 'image/png', size: PNG.length });
  expect(listing('uploads')).toHaveLength(3);
});

test('storage.md', async () => {
  const { archiveIfSigned, storeByHash, recompressLog, storeInMap, ...untested } = await examplesOf('storage.md');
  expect(untested).toEqual({});
  expect((await archiveIfSigned(post([file('letter', 'a', 'Draft')]))).status).toBe(422);
  expect(await json(archiveIfSigned(post([file('letter', 'a', 'Signed')])))).toEqual({ size: 6 });
  expect(listing('archive')).toHaveLength(1);
  for (const _ of ['first', 'repeat']) await storeByHash(post([file('document', 'a?.txt', 'x')]));
  expect(readFileSync(`uploads/${sha256('x')}/a_.txt`, 'utf8')).toBe('x');
  const log = gzipSync('a line');
  expect(await json(recompressLog(post([file('log', 'a.log.gz', log)])))).toEqual({ filename: 'a.log.br' });
  expect((await failure(recompressLog(post([file('log', 'b.gz', log.subarray(0, -9))])))).code).toBe('FILE_REFUSED');
  expect(listing('logs').map((name) => `${brotliDecompressSync(readFileSync(`logs/${name}`))}`)).toEqual(['a line']);
  expect(await (await storeInMap(post([file('note', 'a', 'hello')]))).text()).toBe('hello');
});
