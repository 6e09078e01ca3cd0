// The README's table of behaviour, observed.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { formBody, opening, RawClient, serve } from '../../packages/adapters/node/test/sockets.ts';
import { LIBRARIES, MAX_SIZE, readmeCell } from '../test/compared-libraries.ts';

/** Large enough that every library has begun to write it. */
const CONTENT = 'x'.repeat(400_000);
/** None of them says when it has finished cleaning up. */
const CLEAN_UP_MS = 5000;

/** A request for `/failing` meets a handler that throws. */
async function start(library) {
  const directory = mkdtempSync(join(tmpdir(), 'comparison-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const files = () => readdirSync(directory).length;
  function fail() {
    throw Object.assign(new Error('The database is down.'), { stored: files() });
  }
  const app = express()
    .post('/failing', ...LIBRARIES[library](directory, fail))
    .post('/', ...LIBRARIES[library](directory))
    .use((error, _req, res, _next) => res.status(500).send(error.stored ? 'stored' : 'error'));
  const client = new RawClient((await serve(createServer(app))).port);
  return { client, files };
}

const whatIsLeft = (files) =>
  vi.waitUntil(() => files() === 0 && 'nothing left', CLEAN_UP_MS).catch(() => 'files left');

async function filenameRead({ client }, body) {
  const { status, text } = await client.post(body);
  return status === 200 ? `\`${text}\`` : text;
}

const ROWS = {
  'A browser sends `résumé.pdf`': (app) => filenameRead(app, formBody(['a', 'x', 'résumé.pdf'])),
  '.NET sends `résumé.pdf`': (app) => {
    const names = 'name=a; filename="=?utf-8?B?csOpc3Vtw6kucGRm?="; filename*=utf-8\'\'r%C3%A9sum%C3%A9.pdf';
    const head = `Content-Type: application/pdf\r\nContent-Disposition: form-data; ${names}`;
    return filenameRead(app, `--b0undary\r\n${head}\r\n\r\nx\r\n--b0undary--\r\n`);
  },
  async 'A file is over the size limit'({ client }) {
    const { status } = await client.post(formBody(['a', 'x'.repeat(2 * MAX_SIZE), 'a.txt']));
    return status === 200 ? 'cut short' : 'error';
  },
  async 'The client leaves during its second file'({ client, files }) {
    await client.write(RawClient.head(MAX_SIZE), opening('a', 'a.txt'), CONTENT, opening('b', 'b.txt'), CONTENT);
    await vi.waitUntil(() => files() === 2, 10_000);
    client.socket.destroy();
    return whatIsLeft(files);
  },
  async 'The handler fails'({ client, files }) {
    const { text } = await client.post(formBody(['a', CONTENT, 'a.txt']), {}, '/failing');
    expect(text).toBe('stored');
    return whatIsLeft(files);
  },
};

for (const [row, observe] of Object.entries(ROWS)) {
  test.each(Object.keys(LIBRARIES))(`${row}: %s`, async (library) => {
    expect(await observe(await start(library))).toBe(readmeCell(row, library));
  });
}
