import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const PROGRAM = `
const { closeSync, openSync } = require('node:fs');
async function main({ readForm, memoryStorage }) {
  const upload = async (rule) => {
    const body = new FormData();
    body.append('f', new Blob(['%PDF-1.7']), 'a.pdf');
    const request = new Request('http://127.0.0.1/', { method: 'POST', body });
    const spec = { files: { f: { ...rule, required: true } }, storage: memoryStorage() };
    return readForm(request, spec).then((form) => form.files.f.detectedType, () => 'failed');
  };
  await upload({});
  const descriptors = [];
  try {
    for (;;) descriptors.push(openSync('/dev/null'));
  } catch {}
  const results = [await upload({ accept: ['.pdf'] }), await upload({ accept: ['.pdf'] })];
  descriptors.forEach((descriptor) => closeSync(descriptor));
  console.log(...results, await upload({ accept: ['.pdf'] }));
}`;

test.skipIf(process.platform === 'win32').each([
  ['import', "import('@partwise/form').then(main)"],
  ['require', "main(require('@partwise/form'))"],
])('under %s, checks that could not load for want of descriptors load later', async (_, start) => {
  const command = ['-c', 'ulimit -n 100 && exec "$0" -e "$1"', process.execPath, `${PROGRAM}\n${start}`];
  const { stdout } = await promisify(execFile)('sh', command, {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    // Node reads these on another thread, which would free a descriptor after the program has taken them all.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  expect(stdout).toBe('failed failed application/pdf\n');
});
