import type { ChunkStore } from '../stores/chunk-store.ts';
import { attemptCounter } from './attempts.ts';
import { currentEntry } from './dropping.ts';
import { sweepForgotten } from './forgetting.ts';
import { foldersOf, type OwnerFolders, parseName, ROOT } from './keys.ts';
import { Upload } from './upload.ts';
import { deadline, isLive, isUnfinished, type State, tokensHeld } from './upload-log.ts';

/** A reservation is made just before its upload's first record. After this long, that record is not coming. */
const OPENING_TIME = 60_000;
/** The sweep that closes a log has it to itself for this long: a slower one could erase the next upload's records. */
const ERASING_TIME = 60_000;

/** The state that holds, after erasing a log that has expired. */
async function expire(upload: Upload): Promise<State | undefined> {
  const { log } = upload;
  for (const count = attemptCounter(); ; count()) {
    const entry = await currentEntry(upload);
    if (!entry || isLive(entry.state)) return entry?.state;
    const { phase, token, expires } = entry.state;
    if (phase === 'closed' && Date.now() < (expires ?? 0)) return entry.state;
    // Closing is a change like any other, so it loses to a request that has just renewed the upload.
    const closed = await log.append(entry, {
      phase: 'closed',
      token,
      expires: deadline(ERASING_TIME),
      claims: {},
      reserved: 0,
    });
    if (!closed) continue;
    await log.erase(closed);
    return closed.state;
  }
}

/** Drops an owner's reservations for uploads that have ended, expired, or never began. */
export async function reclaim(store: ChunkStore, folders: OwnerFolders): Promise<void> {
  for (const name of await store.list(folders.reservations)) {
    const { key, token } = parseName(name);
    const state = await expire(new Upload(store, folders, key));
    const counts =
      state?.token === token ? isUnfinished(state) : Date.now() - Number.parseInt(token, 10) < OPENING_TIME;
    if (!counts) await store.remove(folders.reservations, [name]);
  }
}

async function sweepOwner(store: ChunkStore, folders: OwnerFolders): Promise<void> {
  await reclaim(store, folders);
  // Chunks are stored only after their upload's first record, so a folder that the log does not name is left over.
  for (const name of await store.list(folders.chunks)) {
    const { key, token } = parseName(name);
    const upload = new Upload(store, folders, key);
    if (!tokensHeld(await expire(upload)).includes(token)) await upload.removeChunks(token);
  }
  for (const key of await store.list(folders.logs)) await expire(new Upload(store, folders, key));
}

/** Removes all that has expired, and all that a crash has left behind. Any number may run at once. */
export async function sweep(store: ChunkStore): Promise<void> {
  let failure: unknown;
  for (const owner of await store.list(ROOT)) {
    await sweepOwner(store, foldersOf(owner)).catch((error) => {
      failure ??= error;
    });
  }
  await sweepForgotten(store);
  if (failure) throw failure;
}
