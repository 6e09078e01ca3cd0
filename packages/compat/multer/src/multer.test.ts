import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import original from 'multer';
import { describe, expect, test, vi } from 'vitest';
import { spyOnFs, temporaryDirectory } from '../../test/disk.ts';
import { encode, field, file, split } from '../../test/forms.ts';
import { heapGrowth, SPARSE_FIELDS } from '../../test/heap.ts';
import { postUnfinished, serve } from '../../test/http.ts';
import { plainRequest } from '../../test/plain-request.ts';
import multer from './index.ts';

const LARGE = 'x'.repeat(300_000);
const TWO_FILES = [file('a', 'a.png', 'one'), file('b', 'b.png', LARGE)];

async function run(middleware, parts, req = plainRequest(split(encode(parts), [65_536]))) {
  const error = await new Promise((resolve) => middleware(req, {}, resolve));
  return { req, error };
}

describe.each([
  ['multer', original],
  ['the facade', multer],
])('%s', (_, multer) => {
  test('names files at random, and syncs them if asked', async () => {
    const destination = join(temporaryDirectory(), 'new', 'directory');
    const fsync = spyOnFs('fsync');
    const { req } = await run(multer({ storage: multer.diskStorage({ destination, flush: true }) }).any(), TWO_FILES);
    expect(req.files[0].filename).toMatch(/^[\da-f]{32}$/);
    expect(req.files.map(({ path }) => readFileSync(path).length)).toEqual([3, LARGE.length]);
    expect(fsync).toHaveBeenCalledTimes(2);
  });

  test('reports a file as stored if it is removed while it is being synced', async () => {
    const destination = temporaryDirectory();
    const storage = multer.diskStorage({ destination, flush: true });
    const given = { stream: plainRequest([Buffer.from('pixels')]) };
    const removed = new Promise((resolve) =>
      spyOnFs('fsync').mockImplementation((_fd, done) => {
        storage._removeFile({}, given, resolve);
        setImmediate(done, null);
      }),
    );
    expect(await promisify(storage._handleFile).call(storage, {}, given)).toMatchObject({ size: 6 });
    expect([await removed, readdirSync(destination)]).toEqual([null, []]);
  });

  test('reads the whole of a refused request, even one that is also piped to a stalled stream', async () => {
    const req = plainRequest(split(encode([file('a', 'a', LARGE)]), [1000]));
    const pending = run(multer().none(), [], req);
    req.pipe(new PassThrough());
    expect([(await pending).error.code, req.readableEnded]).toEqual(['LIMIT_UNEXPECTED_FILE', true]);
  });

  test('keeps the order of files that an engine finishes out of order', async () => {
    const storage = {
      _handleFile: (_req, { stream, fieldname }, done) =>
        stream
          .resume()
          .on('end', () => setTimeout(fieldname === 'a' ? 30 : 0).then(() => done(null, { key: fieldname }))),
    };
    const { req } = await run(multer({ storage }).any(), TWO_FILES);
    expect(req.files.map(({ key }) => key)).toEqual(['a', 'b']);
  });

  test('reports the files that an engine cannot remove', async () => {
    const storage = multer.memoryStorage();
    storage._removeFile = (_req, _file, done) => done(new Error('Stuck'));
    const { error } = await run(multer({ storage }).single('a'), TWO_FILES);
    expect(error).toMatchObject({ code: 'LIMIT_UNEXPECTED_FILE', field: 'b', filename: 'b.png' });
    expect(error.storageErrors).toMatchObject([{ message: 'Stuck', field: 'a', file: { originalname: 'a.png' } }]);
  });

  test('takes limits from a function, and settings that change later', async () => {
    const upload = multer();
    const middleware = upload.any();
    upload.limits = (req) => ({ files: req.method === 'POST' ? 1 : 9 });
    expect((await run(middleware, TWO_FILES)).error.code).toBe('LIMIT_FILE_COUNT');
    upload.limits = () => ({ files: -1 });
    expect((await run(middleware, TWO_FILES)).error).toBeInstanceOf(TypeError);
  });

  test('lets a streamHandler supply the body', async () => {
    const streamHandler = (_req, parser) => parser.end(encode([field('raw', 'body')]));
    expect((await run(multer({ streamHandler }).none(), [])).req.body).toEqual({ raw: 'body' });
  });

  test('keeps the async context', async () => {
    const context = new AsyncLocalStorage();
    const req = plainRequest([encode(TWO_FILES)]);
    await once(req, 'readable');
    const store = await new Promise((resolve) =>
      context.run('mine', () => multer().any()(req, {}, () => resolve(context.getStore()))),
    );
    expect(store).toBe('mine');
  });

  test('removes every file when the client goes away', async () => {
    const dest = temporaryDirectory();
    const next = vi.fn();
    const client = postUnfinished(await serve((req, res) => multer({ dest }).any()(req, res, next)), TWO_FILES);
    await expect.poll(() => readdirSync(dest).length).toBe(2);
    client.destroy();
    await expect.poll(() => next.mock.calls).toMatchObject([[{ message: 'Request aborted', storageErrors: [] }]]);
    expect(readdirSync(dest)).toEqual([]);
  });

  test('removes a file that an engine finishes after the client has gone', async () => {
    const storage = { _handleFile: vi.fn((_req, file) => file.stream.resume()), _removeFile: vi.fn() };
    const next = vi.fn();
    const client = postUnfinished(await serve((req, res) => multer({ storage }).any()(req, res, next)), [TWO_FILES[1]]);
    await expect.poll(() => storage._handleFile.mock.calls.length).toBe(1);
    client.destroy();
    await expect.poll(() => next.mock.calls.length).toBe(1);
    storage._handleFile.mock.calls[0][2](null, { key: 'late' });
    expect(storage._removeFile.mock.calls.map(([, { key }]) => key)).toEqual(['late']);
  });
});

