// The three bytes `[1]` of a name make an object of 300, and the three bytes `{},` of JSON make a schema check a whole row.
// So limits on text alone keep down neither a form's memory nor the time for which its schema holds the process.
import { MultipartError } from '@partwise/core';
import { quote, type ResolvedLimits, resolveLimits } from '@partwise/core/internal';

/** What a form's nested names and JSON make. */
export interface Counts {
  /** Objects and arrays. */
  containers: number;
  /** Those of them that are objects of JSON. */
  objects: number;
  /** One more than the commas in JSON: the fields that a form would need for the same. */
  values: number;
}

/** The bytes in one level of a nested name. An object of JSON takes as many once it is coerced, or has a number for a key. */
export const BRANCH_MEMORY = 320;
const ARRAY_MEMORY = 64;
const VALUE_MEMORY = 24;

const USUAL_PARTS = resolveLimits(undefined).parts;

/** An estimate of the bytes that parsed JSON takes beside its text. */
export function jsonMemory({ containers, objects, values }: Counts): number {
  return objects * BRANCH_MEMORY + (containers - objects) * ARRAY_MEMORY + values * VALUE_MEMORY;
}

/** Refuses a form that makes too much. A higher `limits.parts` allows more; a lower one, no less. */
export function checkCounts({ containers, objects, values }: Counts, limits: ResolvedLimits, name?: string): void {
  const parts = Math.max(limits.parts, USUAL_PARTS);
  if (objects <= 2.5 * parts && containers <= 10 * parts && values <= 10 * parts) return;
  const where = name === undefined ? '' : ` (at ${quote(name)})`;
  throw new MultipartError(
    'LIMIT_EXCEEDED',
    `The fields make too many objects, arrays or values${where}. Send fewer, or raise limits.parts above ${parts}.`,
    { limit: 'parts', field: name, detail: 'The form has too many entries. Send fewer at a time.' },
  );
}
