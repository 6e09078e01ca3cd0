import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { failure, field, file, listing, noise, PNG, post, scratchDirectory, spyStorage } from '../../test/requests.ts';
import { diskStorage, problemDetails, readForm, refuseFile } from '../index.ts';

const png = (name, size = 200) => file('f', name, Buffer.concat([PNG], size));
const refuseVirus = ({ filename }) => {
  if (filename === 'virus.png') throw refuseFile('It has a virus.');
};
const RULE = { maxCount: 2, minSize: 100, maxSize: '10kb', accept: ['image/png'] };

const HOOKS = {
  filter: { filter: refuseVirus },
  check: { check: async (each) => refuseVirus(each) },
  'a transform, at once': { transform: (source, each) => refuseVirus(each) ?? source },
  'a transform, at the end': {
    async *transform(source, each) {
      yield* source;
      refuseVirus(each);
    },
  },
};

const FAULTS = [
  ['accept', file('f', 'bad.png', 'text'.repeat(50)), {}, { code: 'FILE_TYPE', accept: ['image/png'] }],
  ['minSize', png('bad.png', 99), {}, { code: 'INVALID_FORM', min: 100 }],
  ['maxSize', png('bad.png', 200_000), {}, { code: 'LIMIT_EXCEEDED', limit: 'maxSize', max: 10_240 }],
  ...Object.entries(HOOKS).map(([name, hook]) => [name, png('virus.png', 9000), hook, { code: 'FILE_REFUSED' }]),
];

describe.each([100, 65_536])('in chunks of %i', (chunkSize) => {
  function send(parts, spec, rule = {}) {
    const directory = scratchDirectory();
    const storage = diskStorage({ directory, filename: ({ filename }) => filename });
    const form = readForm(post(parts, { chunkSize }), { files: { f: { ...RULE, ...rule } }, storage, ...spec });
    return { form, stored: () => listing(directory) };
  }

  describe.each(FAULTS)('a file that fails %s', (_name, bad, hook, expected) => {
    const parts = [field('before', '1'), png('a.png'), bad, png('b.png'), field('after', '2')];

    test("under 'skip' is listed, and counts towards no rule", async () => {
      const { form, stored } = send(parts, { ...hook, invalidFiles: 'skip' });
      const { files, fields, refused } = await form;
      expect([files.f.map(({ filename }) => filename), stored()]).toEqual(Array(2).fill(['a.png', 'b.png']));
      expect(fields).toEqual({ before: '1', after: '2' });
      const message = expect.stringContaining(bad.filename);
      expect(refused).toMatchObject([{ name: 'f', filename: bad.filename, message, ...expected }]);
    });

    test("under 'report' is an issue beside those of the fields, and nothing is stored", async () => {
      const fields = z.object({ before: z.string(), after: z.email() });
      const { form, stored } = send(parts, { ...hook, fields }, { invalidFiles: 'report' });
      const error = await failure(form);
      expect(error.issues).toMatchObject([
        { path: ['after'] },
        { path: ['f', 1], filename: bad.filename, ...expected },
      ]);
      expect([error.code, error.fields, stored()]).toEqual(['INVALID_FORM', { before: '1', after: '2' }, []]);
    });

    test('by default ends the form, with a 4xx that names the file', async () => {
      const { form, stored } = send(parts, hook, { maxCount: 3 });
      const problem = problemDetails(await failure(form));
      expect([problem.code, Math.floor(problem.status / 100), stored()]).toEqual([expected.code, 4, []]);
      expect(problem.detail).toContain(bad.filename);
    });
  });

  test('files beyond maxCount are skipped, in the order sent', async () => {
    const { form } = send(
      [...'abcd'].map((name) => png(name)),
      { invalidFiles: 'skip' },
    );
    expect((await form).refused).toMatchObject(['c', 'd'].map((filename) => ({ filename, limit: 'maxCount', max: 2 })));
  });

  test('required needs a good file, and says why the one that came did not count', async () => {
    const { issues } = await failure(send([png('a.png', 99)], { invalidFiles: 'skip' }, { required: true }).form);
    expect(issues).toEqual([
      { code: 'REQUIRED', path: ['f'], message: expect.stringMatching(/required.*"a.png" is too small/) },
    ]);
  });

  test.each(['fileSize', 'totalSize'])('a skipped file still counts against limits.%s', async (limit) => {
    const { form, stored } = send([png('a'), png('b', 60_000)], { invalidFiles: 'skip', limits: { [limit]: 50_000 } });
    expect([(await failure(form)).limit, stored()]).toEqual([limit, []]);
  });

  test.each([
    [
      'a storage that fails',
      { storage: spyStorage({ write: () => Promise.reject(new Error('Full.')) }) },
      /storage|stored/,
    ],
    ["a hook's other error", { check: () => Promise.reject(new Error('No scanner.')) }, /No scanner/],
    ['a check that answers false', { check: () => false }, /refuseFile/],
  ])("%s ends the form under 'skip' too", async (_name, spec, message) => {
    expect((await failure(send([png('a')], { ...spec, invalidFiles: 'skip' }).form)).message).toMatch(message);
  });
});

test('a refused file leaves its storage before the rest of it has come', async () => {
  const sent = post([file('f', 'a', noise(300_000))], { chunkSize: 1000 });
  const sentAtDiscard = [];
  const storage = spyStorage({ discard: () => void sentAtDiscard.push(sent.state.sent) });
  await readForm(sent, { files: { f: { maxSize: 5000 } }, storage, invalidFiles: 'skip' });
  expect(storage.calls).toEqual(['write a', 'discard a']);
  expect(sentAtDiscard[0]).toBeLessThan(10_000);
});

test('check can read a file that is on disk', async () => {
  const seen = [];
  const check = async (each) => void seen.push(await sleep(1, await each.text()));
  const storage = diskStorage({ directory: scratchDirectory() });
  await readForm(post([file('f', 'a', 'one'), file('f', 'b', 'two')]), {
    files: { f: { maxCount: 2 } },
    storage,
    check,
  });
  expect(seen).toEqual(['one', 'two']);
});

test.each([
  [{ files: { f: { maxSize: '1kb' } } }, 'The file "a.bin" is too large. The limit is 1 KB.', { max: 1024 }],
  [
    { files: { f: {} }, limits: { fileSize: 1536 } },
    'The file "a.bin" is too large. The limit is 1.5 KB.',
    { max: 1536 },
  ],
  [
    { files: { f: { accept: ['image/*', '.pdf'] } } },
    'The file "a.bin" is not of an accepted type. Send an image or .pdf.',
    {},
  ],
  [{ files: { f: { maxCount: 0 } } }, 'The file "a.bin" is one too many. No files can be sent here.', { max: 0 }],
  [{ files: { g: {} } }, 'The file "a.bin" cannot be sent as "f".', { field: 'f' }],
])('under %j the client is told %j, and no option', async (spec, detail, figures) => {
  const error = await failure(readForm(post([file('f', 'a.bin', Buffer.alloc(2000))]), spec));
  expect(problemDetails(error)).toMatchObject({ detail, ...figures });
  expect(error.message).not.toBe(detail);
});

test.each([
  ['open', { open: async () => spyStorage().open() }],
  ['stage', { open: () => ({ stage: async () => ({}) }) }],
])("a storage's async %s is a TypeError that says so", async (method, storage) => {
  const error = await failure(readForm(post([png('a')]), { files: { f: {} }, storage }));
  expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining(`${method}() must not be async`)]);
});
