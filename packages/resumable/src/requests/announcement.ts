// A probe, or the head of a first chunk, shows that a client is starting before any of its chunks has arrived.
import { afterAssembly } from '../delivery/completion.ts';
import { contradiction } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import { type Address, type Found, findUpload } from '../uploads/find-upload.ts';
import { isFirst, isLast, nameOf } from '../uploads/layout.ts';
import { owe } from '../uploads/owed-chunks.ts';
import { deadline, isLive, isQuiet, isUnfinished, QUIET_TIME, type State } from '../uploads/upload-log.ts';

type Sign = 'probe' | 'head';

/** What the sign changes in a live record. `hasChunk`: the upload has the chunk already. */
function changeBy(sign: Sign, state: State, chunk: Chunk, hasChunk: boolean): Partial<State> {
  const byProbe = sign === 'probe';
  if (!isUnfinished(state)) {
    if (!isFirst(chunk) && !(chunk.reusableId && state.receipt)) return {};
    // No retry begins with a probe, so after one the old receipt is given no more.
    return byProbe ? { starting: true, digests: undefined, asks: true } : { starting: true };
  }
  if (!isFirst(chunk) || Date.now() < (state.lease ?? 0)) return {};
  if (contradiction(state.claims, chunk)) return { starting: true };
  if (!chunk.reusableId) return byProbe && state.repeat ? { earlier: { ...state.earlier, receipt: undefined } } : {};
  if (!byProbe) return isQuiet(state) && hasChunk && !state.asks ? { starting: true } : {};
  if (isQuiet(state)) return { starting: true, asks: true };
  // A client asks about the first chunk once, though perhaps so slowly that another of its chunks has come by then.
  return state.asks || hasChunk ? { shared: state.shared ?? 'again' } : { asks: true };
}

/** Records the sign, and gives the upload as it then is. */
export async function announce(settings: Settings, address: Address, chunk: Chunk, sign: Sign): Promise<Found> {
  const { store } = settings;
  const name = nameOf(chunk.place);
  for (const count = attemptCounter(); ; count()) {
    const { upload, entry } = await findUpload(settings, address, chunk);
    if (!entry || !isLive(entry.state)) {
      // A later decision needs to know of the probe for a file's only chunk, or under a name for the first of several.
      if (sign !== 'probe' || !isFirst(chunk) || isLast(chunk) === chunk.reusableId) return { upload, entry };
      const note: State = { phase: 'closed', token: '', expires: deadline(QUIET_TIME), claims: {}, reserved: 0 };
      const isSecond = chunk.reusableId && entry?.state.phase === 'closed' && entry.state.asks;
      const noted = await upload.change(entry, { ...note, asks: true, shared: isSecond ? 'again' : undefined });
      if (noted) return { upload, entry: noted };
      continue;
    }
    const { state } = entry;
    if (chunk.reusableId && (await afterAssembly(upload, entry)) !== entry) continue;
    const isOpenByName = chunk.reusableId && isUnfinished(state);
    const hasChunk = isOpenByName && (await store.has(`${upload.chunkFolder(state.token)}/${name}`));
    const current = await upload.amend(entry, changeBy(sign, state, chunk, hasChunk));
    if (!current) continue;
    // The client's end is still to come, so a last chunk that is there already is another sending's.
    const last = current.state.shared ? [String((state.claims.count as number) - 1)] : [];
    if (isOpenByName && sign === 'probe') await owe(store, upload, state.token, new Set([name, ...last]));
    return { upload, entry: current };
  }
}
