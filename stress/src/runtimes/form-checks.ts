// Runs inside each runtime that imitates Node. The package checks copy this file alone into their project.
import { deepStrictEqual, rejects } from 'node:assert';
import { Buffer } from 'node:buffer';
import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createGzip, gunzipSync, gzipSync } from 'node:zlib';
import { diskStorage, memoryStorage, readForm, readRawFile, tempStorage } from '@partwise/form';
import type { Check } from './report.ts';

const PNG_HEAD = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

const ZIP =
  'UEsDBBQAAAAIAAAAIQCDFtyMAwAAAAEAAAABAAAAYasAAFBLAQIUAxQAAAAIAAAAIQCDFtyMAwAAAAEAAAABAAAAAAAAAAAAAACAAQAAAABhUEsFBgAAAAABAAEALwAAACIAAAAAAA==';

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const picture = () => Buffer.concat([Buffer.from(PNG_HEAD, 'base64'), randomBytes(60_000)], 2_000_000);
const request = (body: BodyInit, headers = {}) => new Request('http://127.0.0.1/', { method: 'POST', body, headers });
const named = (directory: string, overwrite = false) =>
  diskStorage({ directory, overwrite, filename: ({ filename }) => `${filename}` });

function post(files: Record<string, BlobPart>): Request {
  const body = new FormData();
  body.append('address[city]', 'Zürich');
  for (const [filename, content] of Object.entries(files)) body.append('photos', new Blob([content]), filename);
  return request(body);
}

const files = { photos: { maxCount: 2, accept: ['image/*'] } };

const CHECKS: Record<string, (directory: string, bytes: Buffer<ArrayBuffer>) => Promise<void>> = {
  async 'fields, and a checked and hashed file in memory'(_, bytes) {
    const spec = { files, nested: true, hash: 'sha256', storage: memoryStorage() };
    const form = await readForm(post({ 'a.png': bytes }), spec);
    const [{ detectedType, hash }] = form.files.photos;
    deepStrictEqual(JSON.stringify(form.fields), '{"address":{"city":"Zürich"}}');
    deepStrictEqual([detectedType, hash], ['image/png', sha256(bytes)]);
    deepStrictEqual(sha256(await form.files.photos[0].bytes()), hash);
  },
  async 'a type whose check is loaded late'() {
    const spec = { accept: ['application/zip'], storage: memoryStorage() };
    deepStrictEqual((await readRawFile(request(Buffer.from(ZIP, 'base64')), spec)).detectedType, 'application/zip');
  },
  async 'the default storage'(_, bytes) {
    const form = await readForm(post({ 'a.png': bytes }), { files });
    deepStrictEqual(sha256(await new Response(form.files.photos[0].stream()).bytes()), sha256(bytes));
    await form.dispose();
  },
  async 'a temp file, saved and disposed'(directory, bytes) {
    const storage = tempStorage({ directory, threshold: 0 });
    const form = await readForm(post({ 'a.png': bytes }), { files, storage });
    await form.files.photos[0].saveTo(join(directory, 'saved'));
    await form.dispose();
    deepStrictEqual(readdirSync(directory), ['saved']);
    deepStrictEqual(sha256(readFileSync(join(directory, 'saved'))), sha256(bytes));
  },
  async 'files on disk, discarded'(directory, bytes) {
    const form = await readForm(post({ a: bytes, b: bytes }), { files, storage: diskStorage({ directory }) });
    for (const { location } of form.files.photos) deepStrictEqual(sha256(readFileSync(location.path)), sha256(bytes));
    await form.discard();
    deepStrictEqual(readdirSync(directory), []);
  },
  async 'enough small files to start the writing thread, read back and discarded'(directory) {
    const spec = { files: { photos: { maxCount: 50 } }, storage: named(directory) };
    const texts = Array.from({ length: 50 }, (_, at) => `file ${at}`);
    for (let round = 0; round < 12; round++) {
      const form = await readForm(post(Object.fromEntries(texts.map((text) => [text, text]))), spec);
      deepStrictEqual(await Promise.all(form.files.photos.map((file) => file.text())), texts);
      await form.discard();
      deepStrictEqual(readdirSync(directory), []);
    }
  },
  async 'a refusal leaves nothing'(directory, bytes) {
    await rejects(readForm(post({ a: bytes, b: 'text' }), { files, storage: named(directory) }), { code: 'FILE_TYPE' });
    deepStrictEqual(readdirSync(directory), []);
  },
  async 'a name that is taken is kept, unless it may be overwritten'(directory, bytes) {
    const path = join(directory, 'b');
    writeFileSync(path, 'old');
    await rejects(readForm(post({ a: bytes, b: bytes }), { files, storage: named(directory) }), { code: 'CONFLICT' });
    deepStrictEqual([readdirSync(directory), readFileSync(path, 'utf8')], [['b'], 'old']);
    await readForm(post({ b: bytes }), { files, storage: named(directory, true) });
    deepStrictEqual([readdirSync(directory), sha256(readFileSync(path))], [['b'], sha256(bytes)]);
  },
  async 'a raw file through a transform'(_, bytes) {
    const storage = memoryStorage();
    const file = await readRawFile(request(bytes), { storage, transform: (source) => source.pipe(createGzip()) });
    deepStrictEqual(sha256(gunzipSync(await file.bytes())), sha256(bytes));
  },
  async 'a compressed urlencoded body'() {
    const headers = { 'content-type': 'application/x-www-form-urlencoded', 'content-encoding': 'gzip' };
    const { fields } = await readForm(request(gzipSync('city=Z%C3%BCrich'), headers), { decompress: true });
    deepStrictEqual(fields.city, 'Zürich');
  },
};

export function formChecks(): Check[] {
  return Object.entries(CHECKS).map(([title, check]) => [
    `form: ${title}`,
    async () => {
      const directory = mkdtempSync(join(tmpdir(), 'form-checks-'));
      await check(directory, picture()).finally(() => rmSync(directory, { recursive: true }));
    },
  ]);
}
