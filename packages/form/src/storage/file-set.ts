import { setMaxListeners } from 'node:events';
import type { Leftover } from '@partwise/core';
import { whileActive } from './activity.ts';
import { cancelBackstop, disposeWhenCollected } from './backstop.ts';
import type { Lifetime } from './lifetime.ts';
import { inOrder, isThenable, type Step } from './maybe-async.ts';
import { cleanupFailed } from './storage-errors.ts';
import type { IncomingFile, ReceivedFile, StagedFile } from './storage-types.ts';

/** One file in its storage. */
export interface Entry {
  readonly info: IncomingFile;
  readonly staged: StagedFile;
  /** Whether the members of `staged` that go around its `write` count. */
  readonly direct: boolean;
  /** Set once all its bytes are written. */
  file: (ReceivedFile & { location: unknown }) | undefined;
  /** Discarded or disposed. */
  gone: boolean;
}

function leftover({ info, file }: Entry, error: unknown): Leftover {
  const location = file?.location ?? (error as { location?: unknown } | undefined)?.location;
  return { field: info.name, filename: info.filename, location, error };
}

/** The files are stored and cannot be taken back, so a failure here must not fail the form. */
function confirmOne(entry: Entry): Step {
  const warn = (error: unknown) => process.emitWarning(cleanupFailed([leftover(entry, error)], error));
  try {
    const result = entry.staged.confirm?.();
    if (isThenable(result)) return Promise.resolve(result).catch(warn);
  } catch (error) {
    warn(error);
  }
}

function isTemp({ gone, staged }: Entry): boolean {
  return !gone && staged.dispose !== undefined;
}

function removeConfirmed({ staged }: Entry): Step {
  if (staged.remove) return staged.remove();
  if (staged.dispose) return staged.dispose();
  throw new TypeError("The storage has no remove(), so it cannot take back a confirmed file. Use keep: 'on-success'.");
}

/** A form's files, and what becomes of them in the end. Like a file, it does not keep the request alive. */
export class FileSet {
  readonly entries: Entry[] = [];
  readonly lifetime: Lifetime;
  disposed = false;
  #confirmed = false;
  #discarded = false;
  /** What `form.save` has made, whose temp files last as long as these. */
  #copies: FileSet[] | undefined;
  /** Files that a discard has failed to remove. The next one tries again. */
  #stuck: Set<Entry> | undefined;
  /** Calls to a storage never overlap. */
  #turn: Promise<unknown> | undefined;
  /** Set while the last turn is one that additions share: what they wait for. */
  #beforeShared: Promise<unknown> | undefined;
  /** Aborts once the files are to be discarded. */
  #additions: AbortController | undefined;
  #doomed = false;
  /** Whether temp files go once the app has let go of them. */
  #collectable = false;

  constructor(lifetime: Lifetime) {
    this.lifetime = lifetime;
  }

  /** Whether the handler's answer is to decide if the files stay. */
  get undecided(): boolean {
    return !this.#confirmed && !this.#discarded;
  }

  get discarded(): boolean {
    return this.#discarded;
  }

  /** Whether disposing has anything to do, now or once the work under way is done. */
  get hasTempFiles(): boolean {
    return this.#turn !== undefined || this.#copies !== undefined || this.lifetime.held || this.entries.some(isTemp);
  }

