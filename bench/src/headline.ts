import { DEFAULT_ROUTE, express, UNFLUSHED } from './groups/express.ts';
import { parsers, smallChunks } from './groups/parsers.ts';
import { bun, deno, hono } from './groups/web-hosts.ts';
import { against } from './report/comparisons.ts';
import { figureText, ratioText } from './report/figure-text.ts';
import type { Headline } from './report/stored-results.ts';
import type { Contender, Group, Metric } from './suite-types.ts';

const MISSING = '(not measured)';
const FLUSHING = against(express, true);
const PLAIN = against(express, false);

/** The words must stay true whichever way a ratio falls. */
export const headline: Headline = (find) => {
  function ratio(group: Group, row: string, metric: Metric, ours?: Contender): string {
    const found = find(group, row, metric, ours);
    return found ? ratioText(found.rival.ratio, 1) : MISSING;
  }
  function pair(row: string, metric: Metric): string {
    const found = find(PLAIN, row, metric, DEFAULT_ROUTE);
    if (!found) return MISSING;
    return `${figureText(found.own, metric)} (${found.rival.name}: ${figureText(found.rival.figure, metric)})`;
  }
  function cpu(group: Group, ours: Contender): string {
    return ['avatar', 'gallery', 'photo', 'video'].map((row) => ratio(group, row, 'cpu', ours)).join(' | ');
  }
  const avatar = (host: Group) => ratio(host, 'avatar', 'cpu');
  const speed = (row: string, group: Group = parsers) => ratio(group, row, 'time');

  return `The route above checks each file's type, and flushes it to the disk before your handler runs. This table shows the server CPU
of the best of multer, express-fileupload and formidable, divided by Partwise's.

| | an avatar | 50 small files | a 3 MiB photo | a 512 MiB video |
| --- | --- | --- | --- | --- |
| The app flushes their files by hand | ${cpu(FLUSHING, DEFAULT_ROUTE)} |
| They flush nothing, and Partwise does | ${cpu(PLAIN, DEFAULT_ROUTE)} |
| Neither flushes (\`fsync: false\`) | ${cpu(PLAIN, UNFLUSHED)} |

- **Flushing adds to the client's wait.** Among eight clients, an avatar is answered in ${pair('avatar', 'wait')}.
- **Memory,** beside the leanest of those three: the video adds ${pair('video', 'growth')} to an idle server.
- **Web hosts,** with no checks or flushes on either side: the best of \`request.formData()\`, Remix's parser and busboy takes
  ${avatar(hono)} Partwise's CPU for an avatar under Hono on Node, ${avatar(deno)} on Deno, and ${avatar(bun)} on Bun.
- **Parsing alone:** the fastest of five other parsers takes ${speed('small-form')} as long on a small form, ${speed('fields')} on 500 fields, and
  ${speed('cached')} on a 384 KiB file, or ${speed('cached-1400', smallChunks)} if it comes in 1,400-byte chunks.`;
};
