// Clients whose identifier names one sending, or one version of a file. Their chunks may come in any order and any
// number of times, since all of them belong to one file. Only bytes that differ show that the identifier was reused.
import { type Action, contradicts, type Rules, receiptFor, type Situation } from './situation.ts';

export const byIdentifier: Rules = {
  whileOpen(situation) {
    const { state, chunk, misfit, opened } = situation;
    // Two requests must not keep taking the upload from each other.
    const mayReplace = !opened && (chunk.isFirst || state.starting);
    if (misfit) return mayReplace ? begin(situation) : { do: 'refuse', because: 'misfit' };
    if (contradicts(situation)) return mayReplace && (state.repeat || chunk.isLast) ? begin(situation) : { do: 'drop' };
    const receipt = state.repeat ? receiptFor(situation) : undefined;
    // Every request reads the record, so the finished file's digests go as soon as they are of no more use.
    const change = state.repeat && !receipt ? { repeat: undefined, earlier: {} } : {};
    return { do: 'keep', change, receipt };
  },

  afterFinish(situation) {
    const { state, chunk } = situation;
    const receipt = receiptFor(situation);
    // The usual retry. If it were kept, the next sending would be complete before its own end had come.
    if (receipt && chunk.isLast && !state.starting) return { do: 'answer', receipt };
    if (!receipt) return begin(situation);
    // Any other retry is kept as well as answered, because it may be the start of a second sending.
    return {
      do: 'open',
      with: { repeat: 'retries', earlier: { receipt, digests: state.digests, expires: state.expires } },
    };
  },

  begin,
};

function begin({ state }: Situation): Action {
  return { do: 'open', with: { earlier: state.receipt || state.earlier ? {} : undefined } };
}
