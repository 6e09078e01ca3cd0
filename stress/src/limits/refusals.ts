import { field } from '../multipart-text.ts';
import { MIB } from '../units.ts';
import { type Body, fill, jsonBody, multipart, times } from './body.ts';

const LONG_KEY = fill('k', 16_000);
const list = (count: number, item: string) => `[${Array(count).fill(item)}]`;

/** Bodies within every limit that have a great deal wrong with them, and the answer that each must get. */
export const REFUSALS: [title: string, outcome: string, body: () => Body][] = [
  [
    '50,000 issues under a long key',
    'INVALID_FORM',
    () => ({ ...jsonBody(`{"b":{"${LONG_KEY}":${list(9999, '{}')}}}`), path: '/picky' }),
  ],
  ['250,000 issues in a json field', 'INVALID_FORM', () => multipart('/picky', field('a', list(50_000, '1')))],
  [
    'issues that repeat long values',
    'INVALID_FORM',
    () =>
      multipart(
        '/picky',
        times(31, (at) => field(`password${at}`, fill('was "', MIB))),
      ),
  ],
  [
    'issues under deep names',
    'INVALID_FORM',
    () =>
      multipart(
        '/picky',
        times(2000, (at) => field(`b${fill(`[${fill('\x7f', 480)}]`, 15_000)}[${at}x]`, '')),
      ),
  ],
  [
    'names that clash',
    'INVALID_FORM',
    () =>
      multipart(
        '/nested',
        field('b', ''),
        times(9999, () => field(`b[${fill('k', 3000)}]`, '')),
      ),
  ],
  [
    'json fields that do not parse',
    'INVALID_FORM',
    () =>
      multipart(
        '/picky',
        times(10_000, () => field('a', '{')),
      ),
  ],
];
