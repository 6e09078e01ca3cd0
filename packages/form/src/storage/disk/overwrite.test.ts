import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failCalls, numberEachLink } from '../../../test/file-system-faults.ts';
import { holdForm } from '../../../test/held-form.ts';
import { failure, file, listing, noise, post, scratchDirectory } from '../../../test/requests.ts';
import { startNoThread } from '../../../test/writer-modes.ts';
import { diskStorage, readForm } from '../../index.ts';
import { companionPrefix } from './name-lock.ts';

startNoThread();

function setUp(before) {
  const directory = scratchDirectory();
  const path = join(directory, 'a');
  if (before) writeFileSync(path, before);
  const storage = diskStorage({ directory, filename: ({ filename }) => filename, overwrite: true });
  const spec = { files: { f: { maxCount: 9 } }, storage };
  return {
    directory,
    path,
    spec,
    send: async (data) => (await readForm(post([file('f', 'a', data)]), spec)).files.f[0],
    hold: (data) => holdForm([file('f', 'a', data)], spec),
    contents: () => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8')),
  };
}

describe.each([
  ['an ordinary filesystem', () => {}],
  ['one without hard links', () => failCalls('link', 'EPERM')],
  ['one where each link has its own inode number', numberEachLink],
])('on %s', (_, prepare) => {
  test.each([
    ['old', 'A 500, B 500', 'old'],
    ['old', 'B 500, A 500', 'old'],
    ['old', 'A 500, B 200', 'B'],
    ['old', 'B 200, A 500', 'B'],
    ['old', 'A 200, B 500', 'A'],
    ['old', 'B 500, A 200', 'A'],
    [undefined, 'A 500, B 500', undefined],
  ])('over %j, two forms at once that end as %s leave %j', async (before, order, after) => {
    prepare();
    const { path, hold, contents } = setUp(before);
    const forms = { A: await hold('A'), B: await hold('B') };
    const warnings = [];
    for (const step of order.split(', ')) warnings.push(await forms[step[0]].answer(Number(step.slice(2))));
    if (prepare === numberEachLink && warnings.some(Boolean)) {
      // There, a file that has been another form's backup cannot be told from a copy. It says so, and loses nothing.
      expect(contents()).toContain(after ?? 'A');
      if (order.includes('200')) expect(readFileSync(path, 'utf8')).toBe(after);
    } else {
      expect([contents(), warnings]).toEqual([after ? [after] : [], [undefined, undefined]]);
    }
  });

  test('a file that was touched is still rolled back', async () => {
    prepare();
    const { path, hold, contents } = setUp('old');
    const { answer } = await hold('new');
    utimesSync(path, 1e9, 1e9);
    const warning = await answer(500);
    // Without a birth time it cannot be sure, and must say so.
    expect(contents().sort()).toEqual(warning ? ['new', 'old'] : ['old']);
  });
});

test('all names are asked for before anything is replaced', async () => {
  const { directory, path, spec } = setUp('old');
  const seen: string[] = [];
  const filename = (each) => {
    seen.push(readFileSync(path, 'utf8'));
    if (each.filename === 'b') throw new Error('The database is down.');
    return each.filename;
  };
  const storage = diskStorage({ directory, filename, overwrite: true });
  await failure(readForm(post([file('f', 'a', 'new'), file('f', 'b', 'new')]), { ...spec, storage }));
  expect([seen, listing(directory)]).toEqual([['old', 'old'], ['a']]);
});

test("a form's file does not replace another of its own through a second storage", async () => {
  const directory = scratchDirectory();
  const rule = () => ({ storage: diskStorage({ directory, filename: () => 'a', overwrite: true }) });
  const outcome = readForm(post([file('f', 'a', '1'), file('g', 'a', '2')]), { files: { f: rule(), g: rule() } });
  expect((await failure(outcome)).code).toBe('CONFLICT');
  expect(listing(directory)).toEqual([]);
});

test.each([
  ['cannot be put back', () => failCalls('rename', 'EIO')],
  ['was replaced by one that has been edited since', (path) => writeFileSync(path, 'edited')],
])('a file that %s is kept, and the error says where', async (_, interfere) => {
  const { path, hold } = setUp('old');
  const { form } = await hold('new');
  interfere(path);
  const { code, leftovers } = await failure(form.discard());
  expect(code).toBe('STORAGE_FAILED');
  expect(leftovers).toMatchObject([{ field: 'f', location: { path } }]);
  expect(readFileSync(/kept as (.*)\.$/.exec(leftovers[0].error.message)?.[1] as string, 'utf8')).toBe('old');
});

test("a file's bytes are its own form's, or an error", async () => {
  const { send } = setUp(undefined);
  const mine = await send(noise(2_500_000, 1));
  const reader = mine.stream().getReader();
  await reader.read();
  const theirs = await send(noise(2_500_000, 2));
  const toTheEnd = async () => {
    while (!(await reader.read()).done);
  };
  for (const read of [toTheEnd, () => mine.bytes()]) expect((await failure(read())).code).toBe('STORAGE_FAILED');
  expect(noise(2_500_000, 2).equals(await theirs.bytes())).toBe(true);
});

test('a lock is waited for, and broken once its holder has been silent for ten seconds', async () => {
  const { path, send, contents } = setUp('old');
  writeFileSync(`${companionPrefix(path)}.lock`, '');
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const sending = send('new');
  await vi.waitUntil(() => clock.mock.calls.length > 6, { timeout: 30_000 });
  expect(readFileSync(path, 'utf8')).toBe('old');
  const ticking = setInterval(() => (now += 11_000), 20);
  await sending.finally(() => clearInterval(ticking));
  expect(contents()).toEqual(['new']);
});

test("another process's rollbacks never undo a form that has succeeded", async () => {
  const { directory, path, send } = setUp('old');
  // Its second storage fails last of all, so each of its forms replaces the file and then rolls back.
  const script = `
    const { readForm, diskStorage } = require('@partwise/form');
    const stage = () => ({ commitOrder: 'last', write() {}, end() {}, discard() {}, commit: () => Promise.reject(new Error('No.')) });
    const files = {
      f: { storage: diskStorage({ directory: process.argv[1], filename: () => 'a', overwrite: true }) },
      g: { storage: { open: () => ({ stage }) } },
    };
    require('node:readline').createInterface(process.stdin).on('line', async () => {
      const body = new FormData();
      for (const name of 'fg') body.append(name, new Blob(['failed']));
      const error = await readForm(new Request('http://127.0.0.1', { method: 'POST', body }), { files }).catch((e) => e);
      console.log(error.cause.message, error.leftovers?.length ?? 0);
    });`;
  const child = spawn(process.execPath, ['-e', script, directory], {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
  });
  onTestFinished(() => void child.kill());
  const replies = createInterface(child.stdout);
  for (let round = 0; round < 100; round++) {
    child.stdin.write('\n');
    const reply = once(replies, 'line');
    await new Promise((resolve) => setTimeout(resolve, round % 5));
    await send(`round ${round}`);
    expect([await reply, readFileSync(path, 'utf8')]).toEqual([['No. 0'], `round ${round}`]);
  }
  expect(listing(directory)).toEqual(['a']);
});
