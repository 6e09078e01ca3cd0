// Every way that a form's file reaches the disk, with the power cut as soon as the app has been told.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loopDevice } from '../../../test/loop-device.ts';
import { file, listing, noise, post, request, sha256 } from '../../../test/requests.ts';
import { startNoThread, startThreadFirst } from '../../../test/writer-modes.ts';
import { diskStorage, readForm, readRawFile, withForm } from '../../index.ts';

const files = { f: { maxCount: 9 } };
const send = (data, spec = {}) => readForm(post([file('f', 'a', data), file('f', 'b', data)]), { files, ...spec });
const keysOf = (stored) => stored.map(({ location }) => location.key);
const named = { filename: ({ filename }) => `x/y/${filename}` };
const stored = (options) => async (directory, data) =>
  keysOf((await send(data, { storage: diskStorage({ directory, ...options }) })).files.f);
const hashAt = (path) => (existsSync(path) ? sha256(readFileSync(path)) : 'missing');

/** Each stores `data` in `directory`, and gives the keys. */
const WAYS = {
  'random names': stored({}),
  'chosen names in new folders': stored(named),
  async overwrite(directory, data) {
    await stored(named)(directory, 'old');
    return stored({ ...named, overwrite: true })(directory, data);
  },
  async 'dedupe, of files that no one has flushed'(directory, data) {
    await stored({ ...named, fsync: false })(directory, data);
    return stored({ ...named, dedupe: true })(directory, data);
  },
  'a raw file': async (directory, data) =>
    keysOf([await readRawFile(request(data), { storage: diskStorage({ directory }) })]),
  async 'form.add'(directory, data) {
    await using form = await send('x');
    return keysOf([await form.add('g', { body: data, filename: 'c' }, diskStorage({ directory, ...named }))]);
  },
  async 'form.save'(directory, data) {
    await using form = await send(data);
    return keysOf((await form.save(diskStorage({ directory }))).f);
  },
  async saveTo(directory, data) {
    await using form = await send(data);
    await form.files.f[0].saveTo(join(directory, 'saved'));
    return ['saved'];
  },
  async 'a wrapper that passes on only what it must'(directory, data) {
    const inner = diskStorage({ directory, ...named });
    const wrap = (staged) =>
      Object.fromEntries(['write', 'end', 'commit', 'discard'].map((name) => [name, staged[name].bind(staged)]));
    const open = (...args) => ({ stage: (info) => wrap(inner.open(...args).stage(info)) });
    return keysOf((await send(data, { storage: { open } })).files.f);
  },
};

describe.each([
  ['pool', startNoThread],
  ['thread', startThreadFirst],
])('through the %s', (_, chooseMode) => {
  chooseMode();

  describe.each([40_000, 2_500_000])('files of %d bytes', (size) => {
    test.each(Object.keys(WAYS))('outlast a power cut: %s', async (way) => {
      const { root, cutPower } = loopDevice();
      const keys = await WAYS[way](join(root, 'new/uploads'), noise(size));
      const after = cutPower();
      expect(new Set(keys.map((key) => hashAt(join(after, 'new/uploads', key))))).toEqual(
        new Set([sha256(noise(size))]),
      );
    });

    test('do not with fsync: false', async () => {
      const { root, cutPower } = loopDevice();
      const [key] = await stored({ fsync: false })(root, noise(size));
      expect(hashAt(join(cutPower(), key))).not.toBe(sha256(noise(size)));
    });
  });

  test('a file is safe before the handler runs, and so is the old one after its rollback', async () => {
    const { root, cutPower } = loopDevice();
    writeFileSync(join(root, 'a'), 'old', { mode: 0o600, flush: true });
    const data = noise(20_000_000);
    const storage = diskStorage({ directory: root, filename: () => 'a', overwrite: true });
    let during = '';
    await withForm(post([file('f', 'a', data)]), { files, storage, keep: 'on-success' }, () => {
      during = join(cutPower(), 'a');
      return new Response(null, { status: 500 });
    });
    expect([hashAt(during), statSync(during).mode & 0o777]).toEqual([sha256(data), 0o600]);
    const after = cutPower();
    expect([listing(after), readFileSync(join(after, 'a'), 'utf8')]).toEqual([['a', 'lost+found'], 'old']);
  });
});
