// The life of a request's files. Nothing here does any I/O: `Upload` carries the actions out.

export type State =
  /** The body is arriving, and files are being staged. */
  | 'reading'
  /** The whole form has passed, and nothing is published yet. */
  | 'checked'
  /** The files are published, and can still be taken back. The outcome is not known. */
  | 'committed'
  /** The same, but the outcome counts as a success. Only the app's `discard` can take the files back. */
  | 'succeeding'
  /** The same, but the request has failed. */
  | 'failing'
  | 'kept'
  | 'undone'
  /** Kept, and the temp files have gone. */
  | 'disposed';

export type Event =
  // From reading the body.
  | 'check'
  | 'commit'
  | 'abort'
  // The outcome. The first to be reported counts.
  | 'succeed'
  | 'fail'
  /** The time has come to apply the outcome. Where none is known, the files stay. */
  | 'settle'
  // From the app. The end of the response disposes too.
  | 'keep'
  | 'discard'
  | 'dispose';

/** A file is *temp* if it only lasts as long as its request, and otherwise *lasting*. A failing response may still read a temp file. */
export type Action = 'confirm' | 'undo all' | 'undo lasting' | 'undo temp' | 'dispose temp';

export type Transition = readonly [next: State, action?: Action];

const UNDO: Transition = ['undone', 'undo all'];
const CONFIRM: Transition = ['kept', 'confirm'];

/** An event that a state does not list changes nothing. */
export const TRANSITIONS: Readonly<Record<State, { readonly [event in Event]?: Transition }>> = {
  reading: { check: ['checked'], abort: UNDO },
  checked: { commit: ['committed'], abort: UNDO },
  committed: {
    succeed: ['succeeding'],
    keep: ['succeeding'],
    fail: ['failing'],
    settle: CONFIRM,
    discard: UNDO,
    dispose: ['committed', 'dispose temp'],
  },
  succeeding: { settle: CONFIRM, discard: UNDO, dispose: ['succeeding', 'dispose temp'] },
  failing: {
    keep: ['succeeding'],
    settle: ['undone', 'undo lasting'],
    discard: UNDO,
    dispose: ['failing', 'dispose temp'],
  },
  kept: { discard: UNDO, dispose: ['disposed', 'dispose temp'] },
  // A second `discard` tries again what the first could not remove.
  undone: { discard: UNDO, dispose: ['undone', 'undo temp'] },
  disposed: { discard: UNDO, dispose: ['disposed', 'dispose temp'] },
};
