// The cases of each rule that the random histories and the interleavings do not reach.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import express from 'express';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { eventually, gate, hooked, listen, startApp, watched } from '../test/app.ts';
import { answerTo, content, formOf, resumableClient, sha256 } from '../test/client.ts';
import { CHUNK, clientOf, DIALECTS } from '../test/dialects.ts';
import { onDisk, STORES, tempDirectory } from '../test/stores.ts';
import { diskStorage, dropzone, MultipartError } from './index.ts';

/** Runs while a last chunk waits for those that it has overtaken, so the wait itself can be short. */
const pause = vi.hoisted(() => vi.fn());
vi.mock('node:timers/promises', async (original) => {
  const timers = await original();
  return { ...timers, setTimeout: () => Promise.all([pause(), timers.setTimeout(1)]) };
});

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const BY_NAME = Object.keys(DIALECTS).filter((name) => DIALECTS[name].byName);

/** Each letter is a chunk. */
const bytesOf = (version) => Buffer.concat([...version].map((letter, at) => content(CHUNK, `${letter}${at}`)));
const hashOf = (version) => sha256(bytesOf(version));
const statuses = (answers) => answers.map(({ status }) => status);
const skipAhead = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds);
afterEach(() => {
  vi.useRealTimers();
  pause.mockReset();
});

async function start(name, options = {}) {
  const app = await startApp({ protocol: DIALECTS[name].protocol(), ...options });
  return {
    ...app,
    file: (version, more = {}) => clientOf(DIALECTS[name], app, { bytes: bytesOf(version), ...more }),
    hashes: () => app.delivered.map(({ hash }) => hash),
  };
}

/** A `filename` hook that counts its calls, and throws what `fault` gives. */
function failingStorage(fault) {
  const calls = [];
  const filename = (_file, { fields }) => {
    const error = fault(fields, calls.push(fields));
    if (error) throw error;
    return `${calls.length}`;
  };
  return { calls, storage: diskStorage({ directory: tempDirectory(), filename }) };
}

