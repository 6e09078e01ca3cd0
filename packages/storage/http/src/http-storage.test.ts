import { once } from 'node:events';
import { Agent } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import busboy from 'busboy';
import { describe, expect, test, vi } from 'vitest';
import { readRawFile } from '../../../form/src/index.ts';
import { failure, field, file, never, noise, post, sha256 } from '../../../form/test/requests.ts';
import { storageContract } from '../../../form/test/storage-contract.ts';
import { failAfterCommit, gate, leavable, upload, useSkippableTimers } from '../../test/forms.ts';
import { serve } from '../../test/servers.ts';
import { httpStorage } from './index.ts';

const SMALL = [file('f', 'a', 'x')];
const LARGE = noise(48 * 2 ** 20);

async function readWithBusboy(request) {
  const received = { fields: [] };
  const parser = busboy({ headers: request.headers, defParamCharset: 'utf8' });
  parser.on('field', (...pair) => received.fields.push(pair.slice(0, 2)));
  parser.on('file', (name, stream, { filename, mimeType }) => {
    Object.assign(received, { name, filename, mimeType, data: buffer(stream) });
  });
  parser.end(await buffer(request));
  await once(parser, 'close');
  return { ...received, data: await received.data };
}

/** An endpoint that keeps whole requests: at their path for PUT, else at a new one. */
async function fileServer() {
  const files = new Map();
  let count = 0;
  const url = await serve(async (request, response) => {
    const { method, headers } = request;
    if (method === 'DELETE') return response.end(String(files.delete(request.url)));
    if (headers['if-none-match'] === '*' && files.has(request.url)) return response.writeHead(412).end();
    const isForm = headers['content-type'].startsWith('multipart/');
    const received = isForm ? await readWithBusboy(request) : { data: await buffer(request) };
    const path = method === 'PUT' ? request.url : `/${++count}`;
    files.set(path, { ...received, headers });
    response.writeHead(201, { 'content-type': 'application/json' }).end(JSON.stringify({ path }));
  });
  const undo = async ({ body }, { signal }) => (await fetch(url + body.path, { method: 'DELETE', signal })).text();
  return { url, files, undo };
}

const answering = (status, headers = {}, body = '') =>
  serve(async (request, response) => {
    await buffer(request);
    response.writeHead(status, headers).end(body);
  });

for (const body of ['raw', 'multipart']) {
  const createStore = async () => {
    const { url, files, undo } = await fileServer();
    const named = (name) => ({ method: 'PUT', url: async (...args) => `${url}/${await name(...args)}` });
    return {
      storage: ({ name } = {}) => httpStorage({ url, body, undo, ...(name && named(name)) }),
      read: (location) => files.get(location.body.path).data,
      list: () => [...files.keys()],
    };
  };
  storageContract(`httpStorage with a ${body} body`, createStore, { names: true });
}

describe('the request', () => {
  const filename = "résumé 報告 (1)*'%41;.csv";

  test('as a form, is read by busboy', async () => {
    const { url, files } = await fileServer();
    const fields = (_, context) => ({ album: context.fields.album, none: undefined });
    const storage = httpStorage({
      url,
      body: 'multipart',
      field: 'doc',
      fields,
      headers: { Authorization: 'Bearer t' },
    });
    await upload(storage, [field('album', 'é\r\n'), file('f', filename, 'a,b', 'text/csv')]);
    expect(files.get('/1')).toMatchObject({
      fields: [['album', 'é\r\n']],
      name: 'doc',
      filename,
      mimeType: 'text/csv',
      data: Buffer.from('a,b'),
      headers: { authorization: 'Bearer t', 'transfer-encoding': 'chunked', 'user-agent': 'partwise' },
    });
  });

  test('as a raw body, carries the name and type', async () => {
    const { url, files } = await fileServer();
    await upload(httpStorage({ url }), [file('f', filename, 'a,b', 'text/csv')]);
    const { headers, data } = files.get('/1');
    await using raw = await readRawFile(new Request(url, { method: 'POST', headers, body: data }));
    expect(raw).toMatchObject({ filename, mediaType: 'text/csv', size: 3 });
  });

  test("has the app's User-Agent, if it gives one", async () => {
    const { url, files } = await fileServer();
    await upload(httpStorage({ url, headers: { 'User-Agent': 'mine' } }), SMALL);
    expect(files.get('/1').headers['user-agent']).toBe('mine');
  });

  test('is conditional for PUT, unless overwrite is set', async () => {
    const { url, files } = await fileServer();
    await upload(httpStorage({ url, method: 'PUT' }), SMALL);
    await upload(httpStorage({ url, method: 'PUT', overwrite: true }), [file('f', 'a', 'new')]);
    expect(String(files.get('/').data)).toBe('new');
  });

  test('needs one connection for a whole form', async () => {
    const { url, files } = await fileServer();
    const agent = new Agent({ maxSockets: 1, keepAlive: true });
    await upload(httpStorage({ url, agent }), Array(20).fill(SMALL[0]));
    expect(files.size).toBe(20);
  });

  test.each(['raw', 'multipart'])('with a %s body, goes as slowly as the endpoint reads', async (body) => {
    const { open, opened } = gate();
    const url = await serve(async (request, response) => {
      await opened;
      response.end(String((await buffer(request)).includes(LARGE.subarray(-100))));
    });
    const request = post([file('f', 'a', LARGE)]);
    const form = upload(httpStorage({ url, body }), request);
    await sleep(500);
    expect(request.state.sent).toBeLessThan(LARGE.length / 2);
    open();
    expect((await form).files.f[0].location.body).toBe('true');
  });

  test.each(['..', '%2E.', '.\t.'])('does not go to a URL with the segment %j', async (segment) => {
    const { url, files } = await fileServer();
    const error = await failure(upload(httpStorage({ url: () => `${url}/files/${segment}/admin` }), SMALL));
    expect([error.status, error.cause.message, files.size]).toEqual([422, expect.stringContaining('dot segment'), 0]);
  });

  test('fails if a hook read a field that came after the file', async () => {
    const { url, files } = await fileServer();
    const storage = httpStorage({ url: (_, { fields }) => `${url}/${fields.id}` });
    expect((await failure(upload(storage, [...SMALL, field('id', '7')]))).code).toBe('INVALID_FORM');
    expect(files.size).toBe(0);
  });
});

