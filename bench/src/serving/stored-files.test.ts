import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkAndEmpty } from './stored-files.ts';

const [A, B] = ['a', 'b'].map((letter) => letter.repeat(40));

function check(contents, suffix) {
  const directory = mkdtempSync(join(tmpdir(), 'partwise-bench-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  for (const [index, content] of contents.entries()) writeFileSync(join(directory, `${index}`), content);
  checkAndEmpty(directory, [[Buffer.from(A), Buffer.from('end')], [Buffer.from(B)]], 2, suffix);
  return readdirSync(directory);
}

test('passes the files that were sent, in any order, and removes them', () => {
  expect(check([B, `${A}end`, `${A}end`, B])).toEqual([]);
});

test('catches a file that was not named as asked', () => {
  expect(() => check([B, `${A}end`, `${A}end`, B], '.jpg')).toThrow('does not end in .jpg');
});

test.each([
  ['is missing', [B, B, `${A}end`]],
  ['stands in for another', [B, B, B, `${A}end`]],
  ['is short', [B, B, `${A}end`, `${A}en`]],
  ['is long', [B, B, `${A}end`, `${A}ends`]],
  ['has a wrong byte', [B, B, `${A}end`, `${A}and`]],
])('catches a file that %s', (_, contents) => {
  expect(() => check(contents)).toThrow('wrong totals');
});
