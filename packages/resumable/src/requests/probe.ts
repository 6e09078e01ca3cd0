import { mayResume } from '../decision/restart.ts';
import { contradiction } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { ChunkStore } from '../stores/chunk-store.ts';
import type { Completeness } from '../uploads/completeness.ts';
import type { Found } from '../uploads/find-upload.ts';
import { isLast, nameOf } from '../uploads/layout.ts';
import { noteRestart, startsFile } from '../uploads/restarts.ts';
import { isLive } from '../uploads/upload-log.ts';

/** Whether the client may skip a chunk. It never may for an upload that has ended: sending a file again is a new one. */
export async function probe(
  store: ChunkStore,
  completeness: Completeness,
  found: Found,
  chunk: Chunk,
): Promise<boolean> {
  if (startsFile(chunk)) await noteRestart(found, chunk, 'probe');
  const state = found.entry?.state;
  if (!state || !isLive(state) || !mayResume(state, chunk.reusableId) || contradiction(state.claims, chunk))
    return false;
  const folder = found.upload.chunkFolder(state.token);
  // After a crash in assembly every chunk is there. The last is asked for again, so that a request comes to finish it.
  if (isLast(chunk) && (await completeness.pieces(folder, state))) return false;
  return store.has(`${folder}/${nameOf(chunk.place)}`);
}
