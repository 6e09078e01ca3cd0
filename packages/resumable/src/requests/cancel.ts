import { finishedOf } from '../decision/situation.ts';
import { afterAssembly } from '../delivery/completion.ts';
import type { Receipt } from '../resumable-types.ts';
import type { Settings } from '../settings.ts';
import { inBatches } from '../stores/chunk-store.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import { drop } from '../uploads/dropping.ts';
import { type Address, isAt } from '../uploads/find-upload.ts';
import { isForgotten } from '../uploads/forgetting.ts';
import { digestOfText, parseName } from '../uploads/keys.ts';
import { Upload } from '../uploads/upload.ts';
import { type Entry, isLive, isUnfinished, lastTouched, type State } from '../uploads/upload-log.ts';

/** Drops the upload unless it has ended. An assembly is past stopping, so its outcome is awaited. */
async function stop(upload: Upload, from: Entry): Promise<State> {
  let entry = from;
  for (const count = attemptCounter(); ; count()) {
    entry = await afterAssembly(upload, entry);
    if (!isUnfinished(entry.state) || (await drop(upload, entry, 'cancelled'))) return entry.state;
    entry = await upload.log.refresh(entry);
  }
}

/** Drops an owner's unfinished uploads under an identifier. If the cancel has come too late, it gives the receipt. */
export async function cancel(settings: Settings, address: Address, identifier: string): Promise<Receipt | undefined> {
  const { store, protocol, rememberFor } = settings;
  const { folders } = address;
  const mainKey = digestOfText(protocol.name, identifier);
  const digest = digestOfText(identifier);

  async function stopAmong(folder: string, wanted: (state: State) => boolean): Promise<State[]> {
    const keys = new Set((await store.list(folder)).map((name) => parseName(name).key));
    const states = await inBatches([...keys], async (key) => {
      const upload = new Upload(store, folders, key);
      const entry = await upload.log.latest();
      if (!entry || !isLive(entry.state) || !wanted(entry.state) || !isAt(address, entry.state)) return [];
      return key === mainKey || entry.state.identifier === digest ? [await stop(upload, entry)] : [];
    });
    return states.flat();
  }

  // An upload that has ended has no reservation, and a name alone does not give the key of its log.
  const unfinished = await stopAmong(folders.reservations, isUnfinished);
  const states = unfinished.length > 0 ? unfinished : await stopAmong(folders.logs, () => true);
  const [latest] = states.sort((a, b) => lastTouched(b) - lastTouched(a));
  if (!latest || latest.starting || Date.now() >= lastTouched(latest) + rememberFor) return undefined;
  const { receipt } = finishedOf(latest) ?? {};
  return receipt && !(await isForgotten(store, receipt)) ? receipt : undefined;
}
