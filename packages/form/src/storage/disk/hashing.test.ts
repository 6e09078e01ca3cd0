import crypto from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, file, noise, post, scratchDirectory } from '../../../test/requests.ts';
import { diskStorage, readForm } from '../../index.ts';

const BYTES = noise(2_500_000);

function setUp(options, hash) {
  const storage = diskStorage({ directory: scratchDirectory(), filename: () => 'a', ...options });
  const spec = { files: { f: {} }, storage, hash };
  return (bytes = BYTES) => readForm(post([file('f', 'a', bytes)]), spec);
}

test.each([
  [{ dedupe: true }, 'sha256', 1],
  [{ overwrite: true }, 'sha512', 1],
  [{ overwrite: true }, 'md5', 2],
])('a file that is sent again under %j with %s is hashed %d times', async (options, hash, times) => {
  const send = setUp(options, hash);
  await send();
  const update = vi.spyOn(crypto.Hash.prototype, 'update');
  onTestFinished(() => update.mockRestore());
  const { files } = await send();
  expect(Math.floor(update.mock.calls.reduce((sum, [bytes]) => sum + bytes.length, 0) / BYTES.length)).toBe(times);
  expect(BYTES.equals(await files.f.bytes())).toBe(true);
});

test('dedupe takes no file that differs only in its last byte for the same', async () => {
  const send = setUp({ dedupe: true });
  await send();
  expect((await failure(send(Buffer.concat([BYTES.subarray(0, -1), Buffer.of(~BYTES.at(-1))])))).code).toBe('CONFLICT');
});
