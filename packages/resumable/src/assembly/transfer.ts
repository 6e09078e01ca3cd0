import type { FormPartInfo } from '@partwise/core';
import type { RawFile } from '@partwise/form';
import { ChunksTransport, knownFile, type RawFilePlan, receiveAlone } from '@partwise/form/internal';
import type { LocatedChunks } from '../stores/chunk-store.ts';
import type { Piece } from '../uploads/layout.ts';
import { readAhead, type Slice } from './read-ahead.ts';

/** The file that chunks are to become. */
interface Target {
  readonly plan: RawFilePlan;
  readonly info: FormPartInfo;
  readonly request: unknown;
  readonly fields: Record<string, unknown>;
  /** Throws if the work should stop. */
  checkWanted(): void;
}

/** More than `accept` looks at, and whole pages, so that the writes after it stay aligned. */
const HEAD = 64 * 1024;

/** The size of the file that these pieces of the chunks make. */
export function sizeOf({ sizes }: LocatedChunks, pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { skip }, index) => sum + (sizes[index] ?? 0) - skip, 0);
}

function* slicesOf({ sizes, pace }: LocatedChunks, pieces: readonly Piece[]): Generator<Slice> {
  for (const [index, { skip }] of pieces.entries()) {
    const size = sizes[index] ?? 0;
    for (let start = skip; start < size; ) {
      const isHead = index === 0 && start === 0 && size > pace.slice;
      const length = isHead ? HEAD : Math.min(pace.slice, size - start);
      yield { index, start, length };
      start += length;
    }
  }
}

/** Puts chunks through the file rule. The storage is offered them to copy, and they are read only as far as needed. */
export function transfer(chunks: LocatedChunks, pieces: readonly Piece[], target: Target): Promise<RawFile> {
  const { plan, info, request, fields } = target;
  let isCopied = false;
  const source = {
    size: sizeOf(chunks, pieces),
    ...(pieces.every(({ skip }) => skip === 0) && chunks.places),
    onCopied() {
      isCopied = true;
    },
  };

  async function* bytes(): AsyncGenerator<Uint8Array> {
    const slices = slicesOf(chunks, pieces);
    const first = slices.next();
    if (first.done) return;
    // The first goes alone, since the storage answers the offer when it gets that.
    for (const run of [[first.value], slices]) {
      for await (const slice of readAhead(chunks, run)) {
        target.checkWanted();
        yield slice;
        if (isCopied) return;
      }
    }
  }

  const from = { transport: new ChunksTransport(bytes()), request, untraced: true };
  return receiveAlone(knownFile({ info, fields, source }), plan, from);
}
