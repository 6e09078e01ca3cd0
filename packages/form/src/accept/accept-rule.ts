import { invalidOption } from '@partwise/core/internal';
import type { Accept } from './accept-types.ts';
import { canonicalType } from './canonical-type.ts';
import { loadTypeChecks } from './load-checks.ts';

export { type Accept, type Derived, type FileType, HEAD_SIZE } from './accept-types.ts';
export { checkType } from './load-checks.ts';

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
  // Ahead of the first file, which reports a failure to load.
  loadTypeChecks().catch(() => {});
  return { patterns: [...patterns], types, extensions };
}
