import { MultipartError } from '@partwise/core';

/** A form that holds no more than this is not counted, and never turned away. A connection's own buffers are as large. */
const FREE = 128 * 1024;

/** One form's part of a budget. */
interface Share {
  size: number;
  /** Its body is still arriving. Only then does it make way for others. */
  arriving: boolean;
  /** Weak, because some hosts drop a request without a word. */
  readonly account: { deref(): FieldAccount | undefined };
}

interface Budget {
  held: number;
  /** Oldest first. */
  readonly shares: Set<Share>;
}

const BUDGETS = Symbol.for('partwise.fieldBudgets.v1');

/** The budgets in use, by size. All copies of this package in a process have the same ones. */
function budgets(): Map<number, Budget> {
  const global = globalThis as { [BUDGETS]?: Map<number, Budget> };
  global[BUDGETS] ??= new Map();
  return global[BUDGETS];
}

function serverBusy(): MultipartError {
  const message = 'The server is receiving too many large forms at the moment. Try again shortly.';
  return new MultipartError('SERVER_BUSY', message, { limit: 'processFieldSize' });
}

/**
 * What one request holds of `limits.processFieldSize`. When that is used up, the largest form that is still arriving is
 * turned away, so that stalled requests cannot keep smaller ones out.
 */
export class FieldAccount {
  closed = false;
  readonly #limit: number;
  readonly #reader: { abort(error: unknown): void };
  #budget: Budget | undefined;
  #share: Share | undefined;
  #arriving = true;

  constructor(limit: number, reader: { abort(error: unknown): void }) {
    this.#limit = limit;
    this.#reader = reader;
  }

  /** Whether the request has ever held enough to be counted. */
  get counted(): boolean {
    return this.#budget !== undefined;
  }

  /** Whether `hold(size)` would turn nobody away. */
  hasRoomFor(size: number): boolean {
    const others = (budgets().get(this.#limit)?.held ?? 0) - (this.#share?.size ?? 0);
    return size <= FREE || others === 0 || others + size <= this.#limit;
  }

  /** Sets how many bytes the request holds. That may abort its reader, or others. */
  hold(size: number): void {
    if ((size <= FREE && !this.#share) || this.closed) return;
    const share = this.#share ?? this.#join();
    const budget = this.#budget as Budget;
    const growth = size - share.size;
    share.size = size;
    budget.held += growth;
    // A form that is alone has only its own limits to meet: trying again would not help it.
    while (growth > 0 && budget.held > this.#limit && budget.shares.size > 1 && !this.closed) {
      let largest = share;
      for (const other of budget.shares) {
        if (!other.account.deref()) this.#remove(other);
        else if (other.arriving && other.size > largest.size) largest = other;
      }
      if (budget.held > this.#limit && budget.shares.size > 1) largest.account.deref()?.turnAway();
    }
  }

  /** The body has arrived whole. */
  arrived(): void {
    this.#arriving = false;
    if (this.#share) this.#share.arriving = false;
  }

  /** Gives back what is held, for good. */
  close(): void {
    this.closed = true;
    if (this.#share) this.#remove(this.#share);
    this.#share = undefined;
  }

  turnAway(): void {
    this.close();
    this.#reader.abort(serverBusy());
  }

  #join(): Share {
    this.#budget = budgets().get(this.#limit) ?? { held: 0, shares: new Set() };
    budgets().set(this.#limit, this.#budget);
    const account = typeof WeakRef === 'function' ? new WeakRef(this) : { deref: () => this };
    this.#share = { size: 0, arriving: this.#arriving, account };
    this.#budget.shares.add(this.#share);
    return this.#share;
  }

  #remove(share: Share): void {
    const budget = this.#budget as Budget;
    budget.held -= share.size;
    budget.shares.delete(share);
    if (budget.shares.size === 0) budgets().delete(this.#limit);
  }
}
