import { execFile, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../test/serve.ts';

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

function formOf(...entries) {
  const body = new FormData();
  for (const entry of entries) body.append(...entry);
  return { method: 'POST', body };
}

describe('POST /upload', () => {
  test("answers with each part's name, size and SHA-256", async () => {
    const { origin } = await serve();
    const data = randomBytes(3_000_000);
    const form = formOf(['título', 'Zoë'], ['file', new Blob([data]), '日本語.bin'], ['file', new Blob([]), 'empty']);
    expect(await (await fetch(`${origin}/upload`, form)).json()).toEqual({
      parts: [
        { name: 'título', size: 4, sha256: sha256('Zoë') },
        { name: 'file', filename: '日本語.bin', size: data.length, sha256: sha256(data) },
        { name: 'file', filename: 'empty', size: 0, sha256: sha256('') },
      ],
    });
  });

  test.each([
    ['application/json', '{}', 415, 'NOT_MULTIPART'],
    ['multipart/form-data; boundary=B', '--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n1', 400, 'TRUNCATED'],
  ])('answers a bad %s body with its error', async (contentType, body, status, code) => {
    const { origin } = await serve();
    const response = await fetch(`${origin}/upload`, {
      method: 'POST',
      headers: { 'content-type': contentType },
      body,
    });
    expect(response.status).toBe(status);
    expect(await response.json()).toMatchObject({ error: { code } });
  });

  test('has no deadline for the body, but keeps the one for the headers', async () => {
    const { server } = await serve();
    expect(server).toMatchObject({ requestTimeout: 0, headersTimeout: 60_000 });
  });
});

describe('POST /', () => {
  const file = ['files', new Blob(['hello']), '<b>é.txt'];

  test('stores the files and answers with the page', async () => {
    const { origin, filesOnDisk } = await serve();
    const page = await (await fetch(origin, formOf(file))).text();
    expect(page).toContain('&lt;b&gt;é.txt');
    expect(page).toContain(sha256('hello'));
    expect(filesOnDisk().map(String)).toEqual(['hello']);
  });

  test('forgets all but the latest results, and shows the plain page for the others', async () => {
    const { origin } = await serve();
    const post = async () => (await fetch(origin, { ...formOf(file), headers: { accept: 'text/html' } })).url;
    const urls = [];
    for (let count = 0; count < 101; count++) urls.push(await post());
    expect(await (await fetch(urls[0])).text()).not.toContain('Stored 1 file');
    expect(await (await fetch(urls[1])).text()).toContain('Stored 1 file');
  });

  test.each([
    [422, 'INVALID_FORM', formOf(['note', 'no file'])],
    [400, 'UNEXPECTED_FILE', formOf(file, ['other', new Blob(['x']), 'x.txt'])],
    [403, 'CROSS_SITE', { ...formOf(file), headers: { 'sec-fetch-site': 'cross-site' } }],
  ])('answers %i %s and stores nothing', async (status, code, request) => {
    const { origin, filesOnDisk } = await serve();
    const response = await fetch(origin, request);
    expect(response.status).toBe(status);
    expect(await response.text()).toContain(code);
    expect(filesOnDisk()).toEqual([]);
  });
});

test('any other route is a 404', async () => {
  const { origin } = await serve();
  expect((await fetch(`${origin}/uploads`, formOf(['a', '1']))).status).toBe(404);
});

describe('main.ts', () => {
  const args = ['--import', 'tsx', 'main.ts'];
  const withPort = (PORT) => ({ cwd: import.meta.dirname, env: { ...process.env, PORT } });
  const runToFailure = (port) => promisify(execFile)(process.execPath, args, withPort(port));

  test('serves at the address that it prints', async () => {
    const child = spawn(process.execPath, args, { ...withPort('0'), stdio: ['ignore', 'pipe', 'inherit'] });
    onTestFinished(async () => {
      if (child.kill()) await once(child, 'exit');
    });
    let origin: string | undefined;
    for await (const line of createInterface(child.stdout)) {
      origin = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
      if (origin) break;
    }
    const response = await fetch(`${origin}/upload`, formOf(['a', '1']));
    expect(await response.json()).toEqual({ parts: [{ name: 'a', size: 1, sha256: sha256('1') }] });
  });

  test.each(['http', '70000'])('refuses PORT=%s', async (port) => {
    await expect(runToFailure(port)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining('PORT must be a number'),
    });
  });

  test('says what to do when the port is taken', async () => {
    const { origin } = await serve();
    await expect(runToFailure(new URL(origin).port)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Set PORT to choose another'),
    });
  });
});
