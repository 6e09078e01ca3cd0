import { expect, test } from 'vitest';
import { processBudget } from './budget.ts';
import { ByteList } from './byte-list.ts';

const MiB = 1024 * 1024;
const pinned = processBudget('pinned', 16 * MiB);

function listOf(buffer, at, isBrief = true) {
  const list = new ByteList(isBrief);
  list.push(buffer.subarray(at, at + 4096));
  return list;
}

const views = (list, buffer) => list.chunks()[0].buffer === buffer.buffer;

test('a list that may be kept for long copies a small share of a buffer', () => {
  const buffer = new Uint8Array(MiB).fill(7);
  const list = listOf(buffer, 0, false);
  expect([views(list, buffer), Buffer.concat(list.chunks()), pinned.held]).toEqual([false, Buffer.alloc(4096, 7), 0]);
});

test('brief lists count the buffer that they share once, until the last is released', () => {
  const buffer = new Uint8Array(MiB);
  const lists = [listOf(buffer, 0), listOf(buffer, 5000)];
  expect([...lists.map((list) => views(list, buffer)), pinned.held]).toEqual([true, true, MiB]);
  lists[0].release();
  lists[0].release();
  expect(pinned.held).toBe(MiB);
  lists[1].release();
  expect(pinned.held).toBe(0);
});

test('brief lists copy once the process has no more room for whole buffers', () => {
  const buffers = Array.from({ length: 20 }, () => new Uint8Array(MiB));
  const lists = buffers.map((buffer) => listOf(buffer, 0));
  expect(lists.filter((list, at) => views(list, buffers[at]))).toHaveLength(16);
  for (const list of lists) list.release();
  expect(pinned.held).toBe(0);
});