test('labels a file with the type that accept settled on', async () => {
  const { url, files, undo } = await fileServer();
  const spec = { files: { f: { accept: ['text/plain'] } } };
  await upload(httpStorage({ url, undo }), [file('f', 'a.txt', 'x', 'text/html')], spec);
  expect(files.get('/1').headers['content-type']).toBe('text/plain');
});

describe('the response', () => {
  test.each([
    ['application/problem+json', '\ufeff{"a":1}', { a: 1 }],
    ['application/json', 'not JSON', 'not JSON'],
    ['text/plain; charset=iso-8859-1', Buffer.from('é', 'latin1'), 'é'],
    ['text/plain; charset=unheard-of', 'é', 'é'],
  ])('of type %s is returned', async (type, sent, body) => {
    const url = await answering(200, { 'content-type': type }, sent);
    const form = await upload(httpStorage({ url: url.replace('//', '//user:secret@') }), SMALL);
    expect(form.files.f[0].location).toMatchObject({
      url: `${url}/`,
      status: 200,
      headers: { 'content-type': type },
      body,
    });
  });

  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['gzip, BR', (text) => brotliCompressSync(gzipSync(text))],
    ['gzip', (text) => text],
  ])('in the coding %s is decoded (%#)', async (coding, compress) => {
    const headers = { 'content-type': 'application/json', 'content-encoding': coding };
    const form = await upload(httpStorage({ url: await answering(200, headers, compress('{"a":1}')) }), SMALL);
    expect(form.files.f[0].location.body).toEqual({ a: 1 });
  });

  test('is held to maxResponseSize once decoded', async () => {
    const url = await answering(200, { 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(2 ** 20 + 1)));
    const error = await failure(upload(httpStorage({ url, undo() {} }), SMALL));
    expect(error.cause.message).toContain('maxResponseSize');
  });

  test.each([
    [307, 'STORAGE_FAILED'],
    [409, 'CONFLICT'],
    [500, 'STORAGE_FAILED'],
  ])('with status %d is %s for its own file', async (status, code) => {
    const url = await answering(status, {}, 'why');
    const error = await failure(upload(httpStorage({ url }), [...SMALL, file('f', 'b', 'x')]));
    expect(error).toMatchObject({ code, filename: 'a', cause: { response: { status, body: 'why' } } });
  });

  test('that refuses early stops the upload', async () => {
    const url = await serve((_, response) => response.writeHead(413).end());
    const request = post([file('f', 'a', LARGE)]);
    expect((await failure(upload(httpStorage({ url }), request))).cause.response.status).toBe(413);
    expect(request.state.sent).toBeLessThan(LARGE.length);
  });

  test('that accepts before the file has ended is no success', async () => {
    const url = await serve((_, response) => response.end());
    const undo = vi.fn();
    const error = await failure(upload(httpStorage({ url, undo }), [file('f', 'a', LARGE)]));
    expect(error.cause.message).toContain('before it had the whole file');
    expect(undo).toHaveBeenCalledOnce();
  });

  test('may begin before the file has ended', async () => {
    const url = await serve(async (request, response) => {
      response.flushHeaders();
      response.end(sha256(await buffer(request)));
    });
    const form = await upload(httpStorage({ url }), [file('f', 'a', LARGE)]);
    expect(form.files.f[0].location.body).toBe(sha256(LARGE));
  });

  test('that is too large fails the form, and is undone', async () => {
    const undo = vi.fn();
    const storage = httpStorage({ url: await answering(200, {}, 'abc'), undo, maxResponseSize: 2 });
    expect((await failure(upload(storage, SMALL))).cause.message).toContain('maxResponseSize');
    expect(undo).toHaveBeenCalledOnce();
  });
});

