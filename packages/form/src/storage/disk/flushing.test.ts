// What is flushed, and when. power-cut.power.test.ts shows that it is enough.
import fs, { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { systemError } from '../../../test/file-system-faults.ts';
import { failure, file, listing, noise, post, scratchDirectory } from '../../../test/requests.ts';
import { diskStorage, readForm, tempStorage } from '../../index.ts';

const files = { f: { maxCount: 50 } };
const byFilename = { filename: ({ filename }) => filename };
const parts = (names, size = 1) => [...names].map((name) => file('f', name, noise(size)));

/** Lists what is flushed inside a new directory, with "file" for a staging file. `instead` takes the flush's place. */
function watchFlushes(instead = (_name) => {}) {
  const root = scratchDirectory();
  const flushed: string[] = [];
  const { open } = fs.promises;
  const spy = vi.spyOn(fs.promises, 'open').mockImplementation(async (path, ...args) => {
    const name = path.endsWith('.part') ? 'file' : relative(root, path) || '.';
    async function sync() {
      if (name.startsWith('..')) return;
      flushed.push(name);
      await instead(name);
    }
    return Object.assign(await open(path, ...args), { sync });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  const send = (sent, options = {}) =>
    readForm(post(sent), { files, storage: diskStorage({ directory: root, ...options }) });
  return { root, flushed, send };
}

test.each([
  [{ fsync: false, filename: () => 'd/a' }, []],
  [{ filename: () => 'd/a' }, ['.', 'file', 'x', 'x/y', 'x/y/d']],
  [{}, ['.', 'file', 'x', 'x/y']],
])('with %j, a file in a new directory has %j flushed', async (options, expected) => {
  const { root, flushed, send } = watchFlushes();
  await send(parts('a'), { directory: join(root, 'x/y'), ...options });
  expect(flushed.sort()).toEqual(expected);
});

test('the path to a directory that the app has made is flushed once', async () => {
  const { root, flushed, send } = watchFlushes();
  mkdirSync(join(root, 'x'));
  for (const name of 'ab') await send(parts(name), { directory: join(root, 'x') });
  expect(flushed).toEqual(['file', 'x', '.', 'file', 'x']);
});

test.each([10, 300_000])(
  'files of %d bytes are flushed before any has its name, and their folder once',
  async (size) => {
    const published: number[] = [];
    const { root, flushed, send } = watchFlushes(() => {
      published.push(listing(root).filter((name) => !name.startsWith('.')).length);
    });
    await send(parts('abc', size), byFilename);
    expect([flushed, published]).toEqual([
      ['file', 'file', 'file', '.'],
      [0, 0, 0, 3],
    ]);
  },
);

test("a replaced file's backup stays until the new name has been flushed", async () => {
  let contents: string[] = [];
  const { root, send } = watchFlushes(() => {
    contents = listing(root).map((name) => readFileSync(join(root, name), 'utf8'));
  });
  writeFileSync(join(root, 'a'), 'old');
  await send([file('f', 'a', 'new')], { ...byFilename, overwrite: true });
  expect([contents, listing(root)]).toEqual([['old', 'new'], ['a']]);
});

test.each([10, 2_000_000])('a temp file of %d bytes is not flushed, and its copy is by default', async (size) => {
  const { root, flushed } = watchFlushes();
  await using form = await readForm(post(parts('a', size)), { files, storage: tempStorage({ directory: root }) });
  await form.files.f[0].saveTo(join(root, 'plain'), { fsync: false });
  expect(flushed).toEqual([]);
  await form.files.f[0].saveTo(join(root, 'x/a'));
  expect(flushed).toEqual(['file', '.', 'x']);
});

test('a large file is flushed while it arrives', async () => {
  const { flushed, send } = watchFlushes();
  await send(parts('a', 20_000_000));
  expect(flushed).toEqual(['file', 'file', '.']);
});

test.each([
  ['file', 10, {}],
  ['file', 300_000, {}],
  ['file', 20_000_000, {}],
  ['.', 10, {}],
  ['.', 10, byFilename],
])('a flush of %j that fails once fails the form, with %d bytes and %j', async (target, size, options) => {
  let failures = 1;
  const { root, flushed, send } = watchFlushes((name) => {
    if (name === target && failures-- > 0) throw systemError('EIO');
  });
  const error = await failure(send(parts('a', size), options));
  expect([error.code, error.cause.code, error.leftovers]).toEqual(['STORAGE_FAILED', 'EIO', undefined]);
  expect([listing(root), flushed.filter((name) => name === 'file')]).toEqual([[], ['file']]);
});

test.each(['EINVAL', 'EPERM', 'EISDIR', 'ENOTSUP'])(
  'a system whose folders answer a flush with %s works',
  async (code) => {
    const { send } = watchFlushes((name) => name !== 'file' && Promise.reject(systemError(code)));
    const { location } = (await send(parts('a'), { filename: () => 'x/a' })).files.f[0];
    expect(listing(dirname(location.path))).toEqual(['a']);
  },
);

test('slow flushes overlap, and leave one thread of the pool free', async () => {
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  const { root, flushed, send } = watchFlushes((name) => name === 'file' && held);
  const sending = send(parts('abcdefgh'));
  await vi.waitUntil(() => listing(root).length === 8 && flushed.length >= 3, { timeout: 30_000 });
  for (let trip = 0; trip < 20; trip++) await fs.promises.stat(root);
  expect(flushed).toHaveLength(3);
  release();
  expect((await sending).files.f).toHaveLength(8);
});
