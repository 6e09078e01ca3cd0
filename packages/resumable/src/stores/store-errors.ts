import { MultipartError } from '@partwise/core';
import type { ChunkStore } from './chunk-store.ts';

/** The cause's own message stays out of this one, which may reach the client: it can hold paths and keys. */
export function storeFailed(cause: unknown): never {
  if (cause instanceof MultipartError) throw cause;
  const message = "The store of chunks failed. Send the chunk again; if that fails too, see this error's cause.";
  throw new MultipartError('STORAGE_FAILED', message, { cause });
}

async function* guarded(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncIterable<Uint8Array> {
  try {
    yield* source;
  } catch (error) {
    storeFailed(error);
  }
}

/** The same store, failing only with `STORAGE_FAILED`. A staged chunk's other calls are made by a form, which does that. */
export function withStoreErrors(store: ChunkStore): ChunkStore {
  return {
    borrows: store.borrows,
    create: (key, bytes) => store.create(key, bytes).catch(storeFailed),
    has: (key) => store.has(key).catch(storeFailed),
    read: (key) => store.read(key).then((source) => source && guarded(source), storeFailed),
    async locate(folder, names) {
      const chunks = await store.locate(folder, names).catch(storeFailed);
      return { ...chunks, read: (index, start, target) => chunks.read(index, start, target).catch(storeFailed) };
    },
    list: (folder) => store.list(folder).catch(storeFailed),
    remove: (folder, names) => store.remove(folder, names).catch(storeFailed),
    stage() {
      const staged = store.stage();
      return {
        ...staged,
        read: () => guarded(staged.read()),
        publish: (key) => staged.publish(key).catch(storeFailed),
      };
    },
  };
}
