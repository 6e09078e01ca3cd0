import { type MultipartError, quote } from './errors.ts';
import { checkOptions, type OptionType, parseCount, parseSize, type Size } from './option-checks.ts';
import { refusal } from './refusal.ts';

/** Inclusive, and counted as bytes arrive. `Infinity` lifts one. */
export interface Limits {
  /** One part's headers. Default 16 KiB. */
  headerSize?: Size;
  /** Fields and files together. Default 10,000. */
  parts?: number;
  /** Default 1,000. */
  files?: number;
  /** Preamble, epilogue and padding together. Default 64 KiB. */
  framingSize?: Size;
  /** What `bytes()`, `text()` or one form's memory storage may hold. Default 128 MiB. */
  bufferSize?: Size;
  /** One field's value. Default 1 MiB. */
  fieldSize?: Size;
  /** All field values, and the headers of all parts. Default 32 MiB. */
  totalFieldSize?: Size;
  /**
   * The memory that the fields of all forms being read in this process may take together, on the routes that have the
   * same value. Beyond it the largest are `SERVER_BUSY`. Default 128 MiB, or four times a higher `totalFieldSize`.
   */
  processFieldSize?: Size;
  /** One file. Default 5 GiB. */
  fileSize?: Size;
  /** The whole body. Default 10 GiB. */
  totalSize?: Size;
  /** Levels in a nested field name. Default 32. */
  depth?: number;
}

export type ResolvedLimits = Readonly<Record<keyof Limits, number>>;

const KIB = 1024;
const MIB = 1024 * KIB;
const GIB = 1024 * MIB;

const DEFAULTS: ResolvedLimits = {
  headerSize: 16 * KIB,
  parts: 10_000,
  files: 1000,
  framingSize: 64 * KIB,
  bufferSize: 128 * MIB,
  fieldSize: MIB,
  totalFieldSize: 32 * MIB,
  processFieldSize: 128 * MIB,
  fileSize: 5 * GIB,
  totalSize: 10 * GIB,
  depth: 32,
};

const SUBJECTS: Record<keyof Limits, string> = {
  headerSize: "A part's headers are",
  parts: 'The number of parts is',
  files: 'The number of files is',
  framingSize: 'The text before, between and after the parts is',
  bufferSize: 'The data to hold in memory is',
  fieldSize: 'A field is',
  totalFieldSize: 'The fields and part headers together are',
  processFieldSize: 'The fields of all forms together are',
  fileSize: 'A file is',
  totalSize: 'The body is',
  depth: 'The nesting of a field name is',
};

const TYPES = Object.fromEntries(Object.keys(DEFAULTS).map((name): [string, OptionType] => [name, 'any']));

/** Checks the `limits` option and fills in the defaults. */
export function resolveLimits(limits: Limits | undefined): ResolvedLimits {
  if (limits === undefined) return DEFAULTS;
  checkOptions('limits', limits, TYPES);
  const resolved = { ...DEFAULTS };
  for (const key in limits) {
    const name = key as keyof Limits;
    if (limits[name] === undefined) continue;
    resolved[name] = (name.endsWith('Size') ? parseSize : parseCount)(`limits.${name}`, limits[name]);
  }
  if (limits.processFieldSize === undefined) {
    resolved.processFieldSize *= Math.max(1, resolved.totalFieldSize / DEFAULTS.totalFieldSize);
  }
  return resolved;
}

/** The `LIMIT_EXCEEDED` error for one of `limits`, naming the part that passed it if there is one. */
export function limitExceeded(
  limit: keyof Limits,
  limits: ResolvedLimits,
  part?: { name?: string; filename?: string },
): MultipartError {
  const unit = limit.endsWith('Size') ? ' bytes' : '';
  const label = part?.filename || part?.name;
  const where = label === undefined ? '' : ` (at ${quote(label)})`;
  return refusal(
    'LIMIT_EXCEEDED',
    `${SUBJECTS[limit]} over the limit of ${limits[limit]}${unit}${where}. Send less, or raise limits.${limit}.`,
    { limit, max: limits[limit], field: part?.name, filename: part?.filename },
  );
}
