import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  failCalls,
  intercept,
  numberEachLink,
  systemError,
  watchDescriptors,
} from '../../../test/file-system-faults.ts';
import { failure, file, listing, noise, post, scratchDirectory, sha256 } from '../../../test/requests.ts';
import { storageContract } from '../../../test/storage-contract.ts';
import { startNoThread } from '../../../test/writer-modes.ts';
import { diskStorage, readForm } from '../../index.ts';

startNoThread();

const files = { f: { maxCount: 9 } };
/** Too large to wait in memory. */
const LARGE = 'x'.repeat(300_000);

for (const [title, prefix, prepare] of [
  ['diskStorage', '', () => {}],
  ['diskStorage without hard links', '', () => failCalls('link', 'EPERM')],
  ['diskStorage where each link has its own inode number', '', numberEachLink],
  [
    'diskStorage into a mounted subdirectory',
    'mount/',
    () => {
      for (const name of ['link', 'rename']) {
        intercept(name, (real, from, to) =>
          dirname(from) === dirname(to) ? real(from, to) : Promise.reject(systemError('EXDEV')),
        );
      }
    },
  ],
] as const) {
  const createStore = () => {
    const directory = scratchDirectory();
    prepare();
    return {
      storage: ({ name, ...options } = {}) =>
        diskStorage({ directory, ...options, filename: name && (async (...args) => prefix + (await name(...args))) }),
      read: ({ path }) => readFileSync(path),
      list: () => listing(directory),
    };
  };
  storageContract(title, createStore, { names: true, namesAtCommit: true, overwrite: true, dedupe: true });
}

test('it creates the directory, and a file has its random name only after the form has passed', async () => {
  const directory = join(scratchDirectory(), 'a/b');
  const validate = async (form) => {
    expect(listing(directory)).toEqual([expect.stringMatching(/^\.partwise-.*\.part$/)]);
    expect(await form.files.f[0].text()).toBe(LARGE);
  };
  const form = await readForm(post([file('f', 'a.html', LARGE)]), {
    files,
    storage: diskStorage({ directory }),
    validate,
  });
  await form.dispose();
  expect(listing(directory)).toEqual([expect.stringMatching(/^[\da-f-]{36}$/)]);
  expect(await form.files.f[0].text()).toBe(LARGE);
});

test.each([
  ...['../x', 'a/../../x', '..', '.', '', 'a/', 'a\0b', '.partwise-x', 'ABSOLUTE'].map((name) => [name, 422]),
  ['n'.repeat(300), 422],
  [`${'n'.repeat(300)}/x`, 422],
  ...['link/x', 'link/new/x', 7].map((name) => [name, 500]),
])('the name %j is refused with %d', async (name, status) => {
  const root = scratchDirectory();
  const directory = join(root, 'uploads');
  mkdirSync(directory);
  mkdirSync(join(root, 'outside'));
  symlinkSync('../outside', join(directory, 'link'));
  const before = listing(root);
  const storage = diskStorage({ directory, filename: () => (name === 'ABSOLUTE' ? join(root, 'x') : name) });
  expect((await failure(readForm(post([file('f', 'a', 'x')]), { files, storage }))).status).toBe(status);
  expect(listing(root)).toEqual(before);
});

test.each(['folder', 'plain/x'])(
  '%j, where something else is in the way, is a conflict even with overwrite',
  async (name) => {
    const directory = scratchDirectory();
    mkdirSync(join(directory, 'folder'));
    writeFileSync(join(directory, 'plain'), '');
    const storage = diskStorage({ directory, filename: () => name, overwrite: true });
    expect((await failure(readForm(post([file('f', 'a', 'x')]), { files, storage }))).code).toBe('CONFLICT');
    expect(listing(directory)).toEqual(['folder', 'plain']);
  },
);

test('of many forms that want one name, exactly one gets it', async () => {
  const directory = scratchDirectory();
  const spec = { files, storage: diskStorage({ directory, filename: () => 'x/y/a' }) };
  const results = await Promise.allSettled(
    [0, 1, 2, 3, 4, 5].map((n) => readForm(post([file('f', 'a', `${n}`)]), spec)),
  );
  expect(results.flatMap((result) => result.reason?.code ?? [])).toEqual(Array(5).fill('CONFLICT'));
  expect(readFileSync(join(directory, 'x/y/a'), 'utf8')).toBe(`${results.findIndex((r) => r.status === 'fulfilled')}`);
  expect(listing(directory)).toEqual(['x', 'x/y', 'x/y/a']);
});

