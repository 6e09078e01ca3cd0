import { untilAborted } from './maybe-async.ts';

/** Runs the changes to each key one after another, in the order in which they were asked for. */
export class KeyTurns {
  readonly #last = new Map<string, Promise<unknown>>();

  /** `signal` ends the wait for a turn, but not a change that has begun. */
  async take<Result>(key: string, signal: AbortSignal | undefined, change: () => Promise<Result>): Promise<Result> {
    const before = this.#last.get(key);
    let leave = () => {};
    const left = new Promise<void>((resolve) => {
      leave = resolve;
    });
    const last: Promise<unknown> = Promise.all([before, left]).then(
      () => this.#last.get(key) === last && this.#last.delete(key),
    );
    this.#last.set(key, last);
    try {
      if (before) await (signal ? untilAborted(before, signal) : before);
      return await change();
    } finally {
      leave();
    }
  }
}
