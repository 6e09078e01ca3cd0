// What each action of the state table does to the files. One file's failure never keeps it from the others.
import type { Leftover } from '@partwise/core';
import { andThen, attempt, inOrder, type Step } from '../storage/maybe-async.ts';
import { cleanupFailed } from '../storage/storage-errors.ts';
import type { Entry } from './entry.ts';
import type { Action } from './state.ts';

/** The file is stored and the request has succeeded, so a failure here can only be a warning. */
function confirm(entry: Entry): Step {
  return attempt(
    () => entry.confirm(),
    (error) => process.emitWarning(cleanupFailed([entry.leftover(error)], error)),
  );
}

/** Undoes files, the last first. If any remain, it fails with their `leftovers`, and with `cause` if there is one. */
export function undo(entries: readonly Entry[], cause?: unknown): Step {
  if (entries.length === 0) return;
  const leftovers: Leftover[] = [];
  const undoOne = (entry: Entry): Step =>
    attempt(
      () => entry.undo(),
      (error) => void leftovers.unshift(entry.leftover(error)),
    );
  const undone = andThen(
    inOrder(entries, (entry) => entry.idle()),
    () => inOrder(entries.toReversed(), undoOne),
  );
  return andThen(undone, () => {
    if (leftovers.length > 0) throw cleanupFailed(leftovers, cause ?? leftovers[0].error);
  });
}

const isLasting = (entry: Entry): boolean => !entry.isTemp;
const isTemp = (entry: Entry): boolean => entry.isTemp && !entry.gone;

export const ACTIONS: Readonly<Record<Action, (entries: readonly Entry[], cause?: unknown) => Step>> = {
  confirm: (entries) => inOrder(entries, confirm),
  'undo all': undo,
  'undo lasting': (entries) => undo(entries.filter(isLasting)),
  'undo temp': (entries) => undo(entries.filter(isTemp)),
  'dispose temp'(entries) {
    const temps = entries.filter((entry) => isTemp(entry) && entry.published);
    return andThen(inOrder(temps, confirm), () => undo(temps));
  },
};
