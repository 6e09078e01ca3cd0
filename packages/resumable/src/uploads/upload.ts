import type { ChunkStore } from '../stores/chunk-store.ts';
import { type OwnerFolders, parseName } from './keys.ts';
import { type Entry, isUnfinished, type State, tokensHeld, UploadLog } from './upload-log.ts';

/** The keys under one identifier of one owner. */
export class Upload {
  readonly folders: OwnerFolders;
  /** The digest of the identifier. */
  readonly key: string;
  readonly log: UploadLog;
  readonly #store: ChunkStore;

  constructor(store: ChunkStore, folders: OwnerFolders, key: string) {
    this.#store = store;
    this.folders = folders;
    this.key = key;
    this.log = new UploadLog(store, `${folders.logs}/${key}`);
  }

  chunkFolder(token: string): string {
    return `${this.folders.chunks}/${this.key}.${token}`;
  }

  digestFolder(token: string): string {
    return `${this.chunkFolder(token)}.digests`;
  }

  owedFolder(token: string): string {
    return `${this.chunkFolder(token)}.owed`;
  }

  async removeChunks(token: string): Promise<void> {
    for (const folder of [this.chunkFolder(token), this.digestFolder(token), this.owedFolder(token)])
      await this.#store.remove(folder, await this.#store.list(folder));
  }

  /** Appends a record, and clears up what that leaves unused. `undefined` if another writer was quicker. */
  async change(previous: Entry | undefined, state: State): Promise<Entry | undefined> {
    const entry = await this.log.append(previous, state);
    if (entry && previous) await this.tidy(previous.state, state);
    return entry;
  }

  /** As `change`, for some of the record's properties. It appends nothing if they are as they were. */
  async amend(entry: Entry, change: Partial<State>): Promise<Entry | undefined> {
    const state = { ...entry.state, ...change };
    return JSON.stringify(state) === JSON.stringify(entry.state) ? entry : this.change(entry, state);
  }

  /**
   * Clears up what one state held and the next does not. The outcome stands if this fails, and the next sweep removes what is left.
   * The chunks go in the background: a crash before the app hears of the file would cost more than one that leaves them.
   */
  async tidy(before: State, after: State): Promise<void> {
    const kept = tokensHeld(after);
    for (const token of tokensHeld(before)) {
      if (!kept.includes(token)) this.removeChunks(token).catch(process.emitWarning);
    }
    if (isUnfinished(before) && !kept.includes(before.token)) {
      await this.release(before.token).catch(process.emitWarning);
    }
  }

  /** Stops counting an upload against its owner's limits. */
  async release(token: string): Promise<void> {
    const { reservations } = this.folders;
    const names = (await this.#store.list(reservations)).filter((name) => parseName(name).token === token);
    await this.#store.remove(reservations, names);
  }
}
