import { isContested, isUnfinished, type State } from '../uploads/upload-log.ts';
import { byIdentifier } from './by-identifier.ts';
import { byName } from './by-name.ts';
import { receiptFor, repeats, repeatsFields, succeed } from './moves.ts';
import type { Action, Situation } from './situation.ts';

/**
 * What to do with a chunk. Three rules hold, and where they cannot all hold, the earlier one wins:
 *
 * 1. No file is delivered that mixes two sendings of different content.
 * 2. A client that sends a whole file alone gets it stored.
 * 3. A repeated request whose answer was lost learns the receipt.
 */
export function decide(seen: Situation<State | undefined>): Action {
  if (!seen.state) return { do: 'open', with: {} };
  const situation = seen as Situation;
  const { state, chunk, now } = situation;
  // An identifier that has just been used for two different files is no better than a name.
  const rules = chunk.byName || isContested(state, now) ? byName : byIdentifier;

  if (isUnfinished(state)) return now < (state.lease ?? 0) ? { do: 'wait' } : rules.whileOpen(situation);
  if (situation.misfit) return { do: 'open', with: {} };
  if (state.error) return afterRefusal(situation);
  const receipt = receiptFor(situation);
  if (receipt && situation.placed) return { do: 'answer', receipt };
  if (!chunk.isFirst || !chunk.isLast) return rules.afterFinish(situation);
  // In a file's one request, only other bytes or other fields can show a second sending.
  return receipt && repeatsFields(situation) ? { do: 'answer', receipt } : succeed(situation, { repeat: undefined });
}

/** A client that goes on with a refused or dropped upload is stopped, and one that starts again is let in. */
function afterRefusal(situation: Situation): Action {
  const { state, chunk } = situation;
  // A client starts again as it started before, if that was not with the first chunk.
  const starts = chunk.isFirst || chunk.name === state.opener;
  const isRetry = repeats(situation) && repeatsFields(situation);
  if (starts ? !isRetry : state.restarting) return succeed(situation);
  return { do: 'refuse', because: 'ended', patient: !starts };
}
