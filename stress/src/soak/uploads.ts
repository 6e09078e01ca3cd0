import { CLOSE, field, file, MULTIPART, OPEN, URLENCODED } from '../multipart-text.ts';
import { Random } from '../random.ts';
import { KIB } from '../units.ts';
import { MAX_FILE_SIZE, sha256 } from './routes.ts';

/** One request, and what must come of it. */
export interface Upload {
  path: string;
  contentType: string;
  body: Buffer;
  /** Only so many bytes are sent. The client then waits for an answer, unless it leaves. */
  stopAt?: number;
  leaves?: 'close' | 'reset';
  expected?: { title: string; hashes: string[] } | { code: string };
}

const CONTENT = new Random(1).bytes(2 * MAX_FILE_SIZE);
const STORING = ['/disk', '/keep', '/named', '/temp', '/memory'];
const REFUSING = ['/refuse', '/refuse-named', '/refuse-temp'];
const ANY = [...STORING, '/parts'];

const bytesOf = (text: string) => Buffer.from(text, 'latin1');

/** Most files are small, and one in fifty may be as large as is allowed. No two start alike. */
function content(random: Random): string {
  const size = random.size(random.below(50) === 0 ? MAX_FILE_SIZE - 8 : 96 * KIB);
  const start = random.below(MAX_FILE_SIZE);
  return random.bytes(8) + CONTENT.slice(start, start + size);
}

/** In a body large enough for its buffers to be freed as they are written. */
function largeContent(random: Random): string {
  const start = random.below(MAX_FILE_SIZE);
  return CONTENT.slice(start, start + MAX_FILE_SIZE - random.below(200 * KIB));
}

function good(random: Random, paths: string[], fill = content): Upload {
  const title = `title ${random.below(2 ** 31)}`;
  const contents = Array.from({ length: 1 + random.below(3) }, () => fill(random));
  const parts = contents.map((text) => file('files', text));
  parts.splice(random.below(parts.length + 1), 0, field('title', title));
  return {
    path: random.pick(paths),
    contentType: MULTIPART,
    body: bytesOf(parts.join('') + CLOSE),
    expected: { title, hashes: contents.map((text) => sha256(bytesOf(text))) },
  };
}

function discarded(random: Random): Upload {
  const upload = good(random, ['/discard']);
  return { ...upload, expected: { ...upload.expected, hashes: [] } as Upload['expected'] };
}

function urlencoded(random: Random): Upload {
  const title = `é & ${random.below(2 ** 31)}`;
  const body = bytesOf(new URLSearchParams({ title }).toString());
  return { path: random.pick(STORING), contentType: URLENCODED, body, expected: { title, hashes: [] } };
}

/** A good file comes first, so that there is something to roll back. */
function bad(random: Random, paths: string[], rest: string, code: string): Upload {
  const body = bytesOf(file('files', content(random)) + rest);
  return { path: random.pick(paths), contentType: MULTIPART, body, expected: { code } };
}

function abort(random: Random, paths: string[], whole: boolean): Upload {
  const upload = good(random, paths);
  // Past the closing delimiter's start a streamed form may be whole.
  const stopAt = whole ? undefined : 1 + random.below(upload.body.length - CLOSE.length);
  return { ...upload, stopAt, leaves: random.pick(['close', 'reset'] as const), expected: undefined };
}

function stall(random: Random): Upload {
  return { ...abort(random, ['/impatient'], false), leaves: undefined, expected: { code: 'TIMEOUT' } };
}

const MIX: [kind: string, percent: number, make: (random: Random) => Upload][] = [
  ['good', 50, (random) => good(random, ANY)],
  ['large', 4, (random) => good(random, ANY, largeContent)],
  ['discarded', 3, discarded],
  ['taken back', 5, (random) => ({ ...good(random, REFUSING), expected: { code: 'CONFLICT' } })],
  ['good', 3, urlencoded],
  ['abort', 8, (random) => abort(random, ANY, false)],
  ['abort', 4, (random) => abort(random, ['/discard', ...REFUSING], true)],
  ['stall', 3, stall],
  ['malformed', 3, (random) => bad(random, ANY, file('files', content(random)), 'TRUNCATED')],
  ['malformed', 3, (random) => bad(random, ANY, `${OPEN}no\r\n\r\n${content(random)}`, 'MALFORMED_PART')],
  ['malformed', 2, (random) => bad(random, ANY, field('title', '\xff') + CLOSE, 'INVALID_TEXT')],
  ['refusal', 1, (random) => bad(random, STORING, file('files', CONTENT) + CLOSE, 'LIMIT_EXCEEDED')],
  ['refusal', 2, (random) => bad(random, STORING, file('files', 'x').repeat(3) + CLOSE, 'LIMIT_EXCEEDED')],
  ['refusal', 3, (random) => bad(random, STORING, file('other', content(random)) + CLOSE, 'UNEXPECTED_FILE')],
  ['refusal', 3, (random) => bad(random, STORING, file('image', `text${content(random)}`) + CLOSE, 'FILE_TYPE')],
  ['refusal', 3, (random) => bad(random, STORING, CLOSE, 'INVALID_FORM')],
];

const BY_PERCENT = MIX.flatMap((entry) => Array.from({ length: entry[1] }, () => entry));

export function randomUpload(random: Random, onlyGood: boolean): Upload & { kind: string } {
  const [kind, , make] = onlyGood ? MIX[0] : random.pick(BY_PERCENT);
  return { kind, ...make(random) };
}
