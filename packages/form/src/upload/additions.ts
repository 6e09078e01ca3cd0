import { nothing, untilAborted } from '../storage/maybe-async.ts';
import type { IncomingFile, Storage } from '../storage/storage-types.ts';
import { commit } from './commit.ts';
import type { Entry } from './entry.ts';
import type { Upload } from './upload.ts';

/** A file to add, and the function that stages and writes it. */
export interface Addition {
  readonly info: IncomingFile;
  write(entry: Entry): Promise<void>;
}

/** Stores more files in a committed upload, all or nothing. They then stay or go with the others. */
export function addFiles(upload: Upload, storage: Storage, additions: readonly Addition[]): Promise<Entry[]> {
  if (additions.length === 0) return Promise.resolve([]);
  const { concurrent } = upload.sessionOf(storage, additions[0].info);
  const entries = additions.map(() => upload.newEntry());

  function stop(error: unknown): void {
    for (const entry of entries) entry.abort(error);
  }

  async function store(): Promise<void> {
    try {
      for (const [index, entry] of entries.entries()) {
        entry.throwIfAborted();
        // The app's stream may never end, and must not hold a rollback up.
        await untilAborted(additions[index].write(entry), entry.signal);
      }
      await commit(entries, stop);
      entries[0].throwIfAborted();
      await upload.adopt(entries);
    } catch (error) {
      // A rollback that is under way undoes these with the rest, in their order.
      if (upload.state !== 'undone') await upload.drop(entries, error);
      throw error;
    }
  }

  const stored = concurrent ? upload.queue.beside(store()) : (upload.queue.run(store) as Promise<void>);
  return stored.then(() => entries);
}

/** A handler that has failed may no longer be listening to its additions, and that must not end the process. */
export function forHandler<Result>(upload: Upload, adding: () => Promise<Result>): Promise<Result> {
  const result: Promise<Result> = (async () => adding())().catch((error) => {
    if (upload.failed) result.catch(nothing);
    throw error;
  });
  return result;
}
