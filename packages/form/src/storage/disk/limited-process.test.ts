// Disk storage in a busy process that the system or Node has put limits on. These run the built package.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { listing, scratchDirectory } from '../../../test/requests.ts';
import { HAS_THREAD } from '../../../test/writer-modes.ts';

const PRELUDE = `
  const fs = require('node:fs');
  const { diskStorage, readForm } = require('@partwise/form');
  const directory = process.argv[1];
  function send(names, options, size = 5) {
    const parts = names.map((name) => '--b\\r\\nContent-Disposition: form-data; name="f"; filename="' + name + '"\\r\\n\\r\\n');
    const body = parts.map((head) => head + 'x'.repeat(size) + '\\r\\n').join('') + '--b--\\r\\n';
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    const storage = diskStorage({ directory, ...options });
    return readForm(new Request('http://127.0.0.1/', { method: 'POST', headers, body }), { files: { f: { maxCount: 9 } }, storage });
  }
  const threads = () => process.report.getReport().workers.length;
  async function keepBusy() {
    for (let round = 0; round < 50; round++) await (await send([...'12345'], { fsync: false })).discard();
  }`;

async function run(directory, script, { ulimit = '-c 0', flags = [] } = {}) {
  const command = ['-c', `ulimit ${ulimit} && exec "$@"`, 'sh', process.execPath, ...flags];
  const args = [...command, '-e', `${PRELUDE} (async () => { ${script} })();`, directory];
  // Node reads extra certificates on another thread, which would free a descriptor after a test has taken them all.
  const env = { ...process.env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: undefined };
  const options = { cwd: import.meta.dirname, env };
  return (await promisify(execFile)('sh', args, options)).stdout.trim();
}

const STORE_BOTH_SIZES = `await keepBusy();
  await send(['a'], {});
  await send(['b'], { filename: () => 'x/b' }, 1e6);
  await keepBusy();`;

describe.runIf(process.platform === 'linux')('a busy process', () => {
  test.runIf(HAS_THREAD)('starts one thread, finishes its uploads and exits by itself', async () => {
    const directory = scratchDirectory();
    const script = `while (threads() === 0) await keepBusy(); ${STORE_BOTH_SIZES} console.log(threads());`;
    expect([await run(directory, script), listing(directory).length]).toEqual(['1', 3]);
  });

  test("stores and flushes under Node's permission model, which a thread would not be held to", async () => {
    const directory = scratchDirectory();
    const model = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    const flags = [model, '--allow-fs-read=*', `--allow-fs-write=${directory}/*`, '--allow-worker'];
    const script = `${STORE_BOTH_SIZES} console.log(threads());`;
    expect([await run(directory, script, { flags }), listing(directory).length]).toEqual(['0', 3]);
  });

  test('starts no thread where its memory is limited', async () => {
    const directory = scratchDirectory();
    const script = `${STORE_BOTH_SIZES} console.log(threads());`;
    expect([await run(directory, script, { ulimit: '-v 100000000' }), listing(directory).length]).toEqual(['0', 3]);
  });

  describe.each([
    ['before', ''],
    ['after', HAS_THREAD ? 'do await keepBusy(); while (threads() === 0); await keepBusy();' : ''],
  ])('%s its thread has started', (_, prepare) => {
    test('leaves nothing of a form whose files are too large for the disk', async () => {
      const directory = scratchDirectory();
      const script = `${prepare} console.log((await send(['a', 'b'], {}, 100_000).catch((error) => error)).cause.code);`;
      expect([await run(directory, script, { ulimit: '-f 100' }), listing(directory)]).toEqual(['EFBIG', []]);
    });

    test.each([false, true])('rolls back with no descriptor to spare, with overwrite: %j', async (overwrite) => {
      const directory = scratchDirectory();
      const script = `${prepare}
        if (${overwrite}) fs.writeFileSync(directory + '/a', 'old');
        const taken = [];
        function filename({ filename }) {
          try {
            while (filename === 'c') taken.push(fs.openSync('/dev/null'));
          } catch {}
          return filename;
        }
        const error = await send([...'abcd'], { filename, overwrite: ${overwrite} }).catch((error) => error);
        for (const descriptor of taken) fs.closeSync(descriptor);
        const contents = fs.readdirSync(directory).map((name) => fs.readFileSync(directory + '/' + name, 'utf8'));
        console.log(JSON.stringify([error.cause.code, error.leftovers, contents]));`;
      const expected = ['EMFILE', null, overwrite ? ['old'] : []];
      expect(JSON.parse(await run(directory, script, { ulimit: '-n 100' }))).toEqual(expected);
    });
  });
});
