// The README's table of behaviour, observed: each library under Express, storing to disk, with its default options.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diskStorage, upload } from '@partwise/express';
import express from 'express';
import fileUpload from 'express-fileupload';
import formidable from 'formidable';
import multer from 'multer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { formBody, opening, RawClient, serve } from '../../packages/adapters/node/test/sockets.ts';

const MAX_SIZE = 1_000_000;
/** Large enough that every library has begun to write it. */
const CONTENT = 'x'.repeat(400_000);
/** None of them says when it has finished cleaning up. */
const CLEAN_UP_MS = 5000;

/** Each gives a route's steps, of which the last answers with the first file's name. */
const LIBRARIES = {
  Partwise: (directory) => [
    upload({ files: { '*': { maxSize: MAX_SIZE } }, storage: diskStorage({ directory }) }),
    (req, res) => res.send(req.form.files.a.filename),
  ],
  multer: (directory) => [
    multer({ dest: directory, limits: { fileSize: MAX_SIZE } }).any(),
    (req, res) => res.send(req.files[0].originalname),
  ],
  formidable: (directory) => [
    async (req, res) => {
      const [, files] = await formidable({ uploadDir: directory, maxFileSize: MAX_SIZE }).parse(req);
      res.send(files.a[0].originalFilename);
    },
  ],
  'express-fileupload': (directory) => [
    fileUpload({ useTempFiles: true, tempFileDir: directory, limits: { fileSize: MAX_SIZE } }),
    (req, res) => res.send(req.files.a.name),
  ],
};

async function start(library) {
  const directory = mkdtempSync(join(tmpdir(), 'comparison-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const app = express()
    .post('/', ...LIBRARIES[library](directory))
    .use((_error, _req, res, _next) => res.status(400).send('error'));
  const client = new RawClient((await serve(createServer(app))).port);
  return { client, files: () => readdirSync(directory).length };
}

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
    return vi.waitUntil(() => files() === 0 && 'nothing left', CLEAN_UP_MS).catch(() => 'files left');
  },
};

function readmeCell(row, column) {
  const lines = readFileSync(join(import.meta.dirname, '../../README.md'), 'utf8').split('\n');
  const table = lines.filter((line) => line.startsWith('| ')).map((line) => line.split('|').map((cell) => cell.trim()));
  const header = table.find((cells) => Object.keys(LIBRARIES).every((name) => cells.includes(name)));
  return table.find((cells) => cells[1] === row)[header.indexOf(column)];
}

for (const [row, observe] of Object.entries(ROWS)) {
  test.each(Object.keys(LIBRARIES))(`${row}: %s`, async (library) => {
    expect(await observe(await start(library))).toBe(readmeCell(row, library));
  });
}
