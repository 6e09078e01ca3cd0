import { dropInParser } from './groups/drop-in-parser.ts';
import { DEFAULT_ROUTE, express, slowDisk } from './groups/express.ts';
import { busboy, fastify, koa } from './groups/frameworks.ts';
import { lastRequest } from './groups/last-request.ts';
import { memory } from './groups/memory.ts';
import { parsers, smallChunks } from './groups/parsers.ts';
import { resumable } from './groups/resumable.ts';
import { s3 } from './groups/s3.ts';
import { streamStorage } from './groups/stream-storage.ts';
import { bun, deno, hono } from './groups/web-hosts.ts';
import type { Panel } from './report/chart.ts';
import { against } from './report/comparisons.ts';
import type { Contender, Group, Metric } from './suite-types.ts';

/** In the order of a run. */
export const GROUPS: Group[] = [
  express,
  slowDisk,
  fastify,
  koa,
  hono,
  deno,
  bun,
  busboy,
  parsers,
  smallChunks,
  dropInParser,
  memory,
  streamStorage,
  resumable,
  lastRequest,
  s3,
];

function bars(group: Group, metric: Metric, rows: string[], ours?: Contender): Panel['bars'] {
  return rows.map((row) => ({ group, row, metric, ours }));
}

const TO_DISK = ['avatar', 'gallery', 'photo', 'video'];

export const CHART: Panel[] = [
  {
    title: 'The default route: server CPU, beside libraries that flush by hand',
    note: 'Under Express, to disk. On both sides, files reach the device before the answer. Only Partwise checks their types.',
    bars: bars(against(express, true), 'cpu', TO_DISK, DEFAULT_ROUTE),
  },
  {
    title: 'The same route, beside libraries that neither check nor flush',
    note: 'The best of multer, express-fileupload and formidable, whose files a power cut can lose.',
    bars: bars(against(express, false), 'cpu', TO_DISK, DEFAULT_ROUTE),
  },
  {
    title: 'Parsing alone: time for one body',
    note: 'FormDataParser beside the fastest of five other parsers, in 64 KiB chunks unless stated.',
    bars: [
      ...bars(parsers, 'time', ['small-form', 'fields', 'cached', 'large']),
      ...bars(smallChunks, 'time', ['cached-1400']),
    ],
  },
];
