import { MultipartError, quote } from './errors.ts';
import { nativeBuffer } from './native-buffer.ts';
import { invalidOption } from './option-checks.ts';
import { refusal } from './refusal.ts';

/**
 * Returns `undefined` for bytes that are not valid in its charset. `isGuess` says that failure is usual, and must not
 * cost an exception: one header block can fail thousands of times.
 */
type Decoder = (bytes: Uint8Array, start: number, end: number, isGuess?: boolean) => string | undefined;

/** Engines limit the number of a call's arguments. */
const CODES_IN_A_CALL = 4096;

function fromCodes(codes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < codes.length; at += CODES_IN_A_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, at + CODES_IN_A_CALL));
  }
  return text;
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array, start: number, end: number): string {
  return nativeBuffer ? nativeBuffer.latin1Slice.call(bytes, start, end) : fromCodes(bytes.subarray(start, end));
}

/** The reverse of `latin1`. */
export function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** From this many bytes on, a call to a `TextDecoder`, and even an exception from it, costs less than a loop. */
const LONG_TEXT = 16 * 1024;

let western: InstanceType<typeof TextDecoder> | undefined;

/** Takes any bytes. Without `stream`, Node 20 reads this charset as Latin-1, which has no € and no curly quotes. */
export function windows1252(bytes: Uint8Array, start: number, end: number): string {
  western ??= new TextDecoder('windows-1252');
  return western.decode(bytes.subarray(start, end), { stream: true });
}

function standardDecoder(encoding: string, ignoreBOM = false): Decoder {
  const checked = new TextDecoder(encoding, { fatal: true, ignoreBOM });
  const lenient = new TextDecoder(encoding, { ignoreBOM });
  return (bytes, start, end, isGuess) => {
    if (isGuess) {
      const text = lenient.decode(bytes.subarray(start, end));
      // Node's decoders mark some bad bytes with the control character SUB.
      return text.includes('\ufffd') || text.includes('\x1a') ? undefined : text;
    }
    try {
      return checked.decode(bytes.subarray(start, end));
    } catch {
      return undefined;
    }
  };
}

const lenientUtf8 = new TextDecoder('utf-8', { ignoreBOM: true });

let checkedUtf8: Decoder | undefined;

/** Returns `undefined` for bytes that are not UTF-8. */
export function utf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start >= LONG_TEXT) {
    checkedUtf8 ??= standardDecoder('utf-8', true);
    return checkedUtf8(bytes, start, end);
  }
  const text = nativeBuffer?.utf8Slice.call(bytes, start, end) ?? lenientUtf8.decode(bytes.subarray(start, end));
  if (!text.includes('\ufffd')) return text;
  // Bad bytes become U+FFFD, so the text is valid if it has no more of them than were sent.
  let added = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === 0xfffd) added++;
  for (let at = start; at + 2 < end; at++) {
    if (bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) added--;
  }
  return added === 0 ? text : undefined;
}

/**
 * Node 20 lacks Windows' additions to EUC-KR and Hong Kong's to Big5. It reads them as control or private-use
 * characters, which neither charset has.
 */
function refusingMisreads(decode: Decoder): Decoder {
  return (...args) => {
    const text = decode(...args);
    return text === undefined || /[\x80-\x9f\p{Co}]/u.test(text) ? undefined : text;
  };
}

function createDecoder(encoding: string): Decoder {
  if (encoding === 'utf-8') return utf8;
  if (encoding === 'windows-1252') return windows1252;
  if (encoding === 'euc-kr' || encoding === 'big5') return refusingMisreads(standardDecoder(encoding));
  if (encoding !== 'utf-16le') return standardDecoder(encoding);
  // The label "utf-16" means little-endian, but Java sends big-endian under it, with a byte-order mark.
  const little = standardDecoder(encoding);
  const big = standardDecoder('utf-16be');
  return (bytes, start, end, isGuess) =>
    (bytes[start] === 0xfe && bytes[start + 1] === 0xff ? big : little)(bytes, start, end, isGuess);
}

/** A `_charset_` field is a label too, and is looked up for every later name and value. */
const LONGEST_LABEL = 64;

const decoders = new Map<string, Decoder>();
let latestUnknown: string | undefined;

/** The decoder for a WHATWG label, or `undefined` if this runtime has none. */
export function decoderFor(label: string): Decoder | undefined {
  if (label.length > LONGEST_LABEL || label === latestUnknown) return undefined;
  const key = label.trim().toLowerCase();
  let decoder = decoders.get(key);
  if (decoder === undefined) {
    try {
      decoder = createDecoder(new TextDecoder(key).encoding);
    } catch {
      latestUnknown = label;
      return undefined;
    }
    decoders.set(key, decoder);
  }
  return decoder;
}

/** Checks the option `name`, which is a charset. */
export function checkCharset(charset: string | undefined, name = 'charset'): void {
  if (charset === undefined || decoderFor(charset)) return;
  throw invalidOption(name, "a WHATWG encoding label such as 'utf-8' or 'shift_jis'", charset);
}

/** How text with no label is read: in `charset` or else UTF-8, and where it is not valid in that, in `fallbackCharset`. */
export interface Charsets {
  readonly charset?: string | undefined;
  readonly fallbackCharset?: string | undefined;
}

function invalidText(label: string | undefined, { charset = 'utf-8', fallbackCharset }: Charsets): string {
  const problem = `is not valid text in the charset ${quote(label ?? charset)}`;
  if (label !== undefined) return `${problem}, which it is labelled with. Send UTF-8, or name the right charset.`;
  return fallbackCharset === undefined
    ? `${problem}. Send UTF-8, name the right charset, or set the option fallbackCharset.`
    : `${problem}, nor in the fallbackCharset ${quote(fallbackCharset)}. Send UTF-8, or name the right charset.`;
}

/** Decodes a part's text. `label` is the charset that the client named. Throws `UNSUPPORTED_ENCODING` or `INVALID_TEXT`. */
export function decodeText(
  bytes: Uint8Array,
  label: string | undefined,
  part?: { name?: string; filename?: string },
  unlabelled: Charsets = {},
  start = 0,
  end: number = bytes.length,
): string {
  const charset = label ?? unlabelled.charset;
  const decode = charset === undefined ? utf8 : decoderFor(charset);
  let text = decode?.(bytes, start, end);
  if (text === undefined && label === undefined && unlabelled.fallbackCharset !== undefined) {
    text = decoderFor(unlabelled.fallbackCharset)?.(bytes, start, end);
  }
  if (text !== undefined) return text;
  const subject = part?.name === undefined ? 'A part' : `The part ${quote(part.name)}`;
  const details = { field: part?.name, filename: part?.filename };
  if (decode) throw refusal('INVALID_TEXT', `${subject} ${invalidText(label, unlabelled)}`, details);
  const message = `${subject} is in the unknown charset ${quote(charset ?? '')}. Send UTF-8.`;
  throw new MultipartError('UNSUPPORTED_ENCODING', message, details);
}
