import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { failure, file, listing, never, post, request, scratchDirectory, spyStorage } from '../../test/requests.ts';
import { diskStorage, memoryStorage, readForm, tempStorage, withForm, withRawFile } from '../index.ts';

const files = { doc: { maxCount: 5 } };
const sent = () => post([file('doc', 'a', 'new')]);
const crash = () => Promise.reject(new Error('No mail was sent.'));

function replacing() {
  const directory = scratchDirectory();
  writeFileSync(join(directory, 'a'), 'old');
  const storage = diskStorage({ directory, filename: ({ filename }) => filename ?? 'a', overwrite: true });
  return { storage, contents: () => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8')) };
}

describe.each([
  ['a form', (spec, handler) => withForm(sent(), { files, ...spec }, handler)],
  ['a raw file', (spec, handler) => withRawFile(request('new'), spec, handler)],
])('%s', (_, receive) => {
  test.each([
    ['fails', undefined, 'old', crash],
    ['fails', 'always', 'new', crash],
    ['keeps and then fails', undefined, 'new', (form) => form.keep().then(crash)],
    ['discards', 'always', 'old', (form) => form.discard()],
    ['keeps and then discards', undefined, 'old', (form) => form.keep().then(() => form.discard())],
    ['disposes and then fails', undefined, 'old', (form) => form.dispose().then(crash)],
  ])('whose handler %s, under keep: %s, leaves the %s file', async (_, keep, expected, handler) => {
    const { storage, contents } = replacing();
    await Promise.allSettled([receive({ storage, keep }, handler)]);
    expect(contents()).toEqual([expected]);
  });

  test('cannot be kept once it is gone', async () => {
    const handler = (form) => form.discard().then(() => form.keep());
    expect((await failure(receive({ storage: memoryStorage() }, handler))).code).toBe('BODY_CONSUMED');
  });
});

test.each([
  ['fails', 'old', crash],
  ['succeeds', 'new', () => {}],
])('a form that is saved, and whose handler then %s, leaves the %s file', async (_, expected, then) => {
  const { storage, contents } = replacing();
  await Promise.allSettled([withForm(sent(), { files }, (form) => form.save(storage).then(then))]);
  expect(contents()).toEqual([expected]);
});

test('keep() waits for the files that are being added, and covers them', async () => {
  const { storage, contents } = replacing();
  async function* slowly() {
    yield await sleep(20, Buffer.from('added'));
  }
  const handler = async (form) => {
    form.add('x', { body: slowly() }, storage);
    await form.keep();
    expect(contents()).toContain('added');
    await crash();
  };
  expect((await failure(withForm(sent(), { files }, handler))).message).toBe('No mail was sent.');
  expect(contents()).toEqual(['added']);
});

test("an added file whose stream never ends does not hold up its form's rollback", async () => {
  const storage = spyStorage();
  const body = { [Symbol.asyncIterator]: () => ({ next: never }) };
  const handler = (form) => Promise.race([form.add('x', { body }), sleep(5).then(crash)]);
  await failure(withForm(sent(), { files, storage }, handler));
  expect(storage.calls.at(-1)).toBe('discard a');
});

test("files that are added at once reach an app's storage one at a time, through the form's own session", async () => {
  const storage = spyStorage({ end: () => sleep(5) });
  let sessions = 0;
  const counting = { open: (context) => ++sessions && storage.open(context) };
  const form = await readForm(sent(), { files, storage: counting });
  storage.calls.length = 0;
  await Promise.all(['x', 'y'].map((filename) => form.add('more', { body: Buffer.from('!'), filename })));
  const life = (name) => ['write', 'end', 'commit', 'confirm'].map((call) => `${call} ${name}`);
  expect([sessions, storage.calls]).toEqual([1, [...life('x'), ...life('y')]]);
});

test('dispose() removes a temp file at once, while the outcome is still open', async () => {
  const directory = scratchDirectory();
  const storage = tempStorage({ directory, threshold: 1 });
  const seen = await withForm(sent(), { files, storage }, async (form) => {
    const before = listing(directory).length;
    await form.dispose();
    return [before, listing(directory).length];
  });
  expect(seen).toEqual([1, 0]);
});

test('a failing response can still send a temp file back', async () => {
  async function* late(doc) {
    await sleep(10);
    yield* doc.stream();
  }
  const handler = (form) => new Response(ReadableStream.from(late(form.files.doc[0])), { status: 422 });
  expect(await (await withForm(sent(), { files }, handler)).text()).toBe('new');
});

test("a wrapper that changes a file's write is never bypassed by a copy", async () => {
  const disk = diskStorage({ directory: scratchDirectory() });
  const shouting = {
    open: (...args) => ({
      stage(info) {
        const staged = disk.open(...args).stage(info);
        const write = staged.write.bind(staged);
        return Object.assign(staged, { write: (bytes) => write(Buffer.from(`${Buffer.from(bytes)}`.toUpperCase())) });
      },
    }),
  };
  const storage = tempStorage({ directory: scratchDirectory(), threshold: 1 });
  const { doc } = await withForm(sent(), { files, storage }, (form) => form.save(shouting));
  expect(readFileSync(doc[0].location.path, 'utf8')).toBe('NEW');
});
