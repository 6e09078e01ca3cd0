// Reads from the store what a decision needs. For most chunks that is nothing but the record.
import { MultipartError } from '@partwise/core';
import { finishedOf, repeats, type Situation } from '../decision/situation.ts';
import { conflict } from '../errors.ts';
import { contradiction } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import { notedDigests, storedDigest } from '../uploads/chunk-digest.ts';
import { isForgotten } from '../uploads/forgetting.ts';
import { parseRange } from '../uploads/layout.ts';
import type { Upload } from '../uploads/upload.ts';
import { isUnfinished, type State } from '../uploads/upload-log.ts';
import { checkFit, withRange } from './range-pattern.ts';

/** `compares`: the chunk's place may be taken, so its bytes are held against those that are there. */
export async function survey(
  settings: Settings,
  upload: Upload,
  chunk: Chunk,
  known: Situation,
  compares: boolean,
): Promise<Situation> {
  const { store } = settings;
  const { state, now } = known;
  const { name, digest, isFirst, isLast, parallel } = known.chunk;
  const problem = contradiction(state.claims, chunk);
  if (problem) return { ...known, misfit: conflict(chunk, problem) };
  const { receipt } = finishedOf(state) ?? {};
  const forgotten = receipt && repeats(known) && (await isForgotten(store, receipt));
  if (!isUnfinished(state) || now < (state.lease ?? 0)) return { ...known, forgotten };

  const folder = upload.chunkFolder(state.token);
  const misfit = await rangeMisfit(settings, folder, state, chunk);
  if (misfit) return { ...known, misfit };
  const found = compares ? await storedDigest(store, `${folder}/${name}`) : undefined;
  const stored = found === undefined ? undefined : found === digest ? 'same' : 'other';
  if (!state.shared || parallel || isFirst) return { ...known, forgotten, stored };

  const outOfTurn = !(await hasPrevious(settings, folder, state, chunk));
  const { digests = {}, expires } = state.earlier ?? {};
  const mayEcho = isLast && repeats(known) && now < (expires ?? 0);
  const held = mayEcho ? [...(await notedDigests(store, upload, state.token))] : [];
  return { ...known, stored, outOfTurn, echoes: held.some(([other, noted]) => digests[other] !== noted) };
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
