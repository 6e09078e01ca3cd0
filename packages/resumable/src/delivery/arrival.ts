import type { RawFile } from '@partwise/form';
import type { HookContext } from '../assembly/assembly.ts';
import type { ChunkFacts } from '../decision/situation.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { ChunkBody } from '../requests/chunk-body.ts';
import type { Receipt } from '../resumable-types.ts';
import { isFirst, isLast, nameOf } from '../uploads/layout.ts';

/** A request with a chunk in hand. */
export interface Arrival extends HookContext {
  readonly chunk: Chunk;
  readonly body: ChunkBody;
  readonly facts: ChunkFacts;
  /** Throws once the client has left. */
  checkConnected(): void;
}

export interface Outcome {
  readonly receipt?: Receipt;
  readonly file?: RawFile;
}

/** `digest` is of the chunk's bytes, and `request` of its request's path and fields. */
export function factsOf(chunk: Chunk, digest: string, request: string): ChunkFacts {
  const { place, reusableId: byName } = chunk;
  return { name: nameOf(place), isFirst: isFirst(chunk), isLast: isLast(chunk), byName, digest, request };
}
