// Holds a byte range against those that came before it.
import { conflict, tooManyChunks } from '../errors.ts';
import type { ByteRange, Chunk } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import { nameOf, parseRange } from '../uploads/layout.ts';
import type { RangePattern } from '../uploads/upload-log.ts';

/** The pattern once this range has come. */
export function withRange(settings: Settings, pattern: RangePattern, chunk: Chunk, range: ByteRange): RangePattern {
  const { start, end } = range;
  const size = chunk.claims.size as number;
  const isTail = end === size;
  const { step = isTail ? undefined : end - start, exclusive = isTail ? undefined : range.exclusive } = pattern;
  const { tail = isTail ? start : undefined } = pattern;
  if (isTail ? start !== tail : end > (tail ?? size)) throw conflict(chunk, 'The range overlaps an earlier one.');
  // Otherwise a body that is one byte short would pass for a range with an exclusive end.
  if (!isTail && range.exclusive !== exclusive) {
    throw conflict(
      chunk,
      `The range's end is ${exclusive ? 'inclusive' : 'exclusive'} by its length, unlike earlier ones.`,
    );
  }
  if (step === undefined) return { tail };
  const isStep = isTail || (start % step === 0 && end - start === step);
  const uneven = pattern.uneven || !isStep || (tail ?? 0) % step !== 0 || undefined;
  if (!uneven && Math.ceil((tail === undefined ? size : tail + 1) / step) > settings.limits.chunks)
    throw tooManyChunks(settings);
  return { step, exclusive, tail, uneven };
}

/** Refuses a range that does not fit among the stored ones. */
export function checkFit(settings: Settings, names: string[], chunk: Chunk, range: ByteRange): void {
  if (names.includes(nameOf(range))) return;
  if (names.length >= settings.limits.chunks) throw tooManyChunks(settings);
  if (names.map(parseRange).some(({ start, end }) => start < range.end && range.start < end)) {
    throw conflict(chunk, 'The range overlaps an earlier one.');
  }
}
