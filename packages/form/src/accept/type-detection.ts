// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the patterns match a file's bytes

import { latin1 } from '@partwise/core/internal';
import { fileTypeFromBuffer } from 'file-type/core';
import { HEAD_SIZE } from './accept-types.ts';
import { type HeadText, readText } from './head-text.ts';
import { commonFormat, type Format, lateFormat, PDF, uintAt, variantFormat } from './signatures.ts';
import { type Tracks, tracksOf } from './tracks.ts';

export const SVG = 'image/svg+xml';

/** What a file's first bytes show. */
export interface Detection {
  /** The head, or as much of it as settles the format, with one character for each byte. */
  readonly bytes: string;
  readonly format: Format | undefined;
  /** The sign of `format` is one that other files have by chance. */
  readonly isDoubtful: boolean;
  /** Further types that the bytes prove, such as a second brand. */
  readonly also: readonly string[];
  readonly tracks: Tracks | undefined;
  readonly kind: HeadText['kind'];
  /** The head holds only the comments and declarations that come before an XML file's first element. */
  readonly isProlog: boolean;
}

/** The formats of file-type's that may be written as text. In text, any other signature is there by chance. */
const TEXT_SIGNATURE =
  /^(?:<\?xml |\{\\rtf|%!|%PDF|WEBVTT|BEGIN:V|solid [\s\S]*\s(?:facet|endsolid)|-----BEGIN PGP M|REGEDIT4|Windows Registry|!<arch>)/;
/** Starts that file-type takes for a signature, and that other files have by chance. */
const WEAK_SIGNATURES = [
  // A comment in TeX, or a note that begins with a word or a paste.
  /^(?:%!(?!PS)|%PDF(?!-\d\.\d *(?:[\r\n%\d]|$))|solid |!<arch>(?!\n)|-----|REGEDIT|Windows Registry)/,
  // The letters, without the header of a bitmap or an AIFF after them.
  /^(?:BM(?!.{13}\0\0\0)|FORM(?!.{4}AIF))/s,
  // A TGA's header, any zlib stream, a byte-order mark.
  /^(?:\0\0[\x01\x02]\0\0\0|x\x01|\xff\xfe)/,
];

/** Most files are photos whose first few bytes show that they are no text, which spares reading the head as text. */
const BINARY_PHOTO = /^(?:\xff\xd8\xff[^\xf7].{0,20}?\0|\x89PNG\r\n\x1a\n\0|RIFF.{3}\0WEBP)/s;

/** Markup from its first element or document type on. */
function afterProlog(text: string): string {
  return text.replace(/<!--.*?(?:-->|$)|<\?[^>]*(?:>|$)/gs, '').trimStart();
}

function furtherTypes(type: string | undefined, bytes: string, tracks: Tracks | undefined): string[] {
  if (type === undefined) return [];
  if (type === 'image/apng') return ['image/png'];
  if (type === 'image/tiff') return bytes.startsWith('DICM', 128) ? ['application/dicom'] : [];
  if (tracks) return [type.replace(/^\w+/, tracks).replace('audio/quicktime', 'audio/mp4')];
  if (!bytes.startsWith('ftyp', 4)) return [];
  const brands = bytes.slice(8, uintAt(bytes, 0, 4));
  if (/^(?:.{4})*avi[fs]/s.test(brands)) return ['image/avif'];
  return /^(?:.{4})*he[iv][cxms]/s.test(brands) ? ['image/heic'] : [];
}

function isByChance({ type }: Format, text: string, kind: HeadText['kind']): boolean {
  // A real picture or recording has bytes that nobody types.
  if (kind === 'plain' && type !== SVG && !type.startsWith('application/') && !TEXT_SIGNATURE.test(text)) return true;
  return WEAK_SIGNATURES.some((signature) => signature.test(text));
}

function describe(bytes: string, { text, kind }: HeadText, signed: Format | undefined, markup?: string): Detection {
  const format = signed ?? lateFormat(bytes, kind === 'binary');
  const tracks = format && tracksOf(format.type, bytes);
  const isHtml = markup !== undefined && /^<(?:!DOCTYPE\s+)?html[\s>]/i.test(markup);
  return {
    bytes,
    format,
    isDoubtful: !signed || isByChance(signed, text, kind),
    also: isHtml ? ['text/html'] : furtherTypes(format?.type, bytes, tracks),
    tracks,
    kind,
    isProlog: markup === '' && bytes.length === HEAD_SIZE,
  };
}

async function askFileType(head: Uint8Array, bytes: string): Promise<Format | undefined> {
  // The head is cut at an arbitrary byte, so a format's reader may throw. The copy is of this realm's class under Jest.
  const found = await fileTypeFromBuffer(new Uint8Array(head)).catch(() => undefined);
  if (!found) return variantFormat(bytes);
  return { type: found.mime.split(';')[0].toLowerCase(), extension: found.ext.toLowerCase() };
}

function detectPhoto(head: Uint8Array): Detection | undefined {
  // Whether a PNG is animated shows only further on.
  const bytes = latin1(head, 0, Math.min(head.length, head[0] === 0x89 ? HEAD_SIZE : 32));
  const format = BINARY_PHOTO.test(bytes) ? commonFormat(bytes) : undefined;
  if (!format) return undefined;
  const also = furtherTypes(format.type, '', undefined);
  return { bytes, format, isDoubtful: false, also, tracks: undefined, kind: 'binary', isProlog: false };
}

/**
 * Text and the common formats need no promise, and `head` is not kept.
 * `saysText` is whether the file is named or labelled as text, which settles what is text but for a few bytes.
 */
export function detectType(head: Uint8Array, saysText: boolean): Detection | Promise<Detection> {
  const photo = saysText ? undefined : detectPhoto(head);
  if (photo) return photo;
  const bytes = latin1(head, 0, head.length);
  const reading = readText(bytes);
  const { text, kind } = reading;
  const markup = kind !== 'binary' && /^\s*</.test(text) ? afterProlog(text) : undefined;
  const found = (format: Format | undefined) => describe(bytes, reading, format, markup);
  if (/^<(?:\w+:)?svg[\s>/]|^<!DOCTYPE\s+svg/i.test(markup ?? '')) return found({ type: SVG, extension: 'svg' });
  if (markup !== undefined && text.startsWith('<?xml ')) return found({ type: 'application/xml', extension: 'xml' });
  // Some generators print blank lines ahead of a PDF.
  if (/^\s{0,1019}%PDF-/.test(bytes)) return found(PDF);

  const isText = kind === 'plain' || (saysText && kind !== 'binary' && !text.slice(0, 8).includes('\0'));
  const common = isText && saysText ? undefined : commonFormat(bytes);
  if (common || (isText && !TEXT_SIGNATURE.test(text))) return found(common);
  // file-type takes the byte-order mark of UTF-16 for the start of an MP3.
  const isWide = text.length < bytes.length - 3;
  return askFileType(head, bytes).then((format) =>
    found(isWide && kind !== 'binary' && format?.type === 'audio/mpeg' ? undefined : format),
  );
}
