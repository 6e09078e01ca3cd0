import { describe, expect, test } from 'vitest';
import { bodyText } from './body-text.ts';

const part = (type?) => ({ name: 'f', filename: 'a.csv', headers: { 'content-type': type } });
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();

describe.each([
  ['little-endian', little],
  ['big-endian', big],
])('%s UTF-16 with no byte-order mark', (_, encode) => {
  test.each([
    'id',
    'id,name\r\n1,Zoë 🙂\r\n',
    'Привет, мир',
    'नमस्ते दुनिया',
    '名前,住所\n山田一郎,東京都千代田区一番町\n',
    '이름\t주소\n홍길동\t서울특별시\n',
    'a,b\n'.repeat(3000),
  ])('is decoded: %#', (text) => {
    expect(bodyText(encode(text), part(), undefined)).toBe(text);
    expect(bodyText(encode(text), part('text/csv; charset=utf-8'), undefined)).toBe(text);
    expect(bodyText(encode(text), part(), undefined, 'windows-1252')).toBe(text);
  });

  test('is refused if it ends within a character', () => {
    expect(() => bodyText(encode('id,name').subarray(0, -1), part(), undefined)).toThrow(/charset "utf-16/);
  });
});

test('a label of UTF-16 settles the byte order', () => {
  expect(bodyText(big('一'), part('text/plain; charset=utf-16be'), undefined)).toBe('一');
});

test.each(['a.txt\0b.txt\0', 'ab\0', 'é first\n\0second\n\0', 'padded\0\0\0\0\0\0', '\0\0'])(
  'UTF-8 that holds NULs stays as it is: %j',
  (text) => expect(bodyText(Buffer.from(text), part(), undefined)).toBe(text),
);

test.each(['fffe000061000000', '0000feff00000061'])('UTF-32 is named: %s', (hex) => {
  expect(() => bodyText(Buffer.from(hex, 'hex'), part(), undefined)).toThrow('"a.csv" is in UTF-32');
});
