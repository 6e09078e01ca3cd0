import { checkOptions, invalidOption, type OptionType, parseCount, parseSize } from '@partwise/core/internal';
import { memoryStorage } from '@partwise/form';
import { type Pace, planRawFile, type RawFilePlan, resolvePace } from '@partwise/form/internal';
import type { Protocol } from './protocols/protocol.ts';
import type { ResumableLimits, ResumableOptions } from './resumable-types.ts';
import type { ChunkStore } from './stores/chunk-store.ts';
import { diskChunks } from './stores/disk-chunks.ts';
import { withStoreErrors } from './stores/store-errors.ts';

/** The options, checked and with their defaults. */
export interface Settings {
  readonly protocol: Protocol;
  readonly store: ChunkStore;
  readonly owner: (request: unknown) => unknown;
  /** For the whole file. */
  readonly plan: RawFilePlan;
  /** Checks `accept` alone, on a file's first bytes. */
  readonly headPlan: RawFilePlan | undefined;
  readonly limits: Readonly<Record<keyof ResumableLimits, number>>;
  readonly validate: ResumableOptions<unknown>['validate'];
  readonly pace: Pace;
  readonly expireAfter: number;
  readonly rememberFor: number;
  readonly takeoverAfter: number;
}

export const HOUR = 3_600_000;
const GIB = 1024 ** 3;

const OPTIONS: Record<keyof ResumableOptions, OptionType> = {
  protocol: 'any',
  chunks: 'any',
  storage: 'any',
  owner: 'any',
  file: 'object',
  hash: 'string',
  limits: 'object',
  validate: 'function',
  idleTimeout: 'any',
  minRate: 'any',
  expireAfter: 'any',
  rememberFor: 'any',
  takeoverAfter: 'any',
};

function parseDuration(name: string, value: unknown, longest = Infinity): number {
  if (typeof value === 'number' && value > 0 && value <= longest) return value;
  const bound = longest === Infinity ? 'or Infinity' : `up to ${longest}`;
  throw invalidOption(name, `a number of milliseconds above 0, ${bound}`, value);
}

function readLimits(limits: ResumableLimits, maxSize: number): Settings['limits'] {
  checkOptions('limits', limits, { chunks: 'any', chunkSize: 'any', openUploads: 'any', openSize: 'any' });
  const { chunks = 10_000, chunkSize = '256mb', openUploads = 100, openSize = Math.max(50 * GIB, maxSize) } = limits;
  return {
    chunks: parseCount('limits.chunks', chunks),
    chunkSize: parseSize('limits.chunkSize', chunkSize),
    openUploads: parseCount('limits.openUploads', openUploads),
    openSize: parseSize('limits.openSize', openSize),
  };
}

export function readSettings(options: ResumableOptions<unknown>): Settings {
  checkOptions('createResumable()', options, OPTIONS);
  const { protocol, chunks = diskChunks({ directory: 'partwise-chunks' }), storage, owner, file = {}, hash } = options;
  const { limits = {}, expireAfter = 24 * HOUR, rememberFor = HOUR, takeoverAfter = 15_000 } = options;
  if (typeof protocol?.describe !== 'function') {
    throw invalidOption('protocol', 'resumableJs(), flowJs(), dropzone(), chunkFields() or contentRange()', protocol);
  }
  if (typeof chunks?.create !== 'function') throw invalidOption('chunks', 'diskChunks() or s3Chunks()', chunks);
  if (typeof storage?.open !== 'function') {
    throw invalidOption('storage', 'a Partwise storage, such as diskStorage({ directory })', storage);
  }
  if (typeof owner !== 'function') throw invalidOption('owner', "a function that gives a request's user", owner);
  checkOptions('file', file, { minSize: 'any', maxSize: 'any', accept: 'any', transform: 'function' });

  const { accept, maxSize = 5 * GIB } = file;
  const plan = planRawFile({ ...file, maxSize, storage, hash, limits: { fileSize: Infinity, totalSize: Infinity } });
  return {
    protocol,
    store: withStoreErrors(chunks),
    owner,
    plan,
    headPlan: accept && planRawFile({ accept, storage: memoryStorage() }),
    limits: readLimits(limits, plan.rule.maxSize),
    validate: options.validate,
    pace: resolvePace(options),
    expireAfter: parseDuration('expireAfter', expireAfter),
    rememberFor: parseDuration('rememberFor', rememberFor),
    takeoverAfter: parseDuration('takeoverAfter', takeoverAfter, 24 * HOUR),
  };
}
