import { MultipartError, quote } from './errors.ts';
import { charsetOf } from './headers/content-type.ts';
import type { PartInfo } from './part-types.ts';
import { decodeText } from './text.ts';
import { unmarkedUtf16 } from './unmarked-utf16.ts';

const UTF_16_LABEL = /utf-16|unicode(?:f|\s*$)|ucs-2/i;

function refuseUtf32(bytes: Uint8Array, { name, filename }: PartInfo): void {
  if (!['255,254,0,0', '0,0,254,255'].includes(bytes.subarray(0, 4).join())) return;
  const message = `The file ${quote(filename || name || '')} is in UTF-32. Save it as UTF-8.`;
  throw new MultipartError('UNSUPPORTED_ENCODING', message, { field: name, filename });
}

function charsetByMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
}

/**
 * A file's text: in the charset of its byte-order mark, which is dropped; else in UTF-16 if its NULs show that; else in
 * its part's charset; else as `Charsets` says.
 */
export function bodyText(
  bytes: Uint8Array,
  part: PartInfo,
  charset: string | undefined,
  fallbackCharset?: string,
): string {
  refuseUtf32(bytes, part);
  const marked = charsetByMark(bytes);
  const label = marked ?? charsetOf(part.headers['content-type']);
  const wide = marked || UTF_16_LABEL.test(label ?? charset ?? '') ? undefined : unmarkedUtf16(bytes);
  if (wide) return decodeText(bytes, undefined, part, { charset: wide });
  const text = decodeText(bytes, label, part, { charset, fallbackCharset });
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
