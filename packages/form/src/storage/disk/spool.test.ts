import { AsyncLocalStorage } from 'node:async_hooks';
import fs, { chmodSync, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, file, listing, noise, post, scratchDirectory, sha256 } from '../../../test/requests.ts';
import { startNoThread } from '../../../test/writer-modes.ts';
import { diskStorage, readForm, withForm } from '../../index.ts';
import { STAGING_ROOM } from './spool.ts';

startNoThread();

const SMALL = STAGING_ROOM.threshold;
const byFilename = { filename: ({ filename }) => filename };
const NAMINGS = [{}, byFilename, { ...byFilename, overwrite: true }];

function setUp(options = {}) {
  const directory = scratchDirectory();
  const spec = { files: { f: { maxCount: 100 } }, storage: diskStorage({ directory, ...options }) };
  return {
    directory,
    spec,
    send: (parts, more = {}) => readForm(post(parts), { ...spec, ...more }),
    text: (name) => readFileSync(join(directory, name), 'utf8'),
  };
}

test.each(NAMINGS)('forms at once, with %j, each get their own bytes', async (options) => {
  const { directory, send } = setUp(options);
  const sizes = [0, 1, 5000, 70_000, SMALL, SMALL + 1];
  const forms = Array.from({ length: 12 }, (_, form) =>
    sizes.map((size, at) => file('f', `${form}-${at}`, noise(size, form * 6 + at))),
  );
  const stored = (await Promise.all(forms.map((parts) => send(parts)))).flatMap((form) => form.files.f);
  const hashes = forms.flat().map(({ data }) => sha256(data));
  expect(stored.map(({ location }) => sha256(readFileSync(location.path)))).toEqual(hashes);
  expect(await Promise.all(stored.map(async (each) => sha256(await each.bytes())))).toEqual(hashes);
  expect(listing(directory)).toHaveLength(hashes.length);
  expect(new Set(stored.map(({ location }) => statSync(location.path).mode)).size).toBe(1);
});

test('only small files wait in memory, only so many, and a form that fails gives its room back', async () => {
  const { directory, send } = setUp();
  const validate = async (form) => [
    { message: `${listing(directory).length} ${(await form.files.f[0].bytes()).length}`, path: [] },
  ];
  const seen = async (parts) => (await failure(send(parts, { validate }))).issues[0].message;
  expect(await seen([file('f', 'a', noise(SMALL)), file('f', 'b', noise(SMALL + 1))])).toBe(`1 ${SMALL}`);
  expect(await seen(Array(70).fill(file('f', 'a', noise(SMALL))))).toBe(`6 ${SMALL}`);
  expect([listing(directory), STAGING_ROOM.budget.held]).toEqual([[], 0]);
});

test("all of a form's files are staged before the first is named", async () => {
  const seen: number[] = [];
  const filename = (each) => {
    seen.push(listing(directory).length);
    return each.filename;
  };
  const { directory, send } = setUp({ filename });
  await send([...'abc'].map((name) => file('f', name, name)));
  expect(seen[0]).toBe(3);
});

test("a hook that looks for a free name sees the form's earlier files", async () => {
  const filename = () => ['d/1', 'd/2', 'd/3'].find((name) => !existsSync(join(directory, name)));
  const { directory, send, text } = setUp({ filename });
  await send([file('f', 'a', 'one'), file('f', 'a', 'two'), file('f', 'a', 'three')]);
  expect([text('d/1'), text('d/2'), text('d/3')]).toEqual(['one', 'two', 'three']);
});

test.each(NAMINGS)('with %j, a directory that has been removed is made again', async (options) => {
  const { directory, send, text } = setUp(options);
  for (const data of ['first', 'second', 'x'.repeat(SMALL + 1)]) {
    expect(text((await send([file('f', 'a', data)])).files.f[0].location.key)).toBe(data);
    rmSync(directory, { recursive: true });
  }
});

test.each([0o600, 0o444, 0o755])('a replaced file of mode %d keeps it', async (mode) => {
  const { directory, send, text } = setUp({ ...byFilename, overwrite: true });
  writeFileSync(join(directory, 'a'), 'old');
  chmodSync(join(directory, 'a'), mode);
  await send([file('f', 'a', 'new')]);
  expect([text('a'), statSync(join(directory, 'a')).mode & 0o777]).toEqual(['new', mode]);
});

test('a rollback of files that the handler has moved lists their directory once', async () => {
  const { directory, spec } = setUp(byFilename);
  const elsewhere = scratchDirectory();
  const opendir = vi.spyOn(fs.promises, 'opendir');
  syncBuiltinESMExports();
  onTestFinished(() => {
    opendir.mockRestore();
    syncBuiltinESMExports();
  });
  const parts = [...'abcde'].map((name) => file('f', name, name));
  await withForm(post(parts), { ...spec, keep: 'on-success' }, ({ files }) => {
    for (const { location } of files.f) renameSync(location.path, join(elsewhere, location.key));
    opendir.mockClear();
    return new Response(null, { status: 500 });
  });
  expect([opendir.mock.calls.length, listing(directory), listing(elsewhere).length]).toEqual([1, [], 5]);
});

test("a session refuses its own files' names in a later round, until they are discarded", async () => {
  const directory = scratchDirectory();
  const context = {};
  async function store(options, filename) {
    const staged = diskStorage({ directory, ...options })
      .open(context, { bufferSize: 0 })
      .stage({});
    await staged.write(Buffer.from('data'));
    await staged.end();
    const result = await staged.commit({ name: 'f', filename }).catch((error) => staged.discard().then(() => error));
    return { staged, key: result.key, code: result.code };
  }
  const replacing = { ...byFilename, overwrite: true };
  for (const first of [await store({}), await store(replacing, 'a')]) {
    expect((await store(replacing, first.key)).code).toBe('CONFLICT');
    await first.staged.discard();
    expect((await store(replacing, first.key)).key).toBe(first.key);
  }
  expect(listing(directory)).toHaveLength(2);
});

test.each(NAMINGS)('with %j, uploads go on under fake timers, and after them', async (options) => {
  const { send, text } = setUp(options);
  const store = async (name, data) => text((await send([file('f', name, data)])).files.f[0].location.key);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect(await store('a', 'one')).toBe('one');
  // A file that is replaced in the moment of its birth is waited for.
  vi.setSystemTime(vi.getRealSystemTime());
  expect(await store(options.overwrite ? 'a' : 'b', 'two')).toBe('two');
  vi.useRealTimers();
  expect(await store('c', 'three')).toBe('three');
});

test('forms that share a batch each keep their own async context', async () => {
  const local = new AsyncLocalStorage();
  const { spec } = setUp({ filename: ({ filename }) => `${local.getStore()}-${filename}` });
  const parts = [file('f', 'a', 'x'), file('f', 'b', 'x')];
  const handler = ({ files }) => [local.getStore(), ...files.f.map(({ location }) => location.key)];
  const ids = [...'12345678'];
  const seen = await Promise.all(ids.map((id) => local.run(id, () => withForm(post(parts), spec, handler))));
  expect(seen).toEqual(ids.map((id) => [id, `${id}-a`, `${id}-b`]));
});
