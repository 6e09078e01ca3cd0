import { isQuiet, isUnfinished } from '../uploads/upload-log.ts';
import { byIdentifier } from './by-identifier.ts';
import { byName } from './by-name.ts';
import {
  type Action,
  contradicts,
  type Rules,
  receiptFor,
  repeats,
  repeatsFields,
  type Situation,
} from './situation.ts';

/** What to do with a chunk. Delivering no wrong file comes before resuming, parallel chunks and remembered receipts. */
export function decide(situation: Situation): Action {
  const { state, chunk, now } = situation;
  const rules = chunk.byName ? byName : byIdentifier;
  if (now < (state.lease ?? 0)) return { do: 'wait' };
  if (isUnfinished(state)) {
    const goesOnInSpare = state.spare && !chunk.isFirst && contradicts(situation);
    return goesOnInSpare ? { do: 'open', with: { token: state.spare } } : rules.whileOpen(situation);
  }
  if (situation.misfit) return { do: 'open', with: {} };
  if (state.error) return afterRefusal(situation, rules);
  const receipt = receiptFor(situation);
  if (!chunk.isFirst || !chunk.isLast)
    return receipt && situation.joined ? { do: 'answer', receipt } : rules.afterFinish(situation);
  // A whole file that comes again may be a retry or a new upload. Unless the client shows which, a duplicate is safer.
  const isRetry = (situation.joined || state.asks || chunk.freshId) && repeatsFields(state, chunk);
  return receipt && isRetry ? { do: 'answer', receipt } : { do: 'open', with: { earlier: {} } };
}

/** A client that goes on with a refused or dropped upload is stopped, and one that starts again is let in. */
function afterRefusal(situation: Situation, rules: Rules): Action {
  const { state, chunk, now } = situation;
  // The other file's client may still be sending, and its chunks would fall into the new upload.
  if (state.disputed && !isQuiet(state, now)) return { do: 'refuse', because: 'busy' };
  // A client starts again as it started before, if that was not with the first chunk.
  const starts = chunk.isFirst || (!chunk.byName && chunk.name === state.opener);
  const isRetry = repeats(situation) && repeatsFields(state, chunk);
  return (starts ? !isRetry : state.starting) ? rules.begin(situation) : { do: 'refuse', because: 'ended' };
}
