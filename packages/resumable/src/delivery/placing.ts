import type { ChunkStore } from '../stores/chunk-store.ts';
import { noteName } from '../uploads/chunk-digest.ts';
import { settle } from '../uploads/owed-chunks.ts';
import type { Upload } from '../uploads/upload.ts';
import { type Entry, isUnfinished } from '../uploads/upload-log.ts';
import type { Arrival } from './arrival.ts';

interface Placing {
  /** The chunk was not there before. */
  readonly isNew: boolean;
  /** The record that holds now. Unset if the chunk's place was taken, or if the upload has ended meanwhile. */
  readonly latest?: Entry;
}

/** Puts a chunk into its upload, unless it `isStored` already. */
export async function place(
  store: ChunkStore,
  upload: Upload,
  entry: Entry,
  { body, facts: { name, digest, isFirst, isLast, byName, parallel } }: Arrival,
  isStored: boolean,
): Promise<Placing> {
  const { token, spare } = entry.state;
  const publish = (into: string) => body.staged.publish(`${upload.chunkFolder(into)}/${name}`);
  const note = noteName(name, digest);
  const isNew = !isStored && (await publish(token));
  if (!isNew && !isStored) return { isNew };
  if (isNew && !(isFirst && isLast)) await store.create(`${upload.digestFolder(token)}/${note}`, new Uint8Array());
  if (byName && parallel) await settle(store, upload, token, name);
  if (spare) await publish(spare);
  const latest = await upload.log.refresh(entry);
  if (latest.state.token === token && isUnfinished(latest.state)) return { isNew, latest };
  // The upload's keys may have been cleared away before these were written.
  if (isNew) await store.remove(upload.chunkFolder(token), [name]);
  if (isNew) await store.remove(upload.digestFolder(token), [note]);
  return { isNew };
}
