// How an upload's chunks are named, and how they make up the file.
import type { ByteRange, Chunk } from '../protocols/protocol.ts';
import type { State } from './upload-log.ts';

/** A stored chunk's share of the file. */
export interface Piece {
  readonly name: string;
  /** Bytes at its start that the piece before has supplied. */
  readonly skip: number;
}

/** Chunks whose names can be worked out without a listing. */
export interface Sequence {
  readonly count: number;
  nameAt(index: number): string;
}

export function nameOf(place: Chunk['place']): string {
  return typeof place === 'number' ? String(place) : `${place.start}-${place.end}`;
}

export function isFirst({ place }: Chunk): boolean {
  return (typeof place === 'number' ? place : place.start) === 0;
}

export function isLast({ place, claims }: Chunk): boolean {
  return typeof place === 'number' ? place + 1 === claims.count : place.end === claims.size;
}

export function parseRange(name: string): Omit<ByteRange, 'exclusive'> {
  const [start, end] = name.split('-').map(Number);
  return { start, end };
}

/** Of numbered chunks, or of even ranges whose last has come. */
export function sequenceOf({ claims, ranges }: State): Sequence | undefined {
  if (!ranges) return { count: claims.count as number, nameAt: String };
  const { step, tail } = ranges;
  if (tail === undefined || (tail > 0 && step === undefined)) return undefined;
  const last = step === undefined ? 0 : tail / step;
  const startOf = (index: number) => index * (step ?? 0);
  return {
    count: last + 1,
    nameAt: (index) => `${startOf(index)}-${index === last ? claims.size : startOf(index + 1)}`,
  };
}

/** The pieces that cover a file, if these ranges do. Two that overlap can both be stored if they come at once. */
export function cover(names: string[], size: number): Piece[] | undefined {
  const pieces: Piece[] = [];
  let covered = 0;
  for (const { start, end } of names.map(parseRange).sort((a, b) => a.start - b.start)) {
    if (start > covered) return undefined;
    if (end <= covered) continue;
    pieces.push({ name: `${start}-${end}`, skip: covered - start });
    covered = end;
  }
  return covered === size ? pieces : undefined;
}
