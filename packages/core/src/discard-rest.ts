/** The most of an unwanted body that is read so that its client can hear the answer. An ordinary mistake stays under it. */
export const DISCARD_BYTES: number = 2 * 1024 ** 3;
/** For that long, the client must send this many bytes in each period. */
const PERIOD_BYTES = 1024;
const PERIOD_MS = 10_000;

/** Counts what is spent on an unwanted body, and calls back once when that is too much or the client falls behind. */
export class DiscardBudget {
  readonly #onSpent: () => void;
  #left = DISCARD_BYTES;
  #inPeriod = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onSpent: () => void) {
    this.#onSpent = onSpent;
    this.#beginPeriod();
  }

  spend(bytes: number): void {
    this.#inPeriod += bytes;
    // A floor, since a tiny chunk costs as much to read as a larger one.
    this.#left -= Math.max(bytes, 2048);
    if (this.#left >= 0 || this.#timer === undefined) return;
    this.close();
    this.#onSpent();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #beginPeriod(): void {
    this.#inPeriod = 0;
    this.#timer = setTimeout(
      () => (this.#inPeriod < PERIOD_BYTES ? this.spend(Infinity) : this.#beginPeriod()),
      PERIOD_MS,
    );
    this.#timer.unref?.();
  }
}

/** Taken as this module loads, since an app's tests may fake the global one. */
const wait = setTimeout;

/**
 * Reads a request's body and drops it, because many clients read no response until they have sent it all.
 *
 * @param giveUp Called once the budget is spent. Reading stops unless it returns false.
 */
export async function discardRest(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  giveUp: () => boolean = () => true,
): Promise<void> {
  let stopped = false;
  const budget = new DiscardBudget(() => {
    stopped = giveUp();
  });
  try {
    for (let reads = 0; ; reads++) {
      // The answer goes first, and other requests now and then: a body that is all there would hold them back.
      if (reads % 1024 === 0) await new Promise((resolve) => wait(resolve));
      if (stopped) return;
      const { done, value } = await reader.read();
      if (done) return;
      budget.spend(value?.length ?? 0);
    }
  } catch {
    // The client has left, which is no one's concern by now.
  } finally {
    budget.close();
  }
}
