import { MultipartError } from '@partwise/core';
import { contentEncodingError, limitExceeded, type ResolvedLimits } from '@partwise/core/internal';
import { type BodyHead, bodyConsumed } from '../body/body-format.ts';
import type { Pace } from '../spec/pace-options.ts';
import { nextTurn } from '../storage/real-timers.ts';
import { PaceClock } from './pace.ts';
import type { BodyEvents, Transport } from './transport.ts';

/** Takes a request's body. It gets `end` or `abort` at most once, and nothing after `stop()`. None of these may throw. */
export interface BodySink {
  /** Returns false to pause the client until `resume()`. The chunk is the sink's to keep, and to lend if `ours`. */
  write(chunk: Uint8Array, ours?: boolean): boolean;
  end(): void;
  abort(error: unknown): void;
  /** True while the sink wants nothing although it has not paused. Silence then does not count, until `resume()`. */
  readonly busy?: boolean;
}

const LONGEST_TURN_MS = 10;
const BYTES_BETWEEN_CLOCK_READS = 32 * 1024;

/** Throws for a body that is not worth reading. */
export function checkHead(head: BodyHead, limits: ResolvedLimits): void {
  const error = contentEncodingError(head.header('content-encoding'));
  if (error) throw error;
  if ((head.length ?? 0) > limits.totalSize) throw limitExceeded('totalSize', limits);
}

/** A body that ends well and has none of its bytes was lost by the host, and not by the client. */
function fewerThanPromised(received: number, length: number): MultipartError {
  if (received === 0) return bodyConsumed();
  return new MultipartError('TRUNCATED', `The body ended after ${received} of ${length} bytes. Send it again.`);
}

/** Feeds a transport's bytes to a sink, no faster than it takes them and no slower than the pace allows. */
export class Pump implements BodyEvents {
  received = 0;
  readonly takesWhole: boolean;
  readonly #transport: Transport;
  readonly #sink: BodySink;
  readonly #pace: Pace;
  #state: 'unread' | 'flowing' | 'paused' | 'finished' = 'unread';
  #clock: PaceClock | undefined;
  #readClockAt = BYTES_BETWEEN_CLOCK_READS;
  #turnEndsAt: number | undefined;
  #yielding = false;

  constructor(transport: Transport, sink: BodySink, pace: Pace, takesWhole = false) {
    this.takesWhole = takesWhole;
    this.#transport = transport;
    this.#sink = sink;
    this.#pace = pace;
  }

  /** Begins to read, once. The sink may be called before this returns. */
  start(): void {
    if (this.#state !== 'unread') return;
    this.#state = 'flowing';
    this.#transport.open(this);
  }

  /** The sink wants more. */
  resume(): void {
    if (this.#state === 'unread' || this.#state === 'finished') return;
    this.#state = 'flowing';
    this.#clock?.run();
    if (!this.#yielding) this.#transport.resume();
  }

  /** The sink wants no more. Harmless after the end. */
  stop(): void {
    if (this.#finish()) this.#transport.stop(false);
  }

  onData(chunk: Uint8Array, ours?: boolean): void {
    if (this.#state === 'finished') return;
    // The sink has the error for a chunk that is not bytes.
    const length = chunk?.length ?? 0;
    this.received += length;
    this.#clock?.count(length);
    if (this.received >= this.#readClockAt) this.#yieldIfDue();
    const wantsMore = this.#sink.write(chunk, ours);
    if (!wantsMore || this.#sink.busy) this.#clock?.pause();
    if (wantsMore || this.#state !== 'flowing') return;
    this.#state = 'paused';
    this.#transport.pause();
  }

  onEnd(): void {
    const length = this.#transport.length ?? 0;
    if (this.received < length) this.onError(fewerThanPromised(this.received, length));
    else if (this.#finish()) this.#sink.end();
  }

  onError(error: unknown, silent = false): void {
    if (!this.#finish()) return;
    this.#transport.stop(silent);
    this.#sink.abort(error);
  }

  onWait(unseen = 0): void {
    if (this.#clock || this.#state === 'finished' || this.#pace.idleTimeout === Infinity) return;
    const { idleTimeout, minRate } = this.#pace;
    // A client that kept to the rate could take this much longer anyway.
    const pace = unseen > 0 ? { idleTimeout: idleTimeout + Math.ceil((unseen * 1000) / minRate), minRate } : this.#pace;
    this.#clock = new PaceClock(pace, (error) => this.onError(error, true));
    if (this.#state === 'flowing' && !this.#sink.busy) this.#clock.run();
  }

  /** A host hands over all that it has in one turn of the event loop, however long that takes to parse. */
  #yieldIfDue(): void {
    this.#readClockAt = this.received + BYTES_BETWEEN_CLOCK_READS;
    const now = performance.now();
    this.#turnEndsAt ??= now + LONGEST_TURN_MS;
    if (now < this.#turnEndsAt) return;
    this.#turnEndsAt = undefined;
    this.#yielding = true;
    this.#transport.pause();
    nextTurn(() => {
      this.#yielding = false;
      if (this.#state === 'flowing') this.#transport.resume();
    });
  }

  /** False if it had finished already. */
  #finish(): boolean {
    if (this.#state === 'finished') return false;
    this.#state = 'finished';
    this.#clock?.stop();
    return true;
  }
}
