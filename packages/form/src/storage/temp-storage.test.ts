import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { watchDescriptors } from '../../test/file-system-faults.ts';
import {
  failure,
  field,
  file,
  listing,
  noise,
  post,
  scratchDirectory,
  sha256,
  spyStorage,
} from '../../test/requests.ts';
import { storageContract } from '../../test/storage-contract.ts';
import { diskStorage, readForm, tempStorage } from '../index.ts';

storageContract(
  'tempStorage',
  () => {
    const directory = scratchDirectory();
    return { storage: () => tempStorage({ directory }), read: (_, f) => f.bytes(), list: () => listing(directory) };
  },
  { temporary: true },
);

const files = { f: { maxCount: 9 } };
const ofSizes = (...sizes) => post(sizes.map((size, index) => file('f', `${index}.bin`, noise(size))));
const spilled = (form) => form.files.f.map(({ location }) => location.path !== undefined);

test('by default a file over 1 MiB goes to a private temp file, until the form is disposed', async () => {
  const form = await readForm(ofSizes(2 ** 20, 2 ** 20 + 1), { files });
  expect(spilled(form)).toEqual([false, true]);
  const path = form.files.f[1].location.path as string;
  expect(statSync(path).mode & 0o777).toBe(0o600);
  await Promise.all([form.dispose(), form.dispose()]);
  expect(statSync(path, { throwIfNoEntry: false })).toBeUndefined();
  for (const each of form.files.f) expect((await failure(each.bytes())).code).toBe('BODY_CONSUMED');
});

test("files spill once the process's budget is used, and disposing or failing gives it back", async () => {
  const spec = { files, storage: tempStorage({ directory: scratchDirectory(), budget: 100 }) };
  const first = await readForm(ofSizes(80), spec);
  const second = await readForm(ofSizes(21, 20), spec);
  expect([spilled(first), spilled(second)]).toEqual([[false], [true, false]]);
  await Promise.all([first.dispose(), second.dispose()]);
  await failure(readForm(post([file('f', 'a', noise(90)), file('x', 'x', 'x')]), spec));
  await using third = await readForm(ofSizes(100), spec);
  expect(spilled(third)).toEqual([false]);
});

test('bufferSize makes files spill and bounds bytes(), but not stream()', async () => {
  await using form = await readForm(ofSizes(10, 11), { files, limits: { bufferSize: 10 } });
  expect(spilled(form)).toEqual([false, true]);
  expect(await failure(form.files.f[1].bytes())).toMatchObject({ limit: 'bufferSize' });
  expect(Buffer.from(await new Response(form.files.f[1].stream()).arrayBuffer())).toEqual(noise(11));
});

test.each([
  ['UTF-8', Buffer.from('é,€'), 'text/csv'],
  ['a byte-order mark', Buffer.from('\ufeffé,€'), 'text/csv; charset=latin1'],
  ['UTF-16', Buffer.from('\ufeffé,€', 'utf16le'), 'text/csv'],
  ['big-endian UTF-16', Buffer.from('\ufeffé,€', 'utf16le').swap16(), 'text/csv'],
  ["the part's charset", Buffer.from([0xe9, 0x2c, 0x80]), 'text/csv; charset=windows-1252'],
])('text() reads %s', async (_, data, type) => {
  await using form = await readForm(post([file('f', 'a.csv', data, type)]), { files });
  expect(await form.files.f[0].text()).toBe('é,€');
});

test("text() refuses bytes of an unnamed code page, unless the spec's charset names it", async () => {
  const send = (charset) => readForm(post([file('f', 'a.csv', [0xe9])]), { files, charset });
  await using unnamed = await send(undefined);
  await using named = await send('latin1');
  expect((await failure(unnamed.files.f[0].text())).code).toBe('INVALID_TEXT');
  expect(await named.files.f[0].text()).toBe('é');
});

