import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { CONTENT_TYPE, field, form, part } from '../test/bodies.ts';
import { bytesOf, pushed } from '../test/wire-case.ts';
import { problemDetails } from './problem-details.ts';
import { decoderFor, decodeText, utf8 } from './text.ts';

const parse = (...parts) => pushed([bytesOf(form(...parts))], { contentType: CONTENT_TYPE });

afterEach(() => vi.restoreAllMocks());

test('UTF-8 is valid exactly where a fatal TextDecoder says so', () => {
  const pieces = fc.constantFrom('a', '\xef\xbf\xbd', '\xef', '\xbf', '\xbd', '\xf0\x9f', '\xed\xa0\x80', '\xc3\xa9');
  const property = fc.property(fc.array(pieces, { maxLength: 5 }), (chosen) => {
    const bytes = bytesOf(`\xef${chosen.join('')}\xbd`);
    let expected: string | undefined;
    try {
      expected = new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(1, -1));
    } catch {}
    expect(utf8(bytes, 1, bytes.length - 1)).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(['shift_jis', 'euc-kr', 'gbk', 'big5', 'windows-1253'])('a guess at %s takes no invalid bytes', (charset) => {
  const decode = decoderFor(charset);
  for (let code = 0x8000; code <= 0xffff; code += 37) {
    const bytes = Uint8Array.of(code >> 8, code);
    const guess = decode(bytes, 0, 2, true);
    if (guess !== undefined) expect(guess).toBe(decode(bytes, 0, 2));
  }
});

test.each(['', 'gb18030', 'utf-16', 'unknown'])(
  'headers that are not in the charset %j cost no exception',
  (charset) => {
    const decode = vi.spyOn(TextDecoder.prototype, 'decode');
    const headers = '\r\na: \xff'.repeat(3);
    const { parts } = parse(field('_charset_', charset), part(`name="a"; filename="b"${headers}`));
    expect(parts[1].headers.a).toBe('ÿ, ÿ, ÿ');
    expect(decode.mock.results.filter(({ type }) => type === 'throw')).toEqual([]);
  },
);

test('a label may be padded, but not without end', () => {
  const withPadding = (size) => parse(field('_charset_', `${' '.repeat(size)}koi8-r`), field('a', '\xc4'));
  expect(withPadding(2).parts[1].value).toBe('д');
  expect(withPadding(100).error).toBe('UNSUPPORTED_ENCODING');
});

test('windows-1252 is read whole in a long field', () => {
  const { parts } = parse(field('_charset_', 'latin1'), field('a', 'a\x80\x9f\xa0'.repeat(3000)));
  expect(parts[1].value).toBe('a€Ÿ\xa0'.repeat(3000));
});

test.each([
  ['utf-8', [0xef, 0xbb, 0xbf, 0xef, 0xbf, 0xbd, 0xc3, 0xa9]],
  ['windows-1252', [0xfe, 0xff, ...Array(256).keys()]],
])('long text in %s reads as its short pieces do', (charset, piece) => {
  const bytes = Buffer.alloc(piece.length * 4000 + 2, '"');
  bytes.fill(Uint8Array.from(piece), 1, bytes.length - 1);
  const expected = decodeText(Uint8Array.from(piece), charset).repeat(4000);
  expect(decodeText(bytes, undefined, undefined, { fallbackCharset: charset }, 1, bytes.length - 1)).toBe(expected);
});

test.each([[[0x80]], [[0xc3]], [[0xed, 0xa0, 0x80]], [[0xc0, 0xaf]]])(
  'long text that ends in %j is not UTF-8',
  (end) => {
    const bytes = Buffer.concat([Buffer.alloc(20_000, 'é'), Uint8Array.from(end)]);
    expect(() => decodeText(bytes, undefined)).toThrow(expect.objectContaining({ code: 'INVALID_TEXT' }));
  },
);

test.each([
  [{ name: 'f', filename: 'a.csv' }, 'The file "a.csv" has characters that cannot be read. Save it as UTF-8.'],
  [{ name: 'note' }, 'The text in "note" has characters that cannot be read. Send it as UTF-8.'],
  [undefined, 'The text has characters that cannot be read. Send it as UTF-8.'],
])('of bad text in %j, only the developer hears about fallbackCharset', async (where, detail) => {
  const error = await (async () => decodeText(Uint8Array.of(0xe9), undefined, where))().catch((thrown) => thrown);
  expect(error.message).toContain('fallbackCharset');
  expect(problemDetails(error)).toMatchObject({ code: 'INVALID_TEXT', detail });
});

test.each([
  ['euc-kr', [0x8c, 0x63, 0xb9, 0xe6], '똠방'],
  ['big5', [0x9d, 0xef], '嘅'],
])('a rare character of %s is read rightly or not at all', (charset, bytes, text) => {
  expect([text, undefined]).toContain(decoderFor(charset)(Uint8Array.from(bytes), 0, bytes.length));
});
