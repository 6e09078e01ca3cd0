import { BOUNDARY, field, file, head, part } from '../multipart-text.ts';
import { Random } from '../random.ts';
import { KIB, MIB } from '../units.ts';
import { type Body, fill, gzipped, jsonBody, multipart, repeats, times, urlencoded } from './body.ts';

/** At scale 1 a body is as large as the default limits allow, or has 64 MiB of content. Scale 0.1 is a tenth of it. */
type Shape = (scale: number) => Body;

const CONTENT_SIZE = 64 * MIB;
const HEADER_SIZE = 16 * KIB - 200;
/** So many of the largest header blocks, or of the largest fields, fit in `totalFieldSize`. */
const HEADER_BLOCKS = 2000;
const LARGE_FIELDS = 31;
/** So many of the deepest names make as many objects as a form may. */
const DEEPEST_NAMES = 620;

function oneFile(text: string, headers = '', path = '/parts'): Shape {
  return (scale) =>
    multipart(path, head(`name="a"; filename="a"${headers}`), repeats(text, CONTENT_SIZE * scale), '\r\n');
}

function manyParts(path: string, count: number, piece: (index: number) => string): Shape {
  return (scale) => multipart(path, times(count * scale, piece));
}

// In the shapes below it is each header block or field that grows, where a quadratic cost would be.

function headers(before: string, text: string, after = ''): Shape {
  return (scale) => {
    const piece = part(before + fill(text, HEADER_SIZE * scale) + after, '');
    return multipart(
      '/parts',
      times(HEADER_BLOCKS, () => piece),
    );
  };
}

/** Files with as many headers as a part may have. */
function headerLines(path: string, line: (index: number) => string, charset = ''): Shape {
  return (scale) => {
    const lines = (at: number) => [...times(255 * scale - 1, (index) => `\r\n${line(at * 255 + index)}`)].join('');
    const files = times(1000, (at) => part(`name="f${at}"; filename="a"${lines(at)}`, 'x'));
    return multipart(path, field('_charset_', charset), files);
  };
}

function largeFields(value: (size: number) => string, parameters = 'name="a"', path = '/form'): Shape {
  return (scale) => {
    const piece = part(parameters, value(MIB * scale));
    return multipart(
      path,
      times(LARGE_FIELDS, () => piece),
    );
  };
}

const inCharset = (charset: string, text: string) =>
  largeFields((size) => fill(text, size), `name="a"\r\nContent-Type: text/plain; charset=${charset}`);

function json(value: (size: number) => string): Shape {
  return (scale) => multipart('/json', field('a', value(MIB * scale)));
}

/** As many items as the default limits allow. */
function jsonList(item: string, count: number, last = '0', path = '/json'): Shape {
  return (scale) => multipart(path, field('a', `[${`${item},`.repeat(count * scale - 2)}${last}]`));
}

function largePairs(text: string, bytesEach: number): Shape {
  return (scale) => {
    const pair = `a=${text.repeat((MIB * scale) / bytesEach)}&`;
    return urlencoded(
      '/form',
      times(LARGE_FIELDS, () => pair),
    );
  };
}

const nestedNames = (name: (index: number) => string, count = 10_000, path = '/nested') =>
  manyParts(path, count, (at) => field(name(at), '1'));
const numbered = (size: number, text: (index: number) => string) => [...times(size / 10, text)].join('');

