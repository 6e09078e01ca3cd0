// Every bound on what the whole process holds. All copies of this package in a process count in the same budgets.

/** A request that holds no more than this is not counted, and never turned away. A connection's own buffers are as large. */
const FREE = 128 * 1024;

/** What a budget knows of a `Share`. */
interface Holding {
  size: number;
  /** Its body is still arriving. Only then does it make way for others. */
  arriving: boolean;
  /** Weak, because some hosts drop a request without a word. */
  readonly share: { deref(): Share | undefined };
}

/** A count of bytes. A holder that has somewhere else to put them, or can wait, uses it directly. */
class Budget {
  held = 0;
  /** Oldest first. */
  readonly holdings: Set<Holding> = new Set();
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get exceeded(): boolean {
    return this.held > this.limit;
  }

  /** Counts the bytes if they fit, and says whether they did. */
  take(size: number): boolean {
    if (this.held + size > this.limit) return false;
    this.held += size;
    return true;
  }

  /** Counts bytes that are in memory whether they fit or not. */
  add(size: number): void {
    this.held += size;
  }

  release(size: number): void {
    this.held -= size;
  }
}

export type { Budget };

const BUDGETS = Symbol.for('partwise.budgets.v1');

/** The process's one budget of this name and size. */
export function processBudget(name: string, limit: number): Budget {
  const global = globalThis as { [BUDGETS]?: Map<string, Budget> };
  global[BUDGETS] ??= new Map();
  const key = `${name} ${limit}`;
  const budget = global[BUDGETS].get(key) ?? new Budget(limit);
  global[BUDGETS].set(key, budget);
  return budget;
}

/**
 * One request's part of a budget, for bytes that have nowhere else to go. When the budget is used up, the largest request
 * that is still arriving is turned away, so that stalled requests cannot keep smaller ones out.
 */
export class Share {
  closed = false;
  readonly #name: string;
  readonly #limit: number;
  readonly #onTurnedAway: () => void;
  #budget: Budget | undefined;
  #holding: Holding | undefined;
  #arriving = true;

  constructor(name: string, limit: number, onTurnedAway: () => void) {
    this.#name = name;
    this.#limit = limit;
    this.#onTurnedAway = onTurnedAway;
  }

  /** Whether the request has ever held enough to be counted. */
  get counted(): boolean {
    return this.#budget !== undefined;
  }

  /** Whether `hold(size)` would turn nobody away. */
  hasRoomFor(size: number): boolean {
    if (size <= FREE) return true;
    const others = processBudget(this.#name, this.#limit).held - (this.#holding?.size ?? 0);
    return others === 0 || others + size <= this.#limit;
  }

  /** Sets how many bytes the request holds. That may turn it away, or others. */
  hold(size: number): void {
    if (size <= FREE || this.closed) {
      this.#leave();
      return;
    }
    const holding = this.#holding ?? this.#join();
    const budget = this.#budget as Budget;
    const growth = size - holding.size;
    holding.size = size;
    budget.add(growth);
    // A request that is alone has only its own limits to meet: trying again would not help it.
    const crowded = () => budget.exceeded && budget.holdings.size > 1;
    while (growth > 0 && crowded() && !this.closed) {
      let largest = holding;
      for (const other of budget.holdings) {
        if (!other.share.deref()) this.#remove(other);
        else if (other.arriving && other.size > largest.size) largest = other;
      }
      if (crowded()) largest.share.deref()?.turnAway();
    }
  }

  /** The body has arrived whole. */
  arrived(): void {
    this.#arriving = false;
    if (this.#holding) this.#holding.arriving = false;
  }

  /** Gives back what is held, for good. */
  close(): void {
    this.closed = true;
    this.#leave();
  }

  turnAway(): void {
    this.close();
    this.#onTurnedAway();
  }

  #join(): Holding {
    this.#budget = processBudget(this.#name, this.#limit);
    const share = typeof WeakRef === 'function' ? new WeakRef(this) : { deref: () => this };
    this.#holding = { size: 0, arriving: this.#arriving, share };
    this.#budget.holdings.add(this.#holding);
    return this.#holding;
  }

  #leave(): void {
    if (this.#holding) this.#remove(this.#holding);
    this.#holding = undefined;
  }

  #remove(holding: Holding): void {
    const budget = this.#budget as Budget;
    budget.release(holding.size);
    budget.holdings.delete(holding);
  }
}
