import { dropInParser } from './groups/drop-in-parser.ts';
import { busboy, CHECKED, express, fastify, koa } from './groups/frameworks.ts';
import { lastRequest } from './groups/last-request.ts';
import { memory } from './groups/memory.ts';
import { parsers, smallChunks } from './groups/parsers.ts';
import { resumable } from './groups/resumable.ts';
import { s3 } from './groups/s3.ts';
import { streamStorage } from './groups/stream-storage.ts';
import { bun, deno, hono } from './groups/web-hosts.ts';
import type { Panel } from './report/chart.ts';
import type { Contender, Group, Metric } from './suite-types.ts';

/** In the order of a run. */
export const GROUPS: Group[] = [
  express,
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

export const CHART: Panel[] = [
  {
    title: 'A checked route: server CPU',
    note: 'Under Express, to disk, beside the best of multer, express-fileupload and formidable, which check nothing.',
    bars: bars(express, 'cpu', ['avatar', 'gallery', 'photo', 'video'], CHECKED),
  },
  {
    title: 'A checked route: memory',
    note: 'How far the same servers’ peak RSS rises above idle.',
    bars: bars(express, 'growth', ['video'], CHECKED),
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