describe('a client with only a name', () => {
  test.each(STORES)(
    'on %s, is refused where it contradicts an active upload, until that is quiet',
    async (_name, open) => {
      const { chunks, keys } = await open();
      const app = await start('ranges by name', { chunks });
      await app.file('aaaa').sendAll([0, 1, 2]);
      // Trying again does not keep the other upload active.
      for (const _ of [1, 2]) {
        const answers = await app.file('aabb').sendAll([0, 1, 2]);
        expect(statuses(answers)).toEqual([200, 200, 409]);
        skipAhead(2 * MINUTE);
      }
      await app.file('aabb').sendAll();
      expect(app.hashes()).toEqual([hashOf('aabb')]);
      await eventually(async () => (await keys()).filter((key) => !key.includes('/logs/'))).toEqual([]);
    },
  );

  test.each(['bbb', 'abb'])('does not take the place of the upload that %s contradicts', async (other) => {
    const app = await start('fields by name');
    await app.file('aaa').sendAll([0, 1]);
    expect((await app.file(other).sendAll([0, 1])).at(-1).code).toBe('CONFLICT');
    await app.file('aaa').send(2);
    await app.file(other).sendAll();
    expect(app.hashes()).toEqual(['aaa', other].map(hashOf));
  });

  test.each(BY_NAME)('%s: sends files of other sizes, or of one chunk, side by side', async (name) => {
    const app = await start(name);
    const files = ['a', 'b', 'c', 'aaa', 'bbbb', 'ccccc'];
    await Promise.all(files.map((version) => app.file(version).sendAll()));
    expect(app.hashes().sort()).toEqual(files.map(hashOf).sort());
  });

  test('is never told to skip a chunk', async () => {
    const app = await start('Resumable.js by name');
    const file = app.file('aaa');
    await file.sendAll([0, 1]);
    expect(statuses([await file.probe(0), await file.probe(1)])).toEqual([204, 204]);
  });

  test.each(BY_NAME)('%s: does not complete an earlier version whose assembly has failed', async (name) => {
    const app = await start(name, { storage: failingStorage((_, call) => call === 1 && new Error('down')).storage });
    await app.file('aaa').sendAll();
    expect((await app.file('aab').sendAll()).map(({ code }) => code)).toEqual([undefined, undefined, 'CONFLICT']);
    skipAhead(3 * MINUTE);
    await app.file('aab').sendAll();
    expect(app.hashes()).toEqual([hashOf('aab')]);
  });

  test.each(BY_NAME)('%s: does not get the end that an earlier version has left', async (name) => {
    const app = await start(name);
    await app.file('aaaa').sendAll([0, 3]);
    skipAhead(5 * MINUTE);
    await app.file('abbb').sendAll();
    expect(app.hashes()).toEqual([hashOf('abbb')]);
  });

  test('nor a retry that came too late for its receipt', async () => {
    const app = await start('ranges by name');
    await app.file('aaa').sendAll();
    skipAhead(90 * MINUTE);
    await app.file('aaa').send(2);
    skipAhead(5 * MINUTE);
    await app.file('bbb').sendAll();
    expect(app.hashes()).toEqual(['aaa', 'bbb'].map(hashOf));
  });

  test("cannot end as another file has just ended, since that may be the other's retry", async () => {
    const app = await start('ranges by name');
    skipAhead(0);
    await app.file('aaa').sendAll();
    expect(statuses(await app.file('aba').sendAll())).toEqual([200, 200, 409]);
    skipAhead(10_000);
    await app.file('aba').sendAll();
    expect(app.hashes()).toEqual(['aaa', 'aba'].map(hashOf));
  });

  test('is stopped if it goes on, even days later, with an upload that was replaced', async () => {
    const app = await start('ranges by name');
    const [older, newer] = [app.file('aaaa'), app.file('bbba')];
    await older.sendAll([0, 1, 2]);
    skipAhead(5 * MINUTE);
    await newer.send(0);
    expect((await older.send(3)).code).toBe('CONFLICT');
    await newer.sendAll([1, 2, 3]);
    skipAhead(2 * DAY);
    expect([(await older.send(3)).code, app.hashes()]).toEqual(['CONFLICT', [hashOf('bbba')]]);
  });

  test('in parallel, has its last chunk wait until the others have come again', async () => {
    const app = await start('Resumable.js by name');
    const file = app.file('aaa');
    await file.sendAll([0, 1]);
    for (const index of [0, 1, 2]) await file.probe(index);
    pause.mockImplementationOnce(() => app.file('aba').sendAll([0, 1]));
    expect([(await file.send(2)).code, app.hashes()]).toEqual(['CONFLICT', []]);

    skipAhead(3 * MINUTE);
    for (const index of [0, 1, 2]) await file.probe(index);
    pause.mockImplementationOnce(() => file.sendAll([1, 0]));
    expect([(await file.send(2)).receipt.hash, app.hashes()]).toEqual([hashOf('aaa'), [hashOf('aaa')]]);
  });

  test('and is refused if they never do', async () => {
    const app = await start('Resumable.js by name');
    const file = app.file('aaa');
    await file.sendAll([0, 1]);
    await file.probe(0);
    expect([(await file.send(2)).code, app.hashes()]).toEqual(['CONFLICT', []]);
  });
});

describe('an identifier that is used for another file', () => {
  test('ends the upload, and is free again once that is quiet', async () => {
    const app = await start('Dropzone');
    await app.file('aaaa').sendAll([0, 1, 2]);
    expect(statuses(await app.file('abbb').sendAll([0, 1, 0]))).toEqual([200, 409, 409]);
    skipAhead(3 * MINUTE);
    for (const version of ['abbb', 'abbc', 'ab']) await app.file(version).sendAll();
    expect(app.hashes()).toEqual(['abbb', 'abbc', 'ab'].map(hashOf));
  });

  test("does not mix it with a retry of the finished file's chunk", async () => {
    const app = await start('Dropzone');
    await app.file('aaa').sendAll([0, 1, 2, 1]);
    await app.file('bbb').sendAll([0, 2, 1]);
    expect(app.hashes()).toEqual(['aaa', 'bbb'].map(hashOf));
  });

  test('starts afresh if the file is cut in another way', async () => {
    const app = await startApp();
    await resumableClient(content(45), 20).send(app.url, 0);
    const client = resumableClient(content(45), 10);
    await client.probe(app.url, 0);
    await client.sendAll(app.url, [1, 0, 2, 3, 4]);
    expect(app.stored()).toEqual([sha256(content(45))]);
  });
});

