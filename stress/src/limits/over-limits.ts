import { BOUNDARY, field, file, head, OPEN, part } from '../multipart-text.ts';
import { KIB, MIB } from '../units.ts';
import { type Body, concat, fill, gzipped, jsonBody, multipart, repeats, times, urlencoded } from './body.ts';

const GIB = 1024 * MIB;
const FILE_HEAD = head('name="a"; filename="a"');
const DEEPEST = '[a]'.repeat(32);

const endless = (text: string) => repeats(text, Infinity);
const forever = (piece: (index: number) => string) => times(Infinity, piece);
const largeFile = () => concat(FILE_HEAD, repeats('x', 4 * GIB), '\r\n');

/** Bodies that never end: the limit that must stop each, and how many bytes it takes to reach it. */
export const OVER_LIMITS: [title: string, limit: string, reachedAt: number, body: () => Body][] = [
  ['one header line', 'headerSize', 16 * KIB, () => multipart('/form', OPEN, endless('x'))],
  ['header lines', 'headerSize', 16 * KIB, () => multipart('/form', OPEN, endless('a: b\r\n'))],
  ['empty fields', 'parts', MIB, () => multipart('/form', endless(field('a', '')))],
  ['empty fields, streamed', 'parts', MIB, () => multipart('/parts', endless(field('a', '')))],
  [
    'small files',
    'files',
    MIB,
    () =>
      multipart(
        '/form',
        forever((at) => file(`f${at}`, 'x')),
      ),
  ],
  ['preamble', 'framingSize', 64 * KIB, () => multipart('/form', endless('x\r\n'))],
  ['padding', 'framingSize', 64 * KIB, () => multipart('/form', `--${BOUNDARY}`, endless(' '))],
  ['epilogue', 'framingSize', 64 * KIB, () => multipart('/form', `--${BOUNDARY}--\r\n`, endless('x'))],
  ['one field', 'fieldSize', MIB, () => multipart('/form', head('name="a"'), endless('x'))],
  [
    'large fields',
    'totalFieldSize',
    32 * MIB,
    () =>
      multipart(
        '/form',
        forever(() => field('a', fill('x', MIB))),
      ),
  ],
  [
    'large fields of two-byte text',
    'totalFieldSize',
    32 * MIB,
    () =>
      multipart(
        '/form',
        forever(() => field('a', `\xe2\x82\xac${fill('x', MIB - 3)}`)),
      ),
  ],
  [
    'long names',
    'totalFieldSize',
    32 * MIB,
    () =>
      multipart(
        '/form',
        forever((at) => field(`${at}${fill('x', 16_000)}`, '')),
      ),
  ],
  [
    'files with many headers',
    'files',
    2 * MIB,
    () => {
      const lines = (at: number) => Array.from({ length: 255 }, (_, n) => `\r\n${(at * 255 + n).toString(36)}h:`);
      return multipart(
        '/form',
        forever((at) => part(`name="f${at}"; filename="a"${lines(at).join('')}`, 'x')),
      );
    },
  ],
  ['one deep name', 'depth', 16 * KIB, () => multipart('/nested', endless(field(`a${fill('[]', 16_000)}`, '')))],
  [
    'deepest names',
    'parts',
    2 * MIB,
    () =>
      multipart(
        '/nested',
        forever((at) => field(`f${at}${DEEPEST}`, '')),
      ),
  ],
  [
    'sparse indexes',
    'parts',
    3 * MIB,
    () =>
      multipart(
        '/nested',
        forever((at) => field(`f${at}${'[1000]'.repeat(32)}`, '')),
      ),
  ],
  [
    'deepest dotted names',
    'parts',
    MIB,
    () =>
      multipart(
        '/dots',
        forever((at) => field(`f${at}${'.a'.repeat(32)}`, '')),
      ),
  ],
  [
    'JSON of empty objects',
    'parts',
    MIB,
    () => multipart('/json', endless(field('a', `[${fill('{},', 250 * KIB)}0]`))),
  ],
  [
    'JSON of sparse indexes',
    'parts',
    MIB,
    () => multipart('/json', endless(field('a', `[${fill('{"34":0},', 200 * KIB)}0]`))),
  ],
  [
    'JSON rows to coerce',
    'parts',
    MIB,
    () => multipart('/coerce', endless(field('a', `[${fill('{} ,', 250 * KIB)}0]`))),
  ],
  ['a JSON body', 'totalFieldSize', 8 * MIB, () => jsonBody('{"a":[', endless('{},'))],
  [
    "text under a row's file name",
    'files',
    MIB,
    () =>
      multipart(
        '/rows',
        forever((at) => field(`a[${at}].b`, 'null')),
      ),
  ],
  ['a compressed field', 'fieldSize', 2 * KIB, () => gzipped(multipart('/decompress', head('name="a"'), endless('x')))],
  ['a compressed file', 'bufferSize', 256 * KIB, () => gzipped(multipart('/decompress', FILE_HEAD, endless('x')))],
  [
    'JSON fields under one name',
    'fieldSize',
    2 * MIB,
    () =>
      multipart(
        '/json',
        forever(() => field('a', `[${fill('[0]'.padEnd(63).concat(','), MIB - 64)}0]`)),
      ),
  ],
  ['a file in memory', 'bufferSize', 128 * MIB, () => multipart('/memory', FILE_HEAD, endless('x'))],
  [
    'preambles of nested parts',
    'framingSize',
    MIB,
    () =>
      multipart(
        '/form',
        forever(
          () => `${head('name="a"\r\nContent-Type: multipart/mixed; boundary=In')}${fill('x', 60 * KIB)}\r\n--In--\r\n`,
        ),
      ),
  ],
  ['one file', 'fileSize', 5 * GIB, () => multipart('/parts', FILE_HEAD, endless('x'))],
  ['large files', 'totalSize', 10 * GIB, () => multipart('/parts', largeFile(), largeFile(), FILE_HEAD, endless('x'))],
  ['urlencoded name', 'headerSize', 3 * MIB, () => urlencoded('/form', endless('x'))],
  ['urlencoded value', 'fieldSize', 3 * MIB, () => urlencoded('/form', 'a=', endless('%41'))],
  ['urlencoded separators', 'framingSize', 64 * KIB, () => urlencoded('/form', endless('&'))],
  ['urlencoded pairs', 'parts', MIB, () => urlencoded('/form', endless('a=b&'))],
  [
    'urlencoded large values',
    'totalFieldSize',
    99 * MIB,
    () =>
      urlencoded(
        '/form',
        forever(() => `a=${'%41'.repeat(MIB)}&`),
      ),
  ],
];
