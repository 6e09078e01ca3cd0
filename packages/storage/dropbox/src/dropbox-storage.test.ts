import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { failure, file, never, noise, post, sha256 } from '../../../form/test/requests.ts';
import { storageContract } from '../../../form/test/storage-contract.ts';
import { adopt, committed, failAfterCommit, gate, leavable, upload } from '../../test/forms.ts';
import { routeError, startDropbox } from '../test/dropbox-mock.ts';
import { dropboxStorage } from './index.ts';

const PART = 4 * 2 ** 20;
const [START, APPEND, FINISH] = ['start', 'append_v2', 'finish'].map((name) => `upload_session/${name}`);
const DATA = noise(2 * PART + 1);
const LARGE = [file('f', 'a', DATA)];
const SMALL = [file('f', 'a', 'new')];
const limited = (headers, details = {}) => ({
  status: 429,
  headers,
  body: { error: { reason: { '.tag': 'too_many_requests' }, ...details } },
});

async function setUp(options = {}) {
  const dropbox = await startDropbox();
  const storage = dropboxStorage({ client: dropbox.client, partSize: PART, path: (each) => each.filename, ...options });
  return { ...dropbox, storage, text: (path) => String(dropbox.read(path)) };
}

storageContract(
  'dropboxStorage',
  async () => {
    const { client, read, list } = await startDropbox();
    return {
      storage: ({ name, overwrite } = {}) => dropboxStorage({ client, partSize: PART, path: name, overwrite }),
      read: ({ path }) => read(path),
      list,
    };
  },
  { names: true, namesAtCommit: true, overwrite: true, sizes: [PART, PART + 1, 2 * PART + 1] },
);

test('a slow server holds the client back', async () => {
  const { storage, on, calls } = await setUp();
  const { open, opened } = gate();
  on(START, () => opened);
  const request = post([file('f', 'a', noise(4 * PART))]);
  const form = upload(storage, request);
  await vi.waitFor(() => expect(calls(START)).toHaveLength(1), 30_000);
  await sleep(100);
  expect(request.state.sent).toBeLessThan(2.2 * PART);
  open();
  await form;
  expect(calls(APPEND).map(({ size }) => size)).toEqual([PART, PART, PART]);
});

describe('paths', () => {
  test.each(["résumé 報告 😀'#.txt", 'id:abc'])('%s stays text', async (name) => {
    const { storage } = await setUp();
    const { location } = (await upload(storage, [file('f', name, 'x')])).files.f[0];
    expect(location).toEqual({ path: `/${name}`, id: expect.stringMatching(/^id:/), rev: '000000001' });
  });

  test('that differ only in case are one', async () => {
    const { storage, list } = await setUp({ overwrite: true });
    expect((await failure(upload(storage, [...SMALL, file('f', 'A', 'x')]))).code).toBe('CONFLICT');
    expect(list()).toEqual([]);
  });

  test.each(['Thumbs.db', 'DESKTOP.INI', '.DS_Store'])(
    'that end in %s are refused before a small file is sent',
    async (name) => {
      const { storage, calls } = await setUp({ path: (each) => `/in/${each.filename}` });
      const error = await failure(upload(storage, [file('f', name, 'x')]));
      expect(error).toMatchObject({ code: 'INVALID_FORM', issues: [{ path: ['f'] }] });
      expect(calls(START)).toEqual([]);
    },
  );

  test("that only Dropbox knows to refuse are the client's mistake too", async () => {
    const { storage, list } = await setUp();
    expect((await failure(upload(storage, [...SMALL, file('f', '~$a.docx', 'x')]))).code).toBe('INVALID_FORM');
    expect(list()).toEqual([]);
  });

  test.each([
    ['the look before the write', 'b '],
    ['the write', 'b'],
  ])("that %s finds malformed are the client's mistake", async (_, name) => {
    const { storage, list, on } = await setUp();
    let finishes = 0;
    on('upload_session/finish', () =>
      name === 'b' && ++finishes === 2 ? routeError('path/malformed_path') : undefined,
    );
    const error = await failure(upload(storage, [...SMALL, file('f', name, 'x')]));
    expect(error).toMatchObject({ code: 'INVALID_FORM', issues: [{ path: ['f'] }] });
    expect(list()).toEqual([]);
  });

  test('of a folder are never overwritten', async () => {
    const { storage, put } = await setUp({ overwrite: true });
    put('/a/b', 'x');
    expect((await failure(upload(storage, SMALL))).code).toBe('CONFLICT');
  });
});

