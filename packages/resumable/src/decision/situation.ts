// What a decision is made from, and what it may be. Nothing in this folder reads a store or a clock.
import type { Receipt } from '../resumable-types.ts';
import { type Finished, isUnfinished, type State } from '../uploads/upload-log.ts';

/** What a request with a chunk says of itself. */
export interface ChunkFacts {
  /** Its place in the file, as the store names it. */
  readonly name: string;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** Its identifier comes from the file's name. */
  readonly byName: boolean;
  /** Its client sends several chunks at once, and asks about each before it does. */
  readonly parallel: boolean;
  /** Its client makes up a new identifier for each sending. */
  readonly freshId: boolean;
  /** Of its bytes. */
  readonly digest: string;
  /** A digest of its path and fields. */
  readonly request: string;
}

/** A request, and what the store holds under its identifier. */
export interface Situation {
  readonly now: number;
  readonly chunk: ChunkFacts;
  /** The latest record, which is live. */
  readonly state: State;
  /** The chunk cannot belong to the upload, by its claims or by its range. */
  readonly misfit?: Error;
  /** The bytes that the upload has in this chunk's place. Unset if it has none, or if nobody has looked yet. */
  readonly stored?: 'same' | 'other';
  /** It should come in order, and the upload lacks the chunk before it. */
  readonly outOfTurn?: boolean;
  /** It repeats the last chunk of a file that has only just finished, but the upload holds another file. */
  readonly echoes?: boolean;
  /** The app has forgotten the receipt of the finished file. */
  readonly forgotten?: boolean;
  /** This request met the upload unfinished: it put its chunk in, or brought the whole file during its assembly. */
  readonly joined?: boolean;
  /** This request has opened an upload already. */
  readonly opened?: boolean;
}

export type Action =
  /** Another request is assembling the file: decide again when it has ended. */
  | { readonly do: 'wait' }
  /** Begin an upload in place of the record, and decide again. */
  | { readonly do: 'open'; readonly with: Partial<State> }
  /** Store the chunk, and assemble the file if it is whole. If not, answer with `receipt`. */
  | { readonly do: 'keep'; readonly change: Partial<State>; readonly receipt?: Receipt }
  /** Answer with the receipt, and do not keep the chunk. */
  | { readonly do: 'answer'; readonly receipt: Receipt }
  /** End the upload, which may hold two files, and decide again. */
  | { readonly do: 'drop' }
  /** Refuse this request, and let the upload go on. */
  | { readonly do: 'refuse'; readonly because: 'ended' | 'misfit' | 'busy' | 'order'; readonly disputes?: boolean };

/** How one kind of client is answered. */
export interface Rules {
  whileOpen(situation: Situation): Action;
  afterFinish(situation: Situation): Action;
  /** Opens an upload in place of the record. */
  begin(situation: Situation): Action;
}

/** What is known of the last upload that ended under this identifier. */
export function finishedOf(state: State): Finished | undefined {
  return isUnfinished(state) ? state.earlier : state;
}

/** Whether the chunk has the bytes that the ended upload had in its place. */
export function repeats({ state, chunk }: Situation): boolean {
  return finishedOf(state)?.digests?.[chunk.name] === chunk.digest;
}

/** Whether the request has the fields of the one that ended the upload. */
export function repeatsFields({ closing }: State, chunk: ChunkFacts): boolean {
  return !closing || closing.request === chunk.request;
}

/** The finished file's receipt, if the chunk is part of that file and the receipt still holds. */
export function receiptFor(situation: Situation): Receipt | undefined {
  const { receipt, expires } = finishedOf(situation.state) ?? {};
  return repeats(situation) && !situation.forgotten && situation.now < (expires ?? Infinity) ? receipt : undefined;
}

/** Whether the upload holds other bytes in the chunk's place, or began with retries of another file than the chunk's. */
export function contradicts(situation: Situation): boolean {
  const { state, stored } = situation;
  const beganWithRetry = state.repeat && Number.parseInt(state.opener ?? '', 10) > 0;
  return stored === 'other' || Boolean(beganWithRetry && !repeats(situation));
}