test.each([
  ['same', true],
  ['sane', false],
  ['longer', false],
])('after a conflict, adopt takes an existing %j: %j, and discard leaves it', async (existing, adopted) => {
  const directory = scratchDirectory();
  const path = join(directory, 'a');
  writeFileSync(path, existing);
  const info = { name: 'f', filename: 'a' };
  const staged = diskStorage({ directory, filename: () => 'a' })
    .open({}, { bufferSize: 0 })
    .stage(info);
  await staged.write(Buffer.from('same'));
  await staged.end();
  expect((await failure(staged.commit(info))).code).toBe('CONFLICT');
  expect(await staged.adopt?.(info)).toEqual(adopted ? { path, key: 'a' } : undefined);
  expect(listing(directory)).toHaveLength(adopted ? 1 : 2);
  await staged.discard();
  expect([listing(directory), readFileSync(path, 'utf8')]).toEqual([['a'], existing]);
});

test.each([10, 5_000_000])(
  'a disk that fills up under %d bytes is STORAGE_FAILED, with nothing left open',
  async (size) => {
    const directory = scratchDirectory();
    const descriptors = watchDescriptors();
    let writes = 0;
    intercept('writev', () => (writes++ === 0 ? 1 : Promise.reject(systemError('ENOSPC'))));
    const error = await failure(
      readForm(post([file('f', 'a', noise(size))]), { files, storage: diskStorage({ directory }) }),
    );
    expect(error).toMatchObject({ code: 'STORAGE_FAILED', status: 500, cause: { code: 'ENOSPC' } });
    expect(error.message).not.toContain(directory);
    expect(listing(directory)).toEqual([]);
    expect([descriptors.most, descriptors.open.size]).toEqual([1, 0]);
  },
);

test('a directory that cannot be made is STORAGE_FAILED', async () => {
  const blocker = join(scratchDirectory(), 'file');
  writeFileSync(blocker, '');
  const storage = diskStorage({ directory: join(blocker, 'uploads') });
  const error = await failure(readForm(post([file('f', 'a', 'x')]), { files, storage }));
  expect([error.code, error.cause.code, error.leftovers]).toEqual(['STORAGE_FAILED', 'ENOTDIR', undefined]);
});

test('writes go in batches of 512 KiB, and a short one is completed', async () => {
  const data = noise(4_000_000);
  let writes = 0;
  intercept('writev', (real, fd, chunks) => real(fd, ++writes === 2 ? chunks.slice(0, 3) : chunks));
  const storage = diskStorage({ directory: scratchDirectory() });
  const form = await readForm(post([file('f', 'a', data)], { chunkSize: 16_384 }), { files, storage });
  expect(writes).toBe(9);
  expect(sha256(readFileSync(form.files.f[0].location.path))).toBe(sha256(data));
});

test('a form of many files has few of them open at once, even on a slow disk', async () => {
  const descriptors = watchDescriptors();
  intercept('writev', (real, ...args) => sleep(2).then(() => real(...args)));
  const parts = Array.from({ length: 200 }, (_, index) => file('f', 'a', `${index}`));
  const storage = diskStorage({ directory: scratchDirectory() });
  const form = await readForm(post(parts), { files: { f: { maxCount: 200 } }, limits: { files: 200 }, storage });
  expect(form.files.f.map(({ location }) => readFileSync(location.path, 'utf8'))).toEqual(
    parts.map(({ data }) => data),
  );
  expect(descriptors.most).toBeGreaterThan(1);
  expect(descriptors.most).toBeLessThanOrEqual(16);
});

describe.each([
  ['random names', {}],
  ['random names and no flush', { fsync: false }],
  ['chosen names and no flush', { filename: ({ filename }) => filename, fsync: false }],
  ['chosen names', { filename: ({ filename }) => `d/${filename}` }],
  ['overwrite', { filename: ({ filename }) => `d/${filename}`, overwrite: true }],
])('with %s', (_, options) => {
  test('whichever call to the filesystem fails, the form is stored whole or not at all', async () => {
    const descriptors = watchDescriptors();
    let untilFault = 0;
    for (const name of ['open', 'writev', 'close', 'rename', 'link', 'lstat']) {
      intercept(name, async (real, ...args) => {
        if (--untilFault !== 0) return real(...args);
        if (name === 'close') await real(...args);
        throw systemError('EIO');
      });
    }
    const outcomes = new Set();
    for (let call = 1; untilFault <= 0; call++) {
      const directory = scratchDirectory();
      const contents = () =>
        listing(directory).flatMap((name) => (name === 'd' ? [] : readFileSync(join(directory, name), 'utf8')));
      mkdirSync(join(directory, 'd'));
      if (options.overwrite) writeFileSync(join(directory, 'd/b'), 'old');
      const before = contents();
      untilFault = call;
      const parts = ['a', 'b', 'c'].map((name) => file('f', name, name));
      const { code } = await readForm(post(parts), { files, storage: diskStorage({ directory, ...options }) }).catch(
        (error) => error,
      );
      outcomes.add(code);
      // A backup that could not be dropped is warned of, and stays.
      if (code === undefined)
        expect(
          contents()
            .filter((data) => data !== 'old')
            .sort(),
          `call ${call}`,
        ).toEqual(['a', 'b', 'c']);
      else expect(contents(), `call ${call}`).toEqual(before);
      expect(descriptors.open.size).toBe(0);
    }
    expect([...outcomes].sort()).toEqual(['STORAGE_FAILED', undefined]);
  });
});

