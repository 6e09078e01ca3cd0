import { type FormSpec, memoryStorage } from '@partwise/node';

const row = { type: 'object', properties: { n: { type: 'number' }, ok: { type: 'boolean' } }, required: ['ok'] };
const node = { anyOf: [{ type: 'number' }, { type: 'array', items: { $ref: '#/properties/a' } }, row] };
const input = () => ({ type: 'object', properties: { a: node } });
/** A schema that passes anything, so that only coercion is measured. */
const fields = {
  '~standard': { version: 1, vendor: 'stress', validate: (value: unknown) => ({ value }), jsonSchema: { input } },
} as const;

type Fault = { message: string; path: PropertyKey[] };

/**
 * As a schema does that finds five faults in each row of a list, each with the whole path to it. It makes little garbage,
 * so that the time measured is mostly Partwise's.
 */
function findFaults(value: unknown, path: PropertyKey[] = [], faults: Fault[] = []): Fault[] {
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) {
      for (const key of 'abcde') faults.push({ message: 'Required.', path: path.concat(at, key) });
    }
  } else if (typeof value === 'string') {
    faults.push({ message: `Expected a list, received "${value}"`, path });
  } else {
    for (const [key, child] of Object.entries(value as object)) findFaults(child, [...path, key], faults);
  }
  return faults;
}

const picky = {
  '~standard': { version: 1, vendor: 'stress', validate: (value: unknown) => ({ issues: findFaults(value) }) },
} as const;

const files = { '*': { maxCount: 1000 } };

/** The server's routes, by path. All have the default limits. `/parts` streams the parts instead. */
export const SPECS: Record<string, FormSpec> = {
  '/form': { files },
  '/memory': { files, storage: memoryStorage() },
  '/typed': { files: { '*': { maxCount: 1000, accept: ['*/*'] } } },
  '/nested': { nested: true },
  '/nested-hook': { files, nested: true, filter: (_file, { fields }) => fields.skip === undefined },
  '/json': { json: ['a'] },
  '/dots': { nested: { dots: true } },
  '/coerce': { fields, coerce: true, nested: true, json: ['a'] },
  '/rows': { nested: { dots: true }, files: { 'a[][b]': { maxCount: 1000, accept: ['image/*'] } } },
  '/json-body': { jsonBody: true, fallbackCharset: 'windows-1252' },
  '/picky': { fields: picky, jsonBody: true, json: ['a'], nested: true },
  '/fallback': { fallbackCharset: 'windows-1252' },
  '/decompress': { files, decompress: true, storage: memoryStorage() },
  '/parsed': { nested: true },
};