describe('a rollback', () => {
  const invalid = () => [{ message: 'No.', path: [] }];

  test('of a form with one file needs no undo', async () => {
    const { url, files } = await fileServer();
    const error = await failure(upload(httpStorage({ url }), SMALL, { validate: () => sleep(100).then(invalid) }));
    expect([error.code, files.size]).toEqual(['INVALID_FORM', 0]);
  });

  test('undoes a file that could not be held back any longer', async () => {
    const { url, files, undo } = await fileServer();
    useSkippableTimers();
    const validate = async () => {
      vi.advanceTimersByTime(5000);
      while (files.size === 0) await sleep(5);
      return invalid();
    };
    const error = await failure(upload(httpStorage({ url, undo }), SMALL, { validate }));
    expect([error.code, files.size]).toEqual(['INVALID_FORM', 0]);
  });

  test('waits for the response in flight', async () => {
    const request = leavable(SMALL);
    const url = await serve(async (incoming, response) => {
      await buffer(incoming);
      request.leave();
      await sleep(100);
      response.end('id');
    });
    const undo = vi.fn();
    expect((await failure(upload(httpStorage({ url, undo }), request))).code).toBe('ABORTED');
    expect(undo.mock.calls[0][0].body).toBe('id');
  });

  test.each([undefined, () => Promise.reject(new Error('down'))])('reports what undo leaves (%#)', async (undo) => {
    const { url } = await fileServer();
    const { leftovers } = await failAfterCommit(httpStorage({ url, undo }), SMALL);
    expect(leftovers).toMatchObject([{ filename: 'a', error: { location: { body: { path: '/1' } } } }]);
  });

  test.each([
    ['is lost', (response) => response.destroy()],
    ['never comes', never],
    ['breaks off', (response) => response.write('{', () => response.destroy())],
  ])('reports a file whose response %s', async (_, answer) => {
    const url = await serve(async (request, response) => answer(response, await buffer(request)));
    const undo = vi.fn();
    const { leftovers } = await failure(upload(httpStorage({ url, undo, timeout: 500 }), SMALL));
    expect(leftovers).toMatchObject([{ error: { location: { url: `${url}/` } } }]);
    expect(undo).not.toHaveBeenCalled();
  });

  test.each([301, 302, 303, 502, 504, 524])('reports a file that may be stored after status %d', async (status) => {
    const url = await answering(status, { location: '/files/1' });
    const { leftovers } = await failure(upload(httpStorage({ url, undo() {} }), SMALL));
    expect(leftovers.map(({ error }) => error.location)).toEqual([{ url: `${url}/`, status, redirect: '/files/1' }]);
  });

  test.each([201, 303, 403])("after status %d, no log has a URL's query, and the app has it", async (status) => {
    const headers = { location: '/files/1?sig=hunter2', 'content-type': 'application/json' };
    const url = `${await answering(status, headers, '{"url":"/files/1?sig=hunter2"}')}/?sig=hunter2`;
    const storage = httpStorage({ url });
    const error = await (status === 201 ? failAfterCommit(storage, SMALL) : failure(upload(storage, SMALL)));
    const logged = inspect(error, { depth: null }) + JSON.stringify([error, error.cause]);
    expect(logged).toContain('/files/1?…');
    expect(logged).not.toContain('hunter2');
    expect((error.leftovers?.[0].error.location ?? error.cause.response).url).toBe(url);
  });

  test('is complete when a redirect came before the file had ended', async () => {
    const url = await serve((_, response) => response.writeHead(303, { location: '/login' }).end());
    const error = await failure(upload(httpStorage({ url }), [file('f', 'a', LARGE)]));
    expect([error.cause.response.status, error.leftovers]).toEqual([303, undefined]);
  });

  test('is complete when the endpoint stops reading', async () => {
    const storage = httpStorage({ url: await serve(never), timeout: 200 });
    const error = await failure(upload(storage, [file('f', 'a', LARGE)]));
    expect([error.cause.code, error.leftovers]).toEqual(['ETIMEDOUT', undefined]);
  });

  test('is complete when no secure connection could be made', async () => {
    const url = (await serve(never)).replace('http:', 'https:');
    const error = await failure(upload(httpStorage({ url }), SMALL));
    expect([error.cause.code, error.leftovers]).toEqual(['EPROTO', undefined]);
  });
});

test.each([
  [{ url: undefined }, 'absolute http'],
  [{ url: 'file:///a' }, 'absolute http'],
  [{ method: 'GET' }, "'POST', 'PUT' or 'PATCH'"],
  [{ body: 'form' }, "'raw' or 'multipart'"],
  [{ field: 'a' }, "'multipart' where"],
  [{ headers: { a: 'b\r\nc: d' } }, 'Invalid character'],
  [{ headers: { 'Content-Length': '1' } }, 'chunked'],
  [{ headers: new Headers() }, 'plain object'],
  [{ body: 'multipart', fields: { a: 1 } }, 'must be a string'],
  [{ timeout: 0 }, 'above 0'],
  [{ rollback() {} }, 'no option "rollback"'],
])('refuses %o', (options, message) => {
  expect(() => httpStorage({ url: 'http://127.0.0.1/', ...options })).toThrow(message);
});
