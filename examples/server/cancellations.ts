import type { IncomingMessage } from 'node:http';

const KEPT = 1000;

/**
 * Settles the race between a form and its cancel, which both have `?upload=ID`. A browser cannot: when it aborts a
 * request, it does not know how much the server has had.
 */
export class Cancellations {
  readonly #winners = new Map<string, 'store' | 'cancel'>();

  /** Whether this is what happens to the request's upload. The first to ask decides. */
  claim({ url = '' }: IncomingMessage, outcome: 'store' | 'cancel'): boolean {
    const id = new URLSearchParams(url.split('?')[1]).get('upload');
    if (!id) return outcome === 'store';
    if (!this.#winners.has(id)) this.#winners.set(id, outcome);
    if (this.#winners.size > KEPT) this.#winners.delete([...this.#winners.keys()][0]);
    return this.#winners.get(id) === outcome;
  }
}
