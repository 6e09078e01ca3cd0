import type { ChunkStore } from '../stores/chunk-store.ts';
import { noteName } from '../uploads/chunk-digest.ts';
import type { Upload } from '../uploads/upload.ts';
import { type Entry, isUnfinished } from '../uploads/upload-log.ts';
import type { Arrival } from './arrival.ts';

interface Placing {
  /** The chunk was not there before. */
  readonly isNew: boolean;
  /** The record that holds now. Unset if the chunk's place was taken, or if the upload has ended meanwhile. */
  readonly latest?: Entry;
}

/** Puts a chunk into its upload, unless it `isStored` already, and into the upload's spare. */
export async function place(
  store: ChunkStore,
  upload: Upload,
  entry: Entry,
  { body, facts: { name, digest, isFirst, isLast } }: Arrival,
  isStored: boolean,
): Promise<Placing> {
  const { token, spare } = entry.state;
  const publish = (into: string) => body.staged.publish(`${upload.chunkFolder(into)}/${name}`);
  const note = noteName(name, digest);
  const isNew = !isStored && (await publish(token));
  if (!isNew && !isStored) return { isNew };
  if (isNew && !(isFirst && isLast)) await store.create(`${upload.digestFolder(token)}/${note}`, new Uint8Array());
  if (spare) await publish(spare);
  const latest = await upload.log.refresh(entry);
  const { state } = latest;
  if (state.token !== token || !isUnfinished(state)) {
    // The upload's keys may have been cleared away before these were written.
    if (isNew) await store.remove(upload.chunkFolder(token), [name]);
    if (isNew) await store.remove(upload.digestFolder(token), [note]);
    return { isNew };
  }
  if (state.spare && state.spare !== spare) await publish(state.spare);
  return { isNew, latest };
}
