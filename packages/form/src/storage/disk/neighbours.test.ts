import fs, { existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { intercept } from '../../../test/file-system-faults.ts';
import { holdForm } from '../../../test/held-form.ts';
import { file, listing, post, scratchDirectory } from '../../../test/requests.ts';
import { startNoThread } from '../../../test/writer-modes.ts';
import { diskStorage, readForm } from '../../index.ts';

startNoThread();

/** Calls `before` ahead of each call that can meet a missing directory. */
function beforeEachCall(before) {
  for (const name of ['open', 'link', 'lstat', 'rename']) {
    intercept(name, (real, ...args) => {
      before();
      return real(...args);
    });
  }
  for (const name of ['mkdir', 'realpath', 'stat']) {
    const real = fs.promises[name];
    fs.promises[name] = (...args) => {
      before();
      return real(...args);
    };
    onTestFinished(() => {
      fs.promises[name] = real;
      syncBuiltinESMExports();
    });
  }
  syncBuiltinESMExports();
}

test.each([{}, { overwrite: true }, { dedupe: true }])(
  "with %j, a form is stored whenever another's rollback removes their new directory",
  async (options) => {
    let [untilRollback, directory] = [0, ''];
    beforeEachCall(() => {
      if (--untilRollback !== 0 || listing(join(directory, 'x/y')).length > 0) return;
      for (const level of ['x/y', 'x']) rmdirSync(join(directory, level));
    });
    for (let call = 1; untilRollback <= 0; call++) {
      directory = scratchDirectory();
      mkdirSync(join(directory, 'x/y'), { recursive: true });
      const storage = diskStorage({ directory, filename: () => 'x/y/a', ...options });
      untilRollback = call;
      await readForm(post([file('f', 'a', 'data')]), { files: { f: {} }, storage });
      expect(listing(directory), `call ${call}`).toEqual(['x', 'x/y', 'x/y/a']);
    }
  },
);

/** Every file that has the name `path` gets one inode number, as ext4 gives a number out again once it is free. */
function reuseInode(path, change = (stats) => stats) {
  intercept('lstat', async (real, each, options) => {
    const stats = await real(each, options);
    const hasTheName = existsSync(path) && statSync(path, options).ino === stats.ino;
    return change(Object.assign(stats, { ino: hasTheName ? 1n : stats.ino }));
  });
  const { open } = fs.promises;
  const spy = vi.spyOn(fs.promises, 'open').mockImplementation(async (each, ...args) => {
    const handle = await open(each, ...args);
    const stat = handle.stat.bind(handle);
    return Object.assign(handle, { stat: async (options) => change(Object.assign(await stat(options), { ino: 1n })) });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

function overwriting() {
  const directory = scratchDirectory();
  const path = join(directory, 'a');
  writeFileSync(path, 'old');
  const spec = { files: { f: {} }, storage: diskStorage({ directory, filename: () => 'a', overwrite: true }) };
  const contents = () => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8'));
  return { path, spec, contents, hasBirthTimes: statSync(path).birthtimeMs > 0 };
}

test.for(['same', 'sane'])(
  'a rollback leaves a later file of %j that has got its inode number, and no backup',
  async (later, { skip }) => {
    const { path, spec, contents, hasBirthTimes } = overwriting();
    if (!hasBirthTimes) skip();
    reuseInode(path);
    const { answer } = await holdForm([file('f', 'a', 'same')], spec);
    for (const data of ['between', later]) await readForm(post([file('f', 'a', data)]), spec);
    expect([await answer(500), contents()]).toEqual([undefined, [later]]);
  },
);

test('where birth times are only times of change, it warns and keeps both', async () => {
  const { path, spec, contents } = overwriting();
  reuseInode(path, (stats) => Object.assign(stats, { birthtimeNs: stats.ctimeNs }));
  const { answer } = await holdForm([file('f', 'a', 'same')], spec);
  fs.utimesSync(path, 1e9, 1e9);
  await vi.waitUntil(() => Date.now() > statSync(path).ctimeMs + 20);
  fs.utimesSync(path, 1e9, 1e9);
  expect([(await answer(500))?.code, contents()]).toEqual(['STORAGE_FAILED', ['old', 'same']]);
});

test('a rollback has nothing to do in a directory that has been removed', async () => {
  const directory = scratchDirectory();
  const storage = diskStorage({ directory, filename: () => 'x/a' });
  const { answer } = await holdForm([file('f', 'a', 'data')], { files: { f: {} }, storage });
  rmSync(join(directory, 'x'), { recursive: true });
  expect([await answer(500), listing(directory)]).toEqual([undefined, []]);
});
