import { CR } from './ascii.ts';
import { ByteBuffer } from './byte-buffer.ts';
import { type MultipartError, malformedPart, quote } from './errors.ts';
import { latin1 } from './text.ts';

/** Bounds the copy where `limits.framingSize` is lifted. */
const MOST_KEPT = 64 * 1024;

// A message's own headers are often left in front of it, so not every header shows a part.
const NAMED_PART = /content-disposition[ \t]*:(?:[^\n]|\n[ \t]){0,200}?\bname\*?[ \t]*=/i;
const CONTENT_HEADER = /^content-[\w-]+:/i;
const TYPE_OF_A_PART = /^content-type:(?!\s*multipart\/)/im;

/** What comes before the first delimiter. It means nothing, unless it is a part whose own delimiter was damaged. */
export class Preamble {
  readonly #boundary: string;
  readonly #room: number;
  readonly #kept = new ByteBuffer();
  #endsWithCr = false;

  constructor(boundary: string, limit: number) {
    this.#boundary = boundary;
    this.#room = Math.min(limit, MOST_KEPT);
  }

  /** Returns how many more bytes count as framing. A final CR does not yet: it may belong to the first delimiter. */
  add(bytes: Uint8Array, start: number, end: number): number {
    this.#kept.append(bytes, start, Math.min(end, start + this.#room - this.#kept.length));
    const size = end - start + Number(this.#endsWithCr);
    this.#endsWithCr = bytes[end - 1] === CR;
    return size - Number(this.#endsWithCr);
  }

  /** The error if a part would be lost. `next` is what ends the preamble. */
  lostPart(next: 'part' | 'closing' | 'limit'): MultipartError | undefined {
    const text = latin1(this.#kept.bytes, 0, this.#kept.length);
    const delimiter = `--${this.#boundary}`;
    // With no sign of the boundary at all, the Content-Type is the likelier fault.
    if (next === 'limit' && !text.includes(this.#boundary)) return undefined;
    const lines = text.split('\n');
    const opensPart = (line: string, at: number): boolean =>
      (line.startsWith('-') || line.includes(delimiter)) && CONTENT_HEADER.test(lines[at + 1] ?? '');
    const isLost = NAMED_PART.test(text) || lines.some(opensPart) || (next === 'closing' && TYPE_OF_A_PART.test(text));
    if (!isLost) return undefined;
    // Any other line may be a field's value.
    const line = text.split(/[\r\n]/).find((each) => each.includes(this.#boundary) || each.startsWith('--'));
    return malformedPart(
      `The first delimiter is damaged or missing: a part stands in the preamble${line ? `, after ${quote(line)}` : ''}. ` +
        `The line before its headers must be exactly ${quote(delimiter)}.`,
    );
  }
}
