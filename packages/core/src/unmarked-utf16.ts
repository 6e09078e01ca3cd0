import { utf8 } from './text.ts';

const SAMPLE_SIZE = 4096;
/** The alphabets, from Latin to Thai, lie below this. As 8-bit text, every other byte of theirs is a control character. */
const END_OF_ALPHABETS = 0x0f00;
/** The high bytes of 上 and 《, which are frequent, and whose low byte is that of a line feed. */
const COMMON_BESIDE_0A: unknown[] = [0x4e, 0x30];

const isControl = (unit: number): boolean => unit < 0x20 && (unit < 0x09 || unit > 0x0d);

/** How many of the sample's 16-bit units are ASCII, or 0 if it is no text in this byte order. */
function asciiUnits(sample: Uint8Array, littleEndian: boolean, isUtf8: () => boolean): number {
  const units = new DataView(sample.buffer, sample.byteOffset, sample.length);
  let ascii = 0;
  let letters = 0;
  let controls = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    const unit = units.getUint16(at, littleEndian);
    if (isControl(unit)) controls++;
    else if (unit < 0x80) ascii++;
    if (unit < END_OF_ALPHABETS) letters++;
  }
  // Exports have the odd NUL in an empty column, or end with a Ctrl-Z.
  if (controls * 4 > ascii) return 0;
  if (letters * 3 > sample.length) return ascii;
  // Chinese, Japanese and Korean have NULs only in their spaces, digits and line ends, as a list in UTF-8 might.
  return ascii > 0 && !isUtf8() && hasWideLineEnds(sample, littleEndian) ? ascii : 0;
}

/** Most of them must be, because 8-bit text may have a NUL beside one of its line feeds. */
function hasWideLineEnds(sample: Uint8Array, littleEndian: boolean): boolean {
  const low = littleEndian ? 0 : 1;
  let lead = 0;
  for (let at = sample.indexOf(0x0a); at >= 0; at = sample.indexOf(0x0a, at + 1)) {
    const high = at % 2 === low ? sample[at ^ 1] : undefined;
    if (high === 0) lead++;
    else if (!COMMON_BESIDE_0A.includes(high)) lead--;
  }
  return lead > 0;
}

/** The byte order of text that is UTF-16 with no byte-order mark, as SQL Server's and Java's exports can be. */
export function unmarkedUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (!sample.includes(0)) return undefined;
  const isUtf8 = () => utf8(sample, 0, sample.findLastIndex((byte) => byte < 0x80) + 1) !== undefined;
  const little = asciiUnits(sample, true, isUtf8);
  const big = asciiUnits(sample, false, isUtf8);
  if (little !== big) return little > big ? 'utf-16le' : 'utf-16be';
}
