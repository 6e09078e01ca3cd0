import { closeSync, fstatSync, openSync, readdirSync, readSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MiB } from '../units.ts';

/** A file is known by its first bytes, which are random after any signature, whatever name a contender gives it. */
const KEY_LENGTH = 32;
const scratch = Buffer.alloc(MiB);

function holds(descriptor: number, pieces: Buffer[]): boolean {
  let position = 0;
  for (const piece of pieces) {
    const length = readSync(descriptor, scratch, 0, piece.length, position);
    if (!piece.equals(scratch.subarray(0, length))) return false;
    position += length;
  }
  return fstatSync(descriptor).size === position;
}

/**
 * Throws unless `directory` holds each of `files` `copies` times, byte for byte, under names that end in `suffix`, and
 * nothing else. Empties it.
 */
export function checkAndEmpty(directory: string, files: Buffer[][], copies: number, suffix = ''): void {
  const names = readdirSync(directory);
  const count = files.length * copies;
  if (names.length !== count) throw new Error(`wrong totals: ${names.length} files on disk, not ${count}`);
  const wanted = new Map(files.map((pieces) => [pieces[0].toString('hex', 0, KEY_LENGTH), { pieces, copies }]));
  for (const name of names) {
    if (!name.endsWith(suffix)) throw new Error(`wrong totals: a file's name does not end in ${suffix}`);
    const path = join(directory, name);
    const descriptor = openSync(path, 'r');
    try {
      const file = wanted.get(scratch.toString('hex', 0, readSync(descriptor, scratch, 0, KEY_LENGTH, 0)));
      if (!file || file.copies-- === 0 || !holds(descriptor, file.pieces)) {
        throw new Error('wrong totals: the content on disk differs');
      }
    } finally {
      closeSync(descriptor);
    }
    unlinkSync(path);
  }
}
