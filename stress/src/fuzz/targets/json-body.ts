import assert from 'node:assert/strict';
import { agreedOutcome, assertSame, randomLimits, writeAll } from '../oracles.ts';
import type { Target } from '../target.ts';

/** What `measureJson` must find, by walking the value. */
function measuresOf(value: unknown): { levels: number; containers: number; objects: number; values: number } {
  if (typeof value !== 'object' || value === null) return { levels: 0, containers: 0, objects: 0, values: 1 };
  const children = Object.values(value).map(measuresOf);
  return {
    levels: 1 + children.reduce((most, { levels }) => Math.max(most, levels), 0),
    containers: children.reduce((sum, { containers }) => sum + containers, 1),
    objects: children.reduce((sum, { objects }) => sum + objects, Array.isArray(value) ? 0 : 1),
    values: children.reduce((sum, { values }) => sum + values, 0) || 1,
  };
}

/** `application/json` bodies, against `JSON.parse`. */
export const jsonBody: Target = {
  examples: ['{"a":[1,{"b":null}],"c":"x\\"y\\\\"}', '{"7":{"8":[]},"s":"[{,:"}', '[]'],
  words: [...'{}[]",:\\ ', '\\"', '\\\\', '"a":1,', '"0":{},', '[[],[]]', '\\u0031', '"__proto__":1,', '\xe9'],
  check(text, random, copies) {
    const limits = copies[0].resolveLimits(randomLimits(random, text.length));
    const { items, refusal } = agreedOutcome(Buffer.from(text), random, copies, ({ JsonBodyParser }, chunks, forms) => {
      writeAll(new JsonBodyParser(limits, {}, (fields) => forms.push(fields)), chunks);
    });
    if (refusal?.code === 'MALFORMED_PART') assert.throws(() => JSON.parse(text));
    if (refusal || text.trim() === '') return;
    const json = JSON.stringify(items[0]);
    if (!/proto|\\u/.test(text)) assertSame(items[0], JSON.parse(text.trim()));
    assert(!/[{,]"__proto__":/.test(json), 'A prototype is named.');
    const { levels, containers, objects, values } = copies[0].measureJson(json);
    assertSame({ levels, containers, objects, values }, measuresOf(items[0]));
    assert(levels <= limits.depth + 1 && values <= limits.parts, 'A limit was passed.');
  },
};
