import { isUnfinished, type State } from '../uploads/upload-log.ts';

/**
 * The state once a first chunk is known to be on its way, so that the chunks which overtake it begin a new upload.
 * `undefined` if nothing changes. No retry begins with a probe, so after one the old receipt is given no more.
 */
export function afterRestart(state: State, by: 'probe' | 'chunk', byName: boolean): State | undefined {
  const { earlier } = state;
  const afresh = { restarting: true, spare: undefined, digests: undefined, rivalSeen: undefined, contested: undefined };
  if (!isUnfinished(state)) {
    if (by === 'chunk') return state.restarting ? undefined : { ...state, restarting: true, spare: undefined };
    return state.restarting && !state.digests && !state.rivalSeen ? undefined : { ...state, ...afresh };
  }
  if (by === 'chunk' || state.phase !== 'open') return undefined;
  // Under a name, repeats of the finished file are of no use to a file that may have been edited since.
  if (byName && state.repeat && !state.closing)
    return { ...state, ...afresh, phase: 'done', expires: earlier?.expires ?? null, earlier: undefined };
  if (state.restarting || !(earlier || (byName && state.closing))) return undefined;
  return { ...state, restarting: true, earlier: earlier && { ...earlier, receipt: undefined } };
}

/** Whether a probe may be told of stored chunks. Those of a file that has ended can be checked only by their bytes. */
export function mayResume(state: State, byName: boolean): boolean {
  if (state.phase !== 'open') return state.phase === 'assembling';
  return !state.repeat && !state.strays && !(byName && (state.closing || state.earlier));
}
