import type { MultipartError } from '@partwise/core';
import { refusal } from '@partwise/core/internal';
import type { Pace } from '../spec/pace-options.ts';
import { nextTurn } from '../storage/real-timers.ts';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Counts the time that is spent waiting for a client. It starts anew whenever a period's worth of bytes has come. */
export class PaceClock {
  readonly #pace: Pace;
  readonly #onTimeout: (error: MultipartError) => void;
  #bytes = 0;
  #waited = 0;
  /** Unset while the wait is our side's. */
  #since: number | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(pace: Pace, onTimeout: (error: MultipartError) => void) {
    this.#pace = pace;
    this.#onTimeout = onTimeout;
  }

  run(): void {
    this.#since ??= performance.now();
    this.#timer ??= this.#wakeIn(this.#pace.idleTimeout - this.#waited);
  }

  pause(): void {
    if (this.#since !== undefined) this.#waited += performance.now() - this.#since;
    this.#since = undefined;
  }

  count(bytes: number): void {
    const { idleTimeout, minRate } = this.#pace;
    this.#bytes += bytes;
    if (this.#bytes * 1000 < minRate * idleTimeout) return;
    this.#bytes = this.#waited = 0;
    if (this.#since !== undefined) this.#since = performance.now();
  }

  stop(): void {
    this.#since = undefined;
    clearTimeout(this.#timer);
  }

  #wakeIn(ms: number): NodeJS.Timeout {
    // Timers run before I/O: after a blocked event loop, bytes may be waiting in the socket.
    return setTimeout(() => nextTurn(() => this.#check()), Math.min(Math.max(Math.ceil(ms), 1), LONGEST_TIMER_MS));
  }

  #check(): void {
    this.#timer = undefined;
    if (this.#since === undefined) return;
    const { idleTimeout, minRate } = this.#pace;
    const left = idleTimeout - this.#waited - (performance.now() - this.#since);
    if (left > 0) {
      this.#timer = this.#wakeIn(left);
      return;
    }
    const message =
      this.#bytes === 0
        ? `The client sent nothing for ${idleTimeout} ms. Send it again, or raise idleTimeout.`
        : `The client sent only ${this.#bytes} bytes in ${idleTimeout} ms, under ${minRate} a second. Send it again, or lower minRate or raise idleTimeout.`;
    this.#onTimeout(refusal('TIMEOUT', message));
  }
}
