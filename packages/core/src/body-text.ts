import { quote } from './errors.ts';
import { charsetOf } from './headers/content-type.ts';
import type { PartInfo } from './part-types.ts';
import { refusal } from './refusal.ts';
import { decodeText } from './text.ts';

function charsetByMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
}

/** Text in a wider charset is often valid in this one too, with a NUL beside each letter. */
function refuseEarlyNul(bytes: Uint8Array, charset: string | undefined, { name, filename }: PartInfo): void {
  if (!new TextDecoder(charset).decode(bytes.subarray(0, 8)).slice(0, 2).includes('\0')) return;
  throw refusal(
    'INVALID_TEXT',
    `The file ${quote(filename || name || '')} has a NUL among its first characters. It is probably UTF-16 with no byte-order mark, or UTF-32. Send UTF-8, or name the charset.`,
    { field: name, filename },
  );
}

/** A file's text: in the charset of its byte-order mark, which is dropped; else in its part's; else as `Charsets` says. */
export function bodyText(
  bytes: Uint8Array,
  part: PartInfo,
  charset: string | undefined,
  fallbackCharset?: string,
): string {
  const marked = charsetByMark(bytes);
  const label = marked ? undefined : charsetOf(part.headers['content-type']);
  if (label === undefined) refuseEarlyNul(bytes, marked ?? charset, part);
  const text = decodeText(bytes, marked ?? label, part, { charset, fallbackCharset });
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
