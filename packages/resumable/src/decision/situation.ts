// What a decision is made from, and what it may be. Nothing in this folder reads a store or a clock.
import type { Receipt } from '../resumable-types.ts';
import type { State } from '../uploads/upload-log.ts';

/** What a request with a chunk says of itself. */
export interface ChunkFacts {
  /** Its place in the file, as the store names it. */
  readonly name: string;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** Its identifier comes from the file's name. */
  readonly byName: boolean;
  /** Of its bytes. */
  readonly digest: string;
  /** A digest of its path and fields. */
  readonly request: string;
}

/** A request, and what the store holds under its identifier. */
export interface Situation<Stored = State> {
  readonly now: number;
  readonly chunk: ChunkFacts;
  /** The latest record, if it is live. */
  readonly state: Stored;
  /** The chunk cannot belong to the upload, by its claims or by its range. */
  readonly misfit?: 'claims' | 'range';
  /** The bytes that the upload has in this chunk's place. Unset if it has none, or if nobody has looked yet. */
  readonly stored?: 'same' | 'other';
  /** Set if the upload is known to lack the chunk before this one. */
  readonly outOfTurn?: boolean;
  /** For a first chunk: the upload has its last, and perhaps nothing else. */
  readonly end?: 'stored' | 'alone';
  /** The upload has strays, and no first chunk. */
  readonly headless?: boolean;
  /** The spare has a chunk from further on in the file than this one. */
  readonly spareIsAhead?: boolean;
  /** The spare has all that comes before this chunk, and nothing that comes after it. */
  readonly spareIsInStep?: boolean;
  /** The app has forgotten the receipt of the finished file. */
  readonly forgotten?: boolean;
  /** This request has itself put its chunk into the upload, or begun its spare. */
  readonly placed?: boolean;
  /** This request has opened an upload already. */
  readonly opened?: boolean;
}

type Move =
  /** Another request is assembling the file: decide again when it has ended. */
  | { readonly do: 'wait' }
  /** Begin an upload in place of the record, and decide again. */
  | { readonly do: 'open'; readonly with: Partial<State> }
  /** Store the chunk, and assemble the file if that was the last one missing. If not, answer with `receipt`. */
  | { readonly do: 'keep'; readonly change: Partial<State>; readonly newSpare?: boolean; readonly receipt?: Receipt }
  /** Answer with the receipt, and do not keep the chunk. */
  | { readonly do: 'answer'; readonly receipt: Receipt; readonly change?: Partial<State> }
  /** End the upload, which may hold two files. Answer with `receipt`, or else with `CONFLICT`. */
  | { readonly do: 'drop'; readonly receipt?: Receipt }
  /** Refuse this request, and let the upload go on. */
  | { readonly do: 'refuse'; readonly because: 'ended' | 'misfit' | 'replaced'; readonly change?: Partial<State> };

/** A `patient` action would be another if a chunk that this one has overtaken came, so that gets a moment to come. */
export type Action = Move & { readonly patient?: boolean };

/** How one kind of client is answered. */
export interface Rules {
  whileOpen(situation: Situation): Action;
  afterFinish(situation: Situation): Action;
}
