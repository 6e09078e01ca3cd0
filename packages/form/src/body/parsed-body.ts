// What an app-wide body parser has left is written out again, so that it meets the same parser and limits as any body.
import { contentEncodingError, isBytes, type ResolvedLimits } from '@partwise/core/internal';
import { bodyConsumed, type Replay } from './body-format.ts';
import { tooDeep } from './json-body.ts';
import { refuseMultipart } from './mislabelled.ts';
import { URLENCODED } from './urlencoded.ts';

export type Syntax = 'multipart' | 'urlencoded' | 'json';

type Pair = [name: string, value: unknown];

const NOT_TEXT = /[\p{Cc}\ufffd]/u;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const escaped = (text: string): string => text.replace(/[%&+=]/g, encodeURIComponent);

/** The names that a parser which nests, such as qs, has most likely made `value` of. */
function pairsInside(name: string, value: object): Pair[] {
  if (Array.isArray(value) && !value.some(isObject)) {
    // A plain name sent once makes no list.
    return value.map((item) => [value.length === 1 ? `${name}[]` : name, item]);
  }
  return Object.entries(value).map(([key, child]) => [`${name}[${key}]`, child]);
}

function toUrlencoded(body: object, limits: ResolvedLimits): string {
  const pairs: string[] = [];
  const pending: Pair[] = Object.entries(body).reverse();
  for (let pair = pending.pop(); pair && pairs.length <= limits.parts; pair = pending.pop()) {
    const [name, value] = pair;
    if (isObject(value) && name.length < limits.headerSize) {
      for (const child of pairsInside(name, value).reverse()) pending.push(child);
      continue;
    }
    const text = isObject(value) ? '' : String(value ?? '');
    // Not only the first pair: an object lists keys that are numbers before the others.
    refuseMultipart(`${name}=${text}`, URLENCODED);
    if (text === '') refuseMultipart(name, URLENCODED);
    pairs.push(`${escaped(name)}=${escaped(text)}`);
  }
  return pairs.join('&');
}

function toJson(body: unknown, limits: ResolvedLimits): string {
  try {
    return JSON.stringify(body, (_key, value) => (typeof value === 'bigint' ? String(value) : value));
  } catch (error) {
    // Thousands of levels overflow the stack.
    throw error instanceof RangeError ? tooDeep(limits) : bodyConsumed();
  }
}

/** Some parsers do not decompress, and make names of the compressed bytes. */
export function refuseCompressed(body: unknown, encoding: string | undefined): void {
  const error = contentEncodingError(encoding);
  if (error && isObject(body) && !isBytes(body) && Object.keys(body).some((name) => NOT_TEXT.test(name))) throw error;
}

/** Throws `BODY_CONSUMED` if `body` cannot stand for what the client sent. */
export function replayOf(body: unknown, syntax: Syntax, limits: ResolvedLimits): Replay {
  if (isBytes(body)) return { chunks: [body], decoded: false };
  // A file's bytes do not survive as text.
  if (body === undefined || syntax === 'multipart') throw bodyConsumed();
  if (typeof body === 'string' || body instanceof URLSearchParams) {
    const text = String(body);
    const bytes = Buffer.from(text);
    return { chunks: [bytes], decoded: typeof body !== 'string' || bytes.length > text.length };
  }
  if (syntax === 'json') return { chunks: [Buffer.from(toJson(body, limits))], decoded: true };
  if (!isObject(body)) throw bodyConsumed();
  return { chunks: [Buffer.from(toUrlencoded(body, limits))], decoded: true };
}
