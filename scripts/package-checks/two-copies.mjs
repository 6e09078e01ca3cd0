// Copied into a project that has both `partwise` and the scoped packages, installed by name, and run there.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as scoped from '@partwise/express';
import express from 'express';
import multer from 'multer';
import * as root from 'partwise/express';
import * as resumable from 'partwise/resumable';

/** Large enough for its buffers to be lent. */
const BYTES = randomBytes(3_000_000);

async function post(app, body, headers) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`, { method: 'POST', body, headers });
    return await response.json();
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

function form() {
  const body = new FormData();
  body.append('doc', new Blob([BYTES]), 'a.bin');
  return body;
}

const assertStored = ({ path }) => assert.ok(readFileSync(path).equals(BYTES));

for (const [name, one, other] of [
  ['partwise', root, scoped],
  ['@partwise/express', scoped, root],
]) {
  const route = (doc) => {
    const step = one.upload({ files: { doc }, storage: other.diskStorage({ directory: 'uploads' }) });
    return express()
      .post('/', step, (req, res) => res.json(req.form.files.doc.location))
      .use(other.problemHandler);
  };

  test(`${name} stores an upload in the other copy's storage`, async () => assertStored(await post(route({}), form())));

  test(`${name} and the other copy know each other's errors`, async () => {
    assert.ok(new one.MultipartError('CONFLICT', 'No.') instanceof other.MultipartError);
    assert.equal((await post(route({ maxSize: 1 }), form())).code, 'LIMIT_EXCEEDED');
    const check = () => {
      throw other.refuseFile('Not this one.');
    };
    assert.equal((await post(route({ check }), form())).code, 'FILE_REFUSED');
  });
}

test('a drop-in replacement stores an upload under its alias', async () => {
  const app = express().post('/', multer({ dest: 'uploads' }).single('doc'), (req, res) => res.json(req.file));
  assertStored(await post(app, form()));
});

test('a chunk store from require() serves a createResumable from import', async () => {
  const uploads = resumable.createResumable({
    protocol: resumable.contentRange(),
    chunks: createRequire(import.meta.url)('partwise/resumable').diskChunks({ directory: 'partial' }),
    storage: scoped.diskStorage({ directory: 'uploads' }),
    owner: () => 'ann',
  });
  const app = express().post('/', async (req, res) => res.json((await uploads.receive(req, res)).file.location));
  assertStored(await post(app, BYTES, { 'x-file-name': 'a.bin' }));
});
