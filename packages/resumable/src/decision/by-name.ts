// Clients that have only a file's name, which an edited file has too. Nothing marks which sending a chunk is from, so
// a sending is taken to start at its first chunk. While a second sending may be about, chunks must come in order.
import { hasRival, isContested, isQuiet, lastTouched, type State, TOUCH_INTERVAL } from '../uploads/upload-log.ts';
import { differs, keep, onDifference, receiptFor, repeats, replace, succeed } from './moves.ts';
import type { Action, Rules, Situation } from './situation.ts';

const STOP: Action = { do: 'refuse', because: 'replaced', patient: true };
/** If a chunk of the displaced file waited, its turn would come, and it would be taken for the new file's. */
const STOP_DISPLACED: Action = { do: 'refuse', because: 'replaced', change: { displaces: undefined } };

export const byName: Rules = {
  whileOpen(situation) {
    return situation.chunk.isFirst ? firstChunk(situation) : laterChunk(situation);
  },

  afterFinish(situation) {
    const { state, chunk, now } = situation;
    if (chunk.isFirst || (state.restarting && !hasRival(state, now))) return succeed(situation);
    const receipt = receiptFor(situation);
    const startsElsewhere = state.opener !== undefined && Number.parseInt(state.opener, 10) !== 0;
    // A retry, or a sending that lags behind. If it were kept, it could complete an edited file.
    if (receipt && chunk.isLast) return { do: 'answer', receipt, patient: true };
    // The finished file came in order, so this is the other file's client, which must not be told that it is done.
    if (state.displaces && isContested(state, now)) return STOP;
    if (receipt && !startsElsewhere) return { do: 'answer', receipt, change: rivalNoted(situation), patient: true };
    if (repeats(situation)) return succeed(situation, { strays: true });
    // The other sending has a different file, and its earlier chunks are gone.
    const mayLag = state.rivalSeen || state.strays || chunk.isLast;
    return mayLag && chunk.name !== state.opener ? STOP : succeed(situation);
  },
};

/** The first chunk starts a sending, unless it is a retry or was overtaken. */
function firstChunk(situation: Situation): Action {
  const { state, chunk, stored, placed, now } = situation;
  // Only this chunk is new, and the others may be from the finished file or from this one.
  if (situation.headless && !repeats(situation)) return { do: 'drop' };
  if (differs(situation)) return onDifference(situation);
  // After any other request for the first chunk, the finished file's receipt could reach the sender of an edit.
  const receipt = state.repeat && repeatsClosing(situation) ? receiptFor(situation) : undefined;
  if (placed || chunk.isLast) return keep(situation, { receipt });
  if ((stored && mayHearFromAnother(situation)) || hasStaleEnd(situation)) return replace(situation);
  if (!stored && !isQuiet(state, now)) return keep(situation, { receipt });
  const rivalSeen = state.restarting || receipt ? state.rivalSeen : lastTouched(state);
  return keep(situation, { receipt, newSpare: true, change: { rivalSeen } });
}

function laterChunk(situation: Situation): Action {
  const { state, outOfTurn, now } = situation;
  const receipt = receiptFor(situation);
  if (outOfTurn && isContested(state, now)) {
    if (!receipt || !state.repeat) return state.displaces ? STOP_DISPLACED : STOP;
    // If this is no retry, its client will not send it again, and must be stopped as soon as its file proves to differ.
    return { do: 'answer', receipt, change: state.strays ? undefined : { strays: true }, patient: true };
  }
  if (receipt && outOfTurn && repeatsClosing(situation)) {
    // The finished sending's retry, or the new one's chunk come early. It is safe to keep only if the files are alike.
    if (!state.repeat) return { do: 'drop', receipt, patient: true };
    return { ...keep(situation, { receipt, change: { strays: true } }), patient: !state.strays };
  }
  if (!differs(situation)) return keep(situation, { receipt: situation.headless ? receipt : undefined });
  // The chunks that ran ahead may be the other sending's.
  return situation.spareIsAhead && hasRival(state, now) ? { do: 'drop' } : onDifference(situation);
}

/** The chunk may have overtaken the first of an edited file. That file must then come in order, so that the gap shows. */
function rivalNoted({ state, now }: Situation): Partial<State> | undefined {
  return now - (state.rivalSeen ?? 0) < TOUCH_INTERVAL ? undefined : { rivalSeen: now };
}

/** Whether the chunk is one that the finished file's client may have sent last. */
function repeatsClosing({ state, chunk }: Situation): boolean {
  return state.earlier !== undefined && (chunk.isLast || state.earlier.closing?.name === chunk.name);
}

/** Whether another sending's chunk could complete what is stored, while the client that starts again is behind. */
function mayHearFromAnother({ state, now }: Situation): boolean {
  return state.strays || isContested(state, now) || (state.earlier?.digests !== undefined && !state.repeat);
}

/** Whether a last chunk from long ago would complete this sending before it could show that it ends differently. */
function hasStaleEnd({ state, stored, end, now }: Situation): boolean {
  if (!end || !isQuiet(state, now)) return false;
  return end === 'alone' || stored !== undefined || state.earlier !== undefined;
}
