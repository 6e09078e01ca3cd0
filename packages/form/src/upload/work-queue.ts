import { whileActive } from '../storage/activity.ts';
import { nothing, type Step } from '../storage/maybe-async.ts';

type Work = () => Step;

export interface QueueListener {
  /** Work that was given to `add` has failed. */
  abort(error: unknown): void;
  /** The queue has had to wait, and is now empty. */
  onIdle(): void;
}

/**
 * An upload's work, in order. It runs at once while nothing has to wait, so a small form in memory needs no promise.
 * Files refer to their queue, so once it has no listener it leads to neither the request nor another file.
 */
export class WorkQueue {
  listener: QueueListener | undefined;
  /** Whether work given now would run at once. */
  idle = true;
  #works: Work[] = [];
  #next = 0;
  #clearings = 0;
  #beside: Set<Promise<unknown>> | undefined;

  add(work: Work): void {
    if (this.idle) this.#start(work);
    else this.#works.push(work);
  }

  /** As `add`, for a caller that takes the work's failure itself. */
  run(work: Work): Step {
    if (this.idle) {
      const pending = work();
      if (pending) this.#waitFor(pending.catch(nothing));
      return pending;
    }
    return new Promise((resolve, reject) => this.add(() => (async () => work())().then(resolve, reject)));
  }

  /** Drops the work that is waiting, and stops waiting for the work in hand: it may be in a hook that never ends. */
  clear(): void {
    this.#clearings++;
    this.#works = [];
    this.#next = 0;
    this.idle = true;
  }

  /** Notes a task that needs no turn, but needs the files to stay as they are: a reading, or a file being added. */
  beside<Result>(task: Promise<Result>): Promise<Result> {
    this.#beside ??= new Set();
    const tasks = this.#beside;
    tasks.add(whileActive(task));
    return task.finally(() => tasks.delete(task));
  }

  /** Waits until no task is running beside the queue. */
  quiet(): Step {
    if (this.#beside?.size) return Promise.allSettled(this.#beside).then(() => this.quiet());
  }

  #start(work: Work): void {
    const clearings = this.#clearings;
    try {
      const pending = work();
      if (pending && clearings === this.#clearings) this.#waitFor(pending);
      else pending?.catch(nothing);
    } catch (error) {
      this.listener?.abort(error);
    }
  }

  #waitFor(pending: Promise<void>): void {
    const clearings = this.#clearings;
    this.idle = false;
    pending.then(
      () => clearings === this.#clearings && this.#continue(),
      (error) => this.listener?.abort(error),
    );
  }

  #continue(): void {
    this.idle = true;
    while (this.idle && this.#next < this.#works.length) {
      const work = this.#works[this.#next];
      // Done work must not keep its chunk alive.
      this.#works[this.#next++] = nothing;
      this.#start(work);
    }
    if (!this.idle) return;
    this.#works.length = this.#next = 0;
    this.listener?.onIdle();
  }
}
