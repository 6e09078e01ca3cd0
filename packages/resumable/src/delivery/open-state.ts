// What a chunk changes in the record of an unfinished upload. Most chunks change nothing.

import type { Chunk } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import { digestOfText, newToken } from '../uploads/keys.ts';
import { deadline, type State, TOUCH_INTERVAL } from '../uploads/upload-log.ts';
import type { Arrival } from './arrival.ts';
import { withRange } from './range-pattern.ts';

/** An expiry or a reservation that has to grow does so by this much more, which keeps the log short. */
const SLACK = 1.1;

/** A size that the chunks cannot pass while none is longer than this one. */
function sizeBound({ plan }: Settings, { claims, place }: Chunk, length: number): number {
  const { size, count = 1, chunkSize } = claims;
  if (size !== undefined && (typeof place !== 'number' || chunkSize !== undefined)) return size;
  // A claimed size alone bounds nothing, since it is held against the sum only in assembly.
  const least = size === undefined || place === count - 1 ? length : length * (count - 1);
  return Math.max(Math.min(count * length, plan.rule.maxSize), least, size ?? 0);
}

/** The state once this chunk has come. `isStored`: it had come before. */
export function stateWith(settings: Settings, state: State, arrival: Arrival, isStored = false): State {
  const { address, chunk, body, facts } = arrival;
  const { expireAfter, plan } = settings;
  const next = { ...state, route: address.route, identifier: digestOfText(chunk.identifier ?? chunk.id) };
  if (typeof chunk.place !== 'number') next.ranges = withRange(settings, state.ranges ?? {}, chunk, chunk.place);
  const bound = sizeBound(settings, chunk, body.length);
  if (bound > state.reserved)
    next.reserved = Math.max(bound, Math.floor(Math.min(state.reserved * SLACK, plan.rule.maxSize)));
  if ((state.expires ?? Infinity) < Date.now() + expireAfter) next.expires = deadline(expireAfter * SLACK);
  // An edited file that keeps being refused after its first chunks must not keep the upload that refuses it active.
  const isActivity = !isStored || !facts.byName || facts.parallel;
  if (isActivity && Date.now() - (state.touched ?? 0) >= TOUCH_INTERVAL) next.touched = Date.now();
  return next;
}

export function openingState(settings: Settings, arrival: Arrival, known: Partial<State>): State {
  const { claims, mediaType } = arrival.chunk;
  const blank: State = { phase: 'open', token: newToken(), expires: 0, claims, mediaType, reserved: 0 };
  return stateWith(settings, { ...blank, opener: arrival.facts.name, ...known }, arrival);
}
