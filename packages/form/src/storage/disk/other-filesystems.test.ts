import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failCalls, intercept, systemError } from '../../../test/file-system-faults.ts';
import { failure, file, listing, post, scratchDirectory } from '../../../test/requests.ts';
import { diskStorage, readForm } from '../../index.ts';
import { linkFile } from './file-system.ts';

const CHOSEN = { filename: () => 'a' };
const OVERWRITE = { ...CHOSEN, overwrite: true };

function setUp(options) {
  const directory = scratchDirectory();
  if (options.overwrite) writeFileSync(join(directory, 'a'), 'old');
  const spec = { files: { f: {} }, storage: diskStorage({ directory, ...options }) };
  return {
    directory,
    send: () => readForm(post([file('f', 'a', 'new')]), spec),
    contents: () => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8')),
  };
}

function runOn(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
}

/** Two of every three renames and removals fail. */
function scanFiles(code) {
  for (const name of ['rename', 'unlink']) {
    let calls = 0;
    intercept(name, (real, ...args) => (++calls % 3 ? Promise.reject(systemError(code)) : real(...args)));
  }
}

describe('a file that a virus scanner has open', () => {
  test.each([
    ['EPERM', {}],
    ['EBUSY', CHOSEN],
    ['EACCES', OVERWRITE],
  ])('is stored and discarded on Windows in spite of %s, with %j', async (code, options) => {
    const { send, contents } = setUp(options);
    runOn('win32');
    scanFiles(code);
    const form = await send();
    expect(contents()).toEqual(['new']);
    await form.discard();
    expect(contents()).toEqual([]);
  });

  test.each([
    ['linux', 'EPERM'],
    ['win32', 'EIO'],
  ])('is not what %s means by %s', async (platform, code) => {
    const { send, contents } = setUp({});
    runOn(platform);
    let calls = 0;
    intercept('rename', () => {
      calls++;
      throw systemError(code);
    });
    expect([(await failure(send())).cause.code, calls, contents()]).toEqual([code, 1, []]);
  });
});

describe('where a link is made and still reported as taken, as on NFS', () => {
  const loseAnswers = () => intercept('link', (real, ...args) => real(...args).then(() => real(...args)));

  test.each([CHOSEN, OVERWRITE, { ...CHOSEN, dedupe: true }])('a file is stored with %j', async (options) => {
    const { send, contents } = setUp(options);
    loseAnswers();
    await send();
    expect(contents()).toEqual(['new']);
  });

  test('a name that another file has is a conflict', async () => {
    const { send, contents } = setUp(CHOSEN);
    loseAnswers();
    await send();
    expect([(await failure(send())).code, contents()]).toEqual(['CONFLICT', ['new']]);
  });
});

test.each([{}, CHOSEN, OVERWRITE])('a mount that cannot rename is named as the cause, with %j', async (options) => {
  const { send, contents } = setUp(options);
  const before = contents();
  failCalls('rename', 'ENOSYS');
  failCalls('link', 'EPERM');
  const { code, cause } = await failure(send());
  expect([code, cause.message]).toEqual(['STORAGE_FAILED', expect.stringMatching(/cannot rename.*mountpoint-s3/)]);
  expect(contents()).toEqual(before);
});

test('a mount without hard links is named as the cause to code that needs them', async () => {
  const { directory } = setUp(OVERWRITE);
  failCalls('link', 'ENOTSUP');
  await expect(linkFile(join(directory, 'a'), join(directory, 'b'))).rejects.toThrow(/no hard links.*gcsfuse/);
});
