// Clients that have only a file's name, which another file may have too. Such a client sends every chunk, and is refused
// at the first that contradicts the upload. So whoever supplies the last chunk has agreed with all the others.
import { isQuiet, isUnfinished, lastTouched } from '../uploads/upload-log.ts';
import { type Action, contradicts, type Rules, receiptFor, type Situation } from './situation.ts';

/** How soon after a file has finished its client would repeat a last chunk whose answer was lost. */
const RETRY_TIME = 10_000;

export const byName: Rules = {
  whileOpen(situation) {
    const { state, chunk, now } = situation;
    if (chunk.parallel ? state.starting : startsOverAbandoned(situation)) return begin(situation);
    if (situation.misfit) return { do: 'refuse', because: 'misfit' };
    if (contradicts(situation)) {
      // A client that has come in order from the upload's start has added nothing to it.
      const isUnspoilt = !chunk.parallel && (chunk.isFirst || state.shared !== 'replaced');
      return isUnspoilt ? { do: 'refuse', because: 'busy', disputes: true } : { do: 'drop' };
    }
    if (situation.outOfTurn) return { do: 'refuse', because: 'order' };
    if (situation.echoes) return { do: 'refuse', because: 'busy' };
    const isStale = state.earlier?.digests && now >= (state.earlier.expires ?? 0);
    return { do: 'keep', change: { repeat: undefined, ...(isStale && { earlier: {} }) } };
  },

  afterFinish(situation) {
    const { state, chunk } = situation;
    const mayBeRetry = !chunk.isFirst && !state.starting && (chunk.isLast || chunk.name === state.closing?.name);
    const receipt = mayBeRetry && receiptFor(situation);
    if (!receipt) return begin(situation);
    // The client of the file that this one replaced would send the same request, if both files end alike.
    return state.shared === 'replaced' ? { do: 'refuse', because: 'order' } : { do: 'answer', receipt };
  },

  begin,
};

/** An upload with no `route` is from a release that let any client leave the first chunk for later. */
function startsOverAbandoned({ state, chunk, stored, misfit, now }: Situation): boolean {
  return chunk.isFirst && isQuiet(state, now) && Boolean(state.route || stored || misfit);
}

function begin({ state, chunk, now }: Situation): Action {
  if (!chunk.isFirst && !chunk.parallel) return { do: 'refuse', because: 'order' };
  const shared = isUnfinished(state) || state.shared === 'replaced' ? 'replaced' : 'again';
  const expires = lastTouched(state) + RETRY_TIME;
  const mayEcho = state.receipt && !chunk.parallel && now < expires;
  const earlier = mayEcho ? { digests: state.digests, expires } : state.receipt || state.earlier ? {} : undefined;
  return { do: 'open', with: { shared, earlier } };
}
