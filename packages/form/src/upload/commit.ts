// Publishing files, in an order that leaves little to undo.
import { andThen, inOrder, nothing, type Step } from '../storage/maybe-async.ts';
import type { Entry } from './entry.ts';

/** How many commits may be under way together, where the storage does not say. */
const CONCURRENCY = 16;

/** Commits whole files. `stop` hears at once of a call that fails while others go on. */
export function commit(entries: readonly Entry[], stop: (error: unknown) => void): Step {
  if (entries.length > 1) return commitSeveral(entries, stop);
  // A lone file has no other to wait for, and its commit may do all in one go.
  const [entry] = entries;
  if (entry) return andThen(entry.prepare(), () => entry.commit());
}

function commitSeveral(entries: readonly Entry[], stop: (error: unknown) => void): Step {
  const underWay: Promise<void>[] = [];
  const last: Entry[] = [];

  function begin(step: Step): void {
    // A storage in plain JavaScript may return anything.
    if (!(step instanceof Promise)) return;
    step.catch(stop);
    underWay.push(step);
  }

  function waitForAll(): Step {
    return underWay.length > 1 ? Promise.all(underWay.splice(0)).then(nothing) : underWay.pop();
  }

  function flush(): Step {
    for (const entry of entries) if (entry.staged.flush) begin(entry.call(() => entry.staged.flush?.()));
    return waitForAll();
  }

  function publish(entry: Entry): Step {
    const { commitOrder, concurrency = CONCURRENCY } = entry.staged;
    if (commitOrder !== 'together' && underWay.length === 0) return entry.commit();
    begin(entry.commit());
    if (commitOrder !== 'together') return waitForAll();
    if (underWay.length >= concurrency) return underWay.shift();
  }

  function prepareAndPublish(entry: Entry): Step {
    return andThen(entry.prepare(), () =>
      entry.staged.commitOrder === 'last' ? void last.push(entry) : publish(entry),
    );
  }

  const steps = [flush, () => inOrder(entries, prepareAndPublish), waitForAll, () => inOrder(last, publish), flush];
  return inOrder(steps, (step) => step());
}
