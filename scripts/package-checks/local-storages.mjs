// Copied into a project and run there. Yarn's Plug'n'Play replaces much of node:fs, and keeps our files in an archive.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { diskStorage, readForm, tempStorage } from 'partwise/form';

function post(bytes) {
  const body = new FormData();
  body.append('data', new Blob([bytes]), 'data.bin');
  return new Request('http://127.0.0.1/', { method: 'POST', body });
}

const random = diskStorage({ directory: 'stored' });
const named = diskStorage({ directory: 'stored', filename: () => 'a/data.bin', overwrite: true });
// The many small files start the writing thread.
for (const size of [3_000_000, ...Array(80).fill(100)]) {
  for (const storage of [random, named, tempStorage({ directory: 'temp' })]) {
    const bytes = randomBytes(size);
    const { data } = (await readForm(post(bytes), { files: { data: {} }, storage })).files;
    assert.ok(bytes.equals(await data.bytes()));
    assert.ok(bytes.equals(await buffer(data.stream())));
    if (storage === named) assert.ok(bytes.equals(readFileSync('stored/a/data.bin')));
  }
}
