// Reads from the store what a decision needs. For most chunks that is nothing but the record.
import { MultipartError } from '@partwise/core';
import { finishedOf, repeats } from '../decision/moves.ts';
import type { Situation } from '../decision/situation.ts';
import { conflict } from '../errors.ts';
import { contradiction } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import { storedDigest } from '../uploads/chunk-digest.ts';
import { isForgotten } from '../uploads/forgetting.ts';
import { lastName, parseRange } from '../uploads/layout.ts';
import type { Upload } from '../uploads/upload.ts';
import { isContested, isQuiet, isUnfinished, type State } from '../uploads/upload-log.ts';
import { checkFit, withRange } from './range-pattern.ts';

/** A situation, with the error that goes with its `misfit`. */
export type Survey = Situation & { readonly misfitError?: MultipartError };

/** `compares`: the chunk's place may be taken, so its bytes are held against those that are there. */
export async function survey(
  settings: Settings,
  upload: Upload,
  chunk: Chunk,
  known: Situation,
  compares: boolean,
): Promise<Survey> {
  const { store } = settings;
  const { state, now } = known;
  const { name, digest, isFirst, byName } = known.chunk;
  const problem = contradiction(state.claims, chunk);
  if (problem) return { ...known, misfit: 'claims', misfitError: conflict(chunk, problem) };
  const { receipt } = finishedOf(state) ?? {};
  const forgotten = receipt && repeats(known) && (await isForgotten(store, receipt));
  if (!isUnfinished(state) || now < (state.lease ?? 0)) return { ...known, forgotten };

  const folder = upload.chunkFolder(state.token);
  const misfitError = await rangeMisfit(settings, folder, state, chunk);
  const found = compares && !misfitError ? await storedDigest(store, `${folder}/${name}`) : undefined;
  const stored = found === undefined ? undefined : found === digest ? 'same' : 'other';
  const asksSpare = state.spare && (misfitError || stored === 'other' || (state.strays && !repeats(known)));
  const spared = asksSpare ? compareSpare(await store.list(upload.chunkFolder(state.spare as string)), name) : {};
  const general: Survey = { ...known, ...spared, forgotten, stored, misfit: misfitError && 'range', misfitError };
  if (!byName && !isContested(state, now)) return general;

  const asksOrder = !isFirst && (isContested(state, now) || repeats(known));
  return {
    ...general,
    outOfTurn: asksOrder && !misfitError && !(await hasPrevious(settings, folder, state, chunk)),
    end: isFirst && isQuiet(state, now) ? endOf(state, await store.list(folder)) : undefined,
    headless: state.strays && !(await store.has(`${folder}/${state.ranges ? `0-${state.ranges.step}` : '0'}`)),
  };
}

/** Where the spare's chunks lie, as seen from the chunk `name`. */
function compareSpare(names: string[], name: string): Pick<Situation, 'spareIsAhead' | 'spareIsInStep'> {
  const { start } = parseRange(name);
  const others = names.filter((other) => other !== name).map(parseRange);
  const spareIsAhead = others.some((other) => other.start > start);
  // A numbered chunk has no end, and counts for one place.
  const covered = others.reduce((sum, other) => sum + (other.end === undefined ? 1 : other.end - other.start), 0);
  return { spareIsAhead, spareIsInStep: !spareIsAhead && covered === start };
}

async function rangeMisfit(
  settings: Settings,
  folder: string,
  { ranges = {} }: State,
  chunk: Chunk,
): Promise<MultipartError | undefined> {
  const { place } = chunk;
  if (typeof place === 'number') return undefined;
  try {
    const { uneven } = withRange(settings, ranges, chunk, place);
    if (uneven) checkFit(settings, await settings.store.list(folder), chunk, place);
  } catch (error) {
    if (error instanceof MultipartError && error.code === 'CONFLICT') return error;
    throw error;
  }
}

async function hasPrevious({ store }: Settings, folder: string, { ranges }: State, { place }: Chunk): Promise<boolean> {
  if (typeof place === 'number') return store.has(`${folder}/${place - 1}`);
  if (await store.has(`${folder}/${place.start - (ranges?.step ?? 0)}-${place.start}`)) return true;
  return (await store.list(folder)).some((name) => parseRange(name).end === place.start);
}

function endOf(state: State, names: string[]): Situation['end'] {
  // Only a record that names its opener shows that the last chunk came by itself, as a very late retry does.
  if (names.length === 1 && state.opener === names[0] && names[0] === lastName(state)) return 'alone';
  return names.includes(lastName(state) as string) ? 'stored' : undefined;
}
