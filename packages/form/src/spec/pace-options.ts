import { invalidOption, type OptionType } from '@partwise/core/internal';
import type { PaceOptions } from './spec-types.ts';

/** How slow a client may be. */
export type Pace = Readonly<Required<PaceOptions>>;

export const PACE_OPTIONS: Record<keyof Pace, OptionType> = { idleTimeout: 'any', minRate: 'any' };

export const DEFAULT_PACE: Pace = { idleTimeout: 60_000, minRate: 64 };

/** Checks the `idleTimeout` option and fills in the default. */
function resolveIdleTimeout(value: unknown): number {
  if (value === undefined) return DEFAULT_PACE.idleTimeout;
  if (typeof value === 'number' && value > 0) return value;
  throw invalidOption('idleTimeout', 'a number of milliseconds above 0, or Infinity', value);
}

export function resolvePace(options: PaceOptions): Pace {
  if (options.idleTimeout === undefined && options.minRate === undefined) return DEFAULT_PACE;
  const { idleTimeout, minRate = DEFAULT_PACE.minRate } = options;
  if (!(Number.isFinite(minRate) && minRate >= 0)) {
    throw invalidOption('minRate', 'a number of bytes a second, or 0 for no limit', minRate);
  }
  return { idleTimeout: resolveIdleTimeout(idleTimeout), minRate };
}
