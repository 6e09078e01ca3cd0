import { setTimeout as sleep } from 'node:timers/promises';
import { decide } from '../decision/decide.ts';
import type { Action } from '../decision/situation.ts';
import { replaced } from '../errors.ts';
import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import type { Completeness } from '../uploads/completeness.ts';
import { drop } from '../uploads/dropping.ts';
import { findUpload } from '../uploads/find-upload.ts';
import { newToken, type OwnerFolders } from '../uploads/keys.ts';
import { reserve } from '../uploads/reservations.ts';
import type { Upload } from '../uploads/upload.ts';
import { type Entry, isLive, type State } from '../uploads/upload-log.ts';
import type { Arrival, Outcome } from './arrival.ts';
import { afterAssembly, Completion } from './completion.ts';
import { openingState, stateWith } from './open-state.ts';
import { place } from './placing.ts';
import { patternOf } from './range-pattern.ts';
import { refusalOf, refuseByHead } from './refusal.ts';
import { type Survey, survey } from './survey.ts';

/** The pauses before a patient action is carried out: half a second in all. */
const PAUSES = [32, 64, 128, 256];

/** `undefined` when the record has changed, by this request or by another, and the decision must be made again. */
type Step = Promise<Outcome | undefined>;

/** Takes one chunk to its answer: reads the store, asks `decide`, and carries out what that says. */
export class Delivery {
  /** The app learns of a new upload from this request. */
  first = false;
  readonly #settings: Settings;
  readonly #folders: OwnerFolders;
  readonly #arrival: Arrival;
  readonly #completion: Completion;
  #upload!: Upload;
  /** The record with which this request has just opened an upload. */
  #fresh: Entry | undefined;
  #opened = false;
  /** The token of the upload that this request has put its chunk into, or begun a spare for. */
  #placedIn: string | undefined;
  /** Only a first chunk is compared before it has found its place taken: the others seldom come twice. */
  #compares: boolean;

  constructor(settings: Settings, completeness: Completeness, folders: OwnerFolders, arrival: Arrival) {
    this.#settings = settings;
    this.#folders = folders;
    this.#arrival = arrival;
    this.#compares = arrival.facts.isFirst;
    this.#completion = new Completion(settings, completeness, arrival);
  }

  async run(): Promise<Outcome> {
    const pauses = [...PAUSES];
    for (const count = attemptCounter(); ; count()) {
      const entry = this.#fresh ?? (await this.#find());
      const seen = entry && isLive(entry.state) ? await this.#survey(entry) : undefined;
      this.#fresh = undefined;
      if (seen === 'outdated') continue;
      const action = decide(seen ?? { now: Date.now(), chunk: this.#arrival.facts, state: undefined });
      if (action.patient && pauses.length > 0) {
        await sleep(pauses.shift());
        continue;
      }
      const outcome = await (action.do === 'open'
        ? this.#open(entry, action.with)
        : this.#carryOut(action, entry as Entry, seen as Survey));
      if (outcome) return outcome;
    }
  }

  async #find(): Promise<Entry | undefined> {
    const { upload, entry } = await findUpload(this.#settings, this.#folders, this.#arrival.chunk);
    this.#upload = upload;
    return entry;
  }

  async #survey(entry: Entry): Promise<Survey | 'outdated'> {
    const { state } = entry;
    const placed = this.#placedIn === state.token;
    const known = { now: Date.now(), chunk: this.#arrival.facts, state, placed, opened: this.#opened };
    try {
      return await survey(this.#settings, this.#upload, this.#arrival.chunk, known, this.#compares && !this.#fresh);
    } catch (error) {
      // If the upload has ended meanwhile, its chunks may go at any moment, and failing to read one means nothing.
      if (await this.#upload.log.after(entry)) return 'outdated';
      throw error;
    }
  }

  async #carryOut(action: Exclude<Action, { do: 'open' }>, entry: Entry, seen: Survey): Step {
    switch (action.do) {
      case 'wait':
        await afterAssembly(this.#upload, entry, this.#arrival);
        return undefined;
      case 'keep':
        return this.#keep(entry, action, seen);
      case 'answer':
        if (!(await this.#note(entry, action.change))) return undefined;
        return { receipt: action.receipt };
      case 'drop': {
        const dropped = await drop(this.#upload, entry, 'mixed');
        if (dropped && !action.receipt) throw refusalOf(dropped.state);
        return dropped && { receipt: action.receipt };
      }
      case 'refuse':
        if (!(await this.#note(entry, action.change))) return undefined;
        if (action.because === 'replaced') throw replaced(this.#arrival.chunk);
        throw action.because === 'misfit' ? seen.misfitError : refusalOf(entry.state);
    }
  }

  /** Records what a chunk that is not kept has shown. False if another writer was quicker. */
  async #note(entry: Entry, change: Partial<State> | undefined): Promise<boolean> {
    return !change || (await this.#upload.change(entry, { ...entry.state, ...change })) !== undefined;
  }

  /** With a token, the upload is a spare that takes over, and has chunks already. */
  async #open(previous: Entry | undefined, known: Partial<State>): Step {
    const settings = this.#settings;
    const upload = this.#upload;
    const { chunk, body, facts } = this.#arrival;
    // The upload that we stalled on may have been completed and forgotten since, and this would be a second delivery.
    if (this.#completion.attempted) throw replaced(chunk, 'The upload ended while this request was stalled.');
    const pattern = previous?.state.ranges;
    const names = known.token && pattern && (await settings.store.list(upload.chunkFolder(known.token)));
    const ranges = names ? patternOf(settings, names, chunk, pattern?.exclusive) : undefined;
    const state = openingState(settings, chunk, body.length, { ...known, ranges });
    await reserve(settings, upload, state, facts.isFirst && facts.isLast);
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

  async #keep(from: Entry, action: Extract<Action, { do: 'keep' }>, { stored }: Survey): Step {
    const settings = this.#settings;
    const upload = this.#upload;
    const arrival = this.#arrival;
    const entry = await this.#record(from, { ...action.change, ...(action.newSpare && { spare: newToken() }) });
    if (!entry) return undefined;
    const { token } = entry.state;
    if (action.newSpare) this.#placedIn = token;
    if (!stored && (await refuseByHead(settings, upload, entry, arrival))) return undefined;
    const { isNew, latest } = await place(settings.store, upload, entry, arrival, stored === 'same');
    if (isNew) this.#placedIn = token;
    this.#compares = true;
    if (!latest) return undefined;
    const outcome = await this.#completion.run(upload, latest, isNew);
    // Chunks that passed for retries have turned out to be a whole second sending.
    if (outcome?.file && latest.state.repeat === 'retries') this.first = true;
    return outcome && !outcome.receipt ? { receipt: action.receipt } : outcome;
  }

  /** Appends a record if the chunk changes anything, which most do not. `undefined` if another writer was quicker. */
  async #record(entry: Entry, change: Partial<State>): Promise<Entry | undefined> {
    const { chunk, body } = this.#arrival;
    const { state } = entry;
    const isChanged = Object.entries(change).some(([key, value]) => state[key as keyof State] !== value);
    const next = stateWith(this.#settings, isChanged ? { ...state, ...change } : state, chunk, body.length);
    if (next === state) return entry;
    if (!next.repeat && (state.repeat || next.reserved > state.reserved))
      await reserve(this.#settings, this.#upload, next);
    const renewed = await this.#upload.change(entry, next);
    if (renewed && state.repeat === 'retries' && next.repeat !== 'retries') this.first = true;
    return renewed;
  }
}
