// An owner's limits are kept by one empty key for each unfinished upload, whose name says how large that is.
import type { MultipartError } from '@partwise/core';
import { overLimit } from '../errors.ts';
import type { Settings } from '../settings.ts';
import { type ChunkStore, inBatches } from '../stores/chunk-store.ts';
import { drop } from './dropping.ts';
import { type OwnerFolders, parseName } from './keys.ts';
import { reclaim } from './sweep.ts';
import { Upload } from './upload.ts';
import { type Entry, isQuiet, lastTouched, type State } from './upload-log.ts';

/** Ends the reservation of an upload that only repeats a finished one. A cancel finds it by that, but it is not counted. */
const UNCOUNTED = '.repeat';

function excess(settings: Settings, names: string[]): MultipartError | undefined {
  // Chunks that race to open one upload each make a reservation.
  const sizes = new Map<string, number>();
  for (const { key, size } of names.filter((name) => !name.endsWith(UNCOUNTED)).map(parseName))
    sizes.set(key, Math.max(size, sizes.get(key) ?? 0));
  const advice = 'Finish others first';
  if (sizes.size > settings.limits.openUploads) {
    return overLimit(settings, 'openUploads', 'The number of unfinished uploads is', advice);
  }
  if ([...sizes.values()].reduce((a, b) => a + b, 0) > settings.limits.openSize) {
    return overLimit(settings, 'openSize', 'The unfinished uploads together are', advice);
  }
}

/** An owner's uploads that are waiting for chunks. */
async function openUploads(store: ChunkStore, folders: OwnerFolders): Promise<{ upload: Upload; entry: Entry }[]> {
  const keys = new Set((await store.list(folders.reservations)).map((name) => parseName(name).key));
  const found: { upload: Upload; entry: Entry }[] = [];
  await inBatches([...keys], async (key) => {
    const upload = new Upload(store, folders, key);
    const entry = await upload.log.latest();
    if (entry?.state.phase === 'open') found.push({ upload, entry });
  });
  return found;
}

/** Drops as few quiet uploads as will make the rest fit, the longest quiet first, and none if that is not enough. */
async function makeRoom(
  store: ChunkStore,
  { folders, key }: Upload,
  fits: (names: string[]) => boolean,
): Promise<void> {
  const quiet = (await openUploads(store, folders))
    .filter(({ upload, entry }) => upload.key !== key && !entry.state.repeat && isQuiet(entry.state))
    .sort((a, b) => lastTouched(a.entry.state) - lastTouched(b.entry.state));
  let names = await store.list(folders.reservations);
  const victims: typeof quiet = [];
  while (!fits(names)) {
    const victim = quiet.shift();
    if (!victim) return;
    victims.push(victim);
    names = names.filter((name) => parseName(name).key !== victim.upload.key);
  }
  for (const { upload, entry } of victims) await drop(upload, entry, 'evicted');
}

/**
 * Counts an upload against its owner's limits, or throws. It writes and then looks, so that of two racing requests at
 * least one sees the other. A file that is `whole` in its first request does not wait, so others' sizes do not bar it.
 */
export async function reserve(settings: Settings, upload: Upload, state: State, whole = false): Promise<void> {
  const { store } = settings;
  const folder = upload.folders.reservations;
  if (state.repeat) {
    await store.create(`${folder}/${upload.key}.${state.token}.0${UNCOUNTED}`, new Uint8Array());
    return;
  }
  const name = `${upload.key}.${state.token}.${state.reserved}`;
  const errorFor = (names: string[]) =>
    excess(
      settings,
      whole
        ? names.map((other) => (other === name || other.endsWith(UNCOUNTED) ? other : parseName(other).key))
        : names,
    );
  await store.create(`${folder}/${name}`, new Uint8Array());
  if (!errorFor(await store.list(folder))) return;
  await reclaim(store, upload.folders);
  await makeRoom(store, upload, (names) => !errorFor(names));
  const error = errorFor(await store.list(folder));
  if (!error) return;
  await store.remove(folder, [name]);
  throw error;
}
