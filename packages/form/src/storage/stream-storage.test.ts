import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { setImmediate as tick } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, field, file, noise, PNG, post } from '../../test/requests.ts';
import { storageContract } from '../../test/storage-contract.ts';
import { readForm, refuseFile, streamStorage } from '../index.ts';

const LARGE = noise(2 ** 21);

function store(overrides = {}) {
  const held = new Map();
  let next = 0;
  const storage = streamStorage({
    async put(body) {
      const id = next++;
      held.set(id, await buffer(body));
      return { id };
    },
    remove: ({ id }) => held.delete(id),
    ...overrides,
  });
  return { held, storage };
}

const send = (storage, parts, spec = {}) => readForm(post(parts), { files: { f: { maxCount: 9 } }, storage, ...spec });

storageContract('streamStorage', () => {
  const { held, storage } = store();
  return { storage: () => storage, read: ({ id }) => held.get(id), list: () => [...held.keys()] };
});

test('put runs only for a file that accept has passed, and is told its type', async () => {
  const put = vi.fn(async (body, { acceptedType }) => `${acceptedType} ${(await buffer(body)).length}`);
  const read = (data) =>
    send(store({ put }).storage, [file('f', 'a', data)], { files: { f: { accept: ['image/*'] } } });
  expect([(await failure(read('text'))).code, put.mock.calls]).toEqual(['FILE_TYPE', []]);
  expect((await read(PNG)).files.f.location).toBe(`image/png ${PNG.length}`);
});

test('the client goes at the pace at which put reads', async () => {
  const request = post([file('f', 'a', LARGE)]);
  let lead = 0;
  async function put(body) {
    let read = 0;
    for await (const chunk of body) {
      await tick();
      read += chunk.length;
      lead = Math.max(lead, request.state.sent - read);
    }
    return read;
  }
  expect((await readForm(request, { files: { f: {} }, storage: store({ put }).storage })).files.f.location).toBe(
    LARGE.length,
  );
  expect(lead).toBeLessThanOrEqual(4 * 65536);
});

test('commit runs once the form has passed, and never for one that fails', async () => {
  const commit = vi.fn();
  const { held, storage } = store({ commit });
  const parts = [file('f', 'a', 'abc'), field('late', '1')];
  await failure(send(storage, parts, { validate: () => [{ message: 'No.', path: [] }] }));
  expect([commit.mock.calls, held.size]).toEqual([[], 0]);
  await send(storage, parts);
  expect(commit.mock.calls).toMatchObject([[{ id: 1 }, { size: 3 }, { fields: { late: '1' } }]]);
});

test('a commit that fails has every put undone', async () => {
  const { held, storage } = store({ commit: ({ id }) => id === 1 && Promise.reject(new Error('down')) });
  const error = await failure(send(storage, [file('f', 'a', 'x'), file('f', 'b', 'y')]));
  expect([error.code, error.cause.message, held.size]).toEqual(['STORAGE_FAILED', 'down', 0]);
});

test.each([
  ['fails', {}, 'LIMIT_EXCEEDED'],
  ['skips the file', { invalidFiles: 'skip' }, undefined],
])('the stream fails if the form %s', async (_, spec, code) => {
  const heard = vi.fn();
  const { storage } = store({ put: (body) => buffer(body).catch((error) => Promise.reject(heard(error.message))) });
  const result = await send(storage, [file('f', 'a', LARGE)], { files: { f: { maxSize: '1mb' } }, ...spec }).catch(
    (error) => error,
  );
  expect([result.code, heard.mock.calls]).toEqual([code, [['The upload has failed.']]]);
});

test.each([
  ['at once', () => 'here'],
  [
    'after one chunk',
    async (body) => {
      for await (const _ of body) break;
      return 'here';
    },
  ],
])('a put that resolves %s fails the form, and is undone', async (_, put) => {
  for (const data of ['x', LARGE]) {
    const remove = vi.fn();
    const error = await failure(send(store({ put, remove }).storage, [file('f', 'a', data)]));
    expect([error.code, error.cause.message]).toEqual(['STORAGE_FAILED', expect.stringContaining('resolved before')]);
    expect(remove.mock.calls).toMatchObject([['here', {}]]);
  }
});

test('a put that throws is not undone, and its refusal reaches the client', async () => {
  const remove = vi.fn();
  const put = () => {
    throw refuseFile('Row 2 is wrong.');
  };
  const error = await failure(send(store({ put, remove }).storage, [file('f', 'a.csv', LARGE)]));
  expect([error.status, error.detail, remove.mock.calls]).toEqual([422, '"a.csv": Row 2 is wrong.', []]);
});

test("a put's refusal follows invalidFiles", async () => {
  const put = async (body, { filename }) =>
    filename === 'bad' ? Promise.reject(refuseFile('No.')) : (await buffer(body)).length;
  const parts = [file('f', 'bad', LARGE), file('f', 'good', 'x')];
  const { files, refused } = await send(store({ put }).storage, parts, { invalidFiles: 'skip' });
  expect([files.f, refused]).toMatchObject([[{ location: 1 }], [{ filename: 'bad' }]]);
});

test('without remove, the file is a leftover with its location', async () => {
  const { storage } = store({ remove: undefined });
  const error = await failure(send(storage, [file('f', 'a', 'x'), file('other', 'b', 'y')]));
  expect(error).toMatchObject({
    cause: { code: 'UNEXPECTED_FILE' },
    leftovers: [{ filename: 'a', location: { id: 0 } }],
  });
});

test('a put that finishes after the client has left is undone', async () => {
  const controller = new AbortController();
  const remove = vi.fn();
  async function put(body) {
    await buffer(body);
    controller.abort();
    await tick();
    return 'late';
  }
  const request = post([file('f', 'a', 'x')], { signal: controller.signal });
  const error = await failure(readForm(request, { files: { f: {} }, storage: store({ put, remove }).storage }));
  expect([error.code, remove.mock.calls]).toMatchObject(['ABORTED', [['late', {}]]]);
});

test('a put that never hears of the failure does not hold the answer for good', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  let stream = null;
  const put = (body) => {
    stream = body;
    return finished(body.pipe(new Writable({ write: (_chunk, _encoding, done) => done() })));
  };
  const failed = failure(send(store({ put }).storage, [file('f', 'a', LARGE)], { limits: { fileSize: '1mb' } }));
  await vi.waitUntil(() => stream?.destroyed);
  await tick();
  await vi.advanceTimersByTimeAsync(10_000);
  expect((await failed).leftovers[0].error.message).toContain('pipeline()');
});

test('a field that put reads must come before the file', async () => {
  const put = async (body, _file, { fields }) => `${fields.album}/${(await buffer(body)).length}`;
  const { storage } = store({ put });
  const parts = [field('album', 'a'), file('f', 'a', LARGE)];
  expect((await send(storage, parts)).files.f[0].location).toBe(`a/${LARGE.length}`);
  expect((await failure(send(storage, parts.toReversed()))).issues).toMatchObject([{ code: 'FIELD_AFTER_FILE' }]);
});

test.each([{}, { put: 1 }, { put() {}, delete() {} }])('%j is refused', (options) => {
  expect(() => streamStorage(options)).toThrow(TypeError);
});
