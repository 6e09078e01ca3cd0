import type { RawFile } from '@partwise/form';
import { pause } from '@partwise/form/internal';
import { Assembly } from '../assembly/assembly.ts';
import { Lease } from '../assembly/lease.ts';
import { repeatsFields } from '../decision/situation.ts';
import { interrupted } from '../errors.ts';
import type { Settings } from '../settings.ts';
import { attemptCounter } from '../uploads/attempts.ts';
import { digestsOf } from '../uploads/chunk-digest.ts';
import type { Completeness } from '../uploads/completeness.ts';
import type { Piece } from '../uploads/layout.ts';
import { owedChunks } from '../uploads/owed-chunks.ts';
import type { Upload } from '../uploads/upload.ts';
import { type Entry, isUnfinished, type State } from '../uploads/upload-log.ts';
import type { Arrival, Outcome } from './arrival.ts';
import { ATTEMPTS, countsAsAttempt, failedTooOften } from './failures.ts';
import { isVerdict, refusalOf, refusedState } from './refusal.ts';

const LONGEST_POLL = 500;
/** For how many milliseconds a last chunk waits for those that it has overtaken. */
const LONGEST_LEAD = 30_000;

/** The pauses between looks at the store, which add up to `total` milliseconds. */
function* pauses(total = Infinity): Generator<number> {
  for (let ms = 5, left = total; left > 0; left -= ms, ms = Math.min(ms * 2, LONGEST_POLL)) yield ms;
}

/** The latest record, once nobody is assembling the upload. */
export async function afterAssembly({ log }: Upload, from: Entry, signal?: AbortSignal): Promise<Entry> {
  let entry = from;
  for (const ms of pauses()) {
    if (Date.now() >= (entry.state.lease ?? 0)) break;
    signal?.throwIfAborted();
    await pause(ms);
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
    const { facts, signal } = this.#arrival;
    const { name, request, digest } = facts;
    // After a failed assembly all chunks are there, but a client that has started again may yet bring other bytes.
    const { closing } = from.state;
    const isRetry = closing ? closing.name === name : !facts.byName || facts.parallel;
    if (!isNew && !facts.isLast && !isRetry) return {};
    const count = attemptCounter();
    for (let entry = from; ; entry = await log.refresh(entry)) {
      count();
      entry = await afterAssembly(upload, entry, signal);
      const { state } = entry;
      if (state.token !== token) return undefined;
      const isOwnUpload = !(facts.isFirst && facts.isLast) || repeatsFields(state, facts);
      if (state.receipt && isOwnUpload) return { receipt: state.receipt };
      if (state.error) throw refusalOf(state);
      if (!isUnfinished(state)) return undefined;
      const pieces = await this.#pieces(upload, entry);
      if (!pieces) {
        // Chunks also go missing when their upload ends, and a range may have changed the pattern.
        if (await log.after(entry)) continue;
        return {};
      }
      // An earlier upload's digests are of no more use, and a lease's every renewal would write them again.
      const ending = { closing: { name, request }, digests: { [name]: digest }, earlier: state.earlier && {} };
      const closed = { ...state, ...ending, spare: undefined, starting: undefined };
      const lease = await Lease.take(this.#settings, log, entry, closed);
      if (!lease) continue;
      await upload.tidy(state, closed);
      const outcome = await this.#assemble(upload, lease, closed, pieces);
      if (outcome) return outcome;
      // Another request has taken over, and its answer is ours unless the log has moved on.
      if (!(await log.holds(entry))) return undefined;
    }
  }

  /**
   * The file's pieces, if all are there and none is owed. Once a name has had two sendings, a gap may never be filled.
   * So the last chunk of a parallel client stays for the others, and is refused if they do not come.
   */
  async #pieces(upload: Upload, entry: Entry): Promise<Piece[] | undefined> {
    const { chunk, facts, signal } = this.#arrival;
    const { token, shared } = entry.state;
    for (const ms of pauses(LONGEST_LEAD)) {
      const pieces = await this.#completeness.pieces(upload.chunkFolder(token), entry.state);
      if (!facts.byName || !facts.parallel || !(pieces || facts.isLast)) return pieces;
      const owed = await owedChunks(this.#settings.store, upload, token);
      if (owed.length === 0 && (pieces || !shared)) return pieces;
      if (!facts.isLast || (await upload.log.after(entry))) return undefined;
      if (owed.includes(facts.name)) break;
      signal.throwIfAborted();
      await pause(ms);
    }
    throw interrupted(chunk);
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
        : { phase: 'open', committing, failures: failures % ATTEMPTS };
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
