import { decide } from '../decision/decide.ts';
import type { Action, Situation } from '../decision/situation.ts';
import { busy, interrupted } from '../errors.ts';
import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import type { Completeness } from '../uploads/completeness.ts';
import { drop } from '../uploads/dropping.ts';
import { findUpload } from '../uploads/find-upload.ts';
import { reserve } from '../uploads/reservations.ts';
import type { Upload } from '../uploads/upload.ts';
import { type Entry, isLive, type State } from '../uploads/upload-log.ts';
import type { Arrival, Outcome } from './arrival.ts';
import { afterAssembly, Completion } from './completion.ts';
import { openingState, stateWith } from './open-state.ts';
import { place } from './placing.ts';
import { refusalOf, refuseByHead } from './refusal.ts';
import { survey } from './survey.ts';

/** `undefined` when the record has changed, by this request or by another, and the decision must be made again. */
type Step = Promise<Outcome | undefined>;

/** Takes one chunk to its answer: reads the store, asks `decide`, and carries out what that says. */
export class Delivery {
  /** The app learns of a new upload from this request. */
  first = false;
  readonly #settings: Settings;
  readonly #arrival: Arrival;
  readonly #completion: Completion;
  #upload!: Upload;
  /** The record with which this request has just opened an upload. */
  #fresh: Entry | undefined;
  #opened = false;
  /** The token of the upload that this request has joined. */
  #joined: string | undefined;
  /** Under an identifier, a later chunk is compared only once it has found its place taken: it seldom comes twice. */
  #compares: boolean;

  constructor(settings: Settings, completeness: Completeness, arrival: Arrival) {
    this.#settings = settings;
    this.#arrival = arrival;
    this.#compares = arrival.facts.isFirst || arrival.facts.byName;
    this.#completion = new Completion(settings, completeness, arrival);
  }

  async run(): Promise<Outcome> {
    for (const count = attemptCounter(); ; count()) {
      const entry = this.#fresh ?? (await this.#find());
      const shared = entry?.state.phase === 'closed' ? entry.state.shared : undefined;
      const outcome = await (entry && isLive(entry.state) ? this.#decide(entry) : this.#open(entry, { shared }));
      if (outcome) return outcome;
    }
  }

  async #find(): Promise<Entry | undefined> {
    const { upload, entry } = await findUpload(this.#settings, this.#arrival.address, this.#arrival.chunk);
    this.#upload = upload;
    return entry;
  }

  async #survey(entry: Entry): Promise<Situation | undefined> {
    const { state } = entry;
    const joined = this.#joined === state.token;
    const known = { now: Date.now(), chunk: this.#arrival.facts, state, joined, opened: this.#opened };
    const compares = this.#compares && !this.#fresh;
    this.#fresh = undefined;
    try {
      return await survey(this.#settings, this.#upload, this.#arrival.chunk, known, compares);
    } catch (error) {
      // If the upload has ended meanwhile, its chunks may go at any moment, and failing to read one means nothing.
      if (await this.#upload.log.after(entry)) return undefined;
      throw error;
    }
  }

  async #decide(entry: Entry): Step {
    const { chunk, facts, signal } = this.#arrival;
    const seen = await this.#survey(entry);
    if (!seen) return undefined;
    const action = decide(seen);
    switch (action.do) {
      case 'wait':
        if (facts.isFirst && facts.isLast) this.#joined = entry.state.token;
        await afterAssembly(this.#upload, entry, signal);
        return undefined;
      case 'open':
        return this.#open(entry, action.with);
      case 'keep':
        return this.#keep(entry, action, seen.stored === 'same');
      case 'answer':
        return { receipt: action.receipt };
      case 'drop':
        await drop(this.#upload, entry, 'mixed');
        return undefined;
      case 'refuse':
        if (action.disputes && !(await this.#upload.amend(entry, { disputed: true }))) return undefined;
        if (action.because === 'misfit') throw seen.misfit;
        if (action.because === 'ended') throw refusalOf(entry.state);
        throw action.because === 'busy' ? busy(chunk) : interrupted(chunk);
    }
  }

  /** With a token, the upload is a spare that takes over, and has chunks already. */
  async #open(previous: Entry | undefined, known: Partial<State>): Step {
    const upload = this.#upload;
    const { chunk, facts, signal } = this.#arrival;
    // The upload that we stalled on may have been completed and forgotten since, and this would be a second delivery.
    if (this.#completion.attempted) throw interrupted(chunk, 'The upload ended while this request was stalled.');
    // A client that has left may have cancelled, and been told that there was nothing to stop.
    signal.throwIfAborted();
    const { asks, ranges } = previous?.state ?? {};
    const state = openingState(this.#settings, this.#arrival, { ...known, asks, ...(known.token && { ranges }) });
    await reserve(this.#settings, upload, state, facts.isFirst && facts.isLast);
    const entry = await upload.change(previous, state);
    if (!entry) {
      // Requests that race to open a spare share its token, and the winner needs the reservation.
      if (!known.token) await upload.release(state.token);
      return undefined;
    }
    this.#opened = true;
    this.first ||= !state.repeat;
    if (!known.token) this.#fresh = entry;
    return undefined;
  }

  async #keep(from: Entry, action: Extract<Action, { do: 'keep' }>, isStored: boolean): Step {
    const settings = this.#settings;
    const upload = this.#upload;
    const arrival = this.#arrival;
    const entry = await this.#record(from, action.change, isStored);
    if (!entry) return undefined;
    if (!isStored && (await refuseByHead(settings, upload, entry, arrival))) return undefined;
    const { isNew, latest } = await place(settings.store, upload, entry, arrival, isStored);
    if (isNew) this.#joined = entry.state.token;
    this.#compares = true;
    if (!latest) return undefined;
    const outcome = await this.#completion.run(upload, latest, isNew);
    // Chunks that passed for retries have turned out to be a whole second sending.
    if (outcome?.file && latest.state.repeat === 'retries') this.first = true;
    return outcome && !outcome.receipt ? { receipt: action.receipt } : outcome;
  }

  /** Appends a record if the chunk changes anything, which most do not. `undefined` if another writer was quicker. */
  async #record(entry: Entry, change: Partial<State>, isStored: boolean): Promise<Entry | undefined> {
    const { state } = entry;
    const next = stateWith(this.#settings, { ...state, ...change }, this.#arrival, isStored);
    if (!next.repeat && (state.repeat || next.reserved > state.reserved))
      await reserve(this.#settings, this.#upload, next);
    const renewed = await this.#upload.amend(entry, next);
    if (renewed && state.repeat === 'retries' && !next.repeat) this.first = true;
    return renewed;
  }
}
