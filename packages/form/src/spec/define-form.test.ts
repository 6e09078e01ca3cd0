import { expect, test } from 'vitest';
import { defineForm } from '../index.ts';

test('gives back the spec itself, so that its plan is made once', () => {
  const spec = { files: { a: {} } };
  expect(defineForm(spec)).toBe(spec);
});

test.each([
  [{ stroage: {} }, 'stroage'],
  [{ keep: 'on-sucess' }, 'on-sucess'],
  [{ files: { a: { maxSzie: 1 } } }, 'maxSzie'],
  [{ limits: { fileSzie: 1 } }, 'fileSzie'],
])('refuses %j before any request', (spec, word) => {
  expect(() => defineForm(spec)).toThrow(word);
});
