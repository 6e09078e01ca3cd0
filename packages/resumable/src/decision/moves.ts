// The questions and the moves that both kinds of client share.
import type { Receipt } from '../resumable-types.ts';
import { type Finished, hasRival, isUnfinished, lastTouched, type State } from '../uploads/upload-log.ts';
import type { Action, ChunkFacts, Situation } from './situation.ts';

/** What is known of the last upload that ended under this identifier. */
export function finishedOf(state: State): Finished | undefined {
  return isUnfinished(state) ? state.earlier : state;
}

/** Whether the chunk has the bytes that the ended upload had in its place. */
export function repeats({ state, chunk }: Situation): boolean {
  return finishedOf(state)?.digests?.[chunk.name] === chunk.digest;
}

/** Whether the request has the path and fields of the one that ended the upload. */
export function repeatsFields({ state, chunk }: Situation): boolean {
  return !state.closing || state.closing.request === chunk.request;
}

/** The finished file's receipt, if the chunk is part of that file and the receipt still holds. */
export function receiptFor(situation: Situation): Receipt | undefined {
  const { receipt, expires } = finishedOf(situation.state) ?? {};
  return repeats(situation) && !situation.forgotten && situation.now < (expires ?? Infinity) ? receipt : undefined;
}

/** Whether the chunk cannot be of one file with all that the upload holds. */
export function differs(situation: Situation): boolean {
  const { state, misfit, stored } = situation;
  return misfit !== undefined || stored === 'other' || (state.strays === true && !repeats(situation));
}

/** Opens an upload in place of the record. It remembers the finished file, and any other sending that may be about. */
export function succeed(situation: Situation, more: Partial<State> = {}): Action {
  const { state, chunk, now } = situation;
  const { receipt, closing, digests, expires } = state;
  const earlier = state.phase === 'done' ? { receipt, closing, digests, expires } : state.earlier;
  const repeat = receiptFor(situation) ? 'retries' : undefined;
  const next: Partial<State> = { earlier, repeat, rivalSeen: state.rivalSeen, ...more };
  const isAmbiguous = chunk.byName || state.contested || state.strays || situation.stored === 'other';
  // A client that starts elsewhere than at the first chunk could never come in order.
  const startsInOrder = chunk.isFirst || state.restarting || next.token !== undefined;
  const contested = Boolean(isAmbiguous && startsInOrder) && hasRival(next, now);
  // The finished file's client may yet repeat its last request, when a further upload no longer knows that file.
  const mayRetry = chunk.byName && state.phase === 'done' && digests;
  const rivalSeen = mayRetry ? Math.max(next.rivalSeen ?? 0, lastTouched(state)) : next.rivalSeen;
  const displaces = contested && chunk.byName && (state.displaces || situation.stored === 'other');
  return {
    do: 'open',
    with: { ...next, rivalSeen, contested: contested || undefined, displaces: displaces || undefined },
  };
}

/** Opens an upload in place of an unfinished one, whose client may still be sending. */
export function replace(situation: Situation): Action {
  const { state, opened } = situation;
  // Two requests must not keep taking the upload from each other.
  if (opened) return { do: 'refuse', because: 'replaced' };
  return succeed(situation, { rivalSeen: state.restarting ? undefined : lastTouched(state) });
}

/**
 * For a chunk of another file than the upload's. A first chunk starts that file. A later one can go on only from the
 * spare, which has what came since the first chunk came again. Otherwise nothing says which chunks are of which file.
 */
export function onDifference(situation: Situation): Action {
  const { state, chunk, misfit } = situation;
  if (chunk.isFirst) return replace(situation);
  if (state.spare && misfit !== 'claims') {
    // A chunk that the spare lacks may be among the strays, and its client, which has had an answer, will not send it again.
    if (state.strays && !situation.spareIsInStep) return { do: 'drop', patient: true };
    const rivalSeen = chunk.byName ? state.rivalSeen : lastTouched(state);
    return succeed(situation, { token: state.spare, opener: undefined, repeat: undefined, rivalSeen });
  }
  return misfit ? { do: 'refuse', because: 'misfit', patient: true } : { do: 'drop', patient: true };
}

interface Keeping {
  readonly change?: Partial<State>;
  readonly newSpare?: boolean;
  readonly receipt?: Receipt;
}

/** Stores the chunk. An upload stays a mere repeat of the finished file for as long as each of its chunks is. */
export function keep(situation: Situation, { change, newSpare, receipt }: Keeping): Action {
  const { state } = situation;
  const stillRepeats = state.repeat && receiptFor(situation);
  const repeat = stillRepeats ? (receipt ? state.repeat : 'resend') : undefined;
  const earlier = state.earlier && (repeats(situation) ? state.earlier : endOnly(state.earlier));
  return { do: 'keep', change: { repeat, earlier, ...change }, newSpare, receipt };
}

/** Every request reads the record, so once the files are known to differ it keeps only the digests that a retry needs. */
function endOnly(earlier: Finished): Finished {
  const { closing, digests = {} } = earlier;
  const names = Object.keys(digests);
  const ends = names.filter((name, at) => name === closing?.name || at === names.length - 1);
  if (ends.length === names.length) return earlier;
  return { ...earlier, digests: Object.fromEntries(ends.map((name) => [name, digests[name]])) };
}

/** After a failed assembly all chunks are there, but a client that has started again may yet bring other bytes. */
export function tokenToComplete({ token, spare, closing }: State, chunk: ChunkFacts): string {
  if (!spare || !closing) return token;
  const isRetry = chunk.name === closing.name;
  return (chunk.byName ? isRetry && chunk.isFirst : isRetry || chunk.isLast) ? token : spare;
}
