import { describe, expect, test } from 'vitest';
import { failure, file, noise, post } from '../../test/requests.ts';
import { storageContract } from '../../test/storage-contract.ts';
import { memoryStorage, readForm } from '../index.ts';
import { processBudget } from './budget.ts';
import { ByteList } from './byte-list.ts';

storageContract('memoryStorage', () => ({ storage: () => memoryStorage(), read: (_, f) => f.bytes(), list: () => [] }));

test("bufferSize bounds a form's files together, across rules", async () => {
  const spec = {
    files: { a: { storage: memoryStorage() }, b: { storage: memoryStorage() } },
    limits: { bufferSize: 10 },
  };
  const send = (b) => readForm(post([file('a', 'a', '12345'), file('b', 'b', b)]), spec);
  expect((await send('12345')).files.b?.size).toBe(5);
  expect(await failure(send('123456'))).toMatchObject({ code: 'LIMIT_EXCEEDED', limit: 'bufferSize', field: 'b' });
});

describe("the process's budget", () => {
  const MIB = 2 ** 20;
  const budget = processBudget('memory', 256 * MIB);
  const spec = { files: { a: { maxCount: 2 } }, storage: memoryStorage() };
  const mebibyte = new Uint8Array(MIB);

  /** A file that is still arriving. All its views are of one buffer, so the test itself takes little memory. */
  function arriving(mebibytes, bufferSize = 128 * MIB) {
    const staged = memoryStorage().open({}, { bufferSize }).stage({ name: 'a' });
    for (let count = 0; count < mebibytes; count++) staged.write(mebibyte);
    return staged;
  }

  test('turns the largest unfinished form away for a smaller one', async () => {
    const [whole, larger, smaller] = [arriving(128), arriving(100), arriving(28)];
    whole.commit();
    expect((await readForm(post([file('a', 'a', mebibyte)]), spec)).files.a[0].size).toBe(MIB);
    expect(budget.held).toBe(156 * MIB);
    const busy = expect.objectContaining({ code: 'SERVER_BUSY', status: 503 });
    for (const call of [() => larger.write(mebibyte), larger.read, larger.commit]) expect(call).toThrow(busy);
    expect(smaller.read()).toHaveLength(28);
    for (const staged of [whole, larger, smaller]) staged.discard();
    expect(budget.held).toBe(0);
  });

  test('refuses a form when finished ones fill it, unless that form is small', async () => {
    const finished = [arriving(128), arriving(128)];
    for (const staged of finished) staged.commit();
    expect(await failure(readForm(post([file('a', 'a', mebibyte)]), spec))).toMatchObject({ code: 'SERVER_BUSY' });
    expect((await readForm(post([file('a', 'a', 'small')]), spec)).files.a).toHaveLength(1);
    for (const staged of finished) staged.confirm();
    expect([budget.held, budget.holdings.size]).toEqual([0, 0]);
  });

  test('grows with bufferSize', () => {
    const both = [arriving(200, 200 * MIB), arriving(200, 200 * MIB)];
    expect(both.map((staged) => staged.read().length)).toEqual([200, 200]);
    for (const staged of both) staged.discard();
  });

  test('has back the bytes of a skipped file and of a failed form', async () => {
    const parts = [file('a', 'a', mebibyte), file('a', 'b', noise(MIB + 1))];
    const files = { a: { maxCount: 2, maxSize: MIB } };
    expect((await readForm(post(parts), { ...spec, files, invalidFiles: 'skip' })).refused).toHaveLength(1);
    expect(await failure(readForm(post(parts), { ...spec, files }))).toMatchObject({ limit: 'maxSize' });
    expect([budget.held, budget.holdings.size]).toEqual([0, 0]);
  });
});

test('files outlive the form', async () => {
  const form = await readForm(post([file('a', 'a', 'kept')]), { files: { a: {} }, storage: memoryStorage() });
  await form.dispose();
  expect(await form.files.a?.text()).toBe('kept');
});

test('a small view pins no large chunk, and tiny chunks are merged', () => {
  const data = new Uint8Array(noise(1_000_000));
  const list = new ByteList();
  for (let at = 0; at < 100_000; at++) list.push(data.subarray(at, at + 1));
  list.push(data.slice(100_000, 110_000));
  list.push(data.subarray(110_000, 120_000));
  expect(Buffer.concat(list.chunks()).equals(data.subarray(0, 120_000))).toBe(true);
  expect(list.chunks().length).toBeLessThan(30);
  const buffers = [...new Set(list.chunks().map((chunk) => chunk.buffer))];
  expect(buffers.reduce((sum, buffer) => sum + buffer.byteLength, 0)).toBeLessThan(240_000);
});
