import fs, { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import express from 'express';
import original from 'express-fileupload';
import { describe, expect, test, vi } from 'vitest';
import { spyOnFs, temporaryDirectory } from '../../test/disk.ts';
import { encode, field, file, split } from '../../test/forms.ts';
import { heapGrowth, SPARSE_FIELDS } from '../../test/heap.ts';
import { post, postUnfinished, serve } from '../../test/http.ts';
import { plainRequest } from '../../test/plain-request.ts';
import fileUpload from './index.ts';

const LARGE = 'x'.repeat(300_000);
const TWO_FILES = [file('a', 'a.png', 'one'), file('b', 'b.png', LARGE)];

function inTempFiles() {
  return { useTempFiles: true, tempFileDir: temporaryDirectory() };
}

async function run(middleware, body, headers?) {
  const req = plainRequest(split(body, [65_536]), headers);
  const next = vi.fn();
  middleware(req, {}, next);
  await vi.waitUntil(() => next.mock.calls.length > 0, { interval: 5, timeout: 20_000 });
  return { req, calls: next.mock.calls };
}

describe.each([
  ['express-fileupload', original],
  ['the facade', fileUpload],
])('%s', (_, fileUpload) => {
  test.each([false, true])('moves files, with useTempFiles %s', async (useTempFiles) => {
    const options = { ...inTempFiles(), useTempFiles, createParentPath: true };
    const { a, b } = (await run(fileUpload(options), encode(TWO_FILES))).req.files;
    const target = join(temporaryDirectory(), 'new');
    await a.mv(join(target, 'a'));
    await expect(b.mv(target)).rejects.toMatchObject({ code: 'EISDIR' });
    spyOnFs('rename').mockImplementation((_from, _to, done) => done(new Error('EXDEV')));
    await promisify(b.mv)(join(target, 'b'));
    expect(['a', 'b'].map((name) => readFileSync(join(target, name)).length)).toEqual([3, LARGE.length]);
    expect(readdirSync(options.tempFileDir)).toEqual([]);
  });

  test('lets limitHandler answer in place of abortOnLimit', async () => {
    const limitHandler = (_req, _res, next) => next(new Error('Too large'));
    const app = express()
      .use(fileUpload({ limits: { fileSize: 10 }, abortOnLimit: true, limitHandler }))
      .use((error, _req, res, _next) => res.status(422).send(error.message));
    const response = await post(await serve(app), TWO_FILES);
    expect([response.status, await response.text()]).toEqual([422, 'Too large']);
  });

  test('moves a truncated file for an app that has seen that it is', async () => {
    const { b } = (await run(fileUpload({ limits: { fileSize: 10 } }), encode(TWO_FILES))).req.files;
    const target = join(temporaryDirectory(), 'b');
    expect(b.truncated).toBe(true);
    await b.mv(target);
    expect(readFileSync(target)).toHaveLength(10);
  });

  test('takes a field that just fits', async () => {
    const { req } = await run(fileUpload({ limits: { fieldSize: 3 } }), encode([field('a', '123')]));
    expect(req.body.a).toBe('123');
  });
});

describe('where express-fileupload is unsafe', () => {
  const expectEmptied = ({ tempFileDir }) => expect.poll(() => readdirSync(tempFileDir)).toEqual([]);

  test('a file that stalls is an error, and leaves no file', async () => {
    const options = { ...inTempFiles(), uploadTimeout: 200 };
    const next = vi.fn();
    postUnfinished(await serve((req, res) => fileUpload(options)(req, res, next)), TWO_FILES);
    await expect.poll(() => next.mock.calls, { timeout: 10_000 }).toMatchObject([[{ status: 408 }]]);
    await expectEmptied(options);
  });

  test('a field over its limit is an error, and leaves no file', async () => {
    const options = inTempFiles();
    const url = await serve(express().use(fileUpload(options), (_req, res) => res.end()));
    expect((await post(url, [TWO_FILES[0], field('article', 'x'.repeat(2 ** 20 + 1))])).status).toBe(413);
    await expectEmptied(options);
  });

  test.each([false, true])('a truncated file is not moved unseen, with useTempFiles %s', async (useTempFiles) => {
    const options = { ...inTempFiles(), useTempFiles, limits: { fileSize: 10 } };
    const { a, b } = (await run(fileUpload(options), encode(TWO_FILES))).req.files;
    const target = temporaryDirectory();
    await a.mv(join(target, 'a'));
    await expect(b.mv(join(target, 'b'))).rejects.toMatchObject({ status: 413 });
    await expect(promisify(b.mv)(join(target, 'b'))).rejects.toMatchObject({ status: 413 });
    expect(readdirSync(target)).toEqual(['a']);
    await expectEmptied(options);
  });

  test('a huge index makes an object', async () => {
    const parts = [field('a[4000000000]', '1'), field('b[0]', '2'), field('b.push.4000000000.c', '3')];
    const { req } = await run(fileUpload({ parseNested: true }), encode(parts));
    expect(JSON.stringify(req.body)).toBe('{"a":{"4000000000":"1"},"b":{"0":"2","4000000000":{"c":"3"}}}');
  });

  test('a body cut short is one error, and leaves no file', async () => {
    const options = inTempFiles();
    const { calls } = await run(fileUpload(options), encode(TWO_FILES).subarray(0, -100));
    await expectEmptied(options);
    expect(calls).toMatchObject([[{ message: 'Unexpected end of form' }]]);
  });

  test('a client that goes away is an error, and leaves no file', async () => {
    const options = inTempFiles();
    const next = vi.fn();
    const client = postUnfinished(await serve((req, res) => fileUpload(options)(req, res, next)), TWO_FILES);
    await expect.poll(() => readdirSync(options.tempFileDir).length).toBe(2);
    client.destroy();
    await expectEmptied(options);
    expect(next.mock.calls).toMatchObject([[{ message: 'Request aborted' }]]);
  });

  test('abortOnLimit leaves no file', async () => {
    const options = { ...inTempFiles(), limits: { fileSize: 200_000 }, abortOnLimit: true };
    const response = await post(await serve(express().use(fileUpload(options))), [
      TWO_FILES[0],
      file('b', 'b', 'x'.repeat(200_000)),
    ]);
    expect(response.status).toBe(413);
    await expectEmptied(options);
  });

  test.each([
    ['passes an error on', (_req, _res, next) => next(new Error('Too large'))],
    ['rejects', () => Promise.reject(new Error('Too large'))],
  ])('a limitHandler that %s ends the upload', async (_, limitHandler) => {
    const options = { ...inTempFiles(), limits: { fileSize: 100_000 }, limitHandler };
    const { req, calls } = await run(fileUpload(options), encode(TWO_FILES));
    await expectEmptied(options);
    await expect.poll(() => req.readableEnded).toBe(true);
    expect(calls).toMatchObject([[{ message: 'Too large' }]]);
  });

  test('a file that does not reach req.files is removed', async () => {
    const options = { ...inTempFiles(), parseNested: true };
    const parts = [file('constructor', 'x', '1'), file('a[b]', 'y', '2'), file('a.b', 'z', '3'), file('c', '')];
    const { req } = await run(
      fileUpload(options),
      encode([
        ...parts.slice(0, 3),
        { headers: [parts[3].headers[0], 'Content-Type: application/octet-stream'], content: '' },
      ]),
    );
    const left = () => readdirSync(options.tempFileDir).map((name) => join(options.tempFileDir, name));
    await expect.poll(left).toEqual([req.files.a.b.tempFilePath]);
  });

  test('a missing temp directory is made, also after it has been removed', async () => {
    const parent = join(temporaryDirectory(), 'uploads');
    const tempFileDir = join(parent, 'tmp');
    const middleware = fileUpload({ useTempFiles: true, tempFileDir });
    for (let round = 0; round < 2; round++) {
      expect((await run(middleware, encode(TWO_FILES))).calls).toEqual([[]]);
      expect(readdirSync(tempFileDir)).toHaveLength(2);
      rmSync(parent, { recursive: true });
    }
  });

  test('a temp directory that cannot be made is an error', async () => {
    const blocker = join(temporaryDirectory(), 'file');
    writeFileSync(blocker, '');
    const { calls } = await run(
      fileUpload({ useTempFiles: true, tempFileDir: join(blocker, 'tmp') }),
      encode(TWO_FILES),
    );
    expect(calls).toMatchObject([[{ code: 'ENOTDIR' }]]);
  });

  test('a slow disk slows the request down, and files keep their order', async () => {
    const stalled = [];
    spyOnFs('writev').mockImplementationOnce((...args) => stalled.push(args));
    const req = plainRequest(split(encode([file('a', 'big', 'x'.repeat(8 << 20)), file('a', 'small', 'y')]), [65_536]));
    const done = new Promise((resolve) => fileUpload(inTempFiles())(req, {}, resolve));
    await expect.poll(() => req.isPaused() && stalled.length).toBe(1);
    await setTimeout(50);
    expect(req.readableEnded).toBe(false);
    fs.writev(...stalled[0]);
    expect(await done).toBe(undefined);
    expect(req.files.a.map(({ tempFilePath }) => readFileSync(tempFilePath).length)).toEqual([8 << 20, 1]);
  });

  test('a nested name cannot reach through a value', async () => {
    const parts = [
      field('a', 'text'),
      field('a.trim.polluted', '1'),
      field('a.b.c', '2'),
      file('f', 'f', 'x'),
      file('f.mv.call.polluted', 'g', 'y'),
    ];
    const { req } = await run(fileUpload({ parseNested: true }), encode(parts));
    expect(req.body).toEqual({ a: 'text' });
    expect([''.trim.polluted, Function.prototype.call.polluted]).toEqual([undefined, undefined]);
  });

  test('the holes of sparse arrays take no memory', async () => {
    const { growth, result } = await heapGrowth(() => run(fileUpload({ parseNested: true }), encode(SPARSE_FIELDS)));
    expect(result.req.body.f249[1000]).toHaveLength(1001);
    expect(growth).toBeLessThan(80e6);
  });

  test('a Content-Type full of semicolons does not stall the process', async () => {
    const headers = { 'content-type': `multipart/form-data; boundary=${';'.repeat(8000)}~` };
    expect((await run(fileUpload(), encode([]), headers)).calls).toEqual([[]]);
  });
});
