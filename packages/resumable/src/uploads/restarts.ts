import { afterRestart } from '../decision/restart.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { Found } from './find-upload.ts';
import { isFirst, isLast } from './layout.ts';
import { isLive } from './upload-log.ts';

/** Whether a chunk is the first of several. */
export function startsFile(chunk: Chunk): boolean {
  return isFirst(chunk) && !isLast(chunk);
}

/** Records that a file's first chunk is on its way. */
export async function noteRestart({ upload, entry }: Found, chunk: Chunk, by: 'probe' | 'chunk'): Promise<void> {
  const next = entry && isLive(entry.state) && afterRestart(entry.state, by, chunk.reusableId);
  if (next) await upload.change(entry, next);
}