describe.each(Object.keys(DIALECTS))('%s', (name) => {
  const dialect = DIALECTS[name];

  test.each(['a', 'aaa'])('stores %s for each path and each route that it is sent to at once', async (version) => {
    const { chunks } = await onDisk();
    const [one, other] = [await start(name, { chunks }), await start(name, { chunks })];
    const urls = [`${one.url}albums/1`, `${one.url}albums/2`, `${other.url}archive`];
    const clients = urls.map((url) => clientOf(dialect, { url }, { bytes: bytesOf(version) }));
    const answers = await Promise.all(clients.map((client) => client.sendAll()));
    expect(new Set(answers.map((own) => own.at(-1).receipt.id)).size).toBe(3);
    expect([one.stored().length, other.stored()]).toEqual([2, [hashOf(version)]]);
  });

  test.each([true, false])(
    'stores a file of one chunk again after the app has deleted it (probes: %s)',
    async (asks) => {
      const app = await start(name);
      for (const pick of [1, 2]) {
        // Dropzone makes up an identifier for each pick.
        const file = app.file('a', name === 'Dropzone' ? { id: `${pick}` } : {});
        if (asks && dialect.protocol().probes) await file.probe(0);
        rmSync((await file.send(0)).receipt.location.path);
      }
      expect(app.hashes()).toHaveLength(2);
    },
  );

  test.each(['a', 'aa'])(
    'a cancel during or after the assembly of %s says that the file is stored',
    async (version) => {
      const directory = tempDirectory();
      const slow = gate();
      const storage = hooked(diskStorage({ directory }), (step) => (step === 'commit' ? slow.wait() : undefined));
      const app = await start(name, { directory, storage });
      const file = app.file(version);
      const sending = file.sendAll();
      await slow.reached;
      pause.mockImplementationOnce(slow.open);
      const answers = [await file.cancel(), await file.cancel()];
      const { receipt } = (await sending).at(-1);
      expect(answers).toMatchObject(Array(2).fill({ status: 409, complete: true, receipt }));
      expect(app.stored()).toEqual([hashOf(version)]);
      const elsewhere = clientOf(dialect, { url: `${app.url}other` }, { bytes: bytesOf(version) });
      expect(await elsewhere.cancel()).toMatchObject({ status: 200, complete: false });
    },
  );
});

test.each([0, 1, 2])('a client that asks again before it retries chunk %i is told to send it', async (closing) => {
  const app = await start('Resumable.js', {
    storage: failingStorage((_, call) => call === 1 && new Error('down')).storage,
  });
  const file = app.file('aaa');
  await file.sendAll([0, 1, 2].filter((index) => index !== closing));
  expect(statuses([await file.send(closing), await file.probe(closing)])).toEqual([503, 204]);
  expect((await file.send(closing)).file.hash).toBe(hashOf('aaa'));
});

describe('sending a file again is a new upload', () => {
  test.each(['Resumable.js', 'Dropzone'])('%s: but a retry of its one chunk is known for one', async (name) => {
    const app = await start(name);
    const file = app.file('a');
    if (DIALECTS[name].probes) await file.probe(0);
    const { receipt } = await file.send(0, { album: 1 });
    expect((await file.send(0, { album: 1 })).receipt).toEqual(receipt);
    await app.uploads.forget(JSON.parse(JSON.stringify(receipt)));
    await app.uploads.sweep();
    expect((await file.send(0, { album: 1 })).file).toBeDefined();
    expect((await file.send(0, { album: 2 })).file).toBeDefined();
    await expect(app.uploads.forget({ id: '../x' })).rejects.toThrow(TypeError);
  });

  test('a probe is no retry, so no chunk after it gets the old receipt', async () => {
    const app = await start('Resumable.js');
    const file = app.file('aaa');
    await file.sendAll([1, 2, 0]);
    expect((await file.probe(0)).status).toBe(204);
    expect((await file.sendAll([2, 0, 1])).map(({ complete }) => complete)).toEqual([false, false, true]);
    expect(app.hashes()).toHaveLength(2);
  });
});

describe('a finished upload', () => {
  test('gives its receipt to the retry of any chunk, which takes no room', async () => {
    const app = await start('Resumable.js', { limits: { openUploads: 1 } });
    const file = app.file('aaaa');
    const { receipt } = (await file.sendAll([0, 3, 1, 2])).at(-1);
    expect((await file.sendAll([1, 2])).map((answer) => answer.receipt)).toEqual([receipt, receipt]);
    await app.file('bb', { id: 'other' }).sendAll();
    expect(app.hashes()).toEqual(['aaaa', 'bb'].map(hashOf));
  });

  test.each(['Resumable.js', 'fields by name'])(
    '%s: can be sent again to a storage that names by hash',
    async (name) => {
      const directory = tempDirectory();
      const app = await start(name, { storage: diskStorage({ directory, filename: ({ hash }) => hash }) });
      for (const _ of ['first', 'again'])
        expect((await app.file('aaa').sendAll()).at(-1).file.hash).toBe(hashOf('aaa'));
      expect(readdirSync(directory)).toEqual([hashOf('aaa')]);
    },
  );

  test('is removed by discard(), and its receipt is given no more', async () => {
    const app = await start('Resumable.js');
    await app.file('aa').sendAll();
    await app.delivered[0].discard();
    expect([app.stored(), (await app.file('aa').send(1)).complete]).toEqual([[], false]);
  });
});

