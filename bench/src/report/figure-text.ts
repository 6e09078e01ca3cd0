import type { Metric, Row } from '../suite-types.ts';
import { MiB } from '../units.ts';

export const METRIC_TITLES: Record<Metric, string> = {
  time: 'speed',
  wait: "client's wait",
  cpu: 'server CPU',
  rss: 'peak RSS',
  growth: 'RSS growth',
};

function threeDigits(value: number): string {
  return value >= 99.95 ? value.toFixed(0) : value.toPrecision(3);
}

export function figureText(value: number, metric: Metric, { bytes }: Pick<Row, 'bytes'> = {}): string {
  if (metric === 'rss' || metric === 'growth') return `${threeDigits(value / MiB)} MiB`;
  if (metric === 'time' && bytes) {
    const rate = bytes / value;
    return rate >= 1e9 ? `${threeDigits(rate / 1e9)} GB/s` : `${threeDigits(rate / 1e6)} MB/s`;
  }
  if (value >= 1) return `${threeDigits(value)} s`;
  return value >= 1e-3 ? `${threeDigits(value * 1e3)} ms` : `${threeDigits(value * 1e6)} µs`;
}

/** Rounded down, so that a missed target never reads as reached. */
export function ratioText(ratio: number, decimals: number = ratio < 10 ? 2 : 1): string {
  const scale = 10 ** decimals;
  return `${(Math.floor(ratio * scale) / scale).toFixed(decimals)}×`;
}