test('a discard that cannot remove a file names it, and the next one tries again', async () => {
  const directory = scratchDirectory();
  const form = await readForm(post([file('f', 'a', '1'), file('f', 'b', '2')]), {
    files,
    storage: diskStorage({ directory }),
  });
  let calls = 0;
  intercept('unlink', (real, path) => (++calls === 1 ? Promise.reject(systemError('EIO')) : real(path)));
  const { code, leftovers } = await failure(form.discard());
  expect([code, leftovers]).toMatchObject(['STORAGE_FAILED', [{ filename: 'b', location: form.files.f[1].location }]]);
  expect(listing(directory)).toHaveLength(1);
  await form.discard();
  expect(listing(directory)).toEqual([]);
});

test("an app's wrapper can pass every call on to a file with a random name", async () => {
  const directory = scratchDirectory();
  const staged = diskStorage({ directory }).open({}, { bufferSize: 0 }).stage({});
  await staged.write(Buffer.from('data'));
  await staged.end();
  expect(await staged.adopt({})).toBeUndefined();
  const { path } = await staged.commit({});
  await staged.confirm();
  expect(readFileSync(path, 'utf8')).toBe('data');
});

test('overwrite with dedupe is a TypeError', () => {
  expect(() => diskStorage({ directory: scratchDirectory(), overwrite: true, dedupe: true })).toThrow(TypeError);
});

/** A process that has a file half staged in `directory`, and exits when it is sent a line. */
async function stageElsewhere(directory) {
  const script = `
    const { readRawFile, diskStorage } = require('@partwise/form');
    const body = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(300_000)) });
    readRawFile(new Request('http://127.0.0.1', { method: 'PUT', body, duplex: 'half' }), {
      storage: diskStorage({ directory: process.argv[1] }),
    });
    process.stdin.on('data', () => process.exit());`;
  const child = spawn(process.execPath, ['-e', script, directory], {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
  });
  onTestFinished(() => void child.kill());
  return { child, staging: await vi.waitUntil(() => listing(directory)[0], { timeout: 30_000 }) };
}

test('a process that exits in mid-upload takes its staging file with it', async () => {
  const directory = scratchDirectory();
  const { child } = await stageElsewhere(directory);
  child.stdin.write('\n');
  await once(child, 'exit');
  expect(listing(directory)).toEqual([]);
});

test('the staging file of an earlier process that had our id is swept', async () => {
  const directory = scratchDirectory();
  let ours = '';
  await readForm(post([file('f', 'a', LARGE)]), {
    files,
    storage: diskStorage({ directory, filename: () => 'a' }),
    validate() {
      [ours] = listing(directory);
    },
  });
  // A worker thread of this process may be writing the newer one.
  const [earlier, newer] = ['1', '2'].map((digit) => ours.replace(/[\da-f-]{36}\.part$/, `${digit.repeat(36)}.part`));
  for (const name of [earlier, newer]) writeFileSync(join(directory, name), '');
  const beforeOurStart = Date.now() / 1000 - process.uptime() - 1;
  utimesSync(join(directory, earlier), beforeOurStart, beforeOurStart);
  await readForm(post([file('f', 'b', 'x')]), { files, storage: diskStorage({ directory, filename: () => 'b' }) });
  expect(listing(directory)).toEqual([newer, 'a', 'b']);
});

test("a killed process's staging file is swept; a live one's, a backup and users' files are not", async () => {
  const directory = scratchDirectory();
  const { child, staging } = await stageElsewhere(directory);

  const elsewhere = (digit) => `.partwise-00000000-${child.pid}-${digit.repeat(36)}.part`;
  const [recent, stale] = [elsewhere('1'), elsewhere('2')];
  const kept = ['.partwise-1.replaced', 'mine.part'];
  for (const name of [recent, stale, ...kept]) writeFileSync(join(directory, name), '');
  for (const name of [stale, ...kept]) utimesSync(join(directory, name), 0, 0);
  const upload = () =>
    readForm(post([file('f', 'a', 'x')]), {
      files,
      storage: diskStorage({ directory, filename: () => 'a', overwrite: true }),
    });

  await upload();
  expect(listing(directory)).toEqual([staging, recent, ...kept, 'a'].sort());
  child.kill('SIGKILL');
  await once(child, 'exit');
  await upload();
  expect(listing(directory)).toEqual([recent, ...kept, 'a'].sort());
});
