import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { failure, file, listing, noise, PNG, post, scratchDirectory, sha256 } from '../../test/requests.ts';
import { diskStorage, readForm, withForm } from '../index.ts';

const PHOTO = Buffer.concat([PNG, noise(2_000_000)]);
const sent = () => post([file('f', 'a.png', PHOTO)]);
const files = { f: { required: true, accept: ['image/*'] } };

function onDisk(options = {}) {
  const directory = scratchDirectory();
  const contents = () => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8'));
  return { directory, contents, storage: diskStorage({ directory, ...options }) };
}

async function* generate(...pieces) {
  for (const piece of pieces) yield typeof piece === 'function' ? await piece() : piece;
}

test.each([
  ['bytes', () => PNG],
  ['a Node stream', () => Readable.from([PNG])],
  ['a web stream', () => new Blob([PNG]).stream()],
  ['a generator', () => generate(PNG.subarray(0, 3), PNG.subarray(3))],
])("%s are stored in the spec's storage, and discard() removes them with the rest", async (_name, body) => {
  const { storage, directory } = onDisk({ extension: true });
  const form = await readForm(sent(), { files, storage, hash: 'sha256' });
  const added = await form.add('thumbnail', { body: body(), filename: 'dir/t.png', mediaType: 'image/png' });
  expect(added).toMatchObject({ name: 'thumbnail', filename: 't.png', size: PNG.length, hash: sha256(PNG) });
  expect([added.location.key.slice(-4), readFileSync(added.location.path)]).toEqual(['.png', PNG]);
  await form.discard();
  expect(listing(directory)).toEqual([]);
});

test("one of the form's temp files is copied to another storage, with its name and type", async () => {
  const { storage } = onDisk();
  const added = await withForm(sent(), { files }, (form) => form.add('kept', { body: form.files.f }, storage));
  expect(added).toMatchObject({ filename: 'a.png', acceptedType: 'image/png', extension: '.png' });
  expect(sha256(readFileSync(added.location.path))).toBe(sha256(PHOTO));
});

test.each([
  ['on-success', 200, 'new'],
  ['on-success', 500, 'old'],
  ['always', 500, 'new'],
])('under keep: %s, a handler that answers %d leaves the %s file', async (keep, status, expected) => {
  const { storage, directory, contents } = onDisk({ filename: () => 'a', overwrite: true });
  writeFileSync(join(directory, 'a'), 'old');
  await withForm(sent(), { files, keep }, async (form) => {
    await form.add('note', { body: Buffer.from('new') }, storage);
    return new Response(null, { status });
  });
  expect(contents()).toEqual([expected]);
});

test('a file that is still being added when the handler fails is not left behind', async () => {
  const { storage, contents } = onDisk();
  const handler = async (form) => {
    form.add('slow', { body: generate(noise(9000), () => sleep(50, PNG)) }, storage);
    await sleep(10);
    throw new Error('No.');
  };
  expect((await failure(withForm(sent(), { files, keep: 'on-success' }, handler))).message).toBe('No.');
  await sleep(80);
  expect(contents()).toEqual([]);
});

test('a body that fails leaves nothing of itself, and the form as it was', async () => {
  const { storage, directory } = onDisk();
  const form = await readForm(sent(), { files, storage });
  const body = generate(noise(900_000), () => Promise.reject(new Error('Corrupt.')));
  expect((await failure(form.add('x', { body }))).message).toBe('Corrupt.');
  expect(listing(directory)).toEqual([form.files.f.location.key]);
});

test('nothing can be added to a form that has been discarded', async () => {
  const { storage, contents } = onDisk();
  const form = await readForm(sent(), { files, storage });
  await form.discard();
  expect([(await failure(form.add('x', { body: PNG }))).code, contents()]).toEqual(['BODY_CONSUMED', []]);
});

test.each([
  ['', { body: PNG }],
  ['x', { body: 'text' }],
  ['x', { body: PNG, mediaType: 'a/b\r\nX: y' }],
  ['x', { body: PNG, fileName: 'a' }],
])('add(%j, %j) is a TypeError', async (name, added) => {
  await using form = await readForm(sent(), { files });
  await expect(form.add(name, added)).rejects.toThrow(TypeError);
});