test('a request gives up on a store in which no write ever shows', async () => {
  const { chunks } = await onDisk();
  const app = await start('Resumable.js', { chunks: { ...watched(chunks, () => {}), create: async () => false } });
  expect(await app.file('aa').send(0)).toMatchObject({
    code: 'STORAGE_FAILED',
    cause: expect.stringContaining('attempts'),
  });
});

describe('a client that goes on after expiry is stopped', () => {
  test('but not chunks that overtake the first of a new pass', async () => {
    const app = await startApp();
    const client = resumableClient(content(45), 20);
    await client.send(app.url, 0);
    skipAhead(2 * DAY);
    expect(await client.send(app.url, 1)).toMatchObject({ status: 400, message: expect.stringContaining('expired') });
    const slow = request(client.urlOf(app.url, 0), { method: 'POST' });
    const answer = new Promise((resolve) => slow.on('response', resolve)).then(json);
    slow.write(client.chunks[0].subarray(0, 5));
    await eventually(async () => (await client.send(app.url, 1)).status).toBe(200);
    await client.send(app.url, 2);
    slow.end(client.chunks[0].subarray(5));
    expect((await answer).file.hash).toBe(sha256(content(45)));
  });

  test('nor one that always starts at the end', async () => {
    const app = await start('Dropzone');
    await app.file('aaa').send(2);
    skipAhead(2 * DAY);
    await app.file('bbb').sendAll([2, 1, 0]);
    expect(app.hashes()).toEqual([hashOf('bbb')]);
  });
});

describe('room is freed', () => {
  test.each(Object.keys(DIALECTS))("%s: by a cancel, which touches no other owner's upload", async (name) => {
    const { chunks, keys } = await onDisk();
    const app = await start(name, { chunks, limits: { openUploads: 1 } });
    const [file, other] = [app.file('aaa'), app.file('bb', { id: 'other', name: 'b.bin' })];
    await file.send(0);
    await app.file('aaa', { user: 'bob' }).cancel();
    expect((await other.send(0)).limit).toBe('openUploads');
    expect(await file.cancel()).toMatchObject({ status: 200, complete: false });
    await eventually(async () => (await keys()).filter((key) => !key.includes('/logs/'))).toEqual([]);
    await other.sendAll();
    await other.cancel();
    expect(app.stored()).toEqual([hashOf('bb')]);
    expect((await answerTo(app.url, { method: 'DELETE' })).code).toBe('INVALID_FORM');
  });

  test('from as few idle uploads as will do, and a file of one chunk needs none', async () => {
    const app = await start('Dropzone', { limits: { openSize: 90 } });
    const [a, b, c, d] = [...'abcd'].map((id) => app.file(id.repeat(3), { id }));
    for (const file of [a, b, c]) {
      await file.send(0);
      skipAhead(1000);
    }
    expect((await d.send(0)).limit).toBe('openSize');
    expect((await app.file('e', { id: 'e' }).send(0)).complete).toBe(true);
    skipAhead(5 * MINUTE);
    await a.send(1);
    expect((await app.file('f'.repeat(7), { id: 'f' }).send(0)).limit).toBe('openSize');
    expect((await d.send(0)).status).toBe(200);
    expect(statuses([await a.send(2), await b.send(1), await c.send(1)])).toEqual([200, 409, 200]);
  });
});

