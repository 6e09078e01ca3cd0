import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import { drop } from '../uploads/dropping.ts';
import { digestOfText, type OwnerFolders } from '../uploads/keys.ts';
import { openUploads } from '../uploads/reservations.ts';

/** Drops an owner's uploads under an identifier. One that is being assembled is past cancelling. */
export async function cancel({ store, protocol }: Settings, folders: OwnerFolders, identifier: string): Promise<void> {
  const key = digestOfText(protocol.name, identifier);
  const digest = digestOfText(identifier);
  for (const { upload, entry: seen } of await openUploads(store, folders)) {
    if (upload.key !== key && seen.state.identifier !== digest) continue;
    let entry: typeof seen | undefined = seen;
    const count = attemptCounter();
    while (entry?.state.token === seen.state.token && entry.state.phase === 'open') {
      count();
      entry = (await drop(upload, entry, 'cancelled')) ?? (await upload.log.latest());
    }
  }
}
