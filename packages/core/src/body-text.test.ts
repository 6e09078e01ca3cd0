import { expect, test } from 'vitest';
import { bodyText } from './body-text.ts';

const part = (label?) => ({
  name: 'f',
  filename: 'a.csv',
  headers: { 'content-type': label && `text/csv; charset=${label}` },
});
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
const TEXT = 'id,name\r\n1,Zoë €\r\n';
const WINDOWS = Buffer.from(TEXT.replace('€', '\x80'), 'latin1');

test.each([
  ['a mark, over the label', Buffer.from(`\ufeff${TEXT}`), 'latin1', 'koi8-r'],
  ['a little-endian mark', little(`\ufeff${TEXT}`), 'utf-8', undefined],
  ['a big-endian mark', big(`\ufeff${TEXT}`), undefined, undefined],
  ['the label, over the option', big(TEXT), 'utf-16be', 'koi8-r'],
  ['the option', little(TEXT), undefined, 'utf-16le'],
  ['nothing, for UTF-8', Buffer.from(TEXT), undefined, undefined],
  ['the fallback', WINDOWS, undefined, undefined],
])('the charset is named by %s', (_, bytes, label, charset) => {
  expect(bodyText(bytes, part(label), charset, 'windows-1252')).toBe(TEXT);
});

test.each([
  ['a label', WINDOWS, 'utf-8'],
  ['a mark', little(`\ufeff${TEXT}`).subarray(0, -1), undefined],
])('text that belies %s is refused, whatever the fallback', (_, bytes, label) => {
  expect(() => bodyText(bytes, part(label), undefined, 'windows-1252')).toThrow('is not valid text');
});

test.each([
  ['little-endian UTF-16', little(TEXT)],
  ['big-endian UTF-16', big(TEXT)],
  ['UTF-32', utf32(TEXT)],
  ['UTF-32 with a mark', utf32(`\ufeff${TEXT}`)],
  ['big-endian UTF-32 with a mark', utf32(`\ufeff${TEXT}`).swap32()],
])('unlabelled %s is refused, and the cause is named', (_, bytes) => {
  const error = expect.objectContaining({ code: 'INVALID_TEXT', message: expect.stringContaining('probably UTF-16') });
  for (const fallback of [undefined, 'windows-1252']) {
    expect(() => bodyText(bytes, part(), undefined, fallback)).toThrow(error);
  }
});

test.each([
  ['1\x002\x003\0', 'utf-8'],
  ['a.txt\0b.txt\0', undefined],
  ['ab\0', undefined],
])('the NULs in %j, labelled %s, stay as they are', (text, label) => {
  expect(bodyText(Buffer.from(text), part(label), undefined)).toBe(text);
});