describe('where multer is unsafe', () => {
  const fault = new Error('Fault');
  const throws = () => {
    throw fault;
  };
  const rejects = () => Promise.reject(fault);

  test.each([throws, rejects])('a hook that $name fails the request', async (hook) => {
    const destination = temporaryDirectory();
    for (const options of [
      { fileFilter: hook },
      { storage: { _handleFile: hook } },
      { storage: multer.diskStorage({ destination: hook }) },
      { storage: multer.diskStorage({ destination, filename: hook }) },
    ]) {
      expect((await run(multer(options).any(), TWO_FILES)).error).toBe(fault);
    }
  });

  test('a filename that is no string fails the request', async () => {
    const storage = multer.diskStorage({ filename: (_req, _file, done) => setImmediate(done, null, 5) });
    expect((await run(multer({ storage }).any(), TWO_FILES)).error.code).toBe('ERR_INVALID_ARG_TYPE');
  });

  test('a file that the disk refuses midway is removed', async () => {
    const dest = temporaryDirectory();
    for (const name of ['write', 'writev']) spyOnFs(name).mockImplementation((...args) => args.at(-1)(fault));
    expect((await run(multer({ dest }).any(), TWO_FILES)).error).toBe(fault);
    await expect.poll(() => readdirSync(dest)).toEqual([]);
  });

  test('a body cut short leaves no file, while an earlier one is still being written', async () => {
    const dest = temporaryDirectory();
    const req = plainRequest([encode(TWO_FILES).subarray(0, -100)]);
    expect((await run(multer({ dest }).any(), [], req)).error.message).toBe('Unexpected end of form');
    expect(readdirSync(dest)).toEqual([]);
  });

  test('a file refused late does not hold up one that was accepted', async () => {
    const fileFilter = (_req, { fieldname }, done) =>
      fieldname === 'a' ? setImmediate(done, fault) : done(null, true);
    const parts = [file('a', 'a', 'x'.repeat(30_000)), TWO_FILES[1]];
    expect((await run(multer({ fileFilter }).any(), parts)).error).toBe(fault);
  });

  test('a filter that accepts twice stores once', async () => {
    const dest = temporaryDirectory();
    await run(
      multer({ dest, fileFilter: (_req, _file, done) => [done(null, true), done(null, true)] }).any(),
      TWO_FILES,
    );
    expect(readdirSync(dest)).toHaveLength(2);
  });

  test('a request that was aborted earlier gets an error', async () => {
    const req = plainRequest([]);
    await once(req.destroy(), 'close');
    expect((await run(multer().any(), [], req)).error.message).toBe('Request aborted');
  });

  test('the holes of sparse arrays take no memory', async () => {
    const { growth, result } = await heapGrowth(() => run(multer().none(), SPARSE_FIELDS));
    expect(result.req.body.f249[1000]).toHaveLength(1001);
    expect(growth).toBeLessThan(80e6);
  });

  test('a name cannot reach the prototype of an object that a hook put in the body', async () => {
    const fileFilter = (req, _file, done) => done(null, Object.assign(req.body, { seen: {} }));
    await run(multer({ fileFilter }).any(), [TWO_FILES[0], field('seen[__proto__][polluted]', '1')]);
    expect({}.polluted).toBe(undefined);
  });

  test('a huge index makes an object, and a long list stays an array', async () => {
    const list = Array.from({ length: 11_000 }, (_, at) => field(`c[${at}]`, 'x'));
    const parts = [field('a[4000000000]', '1'), field('b[0]', '2'), field('b[4000000000][k]', '3'), ...list];
    const { c, ...others } = (await run(multer().none(), parts)).req.body;
    expect(JSON.stringify(others)).toBe('{"a":{"4000000000":"1"},"b":{"0":"2","4000000000":{"k":"3"}}}');
    expect(c).toEqual(Array(11_000).fill('x'));
  });

  test('a huge index followed by a key does not stall the process', async () => {
    const parts = ['a', 'b', 'c', 'd'].flatMap((name) => [field(`${name}[4000000000]`, '1'), field(`${name}[k]`, '2')]);
    expect((await run(multer().none(), parts)).req.body.d).toEqual({ 4000000000: '1', k: '2' });
  });
});
