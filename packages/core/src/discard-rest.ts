/** The most of an unwanted body that is read to keep its connection usable, and the longest that this may take. */
export const DISCARD_BYTES: number = 64 * 1024 * 1024;
const DISCARD_MS = 5000;

/** Counts what is spent on an unwanted body, and calls back once when that is too much. */
export class DiscardBudget {
  readonly #onSpent: () => void;
  #left = DISCARD_BYTES;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onSpent: () => void) {
    this.#onSpent = onSpent;
    this.#timer = setTimeout(() => this.spend(Infinity), DISCARD_MS);
    this.#timer.unref?.();
  }

  spend(bytes: number): void {
    // A floor, since a stream of empty chunks that is always ready keeps the timer from firing.
    this.#left -= Math.max(bytes, 256);
    if (this.#left >= 0 || this.#timer === undefined) return;
    this.close();
    this.#onSpent();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

/** How Node cancels a stream that has no `cancel` of its own, or that only passes on another stream. */
const NOT_THE_SOURCES_CANCEL = /nonOpCancel|transformStream|cancel[12]Algorithm/;

function nodeStateOf(object: unknown): Record<string, unknown> | undefined {
  const key = Object.getOwnPropertySymbols(object ?? {}).find(({ description }) => description === 'kState');
  return key && (object as Record<symbol, Record<string, unknown>>)[key];
}

/**
 * A source that is not told of a cancel goes on enqueuing, as h3 1's does. That throws in its event listener, and ends
 * the process. Only Node's private state shows which kind a stream has.
 */
function hearsCancel(stream: ReadableStream): boolean {
  return !NOT_THE_SOURCES_CANCEL.test(String(nodeStateOf(nodeStateOf(stream)?.controller)?.cancelAlgorithm));
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Reads a request's body to its end and drops it. Servers that make a `Request` of Node's leave a cancelled body's
 * bytes on the connection, which loses the client its next request. So it is cancelled only past the budget, or if the
 * client has left, and only if that is safe.
 */
export async function discardRest(
  stream: ReadableStream<Uint8Array>,
  reader: ReadableStreamDefaultReader<Uint8Array>,
  clientHasLeft: boolean,
): Promise<void> {
  const budget = new DiscardBudget(() => hearsCancel(stream) && reader.cancel().catch(() => {}));
  if (clientHasLeft) budget.spend(Infinity);
  try {
    for (let reads = 0; ; reads++) {
      // The answer goes first, and other requests now and then: a body that is all there would hold them back.
      if (reads % 4096 === 0) await nextTurn();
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
