import { tracingChannel } from 'node:diagnostics_channel';
import type { Upload } from '../upload/upload.ts';

/** What subscribers of the tracing channel `partwise.form` are given: one object for all of a form's events. */
export interface FormTrace {
  /** The framework's own request. */
  readonly request: unknown;
  /** The bytes of the body that were read. Set from `error` or `asyncStart` on. */
  bytes: number;
  /** How many files the form has, or had before a rollback; at `asyncEnd`, with those of `form.add`. It is 0 for a form that failed. */
  files: number;
  /**
   * Set at `asyncEnd`, or from `error` on. `'kept'`: the form passed, and its files stay. `'rolled-back'`: it passed,
   * and they were taken back. `'failed'`: it did not pass, and `error` says why.
   */
  outcome: 'kept' | 'rolled-back' | 'failed' | undefined;
  /** The form, or the raw file. */
  result?: unknown;
  error?: unknown;
}

const { start, end, asyncStart, asyncEnd, error } = tracingChannel<unknown, FormTrace>('partwise.form');

/** A trace for a request, unless no one listens. */
export function newTrace(request: unknown): FormTrace | undefined {
  const heard =
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    error.hasSubscribers;
  return heard ? { request, bytes: 0, files: 0, outcome: undefined } : undefined;
}

/** Publishes `start` and `end` around the step that begins the reading, as Node's own traces do. */
export function traceStart<Result>(trace: FormTrace, begin: () => Result): Result {
  try {
    return start.runStores(trace, begin) as Result;
  } finally {
    end.publish(trace);
  }
}

/** The form has failed, and its files are gone. */
export function traceFailure(trace: FormTrace, bytes: number, thrown: unknown): void {
  Object.assign(trace, { bytes, outcome: 'failed', error: thrown });
  for (const channel of [error, asyncStart, asyncEnd]) channel.publish(trace);
}

/** The form is committed. The trace ends once its outcome has been applied. */
export function traceResult(trace: FormTrace, upload: Upload, bytes: number, result: unknown): void {
  function onSettled(): void {
    const outcome = upload.failed ? 'rolled-back' : 'kept';
    asyncEnd.publish(Object.assign(trace, { files: upload.entries.length, outcome }));
  }
  upload.onSettled = onSettled;
  asyncStart.publish(Object.assign(trace, { bytes, files: upload.entries.length, result }));
}
