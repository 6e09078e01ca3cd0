import { storeFailed } from '../stores/store-errors.ts';

/** A writer starts over only when another has changed the record, so far fewer than this will do for a sound store. */
const MOST_ATTEMPTS = 100;

/** Counts the attempts of a loop that starts over after each lost race, and fails it with `STORAGE_FAILED` in the end. */
export function attemptCounter(): () => void {
  let attempts = 0;
  return () => {
    if (++attempts <= MOST_ATTEMPTS) return;
    const advice = 'Check that reads and listings of the store show every finished write.';
    storeFailed(new Error(`The upload's record could not be changed in ${MOST_ATTEMPTS} attempts. ${advice}`));
  };
}
