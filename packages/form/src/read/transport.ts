import type { BodyHead } from '../body/body-format.ts';

/** What a transport reports about a body. After `onEnd`, `onError` or the transport's `stop`, reports are ignored. */
export interface BodyEvents {
  /** The chunk is the listener's to keep, and to lend if it is `ours`. */
  onData(chunk: Uint8Array, ours?: boolean): void;
  onEnd(): void;
  onError(error: unknown): void;
  /**
   * The body did not come with its headers, so the client's pace has to be watched.
   *
   * @param unseen How many bytes must come before the transport hears of any.
   */
  onWait(unseen?: number): void;
  /** Whether the route can do without seeing a small body arrive, which it cannot if it sets the pace or watches progress. */
  readonly takesWhole: boolean;
}

/** One request as a host has it. It moves bytes and reports what happened, and decides nothing. */
export interface Transport extends BodyHead {
  /** Set if other code has read the body, to what it left in the framework's place for fields. No bytes will come. */
  readonly parsed?: { readonly body: unknown } | undefined;
  /** Begins to read, once. Events may come before this returns. */
  open(events: BodyEvents): void;
  pause(): void;
  resume(): void;
  /**
   * No more bytes are wanted. The rest is discarded, so that a response can reach the client.
   *
   * @param silent The client has stopped sending, so there is nothing to wait for.
   */
  stop(silent: boolean): void;
  /**
   * Calls back once if the client leaves, or a response is sent: at once, if that has happened. The listener is given
   * a function, since an error is costly to make and is seldom needed. The result, if any, ends the watch.
   */
  onClose(listener: (reason: () => Error) => void): (() => void) | undefined;
}

/** The head of the bytes that a body becomes when it is decompressed, or passes through an app's stream. */
export function plainHead(head: BodyHead): BodyHead {
  return { decoded: head.decoded, header: (name) => (name === 'content-encoding' ? undefined : head.header(name)) };
}
