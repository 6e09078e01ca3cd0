import { setTimeout as sleep } from 'node:timers/promises';
import type { RawFile } from '@partwise/form';
import { Assembly } from '../assembly/assembly.ts';
import { Lease } from '../assembly/lease.ts';
import { tokenToComplete } from '../decision/moves.ts';
import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import { digestsOf } from '../uploads/chunk-digest.ts';
import type { Completeness } from '../uploads/completeness.ts';
import type { Piece } from '../uploads/layout.ts';
import type { Upload } from '../uploads/upload.ts';
import { type Entry, isUnfinished, type State } from '../uploads/upload-log.ts';
import type { Arrival, Outcome } from './arrival.ts';
import { ATTEMPTS, countsAsAttempt, failedTooOften } from './failures.ts';
import { isVerdict, refusalOf, refusedState } from './refusal.ts';

const LONGEST_POLL = 500;

/** The latest record, once nobody is assembling the upload. */
export async function afterAssembly({ log }: Upload, from: Entry, arrival: Arrival): Promise<Entry> {
  let entry = from;
  for (let pause = 5; Date.now() < (entry.state.lease ?? 0); pause = Math.min(pause * 2, LONGEST_POLL)) {
    arrival.checkConnected();
    await sleep(pause);
    entry = await log.refresh(entry);
  }
  return entry;
}

/** What follows once a request's chunk is stored: the assembly, if every chunk is. `undefined` means start over. */
export class Completion {
  /** This request has run an assembly. */
  attempted = false;
  readonly #settings: Settings;
  readonly #completeness: Completeness;
  readonly #arrival: Arrival;

  constructor(settings: Settings, completeness: Completeness, arrival: Arrival) {
    this.#settings = settings;
    this.#completeness = completeness;
    this.#arrival = arrival;
  }

  /** `isNew`: this request's chunk was not there before. */
  async run(upload: Upload, from: Entry, isNew: boolean): Promise<Outcome | undefined> {
    const { log } = upload;
    const { token } = from.state;
    const { facts } = this.#arrival;
    const count = attemptCounter();
    for (let entry = from; ; entry = await log.refresh(entry)) {
      count();
      entry = await afterAssembly(upload, entry, this.#arrival);
      const { state } = entry;
      if (state.token !== token) return undefined;
      if (state.receipt) return { receipt: state.receipt };
      if (state.error) throw refusalOf(state);
      if (!isUnfinished(state)) return undefined;
      const needed = isNew ? token : tokenToComplete(state, facts);
      const pieces = await this.#completeness.pieces(upload.chunkFolder(needed), state);
      if (!pieces) {
        // Chunks also go missing when their upload ends, and a range may have changed the pattern.
        if (await log.after(entry)) continue;
        return {};
      }
      const { name, request, digest } = facts;
      // An earlier upload's digests are of no more use, and a lease's every renewal would write them again.
      const ending = { closing: { name, request }, digests: { [name]: digest }, earlier: state.earlier && {} };
      const closed = { ...state, ...ending, spare: undefined };
      const lease = await Lease.take(this.#settings, log, entry, closed);
      if (!lease) continue;
      await upload.tidy(state, closed);
      const outcome = await this.#assemble(upload, lease, closed, pieces);
      if (outcome) return outcome;
      // Another request has taken over, and its answer is ours unless the log has moved on.
      if (!(await log.holds(entry))) return undefined;
    }
  }

  async #assemble(upload: Upload, lease: Lease, state: State, pieces: Piece[]): Promise<Outcome | undefined> {
    const assembly = new Assembly(this.#settings, lease, state);
    this.attempted = true;
    let file: RawFile;
    try {
      const names = pieces.map(({ name }) => name);
      const digests = await digestsOf(this.#settings.store, upload, state.token, names, state.digests ?? {});
      file = await assembly.run(upload.chunkFolder(state.token), pieces, digests, this.#arrival);
    } catch (error) {
      const failures = countsAsAttempt(this.#settings.protocol, error) ? (state.failures ?? 0) + 1 : 0;
      const committing = state.committing || assembly.inDoubt;
      const change: Partial<State> = isVerdict(error)
        ? refusedState(this.#settings, error)
        : { phase: 'open', committing, failures: failures % ATTEMPTS, strays: undefined };
      // If even this fails, the lease runs out by itself.
      const ended = await lease.end(change).catch(() => undefined);
      if (ended === false) return undefined;
      if (ended) await upload.tidy(state, { ...state, ...change });
      throw failures === ATTEMPTS ? failedTooOften(error) : error;
    }
    const { receipt } = assembly;
    if (!receipt) return file.dispose().then(() => undefined);
    await upload.tidy(state, { ...state, phase: 'done' });
    return { file, receipt };
  }
}
