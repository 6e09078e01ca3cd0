// Disk storage in a process that is busy enough to have started its writing thread.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statfsSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { encode, failure, file, listing, noise, post, sha256 } from '../../../test/requests.ts';
import { diskStorage, readForm, withForm } from '../../index.ts';
import { BUSY_FILES, LOCAL_TYPES, SMALL_FILE } from './small-files.ts';

const HAS_THREAD = process.platform === 'linux' && LOCAL_TYPES.has(statfsSync(tmpdir()).type);
const files = { f: { maxCount: 1000 } };
const byFilename = { filename: ({ filename }) => filename };

describe.runIf(HAS_THREAD)('with the writing thread', () => {
  let directory = '';
  const spec = (options = {}, more = {}) => ({ files, storage: diskStorage({ directory, ...options }), ...more });
  const send = (parts, options?, more?) => readForm(post(parts), spec(options, more));
  const text = (name) => readFileSync(join(directory, name), 'utf8');

  /** How many of a form's files are on disk before it has passed. */
  async function stagedOf(parts, options = {}) {
    const before = listing(directory).length;
    let staged = -1;
    const validate = () => {
      staged = listing(directory).length - before;
    };
    await send(parts, options, { validate });
    return staged;
  }

  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), 'partwise-test-'));
    expect(await stagedOf(Array(BUSY_FILES).fill(file('f', 'a', 'x')))).toBe(BUSY_FILES);
    await vi.waitFor(async () => expect(await stagedOf([file('f', 'a', 'x')])).toBe(0), { timeout: 20_000 });
  });
  beforeEach(() => {
    for (const name of listing(directory)) rmSync(join(directory, name), { recursive: true, force: true });
  });
  afterAll(() => rmSync(directory, { recursive: true }));

  test.each([{}, byFilename])('forms at once, with %j, each get their own bytes', async (options) => {
    const sizes = [0, 1, 5000, 70_000, SMALL_FILE, SMALL_FILE + 1];
    const forms = Array.from({ length: 12 }, (_, form) =>
      sizes.map((size, at) => file('f', `${form}-${at}`, noise(size, form * 6 + at))),
    );
    const stored = (await Promise.all(forms.map((parts) => send(parts, options)))).flatMap((form) => form.files.f);
    const hashes = forms.flat().map(({ data }) => sha256(data));
    expect(stored.map(({ location }) => sha256(readFileSync(location.path)))).toEqual(hashes);
    expect(await Promise.all(stored.map(async (each) => sha256(await each.bytes())))).toEqual(hashes);
    expect(listing(directory)).toHaveLength(hashes.length);
    expect(new Set(stored.map(({ location }) => statSync(location.path).mode)).size).toBe(1);
  });

  test('only small files wait in memory, and only so many', async () => {
    expect(await stagedOf([file('f', 'a', noise(SMALL_FILE)), file('f', 'b', noise(SMALL_FILE + 1))])).toBe(1);
    // The headers between them count too, so 63 fit in 16 MiB.
    expect(await stagedOf(Array(70).fill(file('f', 'a', noise(SMALL_FILE))))).toBe(7);
    expect(await stagedOf([file('f', 'a', 'x')], { fsync: true })).toBe(1);
  });

  test('a small file counts for the whole buffer that it keeps alive, and gives all of that back', async () => {
    // Each pair fills one chunk of 512 KiB, and only its small file stays.
    const pair = [file('f', 'small', noise(16_384)), file('f', 'large', '')];
    const pairSize = encode([...pair, ...pair]).length - encode(pair).length;
    pair[1].data = noise(2 * SMALL_FILE - pairSize);
    const parts = Array(40).fill(pair).flat();
    for (let round = 0; round < 2; round++) {
      let staged = -1;
      const validate = () => {
        staged = listing(directory).filter((name) => name.startsWith('.')).length;
      };
      const filter = ({ filename }) => filename === 'small';
      await readForm(post(parts, { chunkSize: 2 * SMALL_FILE }), spec({}, { filter, validate }));
      expect(staged).toBe(40 - 32);
    }
  });

  test('a waiting file can be read, and a form that fails gives its room back', async () => {
    const validate = async (form) => [{ message: `${(await form.files.f[0].bytes()).length}`, path: [] }];
    const error = await failure(send(Array(64).fill(file('f', 'a', noise(SMALL_FILE))), {}, { validate }));
    expect([error.issues[0].message, listing(directory)]).toEqual([`${SMALL_FILE}`, []]);
    expect(await stagedOf([file('f', 'a', 'x')])).toBe(0);
  });

  test('a taken name is never replaced, and the earlier files are taken back', async () => {
    writeFileSync(join(directory, 'b'), 'old');
    const error = await failure(send([file('f', 'a', 'new'), file('f', 'b', 'new')], byFilename));
    expect([error.code, listing(directory), text('b')]).toEqual(['CONFLICT', ['b'], 'old']);
  });

  test('of forms that race for a name, one gets it', async () => {
    const results = await Promise.allSettled([...'0123'].map((data) => send([file('f', 'a', data)], byFilename)));
    const winners = results.flatMap(({ status }, at) => (status === 'fulfilled' ? [`${at}`] : []));
    expect([winners, listing(directory)]).toEqual([[text('a')], ['a']]);
  });

  test("a hook that looks for a free name sees the form's earlier files", async () => {
    const filename = () => ['d/1', 'd/2', 'd/3'].find((name) => !existsSync(join(directory, name)));
    await send([file('f', 'a', 'one'), file('f', 'a', 'two')], { filename });
    expect([text('d/1'), text('d/2')]).toEqual(['one', 'two']);
  });

  test("a rollback takes its own file, and leaves one that has taken that file's place", async () => {
    const parts = [file('f', 'a', 'ours'), file('f', 'b', 'ours')];
    await withForm(post(parts), spec(byFilename, { keep: 'on-success' }), async () => {
      await send([file('f', 'b', 'other')], { ...byFilename, overwrite: true });
      return new Response(null, { status: 500 });
    });
    expect([listing(directory), text('b')]).toEqual([['b'], 'other']);
  });

  test('a directory that has gone is made again, and any other error is reported', async () => {
    const validate = () => rmSync(directory, { recursive: true });
    expect(text((await send([file('f', 'a', 'x')], {}, { validate })).files.f[0].location.key)).toBe('x');
    const error = await failure(send([file('f', 'n'.repeat(300), 'x')], byFilename));
    expect([error.code, error.cause.code, listing(directory).length]).toEqual(['STORAGE_FAILED', 'ENAMETOOLONG', 1]);
  });

  test('a process finishes its uploads and then exits by itself', async () => {
    const script = `import { diskStorage, readRawFile } from '@partwise/form';
      const storage = diskStorage({ directory: process.argv[1] });
      let count = 0;
      for (; process.report.getReport().workers.length === 0 || count < ${2 * BUSY_FILES}; ) {
        for (const end = count + 100; count < end; count++) {
          await readRawFile(new Request('http://localhost', { method: 'PUT', body: 'x' }), { storage });
        }
      }
      console.log(count);`;
    const args = ['--input-type=module', '-e', script, directory];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 30_000 });
    expect(listing(directory)).toHaveLength(Number(stdout));
  });
});
