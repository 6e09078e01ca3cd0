import { randomUUID } from 'node:crypto';
import type { MultipartError } from '@partwise/core';
import type { FileClaims } from '../protocols/protocol.ts';
import type { Receipt } from '../resumable-types.ts';
import { type ChunkStore, gather } from '../stores/chunk-store.ts';

/** What ranges have shown of their pattern. */
export interface RangePattern {
  /** The length of the first range to come that did not end the file. */
  readonly step?: number;
  readonly exclusive?: boolean;
  /** The start of the range that ends the file. */
  readonly tail?: number;
  /** Some range is not one of the steps, so only a listing tells which are stored. */
  readonly uneven?: boolean;
}

/** The request that found every chunk there. */
export interface Closing {
  /** Its chunk's name. */
  readonly name: string;
  /** A digest of its path and fields. */
  readonly request: string;
}

/** An upload's whole state, as one record holds it. */
export interface State {
  readonly phase: 'open' | 'assembling' | 'done' | 'refused' | 'closed';
  readonly token: string;
  /** In milliseconds since 1970. `null` is never. Once closed, the time from which another sweep may erase the log. */
  readonly expires: number | null;
  readonly claims: FileClaims;
  readonly mediaType?: string;
  /** The bytes that it counts for against its owner's limit. */
  readonly reserved: number;
  readonly ranges?: RangePattern;
  /** While assembling: when another request may take over. */
  readonly lease?: number;
  /** Some attempt has reached the storage's commit, and may have left the file there. */
  readonly committing?: boolean;
  readonly receipt?: Receipt;
  readonly error?: Pick<MultipartError, 'code' | 'message' | 'detail' | 'limit' | 'max' | 'accept'>;
  /** A digest of the client's identifier, by which a cancel finds it. */
  readonly identifier?: string;
  /** A digest of the path that its chunks are sent to. */
  readonly route?: string;
  /** The name of the chunk that opened it. */
  readonly opener?: string;
  /** When a chunk last came, to within a minute. */
  readonly touched?: number;
  /** Only earlier releases set it: a second token, with the chunks that have come since the first came again. */
  readonly spare?: string;
  /** Its name has had another sending. `'replaced'`: that one was left unfinished, and its client may yet go on. */
  readonly shared?: 'again' | 'replaced';
  /** Two different files have been sent as this upload. */
  readonly disputed?: boolean;
  /** Set from the first attempt at assembly. */
  readonly closing?: Closing;
  /** By chunk name: of the closing chunk, and once done, of all. */
  readonly digests?: Readonly<Record<string, string>>;
  /** The assemblies in a row that have failed, outages apart. */
  readonly failures?: number;
  /** A client is known to be starting again, so the next chunk may open an upload, whichever it is. */
  readonly starting?: boolean;
  /** Its client asks about a chunk before it first sends it, so a chunk that comes again unasked is a retry. */
  readonly asks?: boolean;
  /** Set if a file was finished before this upload, with what is still needed of that. */
  readonly earlier?: Finished;
  /** Every chunk so far has been answered with the receipt of `earlier`, so it takes none of its owner's room. */
  readonly repeat?: 'retries';
}

/** What later requests need to know of an upload that has ended. */
export type Finished = Partial<Pick<State, 'receipt' | 'digests' | 'expires'>>;

/** A record, with its place in the log. */
export interface Entry {
  readonly version: number;
  readonly state: State;
}

/** Stands for a record that a power cut has left unreadable. */
const LOST: State = { phase: 'closed', token: '', expires: 0, claims: {}, reserved: 0 };

export const TOUCH_INTERVAL = 60_000;
export const QUIET_TIME: number = 3 * TOUCH_INTERVAL;
/** How long a client that goes on with a lost upload is stopped: longer than a laptop sleeps with the page open. */
export const NOTICE_TIME: number = 30 * 24 * 3_600_000;

export function deadline(milliseconds: number): number | null {
  return milliseconds === Infinity ? null : Math.ceil(Date.now() + milliseconds);
}

