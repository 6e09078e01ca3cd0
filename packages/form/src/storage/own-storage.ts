import { LOANS } from '@partwise/core/internal';
import type { Step } from './maybe-async.ts';
import type { ReceivedFile, StagedFile, Storage } from './storage-types.ts';

/** What a storage of ours allows beyond the public contract. */
export interface Traits {
  /**
   * `'in-turn'`, the default: one file at a time. `'together'`: a form's commits overlap. `'last'`: a commit replaces
   * something or cannot be undone, so it comes after every `prepare` and all other commits.
   */
  readonly commit?: 'in-turn' | 'together' | 'last';
  /** The next file may be staged while a small file's `end` is pending. */
  readonly overlaps?: boolean;
  /** It holds the bytes that it keeps past a `write`, and shows them to no one once it has released them. */
  readonly borrows?: boolean;
  /** It keeps whole files in memory. */
  readonly inMemory?: boolean;
}

/** Bytes that are already stored, in order, where a storage may be able to copy them without reading them. */
export interface CopySource {
  readonly size: number;
  /** Whole files on disk. */
  readonly paths?: readonly string[];
  /** Objects in S3, as that storage describes them. */
  readonly objects?: unknown;
}

/** A file in a storage of ours. It must also work without these calls, which an app's wrapper does not pass on. */
export interface OwnFile<Location = unknown> extends StagedFile<Location> {
  /** Asks the name and does all that can fail, short of publishing. Called in the files' order, before `commit`. */
  prepare?(file: ReceivedFile): Step;
  /** In place of all `write`s. False if it has taken nothing, and wants the bytes. */
  copyFrom?(source: CopySource): Promise<boolean>;
  /** Where another storage can copy the file from. */
  source?(): CopySource | undefined;
  /** Called before the first write if the file is to have a `hash`, so that the storage need not make its own. */
  willBeHashed?(algorithm: string): void;
}

type Marks = WeakMap<Storage['open'], { traits: Traits; loans: object }>;

const MARKS = Symbol.for('partwise.storageTraits.v1');

/** By `open`, so that `{ ...storage, open }` is the app's own. All copies of this package in a process have the same. */
function marks(): Marks {
  const global = globalThis as { [MARKS]?: Marks };
  global[MARKS] ??= new WeakMap();
  return global[MARKS];
}

export function ownStorage<Store extends Storage<unknown, never>>(storage: Store, traits: Traits): Store {
  marks().set(storage.open as Storage['open'], { traits, loans: LOANS });
  return storage;
}

/** `undefined` for an app's storage. */
export function traitsOf(storage: Storage<unknown, never>): Traits | undefined {
  const mark = marks().get(storage.open as Storage['open']);
  // Another copy's holds on our bytes do not count.
  return mark && mark.loans !== LOANS ? { ...mark.traits, borrows: false } : mark?.traits;
}