describe.each([100, 2_500_000])('keeping a file of %d bytes', (size) => {
  test('saveTo copies it as often as asked, and overwrites only when asked', async () => {
    const directory = scratchDirectory();
    await using form = await readForm(ofSizes(size), { files });
    const [stored] = form.files.f;
    const [fresh, taken] = [join(directory, 'new/a'), join(directory, 'b')];
    writeFileSync(taken, 'old');
    await stored.saveTo(fresh);
    expect(statSync(fresh).mode).toBe(statSync(taken).mode);
    expect((await failure(stored.saveTo(taken))).code).toBe('CONFLICT');
    expect(readFileSync(taken, 'utf8')).toBe('old');
    await stored.saveTo(taken, { overwrite: true });
    for (const path of [fresh, taken]) expect(sha256(readFileSync(path))).toBe(sha256(noise(size)));
    expect(listing(directory)).toEqual(['b', 'new', 'new/a']);
    await expect(stored.saveTo(`${directory}/`)).rejects.toThrow(TypeError);
  });

  test('dispose waits for a save under way', async () => {
    const directory = scratchDirectory();
    const form = await readForm(ofSizes(size, size), { files });
    const saving = form.save(diskStorage({ directory }));
    await form.dispose();
    expect((await saving).f.map(({ location }) => statSync(location.path).size)).toEqual([size, size]);
    expect((await failure(form.save(diskStorage({ directory })))).code).toBe('BODY_CONSUMED');
    expect(listing(directory)).toHaveLength(2);
  });
});

test('form.save is all or nothing, can be tried again, and passes remote files through', async () => {
  const directory = scratchDirectory();
  const parts = [file('f', 'a', '1'), file('f', 'b', '2'), file('remote', 'r', '3'), field('id', '7')];
  await using form = await readForm(post(parts), {
    files: { ...files, remote: { storage: spyStorage() } },
    hash: 'sha256',
  });
  expect((await failure(form.save(diskStorage({ directory, filename: () => 'same' })))).code).toBe('CONFLICT');
  expect(listing(directory)).toEqual([]);
  const saved = await form.save(diskStorage({ directory, filename: (f, { fields }) => `${fields.id}${f.filename}` }));
  expect(listing(directory)).toEqual(['7a', '7b']);
  expect(saved.f[1]).toMatchObject({ filename: 'b', hash: sha256('2'), location: { path: join(directory, '7b') } });
  expect(saved.remote).toBe(form.files.remote);
});

test.each([100, 2_500_000])('a stream of %d bytes that has begun runs to its end after the disposal', async (size) => {
  const directory = scratchDirectory();
  const form = await readForm(ofSizes(size), { files, storage: tempStorage({ directory }) });
  const [stored] = form.files.f;
  const [begun, unread, cancelled] = [stored.stream(), stored.stream(), stored.stream()];
  const reader = begun.getReader();
  const chunks = [(await reader.read()).value];
  reader.releaseLock();
  await form.dispose();
  expect(listing(directory)).toEqual([]);
  await cancelled.cancel();
  for await (const chunk of begun) chunks.push(chunk);
  expect(sha256(Buffer.concat(chunks))).toBe(sha256(noise(size)));
  expect(sha256(Buffer.from(await new Response(unread).arrayBuffer()))).toBe(sha256(noise(size)));
  expect((await failure(stored.stream().getReader().read())).code).toBe('BODY_CONSUMED');
});

test('a copy of a temp file is a file of its own', async () => {
  const path = join(scratchDirectory(), 'a');
  await using form = await readForm(ofSizes(2_500_000), { files });
  await form.files.f[0].saveTo(path);
  writeFileSync(path, 'edited');
  expect(sha256(await form.files.f[0].bytes())).toBe(sha256(noise(2_500_000)));
});

test('many saveTo calls at once take few descriptors', async () => {
  const directory = scratchDirectory();
  await using form = await readForm(ofSizes(10), { files });
  const descriptors = watchDescriptors();
  await Promise.all(Array.from({ length: 300 }, (_, index) => form.files.f[0].saveTo(join(directory, `${index}`))));
  expect(listing(directory)).toHaveLength(300);
  expect(descriptors.most).toBeLessThanOrEqual(32);
  expect(descriptors.open.size).toBe(0);
});

test.each([5, 2_000_000, 3_000_000])(
  'a temp file that the app has edited to %d bytes is saved as it is now',
  async (size) => {
    const directory = scratchDirectory();
    await using form = await readForm(ofSizes(2_000_000), { files });
    const edited = noise(size, 2);
    writeFileSync(form.files.f[0].location.path, edited);
    await form.files.f[0].saveTo(join(directory, 'a'));
    const [copy] = (await form.save(diskStorage({ directory }))).f;
    expect(copy.size).toBe(size);
    for (const path of [join(directory, 'a'), copy.location.path])
      expect(sha256(readFileSync(path))).toBe(sha256(edited));
  },
);
