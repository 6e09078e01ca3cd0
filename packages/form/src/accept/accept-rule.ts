import type { FormPartInfo } from '@partwise/core';
import { invalidOption } from '@partwise/core/internal';
import { LazyExport } from '../storage/lazy-export.ts';
import { type Accept, type Derived, type FileType, HEAD_SIZE } from './accept-types.ts';
import { canonicalType } from './canonical-type.ts';

export { type Accept, type Derived, type FileType, HEAD_SIZE } from './accept-types.ts';

/** With the tables of signatures and extensions. */
const typeCheck = new LazyExport(() => import('./accept.ts'), 'checkType');

const MEDIA_PATTERN = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w!#$&^.+-]+))$/;
const EXTENSION_PATTERN = /^(?:\.[^\s.,/\\*]+)+$/;

export function parseAccept(name: string, patterns: unknown): Accept {
  const expected = "a list of media types and extensions, such as ['image/*', 'application/pdf', '.csv']";
  if (!Array.isArray(patterns) || patterns.length === 0) throw invalidOption(name, expected, patterns);
  const types: string[] = [];
  const extensions: string[] = [];
  for (const pattern of patterns) {
    if (typeof pattern !== 'string') throw invalidOption(name, expected, pattern);
    if (EXTENSION_PATTERN.test(pattern)) extensions.push(pattern.toLowerCase());
    else if (MEDIA_PATTERN.test(pattern)) types.push(canonicalType(pattern).replace(/\*$/, ''));
    else throw invalidOption(name, expected, pattern);
  }
  typeCheck.preload();
  return { patterns: [...patterns], types, extensions };
}

/**
 * The type that the first `HEAD_SIZE` bytes of `start` show. Fails with `FILE_TYPE` if there is an `accept` and the file
 * does not match. Text and the common formats need no promise, and `start` is not kept.
 */
export function checkType(
  file: FormPartInfo,
  start: Uint8Array,
  accept?: Accept,
  derived?: Derived,
): FileType | Promise<FileType> {
  const head = start.subarray(0, HEAD_SIZE);
  if (typeCheck.value) return typeCheck.value(file, head, accept, derived);
  const copy = new Uint8Array(head);
  return typeCheck.load().then((check) => check(file, copy, accept, derived));
}