  /** For files that the app may never dispose. */
  disposeWhenCollected(): void {
    this.#collectable = true;
    for (const entry of this.entries) if (isTemp(entry)) disposeWhenCollected(this.lifetime, entry.staged);
    for (const copies of this.#copies ?? []) copies.disposeWhenCollected();
  }

  addCopies(copies: FileSet): void {
    this.#copies ??= [];
    this.#copies.push(copies);
    if (this.#collectable) copies.disposeWhenCollected();
  }

  /**
   * Takes in the one file that `store` commits, to share the fate of the others. Whatever decides that fate later waits
   * for it, and a discard stops it through the signal. Additions that are `together` may run at the same time.
   */
  extend(store: (signal: AbortSignal) => Promise<FileSet>, together: boolean): Promise<Entry['file']> {
    this.#additions ??= new AbortController();
    if (this.#doomed) this.#additions.abort();
    const { signal } = this.#additions;
    setMaxListeners(0, signal);
    const add = async () => {
      const added = await store(signal);
      if (this.#confirmed) await added.confirm();
      this.entries.push(...added.entries);
      if (this.#collectable) added.disposeWhenCollected();
      return added.entries[0].file;
    };
    const before = (together && this.#beforeShared) || Promise.allSettled([this.#turn]);
    const adding = whileActive(before.then(add));
    this.#beforeShared = together ? before : undefined;
    this.#turn = Promise.allSettled([this.#turn, adding]).then(() => {});
    const result: Promise<Entry['file']> = adding.catch((error) => {
      // A handler that has failed may no longer be listening, and that must not end the process.
      if (signal.aborted) result.catch(() => {});
      throw error;
    });
    return result;
  }

  /** Makes the commit final. It never fails. */
  confirm(): Step {
    this.#confirmed = true;
    return inOrder(this.entries, confirmOne);
  }

  /** Takes every file out of its storage, the last first, and returns those that remain. */
  async takeBack(): Promise<Leftover[]> {
    this.#discarded = true;
    const leftovers: Leftover[] = [];
    for (const entry of this.entries.toReversed()) {
      if (entry.gone && !this.#stuck?.delete(entry)) continue;
      this.#markGone(entry);
      try {
        await (this.#confirmed ? removeConfirmed(entry) : entry.staged.discard());
      } catch (error) {
        this.#stuck ??= new Set();
        this.#stuck.add(entry);
        leftovers.unshift(leftover(entry, error));
      }
    }
    return leftovers;
  }

  discard(): Promise<void> {
    this.#doom();
    return this.#inTurn(() => this.#discard());
  }

  /** While the handler's answer is still to decide, this waits for `settle`. */
  dispose(): Promise<void> {
    return this.#inTurn(() => this.#dispose());
  }

  /**
   * The handler has answered: files that were waiting for that stay or go. Gives no promise if there is nothing to do.
   *
   * @param dispose Whether temp files go too.
   */
  settle(succeeded: boolean, dispose = true): Promise<void> | undefined {
    if (!this.undecided && !this.hasTempFiles) {
      this.disposed ||= dispose && this.#confirmed;
      return undefined;
    }
    if (!succeeded && this.undecided) this.#doom();
    return this.#inTurn(async () => {
      try {
        if (this.undecided) await (succeeded ? this.confirm() : this.#discard());
      } finally {
        if (dispose) await this.#dispose();
      }
    });
  }

  #markGone(entry: Entry): void {
    entry.gone = true;
    if (this.#collectable) cancelBackstop(entry.staged);
  }

  #doom(): void {
    this.#doomed = true;
    this.#additions?.abort();
  }

  #inTurn(change: () => Promise<void>): Promise<void> {
    this.#beforeShared = undefined;
    const turn = this.#turn ? this.#turn.then(change, change) : change();
    this.#turn = turn;
    return whileActive(turn);
  }

  async #discard(): Promise<void> {
    if (this.lifetime.held) await this.lifetime.released();
    const leftovers = await this.takeBack();
    if (leftovers.length > 0) throw cleanupFailed(leftovers, leftovers[0].error);
  }

  async #dispose(): Promise<void> {
    if (this.lifetime.held) await this.lifetime.released();
    this.disposed ||= this.#confirmed;
    const leftovers: Leftover[] = [];
    for (const set of this.#copies ? [this, ...this.#copies] : [this]) {
      for (const entry of set.#confirmed ? set.entries : []) {
        if (!isTemp(entry)) continue;
        this.#markGone(entry);
        try {
          const pending = entry.staged.dispose?.();
          if (pending) await pending;
        } catch (error) {
          leftovers.push(leftover(entry, error));
        }
      }
    }
    if (leftovers.length > 0) throw cleanupFailed(leftovers, leftovers[0].error);
  }
}
