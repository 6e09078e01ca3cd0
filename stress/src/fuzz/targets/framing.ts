import assert from 'node:assert/strict';
import { readWireCases } from '../../fixtures.ts';
import { formOutcome, messageOutcome } from '../multipart-outcomes.ts';
import { assertSame, bytesOf, randomLimits } from '../oracles.ts';
import { BOUNDARY, expand, randomBoundary, SHORTHAND_WORDS } from '../shorthand.ts';
import type { Target } from '../target.ts';

const FILE = 'Content-Disposition: form-data; name="a"; filename="b"\r\n\r\n';
const LONG = `--${BOUNDARY}\r\n${FILE}\x04\x40\r\n--${BOUNDARY}\r\n${FILE}\x05\x40\r\n--${BOUNDARY}--\r\n`;

const patternOf = (text: string): string => text.replace(/[()+.?]/g, '\\$&');

/** The boundary that a camera means, which may be its parameter without the first two hyphens. */
function boundaryInUse(message: string, boundary: string): string {
  if (!/^--./s.test(boundary)) return boundary;
  const start = message.slice(0, 1024).replace(/^\xef\xbb\xbf/, '');
  const line = (text: string, next = '') =>
    start.search(new RegExp(`(?<![^\\n])${patternOf(text)}(?:--)?[ \\t]*\\r?(?:\\n|$)${next}`));
  const [standard, short, beforeHeader] = [line(`--${boundary}`), line(boundary), line(boundary, '\\w[\\w-]*:')];
  const isShort = standard === -1 ? short !== -1 : beforeHeader !== -1 && beforeHeader < standard;
  return isShort ? boundary.slice(2) : boundary;
}

/** The rules of docs/internals/wire-rules.md, said again without streaming: each part's body, or `undefined` if it is not whole. */
function splitByPattern(message: string, boundary: string, strict: boolean): string[] | undefined {
  if (message === '') return [];
  const text = message.replace(/^\xef\xbb\xbf/, '');
  const dashed = `--${patternOf(strict ? boundary : boundaryInUse(message, boundary))}`;
  const line = (before: string, end: string, flags = 'g') =>
    new RegExp(`${before}${dashed}(?:--[ \\t]*(?:${end}|\\r?\\n?$)|[ \\t]*(${end}))`, flags);
  const find = (pattern: RegExp, from: number) => Object.assign(pattern, { lastIndex: from }).exec(text);

  let delimiter = find(line('(?:^|\\n)', '\\r?\\n'), 0);
  const bodies: string[] = [];
  while (delimiter?.[1]) {
    const lineEnd = delimiter[1];
    const next = delimiter.index + delimiter[0].length;
    delimiter = strict ? null : find(line('', lineEnd, 'y'), next);
    if (delimiter) continue;
    const blankLine = find(/\n\r?\n/g, next - 1);
    if (!blankLine) return undefined;
    const start = blankLine.index + blankLine[0].length;
    delimiter = find(line(lineEnd, lineEnd), start - lineEnd.length);
    bodies.push(text.slice(start, delimiter?.index));
  }
  return delimiter ? bodies : undefined;
}

/** Whole bodies, through the state machine. */
export const framing: Target = {
  examples: [
    LONG,
    LONG.replaceAll('\r', ''),
    ` ${LONG}`,
    LONG.replaceAll(`--${BOUNDARY}\r\n`, '$&$&'),
    ...readWireCases()
      .filter(({ title }) => /^wire-cases|chromium-form/.test(title))
      .map(({ contentType, body }) => body.replaceAll(/boundary="?([^";]+)/i.exec(contentType)?.[1] ?? '\0', BOUNDARY)),
  ],
  words: [
    ...SHORTHAND_WORDS,
    ...['\r', '\n', '\r\n', '\r\n\r\n', '-', '--', ' ', '\t', '        \x06\x24', '\xef\xbb\xbf', FILE],
    ...['\r\n', '\n'].flatMap((end) => ['', end, `--${end}`, end + end].map((tail) => `${end}--${BOUNDARY}${tail}`)),
    'Content-Transfer-Encoding: base64\r\n',
    'Content-Transfer-Encoding: quoted-printable\r\n',
  ],
  async check(text, random, copies) {
    const boundary = randomBoundary(random);
    const message = expand(text, boundary, random);
    const body = bytesOf(message);
    const options = {
      boundary: boundary.length < 255 && random.below(6) === 0 ? `--${boundary}` : boundary,
      limits: randomLimits(random, body.length),
      strict: random.below(8) === 0,
    };
    if (random.below(2) === 0) {
      const { refusal } = await formOutcome(body, options, random, copies);
      const firstDelimiter = message.indexOf(`--${options.boundary}`);
      const hasPart = (text: string) => text.includes('Content-Disposition: form-data; name=');
      assert(refusal || !hasPart(message.slice(0, firstDelimiter)), 'A part was taken for preamble.');
      return;
    }

    const { items, refusal } = messageOutcome(body, options, random, copies);
    const expected = splitByPattern(message, options.boundary, options.strict);
    if (refusal) {
      assert(!expected || !['TRUNCATED', 'BOUNDARY_NOT_FOUND'].includes(refusal.code), 'A whole body was refused.');
      return;
    }
    const bodies = items.map(({ headers, data }, at) =>
      headers?.['content-transfer-encoding'] ? expected?.[at] : data,
    );
    assertSame(bodies, expected);
  },
};
