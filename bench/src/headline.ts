import { CHECKED, express } from './groups/frameworks.ts';
import { parsers, smallChunks } from './groups/parsers.ts';
import { bun, deno, hono } from './groups/web-hosts.ts';
import { figureText, ratioText } from './report/figure-text.ts';
import type { Headline } from './report/stored-results.ts';
import type { Contender, Group, Metric } from './suite-types.ts';

const MISSING = '(not measured)';

/** The words must stay true whichever way a ratio falls. */
export const headline: Headline = (find) => {
  function ratio(group: Group, row: string, metric: Metric, ours?: Contender): string {
    const found = find(group, row, metric, ours);
    return found ? ratioText(found.rival.ratio, 1) : MISSING;
  }
  function pair(row: string, metric: Metric, ours?: Contender): string {
    const found = find(express, row, metric, ours);
    if (!found) return MISSING;
    return `${figureText(found.own, metric)} (${found.rival.name}: ${figureText(found.rival.figure, metric)})`;
  }
  const cpu = (row: string) => ratio(express, row, 'cpu', CHECKED);
  const avatar = (host: Group) => ratio(host, 'avatar', 'cpu');
  const speed = (row: string, group: Group = parsers) => ratio(group, row, 'time');

  return `- **A checked route,** under Express and to disk: Partwise checks each file's type, names it, and keeps it only if the
  handler succeeds. With none of these checks, the best of multer, express-fileupload and formidable takes
  ${cpu('avatar')} Partwise's CPU for an avatar, ${cpu('gallery')} for 50 small files, ${cpu('photo')} for a 3 MiB photo, and ${cpu('video')} for a 512 MiB video.
- **Memory,** beside the leanest of those three: the video adds ${pair('video', 'growth', CHECKED)} to an idle server.
- **Web hosts,** with no checks on either side: the best of \`request.formData()\`, Remix's parser and busboy takes
  ${avatar(hono)} Partwise's CPU for an avatar under Hono on Node, ${avatar(deno)} on Deno, and ${avatar(bun)} on Bun.
- **Parsing alone:** the fastest of five other parsers takes ${speed('small-form')} as long on a small form, ${speed('fields')} on 500 fields, and
  ${speed('cached')} on a 384 KiB file, or ${speed('cached-1400', smallChunks)} if it comes in 1,400-byte chunks.`;
};
