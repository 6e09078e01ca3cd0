// Clients whose identifier names one sending, or one version of a file. Their chunks may come in any order and any
// number of times, since all of them belong to one file. Only bytes that differ show that the identifier was reused.
import { differs, keep, onDifference, receiptFor, repeats, succeed } from './moves.ts';
import type { Rules } from './situation.ts';

export const byIdentifier: Rules = {
  whileOpen(situation) {
    const { state, chunk, stored, placed } = situation;
    if (differs(situation)) return onDifference(situation);
    const newSpare = chunk.isFirst && !chunk.isLast && !placed && (stored === 'same' || state.strays);
    return keep(situation, { newSpare, receipt: state.repeat && receiptFor(situation) });
  },

  afterFinish(situation) {
    const { state, chunk } = situation;
    if (chunk.isFirst || state.restarting) return succeed(situation);
    const receipt = receiptFor(situation);
    // The usual retry. If it were kept, the next sending would be complete before its own end had come.
    if (receipt && chunk.isLast) return { do: 'answer', receipt, patient: true };
    // Any other retry is kept as well as answered, because it may be the start of a second sending.
    if (repeats(situation)) return succeed(situation, { strays: true });
    return state.rivalSeen || state.strays ? { do: 'refuse', because: 'replaced', patient: true } : succeed(situation);
  },
};
