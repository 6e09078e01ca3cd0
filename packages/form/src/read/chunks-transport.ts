import type { BodyHead } from '../body/body-format.ts';
import { nothing } from '../storage/maybe-async.ts';
import type { BodyEvents, Transport } from './transport.ts';

export type Chunks = Iterator<Uint8Array> | AsyncIterator<Uint8Array>;

/** A body that is pulled a chunk at a time. A host's transport says where its chunks come from. */
export abstract class PulledTransport implements Transport {
  /** Whether each chunk's buffer is its reader's alone. */
  protected ownsChunks = false;
  #chunks: Chunks | undefined;
  /** Set until the body has ended or is no longer wanted. */
  #events: BodyEvents | undefined;
  #paused = false;
  #pulling = false;

  abstract header(name: string): string | undefined;

  abstract onClose(listener: (reason: () => Error) => void): (() => void) | undefined;

  protected abstract chunks(events: BodyEvents): Chunks;

  open(events: BodyEvents): void {
    this.#events = events;
    this.resume();
  }

  pause(): void {
    this.#paused = true;
  }

  resume(): void {
    this.#paused = false;
    if (!this.#pulling) this.#pull();
  }

  stop(_silent: boolean): void {
    this.#events = undefined;
    // Not waited for: an iterator that is stuck in `next` would hold the error back.
    (async () => this.#chunks?.return?.())().catch(nothing);
  }

  async #pull(): Promise<void> {
    this.#pulling = true;
    try {
      while (this.#events && !this.#paused) {
        this.#chunks ??= this.chunks(this.#events);
        const { done, value } = await this.#chunks.next();
        if (done) return this.#end();
        this.#events?.onData(value, this.ownsChunks);
      }
    } catch (error) {
      this.#events?.onError(error);
    } finally {
      this.#pulling = false;
    }
  }

  #end(): void {
    const events = this.#events;
    this.#events = undefined;
    events?.onEnd();
  }
}

const NO_HEADERS: BodyHead = { header: () => undefined };

/** Bytes that no client is sending, such as a body that has been read already, or a file's stored chunks. */
export class ChunksTransport extends PulledTransport {
  readonly decoded: boolean;
  readonly length: number | undefined;
  readonly #source: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  readonly #head: BodyHead;

  constructor(source: Iterable<Uint8Array> | AsyncIterable<Uint8Array>, head: BodyHead = NO_HEADERS) {
    super();
    this.decoded = head.decoded === true;
    this.length = head.length;
    this.#source = source;
    this.#head = head;
  }

  header(name: string): string | undefined {
    return this.#head.header(name);
  }

  onClose(): undefined {}

  protected chunks(): Chunks {
    const source = this.#source;
    return Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }
}
