import { cleanupRequest, limitConcurrency } from '@partwise/form/internal';
import type { Dropbox, files } from 'dropbox';
import { tagsOf } from './api-errors.ts';
import type { Call } from './retries.ts';

/** A file that a form has put at a path, and may yet take back. */
export interface Write {
  readonly path: string;
  /** A later form's rollback brings it back under a new revision. */
  written: files.FileMetadata;
  replaced: files.FileMetadata | undefined;
}

/** The file at a path, if there is one. */
export async function lookUp(client: Dropbox, path: string, call: Call): Promise<files.FileMetadata | undefined> {
  try {
    const entry = await call(() => client.filesGetMetadata({ path }));
    return entry['.tag'] === 'file' ? entry : undefined;
  } catch (error) {
    if (!/^not_(?:found|folder)$/.test(tagsOf(error)[1])) throw error;
  }
}

/** A storage's writes that are neither confirmed nor taken back. One may lie over another, and they end in any order. */
export class OpenWrites {
  readonly #client: Dropbox;
  readonly #open = new Set<Write>();
  readonly #inTurn = limitConcurrency(1);

  constructor(client: Dropbox) {
    this.#client = client;
  }

  add(write: Write): void {
    this.#open.add(write);
  }

  /** From now on, taking it back puts nothing in its place. */
  confirm(write: Write): void {
    write.replaced = undefined;
    this.#open.delete(write);
  }

  /** One at a time, since each may change what another has to put back. */
  takeBack(write: Write, call: Call): Promise<void> {
    return this.#inTurn(() => this.#takeBack(write, call).finally(() => this.#open.delete(write)));
  }

  async #takeBack(write: Write, call: Call): Promise<void> {
    const { path, written, replaced } = write;
    const current = await lookUp(this.#client, path, call);
    if (current?.rev !== written.rev) {
      const later = [...this.#open].find((each) => each.replaced?.rev === written.rev);
      if (later) later.replaced = replaced;
      else if (this.#mayBeRestored(current, written))
        throw new Error('The file there may be this one, or a copy of it.');
      return;
    }
    if (replaced) return this.#restore(path, replaced.rev, written.rev, call);
    await call(() => this.#client.filesDeleteV2({ path, parent_rev: written.rev })).catch((error) => {
      // An earlier try has deleted it, or another writer has replaced it.
      if (!tagsOf(error).some((tag) => tag === 'not_found' || tag === 'conflict')) throw error;
    });
  }

  /** By a rollback in another process. Another form's write of the same bytes in the same second looks no different. */
  #mayBeRestored(current: files.FileMetadata | undefined, written: files.FileMetadata): boolean {
    return current?.content_hash === written.content_hash && current?.client_modified === written.client_modified;
  }

  /** A restore takes no condition. So the history is read afterwards, and a write that it has covered is restored in turn. */
  async #restore(path: string, rev: string, over: string, call: Call): Promise<void> {
    const restored = await call(() => this.#client.filesRestore({ path, rev }));
    for (const each of this.#open) if (each.written.rev === rev) each.written = restored;
    const history = await cleanupRequest(() => this.#client.filesListRevisions({ path, limit: 10 })).catch(
      () => undefined,
    );
    const [latest, ...older] = history?.result.entries ?? [];
    if (latest?.rev !== restored.rev) return;
    const between = older.slice(
      0,
      Math.max(
        older.findIndex((each) => each.rev === over),
        0,
      ),
    );
    // A try whose response was lost has left a revision too.
    const covered = between.find((each) => !this.#mayBeRestored(each, restored));
    if (covered) await this.#restore(path, covered.rev, restored.rev, call);
  }
}
