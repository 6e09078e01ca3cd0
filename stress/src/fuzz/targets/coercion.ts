import assert from 'node:assert/strict';
import { assertSame, outcomeOf } from '../oracles.ts';
import type { Target } from '../target.ts';

const tagged = (tag: string, type: string) => ({ type: 'object', properties: { k: { const: tag }, v: { type } } });

const SCHEMA = {
  type: 'object',
  properties: {
    s: { type: 'string' },
    n: { type: ['number', 'null'] },
    b: { type: 'boolean' },
    l: { type: 'array', items: { $ref: '#' } },
    t: { type: 'array', prefixItems: [{ type: 'integer' }, { type: 'boolean' }], items: { type: 'string' } },
    r: { type: 'object', additionalProperties: { type: 'array', items: { type: 'number' } } },
    u: { oneOf: [tagged('a', 'number'), tagged('b', 'boolean')] },
  },
  required: ['s', 'b', 'l'],
};

function leavesOf(value: unknown): unknown[] {
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(leavesOf) : [value];
}

function means(value: unknown, sent: string): boolean {
  const text = typeof value === 'string' ? sent : sent.trim();
  if (typeof value === 'number') return /^[-+.\de]+$/i.test(text) && Number.isFinite(value) && value === Number(text);
  if (typeof value !== 'boolean') return value === text;
  return (value ? ['on', 'true', '1'] : ['off', 'false', '0']).includes(text.toLowerCase());
}

const NO_VALUE = /^\s*(?:null|undefined)?\s*$/;
const isPresent = (value: unknown) => value != null && !(typeof value === 'string' && NO_VALUE.test(value));

/** All text is still in its place and with its meaning, and only `false` has been added. */
function assertKept(sent: unknown, coerced: unknown): void {
  if (!isPresent(sent)) {
    assert(
      leavesOf(coerced).every((leaf) => leaf === false || !isPresent(leaf)),
      'A value was not sent.',
    );
  } else if (Array.isArray(sent) && typeof coerced === 'boolean') {
    // A checkbox and its hidden partner.
    assertSame(sent.length, 2);
    assert(sent.every((text) => !isPresent(text) || means(true, text) || means(false, text)));
    assertSame(
      coerced,
      sent.some((text) => means(true, text)),
    );
  } else if (Array.isArray(coerced)) {
    const items = [sent].flat();
    for (let at = 0; at < Math.max(items.length, coerced.length); at++) assertKept(items[at], coerced[at]);
  } else if (typeof sent === 'string') {
    assert(means(coerced, sent), `${sent} became ${coerced}.`);
  } else {
    const [before, after] = [sent, coerced] as Record<string, unknown>[];
    for (const key of Object.keys({ ...before, ...after })) assertKept(before[key], after[key]);
  }
}

/** A `name=value` on each line, coerced to one schema. */
export const coercion: Target = {
  examples: ['s=1\nn=-2.5\nb=on\nt=1\nt=0\nr[x]=3', 'l[0][n]=\nl[0][l][0][b]=false\nu[k]=a\nu[v]=1'],
  words: [
    ...'\n=.e-+01 ',
    ...[...'snbltru'].map((key) => `\n${key}=`),
    '[0]',
    '[]',
    '[l]',
    '[k]=b',
    '[v]',
    'off',
    '0x',
    '999999999',
  ],
  check(text, _random, [{ FieldCollector, coerce, resolveLimits }]) {
    const collector = new FieldCollector({ limits: resolveLimits({}), nested: true, dots: false, json: undefined });
    const lines = text.split('\n').map((line) => line.split('='));
    if (outcomeOf(() => lines.map(([name, value = '']) => collector.add(name, value))).refusal) return;
    const { fields } = collector;
    const before = JSON.stringify(fields);
    const coerced = coerce(fields, SCHEMA) as typeof fields;
    assertSame(JSON.stringify(fields), before);
    assertSame(coerced.s, fields.s);
    assertKept(fields, coerced);
  },
};
