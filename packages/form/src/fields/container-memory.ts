// The three bytes `[1]` of a name make an object of 300, so limits on text alone do not keep a form's memory down.
import { MultipartError } from '@partwise/core';
import { quote, type ResolvedLimits, resolveLimits } from '@partwise/core/internal';

/** The bytes in one level of a nested name. */
export const BRANCH_MEMORY = 320;
/** The bytes in one object or array of parsed JSON. */
export const JSON_MEMORY = 64;
/** Ordinary JSON grows no more than this when it is parsed, and `fieldSize` is bound enough for that. */
export const JSON_MEMORY_PER_CHARACTER = 16;

const MEMORY_PER_PART = 10 * BRANCH_MEMORY;
const USUAL_PARTS = resolveLimits(undefined).parts;

/** Refuses a form whose objects and arrays take too many bytes. A higher `limits.parts` allows more; a lower one, no less. */
export function checkContainers(memory: number, limits: ResolvedLimits, name?: string): void {
  const parts = Math.max(limits.parts, USUAL_PARTS);
  if (memory <= parts * MEMORY_PER_PART) return;
  const where = name === undefined ? '' : ` (at ${quote(name)})`;
  throw new MultipartError(
    'LIMIT_EXCEEDED',
    `The fields make too many objects and arrays${where}. Send fewer, or raise limits.parts above ${parts}.`,
    { limit: 'parts', field: name, detail: 'The form has too many entries. Send fewer at a time.' },
  );
}
