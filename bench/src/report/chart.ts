import type { Contender, Group, GroupResults, Metric } from '../suite-types.ts';
import { standing } from './comparisons.ts';
import { figureText, ratioText } from './figure-text.ts';

/** Bars under one heading. Each sets a contender, by default its group's first, beside the best peer on a row. */
export interface Panel {
  title: string;
  note: string;
  bars: { group: Group; row: string; metric: Metric; ours?: Contender }[];
}

const WIDTH = 860;
const MARGIN = 24;
const BARS_LEFT = 300;
const LONGEST_BAR = 300;
const BAR_HEIGHT = 14;
const ROW_HEIGHT = 42;
const HEADING_HEIGHT = 68;

// The chart has its own background: an image cannot know the colour of the page around it.
const STYLE = `
  text { font: 12px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: #59636e }
  .title { font-size: 17px } .label { font-size: 13px } .title, .label, .strong { fill: #1f2328 }
  .title, .strong { font-weight: 600 }
  .card { fill: #fff; stroke: #d1d9e0 } .ours { fill: #0969da } .peer { fill: #9aa4af }
  @media (prefers-color-scheme: dark) {
    text { fill: #9ea7b3 } .title, .label, .strong { fill: #f0f6fc }
    .card { fill: #0d1117; stroke: #3d444d } .ours { fill: #4493f8 } .peer { fill: #656c76 }
  }
`;

function xml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function bar(kind: 'ours' | 'peer', top: number, share: number, caption: string): string {
  const width = Math.max(1, Math.round(share * LONGEST_BAR));
  return `<rect class="${kind}" x="${BARS_LEFT}" y="${top}" width="${width}" height="${BAR_HEIGHT}" rx="2"/>
<text x="${BARS_LEFT + width + 8}" y="${top + 11}">${caption}</text>`;
}

/** Every figure is a cost, so that shorter is better throughout. Each pair of bars has its own scale. */
export function drawChart(panels: Panel[], resultsOf: (group: Group) => GroupResults): string {
  const marks: string[] = [];
  const machines = new Set<string>();
  let top = 0;
  for (const panel of panels) {
    const bars = panel.bars.flatMap(
      ({ group, row, metric, ours }) => standing(group, resultsOf(group), row, metric, ours) ?? [],
    );
    marks.push(`<text class="title" x="${MARGIN}" y="${top + 34}">${xml(panel.title)}</text>
<text x="${MARGIN}" y="${top + 53}">${xml(bars.length > 0 ? panel.note : 'Not measured yet.')}</text>`);
    top += HEADING_HEIGHT;
    for (const { row, metric, own, rival, machine } of bars) {
      const longest = Math.max(own, rival.figure);
      const ratio = `<tspan class="strong">${ratioText(rival.ratio, 1)}</tspan>`;
      const rivalCaption = `${xml(rival.name)}, ${figureText(rival.figure, metric)}`;
      marks.push(`<text class="label" x="${BARS_LEFT - 12}" y="${top + 19}" text-anchor="end">${xml(row.title)}</text>
${bar('ours', top, own / longest, `Partwise, ${figureText(own, metric)} ${ratio}`)}
${bar('peer', top + BAR_HEIGHT + 2, rival.figure / longest, rivalCaption)}`);
      machines.add(machine);
      top += ROW_HEIGHT;
    }
  }
  const height = top + 40;
  const footer = ['Shorter is better; each pair has its own scale', ...machines].join('. ');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>Partwise beside the best other library, on whole uploads and on parsing</title>
<style>${STYLE}</style>
<rect class="card" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8"/>
${marks.join('\n')}
<text x="${MARGIN}" y="${height - 18}">${xml(footer)}.</text>
</svg>
`;
}
