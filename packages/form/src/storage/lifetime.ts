import type { ResolvedLimits } from '@partwise/core/internal';
import { whileActive } from './activity.ts';

/** The part of a spec that reading a file needs. */
export interface ReadOptions {
  readonly limits: ResolvedLimits;
  readonly charset?: string | undefined;
  readonly fallbackCharset?: string | undefined;
}

/** All that a request's files share. It leads to neither the request nor a file, so an app can keep one file alone. */
export class Lifetime {
  readonly options: ReadOptions;
  #tasks: Set<Promise<unknown>> | undefined;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  /** Keeps the files until a task that reads them has finished. */
  hold<Result>(task: Promise<Result>): Promise<Result> {
    this.#tasks ??= new Set();
    const tasks = this.#tasks;
    tasks.add(whileActive(task));
    return task.finally(() => tasks.delete(task));
  }

  get held(): boolean {
    return Boolean(this.#tasks?.size);
  }

  async released(): Promise<void> {
    while (this.#tasks?.size) await Promise.allSettled(this.#tasks);
  }
}

/** Node defines the symbol only in its main realm, so it is missing under Jest; compilers then look for this one. */
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose = (Symbol.asyncDispose ??
  Symbol.for('Symbol.asyncDispose')) as typeof Symbol.asyncDispose;
