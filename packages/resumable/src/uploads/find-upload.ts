import { contradiction } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import { currentEntry } from './dropping.ts';
import { digestOfText, type OwnerFolders } from './keys.ts';
import { Upload } from './upload.ts';
import { type Entry, isLive, type State } from './upload-log.ts';

/** Whose request it is, and where it was sent. */
export interface Address {
  readonly folders: OwnerFolders;
  /** A digest of the URL's path. */
  readonly route: string;
}

/** The log that a chunk belongs to, and its latest record. */
export interface Found {
  readonly upload: Upload;
  readonly entry: Entry | undefined;
}

export function isAt({ route }: Address, state: State): boolean {
  return (state.route ?? route) === route;
}

/**
 * An identifier has further logs for uploads that come beside its first: to another path, or under a name with other
 * sizes. The chunk's is the one whose live upload it fits, or else the first that is free.
 */
export async function findUpload({ store, protocol }: Settings, address: Address, chunk: Chunk): Promise<Found> {
  const { filename, size, count, chunkSize } = chunk.claims;
  const sizes = JSON.stringify([filename, size, count, chunkSize]);
  let free: Found | undefined;
  for (const more of chunk.reusableId ? [[], [sizes], [sizes, address.route]] : [[], [address.route]]) {
    const upload = new Upload(store, address.folders, digestOfText(protocol.name, chunk.id, ...more));
    const entry = await currentEntry(upload);
    if (!entry || !isLive(entry.state)) free ??= { upload, entry };
    else if (isAt(address, entry.state) && !(chunk.reusableId && contradiction(entry.state.claims, chunk)))
      return { upload, entry };
  }
  // The last log's key has all that could keep the chunk out of it.
  return free as Found;
}
