import { KeyTurns } from '@partwise/form/internal';
import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import { deadline, type Entry, isUnfinished, type State, type UploadLog } from '../uploads/upload-log.ts';

/** One request's right to assemble an upload. It is renewed through the log, so a takeover makes the next renewal fail. */
export class Lease {
  /** Another request has taken over. */
  lost = false;
  readonly #log: UploadLog;
  readonly #settings: Settings;
  readonly #timer: NodeJS.Timeout;
  readonly #turns = new KeyTurns();
  #entry: Entry;
  #renewing = false;

  /** `undefined` if another request was quicker. */
  static async take(settings: Settings, log: UploadLog, previous: Entry, state: State): Promise<Lease | undefined> {
    const lease = Date.now() + settings.takeoverAfter;
    const entry = await log.append(previous, { ...state, phase: 'assembling', lease });
    return entry && new Lease(settings, log, entry);
  }

  constructor(settings: Settings, log: UploadLog, entry: Entry) {
    this.#settings = settings;
    this.#log = log;
    this.#entry = entry;
    this.#timer = setInterval(() => this.#heartbeat(), settings.takeoverAfter / 3).unref();
  }

  /** Whether the lease is still ours, and so for a full term from now. */
  renew(change?: Partial<State>): Promise<boolean> {
    const { takeoverAfter, expireAfter } = this.#settings;
    return this.#change(() => ({ ...change, lease: Date.now() + takeoverAfter, expires: deadline(expireAfter) }));
  }

  /** Gives the lease up, leaving this state. False if it was lost. */
  end(change: Partial<State>): Promise<boolean> {
    clearInterval(this.#timer);
    return this.#change(() => ({ ...change, lease: undefined }));
  }

  /**
   * Records the upload as done, even if the lease was lost: the file is committed, so the first to say so wins.
   * Returns the state that ended the upload, if it can still be told.
   */
  finish(change: Partial<State>): Promise<{ won: boolean; state?: State }> {
    clearInterval(this.#timer);
    return this.#inTurn(async () => {
      const { token, closing } = this.#entry.state;
      const count = attemptCounter();
      for (let entry = this.#entry; ; entry = await this.#log.refresh(entry)) {
        count();
        const { state } = entry;
        if (state.token !== token || !isUnfinished(state)) return { won: false, state };
        const done = await this.#log.append(entry, {
          ...state,
          ...change,
          closing,
          touched: Date.now(),
          earlier: undefined,
          lease: undefined,
        });
        if (done) return { won: true, state: done.state };
        if (!(await this.#log.holds(entry))) return { won: false };
      }
    });
  }

  async #heartbeat(): Promise<void> {
    if (this.#renewing) return;
    this.#renewing = true;
    // A store that stays down fails the assembly by itself.
    await this.renew().catch(() => {});
    this.#renewing = false;
  }

  #change(change: () => Partial<State>): Promise<boolean> {
    return this.#inTurn(async () => {
      const previous = this.#entry;
      const entry = !this.lost && (await this.#log.append(previous, { ...previous.state, ...change() }));
      if (entry) this.#entry = entry;
      else this.lost = true;
      return !this.lost;
    });
  }

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    return this.#turns.take('record', undefined, task);
  }
}
