import { contradiction } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { ChunkStore } from '../stores/chunk-store.ts';
import type { Completeness } from '../uploads/completeness.ts';
import type { Found } from '../uploads/find-upload.ts';
import { isLast, nameOf } from '../uploads/layout.ts';
import { isLive, isUnfinished } from '../uploads/upload-log.ts';

/** Whether the client may skip a chunk. It never may under a name, or once the upload has ended. */
export async function maySkip(
  store: ChunkStore,
  completeness: Completeness,
  { upload, entry }: Found,
  chunk: Chunk,
): Promise<boolean> {
  const state = entry?.state;
  if (chunk.reusableId || !state || !isLive(state) || !isUnfinished(state)) return false;
  if (state.repeat || contradiction(state.claims, chunk)) return false;
  const folder = upload.chunkFolder(state.token);
  const name = nameOf(chunk.place);
  if (!(await store.has(`${folder}/${name}`))) return false;
  // After a failed assembly every chunk is there, and a request must still come to finish the file. A client that
  // starts again will ask about the last chunk, and one that retries about the chunk whose request failed.
  const mayFinish = isLast(chunk) || name === (state.closing?.name ?? name);
  return !(mayFinish && (await completeness.pieces(folder, state)));
}