describe('retries', () => {
  test.each([
    ['the Retry-After header', limited({ 'retry-after': '1' })],
    ['retry_after in the body', limited({}, { retry_after: 1 })],
    ['Retry-After on a 503', { status: 503, headers: { 'retry-after': '1' }, body: 'busy' }],
  ])('wait for %s', async (_, response) => {
    const { storage, on, calls, text } = await setUp();
    on(START, response, 1);
    await upload(storage, SMALL);
    const [first, second] = calls(START);
    expect(second.time - first.time).toBeGreaterThanOrEqual(990);
    expect(text('/a')).toBe('new');
  });

  test.each([
    [START, 'lose-response'],
    [APPEND, 'reset'],
    [APPEND, 'lose-response'],
    [FINISH, 'reset'],
    [FINISH, 'lose-response'],
    [FINISH, routeError('too_many_write_operations')],
  ])('store the file though %s gets %j', async (route, fault) => {
    const { storage, on, read } = await setUp();
    on(route, fault, 1);
    await upload(storage, LARGE);
    expect(sha256(read('/a'))).toBe(sha256(DATA));
  });

  test.each([
    [APPEND, { status: 500, body: '' }, 2],
    [APPEND, 'corrupt', 1],
    [START, { status: 401, body: '' }, 1],
    [START, limited({ 'retry-after': '3600' }), 1],
    [FINISH, routeError('path/insufficient_space'), 1],
    [FINISH, 'reset', 2],
  ])('end when %s always gets %j', async (route, fault, tries) => {
    const { storage, on, calls, list } = await setUp({ retries: 1 });
    on(route, fault);
    const { code, leftovers } = await failure(upload(storage, LARGE));
    expect([code, leftovers, calls(route).length, list()]).toEqual(['STORAGE_FAILED', undefined, tries, []]);
  });

  test.each([limited({ 'retry-after': '300' }), never()])('stop when the client leaves (%#)', async (response) => {
    const { storage, on } = await setUp();
    const request = leavable(LARGE);
    on(APPEND, () => {
      setTimeout(request.leave, 50);
      return response;
    });
    expect((await failure(upload(storage, request))).code).toBe('ABORTED');
  });
});

describe('a rollback', () => {
  test('waits for a finish in flight', async () => {
    const { storage, on, calls, list } = await setUp();
    const request = leavable(SMALL);
    on(FINISH, () => sleep(100, request.leave()));
    expect((await failure(upload(storage, request))).code).toBe('ABORTED');
    expect([calls('delete_v2').length, list()]).toEqual([1, []]);
  });

  test('finds a file whose finish was never answered', async () => {
    const { storage, on, calls, list } = await setUp();
    const request = leavable(SMALL);
    on(FINISH, () => request.leave() ?? 'lose-response');
    await failure(upload(storage, request));
    expect([calls('delete_v2').length, list()]).toEqual([1, []]);
  });

  test.each([undefined, 'reset'])('leaves the same bytes of a writer who was just faster (%s)', async (fault) => {
    const { storage, on, put, list } = await setUp();
    on(FINISH, () => put('/a', 'new') && fault, 1);
    expect((await failure(upload(storage, SMALL))).code).toBe('CONFLICT');
    expect(list()).toEqual(['/a']);
  });

  test('restores a file that appeared just before an overwrite', async () => {
    const { storage, on, put, text } = await setUp({ overwrite: true });
    on(FINISH, () => void put('/a', 'theirs'), 1);
    await failAfterCommit(storage, SMALL);
    expect(text('/a')).toBe('theirs');
  });

  test("leaves a later writer's file", async () => {
    const { storage, put, text } = await setUp({ overwrite: true });
    put('/a', 'old');
    await failAfterCommit(storage, SMALL, () => put('/a', 'theirs'));
    expect(text('/a')).toBe('theirs');
  });

  test('brings back a write that came between its look and its restore', async () => {
    const { storage, on, put, text } = await setUp({ overwrite: true });
    put('/a', 'old');
    on('restore', () => void put('/a', 'theirs'), 1);
    await failAfterCommit(storage, SMALL);
    expect(text('/a')).toBe('theirs');
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('of two overwrites, number %d first, restores the original', async (...order) => {
    const { storage, put, text } = await setUp({ overwrite: true });
    put('/a', 'old');
    const forms = [await committed(storage, SMALL), await committed(storage, [file('f', 'a', 'newer')])];
    for (const index of order) expect((await forms[index].end(false)).leftovers).toBeUndefined();
    expect(text('/a')).toBe('old');
  });

  test.each([limited({}), 'lose-response'])('tries a delete again after %j', async (fault) => {
    const { storage, on, list } = await setUp();
    on('delete_v2', fault, 1);
    expect([(await failAfterCommit(storage, SMALL)).leftovers, list()]).toEqual([undefined, []]);
  });

  test('that fails names the revision to restore', async () => {
    const { storage, on, put } = await setUp({ overwrite: true });
    const { rev } = put('/a', 'old');
    on('restore', routeError('path_write/no_write_permission'));
    const { leftovers } = await failAfterCommit(storage, SMALL);
    expect(leftovers[0].error.location).toEqual({ path: '/a', replacedRev: rev });
  });
});

test('adopts a file only if it has the same bytes', async () => {
  const { storage, put, list } = await setUp();
  put('/a', DATA);
  expect(await adopt(storage, DATA)).toMatchObject({ path: '/a' });
  expect(await adopt(storage, noise(DATA.length, 2))).toBeUndefined();
  expect(list()).toEqual(['/a']);
});

test.each([
  [{ client: {} }, 'a Dropbox client'],
  [{ path: '/uploads' }, 'must be a function'],
  [{ partSize: '5mb' }, "multiple of '4mb'"],
  [{ partSize: '144mb' }, "multiple of '4mb'"],
  [{ retries: -1 }, 'whole number'],
  [{ accessToken: 'a' }, 'no option "accessToken"'],
])('refuses %o', async (options, message) => {
  await expect(setUp(options)).rejects.toThrow(message);
});

test('a client from before version 10 is refused', () => {
  const client = { accessToken: 'test-token', filesUploadSessionStart() {} };
  expect(() => dropboxStorage({ client })).toThrow('needs dropbox 10 or later');
});