export const WITHIN_LIMITS: Record<string, Shape> = {
  'file: random bytes': oneFile(new Random(1).bytes(64 * KIB)),
  'file: random bytes, stored': oneFile(new Random(1).bytes(64 * KIB), '', '/form'),
  'file: line ends': oneFile('\r\n'),
  'file: dashes': oneFile('-'),
  'file: near delimiters': oneFile(`\r\n--${BOUNDARY.slice(0, -1)}!`),
  'file: false delimiters': oneFile(`\r\n--${BOUNDARY}  x`),
  'file: base64': oneFile('QUJD', '\r\nContent-Transfer-Encoding: base64'),
  'file: quoted-printable': oneFile('=41= =', '\r\nContent-Transfer-Encoding: quoted-printable'),

  'form: small fields': manyParts('/form', 10_000, (at) => field(`f${at}`, 'x')),
  'form: one name repeated': manyParts('/form', 10_000, () => field('a', 'x')),
  'form: long names': manyParts('/form', HEADER_BLOCKS, (at) => field(String(at).padStart(HEADER_SIZE, 'x'), '')),
  'form: large fields': largeFields((size) => fill('x', size)),
  'form: small files': manyParts('/form', 1000, (at) => file(`f${at}`, 'x')),
  'form: small files, type detected': manyParts('/typed', 1000, (at) => file(`f${at}`, fill('PK\x03\x04', 4200))),

  'headers: lines': headerLines('/form', (at) => `h${at}:`),
  'headers: folded lines': headers('name="a"\r\na:', '\r\n b'),
  'headers: lines that are not UTF-8': headerLines('/parts', () => 'a:\xff'),
  'headers: lines that are not in _charset_': headerLines('/parts', () => 'a:\xff', 'gb18030'),
  'headers: lines under an unknown _charset_': headerLines('/parts', () => 'a:\xff', 'x'.repeat(MIB)),
  'headers: spaces': headers('name="a"; b', ' ', 'c'),
  'headers: parameters': headers('name="a"', ';b='),
  'headers: escaped quotes': headers('name="', '\\" ', '"'),
  'headers: values that end in a backslash': headers('name="a"', ';b="\\"'),
  'headers: percent escapes': headers('name="', '%22', '"'),
  'headers: extended name': headers(`name*=utf-8''`, '%41'),
  'headers: encoded words': headers('name="', '=?gbk?q?a?=\xff', '"'),
  'headers: unfinished encoded words': headers('name="', '=?a*', '"'),
  'headers: Content-Type parameters': headers('name="a"\r\nContent-Type: text/plain', ';a=b', ';'),
  'headers: Content-Type suffixes': headers('name="a"\r\nContent-Type: application/', 'a+', 'json'),
  'headers: unknown charsets': manyParts('/parts', 10_000, (at) => part(`name*=x${at}''a`, '')),

  'charset: UTF-8': inCharset('utf-8', '\xef\xbf\xbd'),
  'charset: windows-1252': inCharset('windows-1252', '\x80'),
  'charset: gb18030': inCharset('gb18030', '\x81\x30\x81\x30'),
  'charset: iso-2022-jp': inCharset('iso-2022-jp', '\x1b$BF|\x1b(Ba'),
  'charset: the fallback': largeFields((size) => fill('\x80', size), undefined, '/fallback'),
  'charset: UTF-16': inCharset('utf-16', 'a\x01'),

  'nested: one list': nestedNames(() => 'a[]'),
  'nested: deepest names': nestedNames((at) => `f${at}${'[a]'.repeat(32)}`, DEEPEST_NAMES),
  'nested: deepest lists': nestedNames(() => `a${'[]'.repeat(32)}`, DEEPEST_NAMES),
  'nested: sparse indexes': nestedNames((at) => `f${at}${'[1000]'.repeat(32)}`, DEEPEST_NAMES),
  'nested: deepest dotted names': nestedNames((at) => `f${at}${'.a'.repeat(32)}`, DEEPEST_NAMES, '/dots'),
  'nested: long names that are nearly dotted': (scale) =>
    multipart(
      '/dots',
      times(HEADER_BLOCKS, (at) => field(`f${at}${fill('.a', HEADER_SIZE * scale)}.`, '')),
    ),
  'nested: rows of objects': nestedNames((at) => `a[${at}][b][c]`, 9990),
  'nested: 8,000 deep rows': nestedNames((at) => `a[${at}][b][c][d][e]`, 8000),
  'nested: a list with gaps': nestedNames((at) => `a[${at ^ 1}]`),
  'nested: a hook that reads the fields': manyParts('/nested-hook', 10_000, (at) =>
    at % 10 === 9 ? file(`f${at}`, 'x') : field(`a[${at}][b]`, 'x'),
  ),

  'json: numbers': jsonList('0', 100_000),
  'json: empty objects': jsonList('{}', 25_000),
  'json: a grid of 300 by 300': (scale) =>
    multipart('/json', field('a', JSON.stringify(Array(300 * scale).fill(Array(300).fill([]))))),
  'json: sparse indexes': jsonList('{"34":0}', 25_000),
  'json: a prototype key': jsonList('0', 100_000, '{"__proto__":0}'),
  'json: many keys': json((size) => `{${numbered(size * 0.95, (at) => `"k${at.toString(36)}":0,`)}"a":0}`),
  'json: deep lists': jsonList('[  '.repeat(255) + ']'.repeat(255), 390),

  'json body: many keys': (scale) =>
    jsonBody(
      '{',
      times(9999 * scale, (at) => `"k${at}":[{}],`),
      '"a":0}',
    ),
  'json body: escapes': (scale) =>
    jsonBody(
      '{"a":[',
      times(7, () => `"${fill('\\"', MIB * scale)}",`),
      '0]}',
    ),
  'json body: in the fallback charset': (scale) =>
    jsonBody(
      '{"a":[',
      times(31, () => `"${fill('\x80', 260_000 * scale)}",`),
      '0]}',
    ),

  'coerce: rows': nestedNames((at) => `a[${at}][n]`, 10_000, '/coerce'),
  'coerce: long digits': (scale) =>
    multipart(
      '/coerce',
      times(LARGE_FIELDS, () => field('a[]', `${fill('1', (MIB - 1) * scale)}x`)),
    ),
  'coerce: a JSON list': jsonList('"1"', 100_000, '0', '/coerce'),
  'coerce: JSON rows': jsonList('{}', 25_000, '0', '/coerce'),

  'rows: text in place of files': manyParts('/rows', 1000, (at) => field(`a[${at}].b`, fill('/x', 4096))),
  'compressed: random bytes': (scale) => gzipped(oneFile(new Random(1).bytes(64 * KIB), '', '/decompress')(scale)),
  'compressed: one byte repeated': (scale) => gzipped(oneFile('x', '', '/decompress')(scale)),
  'parsed: small pairs': (scale) =>
    urlencoded(
      '/parsed',
      times(10_000 * scale, (at) => `a[${at}][b]=%26&`),
    ),

  'urlencoded: small pairs': (scale) =>
    urlencoded(
      '/form',
      times(10_000 * scale, (at) => `f${at}=%C3%A9&`),
    ),
  'urlencoded: escapes': largePairs('%41', 1),
  'urlencoded: plus signs': largePairs('+', 1),
  'urlencoded: separators': (scale) => urlencoded('/form', fill('&', 64 * KIB * scale)),
  'urlencoded: longest names': (scale) =>
    urlencoded(
      '/form',
      times(HEADER_BLOCKS * scale, (at) => `${String(at).padStart(16 * KIB - 1, 'x')}=&`),
    ),
};
