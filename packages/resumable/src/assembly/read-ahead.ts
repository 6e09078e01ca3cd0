import { lend, release } from '@partwise/core/internal';
import type { LocatedChunks } from '../stores/chunk-store.ts';

/** Some bytes of the chunk at `index`. */
export interface Slice {
  readonly index: number;
  readonly start: number;
  readonly length: number;
}

/**
 * The slices' bytes in order, read at the store's pace. Each read runs to its end by itself, however slow the caller is:
 * one that waited could hold the very connection that the storage needs. Bytes are lent until the next are asked for.
 */
export async function* readAhead(chunks: LocatedChunks, slices: Iterable<Slice>): AsyncGenerator<Uint8Array> {
  const { pace } = chunks;
  const queue: { bytes: Uint8Array; filled: Promise<void> }[] = [];
  let ahead = 0;

  async function* oldest(): AsyncGenerator<Uint8Array> {
    const [{ bytes, filled }] = queue.splice(0, 1);
    await filled;
    lend(bytes);
    yield bytes;
    ahead -= bytes.length;
    release(bytes);
  }

  for (const { index, start, length } of slices) {
    while (queue.length >= pace.reads || ahead + length > pace.bytes) yield* oldest();
    const bytes = Buffer.allocUnsafeSlow(length);
    const filled = chunks.read(index, start, bytes);
    // Its failure is met in its turn, unless the caller has left by then.
    filled.catch(() => {});
    queue.push({ bytes, filled });
    ahead += length;
  }
  while (queue.length > 0) yield* oldest();
}