describe('fields', () => {
  test('validate sees each chunk before it is kept', async () => {
    const { chunks, keys } = await onDisk();
    const seen = [];
    async function validate({ fields, filename, size }, { request, signal }) {
      seen.push([filename, size, request.headers.user, signal.aborted]);
      return fields.title ? [] : [{ message: 'A title is required.', path: ['title'] }];
    }
    const app = await start('Resumable.js', { chunks, validate });
    const file = app.file('aa', { name: 'dir/a.bin' });
    expect(await file.send(0)).toMatchObject({ status: 400, code: 'INVALID_FORM' });
    expect(await keys()).toEqual([]);
    await file.sendAll([0, 1], { title: 'x' });
    expect([app.hashes(), seen]).toEqual([[hashOf('aa')], Array(3).fill(['a.bin', 20, 'ann', false])]);
  });

  test('validate sees fields that follow the file, and false is no consent', async () => {
    const app = await startApp({ validate: ({ fields }) => (fields.late ? undefined : false) });
    const client = resumableClient(content(5), 5);
    const post = (after) =>
      answerTo(app.url, { method: 'POST', body: formOf(client.parameters(0), content(5), after) });
    expect((await post({})).code).toBe('TypeError');
    expect((await post({ late: 1 })).complete).toBe(true);
  });

  test("validate's signal aborts when the client leaves", async () => {
    const asked = gate();
    let signal = null;
    const validate = (_chunk, context) => {
      signal = context.signal;
      return asked.wait();
    };
    const app = await startApp({ validate });
    const leaving = new AbortController();
    resumableClient(content(5), 5)
      .send(app.url, 0, { signal: leaving.signal })
      .catch(() => {});
    await asked.reached;
    leaving.abort();
    await eventually(() => signal.aborted).toBe(true);
  });

  test.each([
    ['INVALID_FORM', [2]],
    ['INVALID_FORM', [0, 1, 2]],
    ['FILE_TYPE', [0, 1, 2]],
  ])("a hook's %s is not held against chunks %j with the field corrected", async (code, again) => {
    const { storage } = failingStorage(({ title }) => !title && new MultipartError(code, 'No title.'));
    const app = await start('Resumable.js', { storage });
    expect((await app.file('aaa').sendAll())[2].code).toBe(code);
    expect((await app.file('aaa').sendAll(again, { title: 'x' })).at(-1).file.hash).toBe(hashOf('aaa'));
  });

  test.each(['Resumable.js', 'Flow.js'])("a hook's own error stops %s after three attempts", async (name) => {
    const { storage, calls } = failingStorage(
      (_, call) => call < 5 && Object.assign(new Error('No.'), { status: 403 }),
    );
    const app = await start(name, { storage });
    const answers = await app.file('aa').sendAll([0, 1, 1, 1]);
    expect([statuses(answers), calls.length]).toEqual([[200, 503, 503, 500], 3]);
    expect(answers[3].cause).toBe('No.');
    expect(statuses(await app.file('aa').sendAll([1, 1]))).toEqual([503, 200]);
  });

  test("so does a transform's, which reaches the app as it is until then", async () => {
    const transform = () => Promise.reject(Object.assign(new Error('No.'), { status: 403 }));
    const app = await start('Resumable.js', { file: { transform } });
    expect(statuses(await app.file('a').sendAll([0, 0, 0]))).toEqual([403, 403, 500]);
  });

  test('a storage that is down does not', async () => {
    const directory = join(tempDirectory(), 'blocked');
    writeFileSync(directory, '');
    const app = await start('Resumable.js', { storage: diskStorage({ directory }) });
    expect(statuses(await app.file('a').sendAll([0, 0, 0, 0]))).toEqual([503, 503, 503, 503]);
    rmSync(directory);
    expect((await app.file('a').send(0)).complete).toBe(true);
  });

  test.each([
    [{}, formOf({ album: 7 }, content(5)), 'params'],
    [{}, content(5), 'binaryBody'],
  ])('dropzone(%j) names the cause of missing fields', async (options, body, cause) => {
    const app = await startApp({ protocol: dropzone(options) });
    const answer = await answerTo(app.url, { method: 'POST', body });
    expect([answer.status, answer.message, app.stored()]).toEqual([422, expect.stringContaining(cause), []]);
  });
});

test.each(['application/json', 'application/x-www-form-urlencoded', 'text/plain'])(
  'a chunk that a body parser has taken as %s is no 500',
  async (type) => {
    const app = await startApp();
    const url = await listen(express().use(express.json(), express.urlencoded(), express.text(), app.handle));
    const client = resumableClient(Buffer.from('[1]'), 3);
    const answer = await answerTo(client.urlOf(url, 0), {
      method: 'POST',
      headers: { 'content-type': type },
      body: '[1]',
    });
    expect([answer.status, answer.message, app.stored()]).toEqual([415, expect.stringContaining('body parser'), []]);
  },
);

test('a chunk that trickles in under minRate is cut off', async () => {
  const app = await startApp({ idleTimeout: 300, minRate: 1000 });
  const slow = request(resumableClient(content(9000), 9000).urlOf(app.url, 0), { method: 'POST' }).on(
    'error',
    () => {},
  );
  const timer = setInterval(() => slow.write(content(10)), 50);
  const response = await new Promise((resolve) => slow.on('response', resolve));
  clearInterval(timer);
  expect(response.statusCode).toBe(408);
});
