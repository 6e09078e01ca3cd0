// A client that sends in parallel may bring the last chunk before it has agreed with all the others. But it asks about
// each chunk first. Under a name, a stored chunk that is asked about is owed, and the file waits until it has come again.
import type { ChunkStore } from '../stores/chunk-store.ts';
import type { Upload } from './upload.ts';

/** Marks those of these chunks that are stored. */
export async function owe(store: ChunkStore, upload: Upload, token: string, names: Iterable<string>): Promise<void> {
  for (const name of names) {
    if (await store.has(`${upload.chunkFolder(token)}/${name}`))
      await store.create(`${upload.owedFolder(token)}/${name}`, new Uint8Array());
  }
}

export function settle(store: ChunkStore, upload: Upload, token: string, name: string): Promise<void> {
  return store.remove(upload.owedFolder(token), [name]);
}

export function owedChunks(store: ChunkStore, upload: Upload, token: string): Promise<string[]> {
  return store.list(upload.owedFolder(token));
}
