import { type FormSpec, memoryStorage } from '@partwise/node';

const row = { type: 'object', properties: { n: { type: 'number' }, ok: { type: 'boolean' } }, required: ['ok'] };
const node = { anyOf: [{ type: 'number' }, { type: 'array', items: { $ref: '#/properties/a' } }, row] };
const input = () => ({ type: 'object', properties: { a: node } });
/** A schema that passes anything, so that only coercion is measured. */
const fields = {
  '~standard': { version: 1, vendor: 'stress', validate: (value: unknown) => ({ value }), jsonSchema: { input } },
} as const;

/** As a schema does that finds five faults in each row of a list, each with the whole path to it. */
function findFaults(value: unknown, path: PropertyKey[] = []): { message: string; path: PropertyKey[] }[] {
  if (Array.isArray(value))
    return value.flatMap((_, at) => Array.from('abcde', (key) => ({ message: 'Required.', path: [...path, at, key] })));
  if (typeof value === 'string') return [{ message: `Expected a list, received "${value}"`, path }];
  return Object.entries(value as object).flatMap(([key, child]) => findFaults(child, [...path, key]));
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