export function isLive({ phase, expires, lease = 0 }: State): boolean {
  return phase !== 'closed' && Date.now() < Math.max(expires ?? Infinity, lease);
}

/** No chunk has come for so long that its client has probably gone. */
export function isQuiet(state: State, now: number = Date.now()): boolean {
  return now - lastTouched(state) >= QUIET_TIME;
}

export function lastTouched({ touched, token }: State): number {
  return touched ?? Number.parseInt(token, 10);
}

/** The tokens whose chunks must stay. */
export function tokensHeld(state: State | undefined): string[] {
  if (!state) return [];
  return [...(isUnfinished(state) ? [state.token] : []), ...(state.spare ? [state.spare] : [])];
}

export function isUnfinished({ phase }: State): boolean {
  return phase === 'open' || phase === 'assembling';
}

/**
 * The states of the uploads under one identifier, as numbered records of which the highest holds. Only one writer can
 * create the next number, which makes each change a compare-and-swap.
 */
export class UploadLog {
  readonly #store: ChunkStore;
  readonly #folder: string;

  constructor(store: ChunkStore, folder: string) {
    this.#store = store;
    this.#folder = folder;
  }

  async latest(): Promise<Entry | undefined> {
    for (let missing = -1; ; ) {
      const version = (await this.#versions()).reduce((a, b) => Math.max(a, b), -1);
      if (version < 0) return undefined;
      if (version === missing) return { version, state: LOST };
      const entry = await this.#read(version);
      if (entry) return entry;
      missing = version;
    }
  }

  /** The record that follows this one, if there is one yet. */
  after({ version }: Entry): Promise<Entry | undefined> {
    return this.#read(version + 1);
  }

  /** The latest record, without a listing. It stops at one that ends the upload, or belongs to another. */
  async refresh(entry: Entry): Promise<Entry> {
    const next = await this.after(entry);
    if (!next) return entry;
    return isUnfinished(next.state) && next.state.token === entry.state.token ? this.refresh(next) : next;
  }

  /** Replaces `previous`, unless another writer has. */
  async append(previous: Entry | undefined, state: State): Promise<Entry | undefined> {
    if (!(await this.holds(previous))) return undefined;
    const version = previous ? previous.version + 1 : 0;
    const key = this.#key(version);
    const bytes = Buffer.from(JSON.stringify({ ...state, nonce: randomUUID() }));
    // A write whose answer was lost may have succeeded: the nonce tells.
    const isOurs = async () => (await this.#bytes(version))?.equals(bytes) === true;
    const created = await this.#store.create(key, bytes).catch(async (error) => {
      if (await isOurs()) return true;
      throw error;
    });
    return created || (await isOurs()) ? { version, state } : undefined;
  }

  /** Whether a record is still there, or the log still empty. A sweep frees numbers, which a stale writer could take. */
  async holds(entry: Entry | undefined): Promise<boolean> {
    if (!entry) return (await this.#versions()).length === 0;
    return entry.state === LOST || (await this.#read(entry.version))?.state.token === entry.state.token;
  }

  /** Removes a closed record and those before it: itself last, so that no earlier one comes to hold again. */
  async erase(closed: Entry): Promise<void> {
    const earlier = (await this.#versions()).filter((version) => version < closed.version);
    for (const versions of [earlier, [closed.version]]) {
      await this.#store.remove(
        this.#folder,
        versions.map((version) => `${version}.json`),
      );
    }
  }

  #key(version: number): string {
    return `${this.#folder}/${version}.json`;
  }

  async #versions(): Promise<number[]> {
    const names = await this.#store.list(this.#folder);
    return names.filter((name) => /^\d+\.json$/.test(name)).map((name) => Number.parseInt(name, 10));
  }

  async #bytes(version: number): Promise<Buffer | undefined> {
    const source = await this.#store.read(this.#key(version));
    return source && gather(source);
  }

  async #read(version: number): Promise<Entry | undefined> {
    const bytes = await this.#bytes(version);
    try {
      return bytes && { version, state: JSON.parse(bytes.toString()) };
    } catch {
      return { version, state: LOST };
    }
  }
}
