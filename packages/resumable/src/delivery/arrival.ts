import type { RawFile } from '@partwise/form';
import type { HookContext } from '../assembly/assembly.ts';
import type { ChunkFacts } from '../decision/situation.ts';
import type { Chunk, Protocol } from '../protocols/protocol.ts';
import type { ChunkBody } from '../requests/chunk-body.ts';
import type { Receipt } from '../resumable-types.ts';
import type { Address } from '../uploads/find-upload.ts';
import { isFirst, isLast, nameOf } from '../uploads/layout.ts';

/** A request with a chunk in hand. */
export interface Arrival extends HookContext {
  readonly address: Address;
  readonly chunk: Chunk;
  readonly body: ChunkBody;
  readonly facts: ChunkFacts;
  /** Aborts when the client leaves. */
  readonly signal: AbortSignal;
}

export interface Outcome {
  readonly receipt?: Receipt;
  readonly file?: RawFile;
}

/** `digest` is of the chunk's bytes, and `request` of its request's path and fields. */
export function factsOf({ probes, freshIds }: Protocol, chunk: Chunk, digest: string, request: string): ChunkFacts {
  const client = { byName: chunk.reusableId, parallel: probes === true, freshId: freshIds === true };
  return { name: nameOf(chunk.place), isFirst: isFirst(chunk), isLast: isLast(chunk), ...client, digest, request };
}
