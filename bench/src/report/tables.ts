import type { Contender, Group, GroupResults, Metric, Row, RowResult } from '../suite-types.ts';
import { bestRival, type Comparison, compare } from './comparisons.ts';
import { figureText, METRIC_TITLES, ratioText } from './figure-text.ts';
import { median } from './median.ts';

/** Targets are the project's own business, so the page that users read leaves them out. */
type Audience = 'page' | 'terminal';

function markdownTable(lines: string[][]): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column]?.length ?? 0)));
  const [head, ...body] = lines.map((cells) => widths.map((width, column) => (cells[column] ?? '').padEnd(width)));
  const rule = widths.map((width) => '-'.repeat(width));
  return [head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function comparisonText(group: Group, { ratio, target, met, flushing }: Comparison, audience: Audience): string {
  const base = group.rows.find(({ id }) => id === target?.baseRow);
  const text = ratio === undefined ? '' : `${ratioText(ratio)}${base ? ` against “${base.title}”` : ''}`;
  if (audience === 'page') return text && !base ? `**${text}**` : text;
  const kind = flushing && text ? ' to flushing peers' : '';
  if (!target) return text + kind;
  return `${text || 'no ratio'}${kind} (${target.ratio}× ${met === undefined ? 'not judged' : met ? 'met' : 'MISSED'})`;
}

/** A contender's figure and, if it is one of Partwise's, its ratios. */
function cell(group: Group, results: GroupResults, row: Row, contender: Contender, metric: Metric, audience: Audience) {
  const outcome = results[row.id].outcomes[contender.name];
  const rounds = outcome?.[metric];
  const figure = outcome?.failure !== undefined ? 'failed' : rounds && figureText(median(rounds), metric, row);
  const comparisons = contender.role === 'partwise' ? compare(group, results, row, contender, metric) : [];
  return [figure, ...comparisons.map((each) => comparisonText(group, each, audience))].filter(Boolean).join(', ');
}

/** A line for each figure of Partwise's own on a row that has been measured. */
export function rowSummary(group: Group, results: GroupResults, row: Row): string[] {
  return group.contenders
    .filter(({ role }) => role === 'partwise')
    .flatMap((contender) =>
      (row.metrics ?? group.metrics).flatMap((metric) => {
        const text = cell(group, results, row, contender, metric, 'terminal');
        return text ? `${group.id}/${row.id}: ${contender.name}, ${METRIC_TITLES[metric]} ${text}` : [];
      }),
    );
}

function failures(group: Group, results: GroupResults): string {
  const lines = group.rows.flatMap((row) =>
    group.contenders.flatMap(({ name }) => {
      const failure = results[row.id]?.outcomes[name]?.failure;
      return failure === undefined ? [] : `- ${name} failed on "${row.title}": \`${failure.replace(/[`\s]+/g, ' ')}\``;
    }),
  );
  return lines.join('\n');
}

/** A table with a line for each row and metric, and then the failures. */
function table(group: Group, results: GroupResults, columns: string[], cells: (row: Row, metric: Metric) => string[]) {
  const { metrics } = group;
  const lines = group.rows.flatMap((row) => {
    if (!(row.id in results)) return [[row.title, 'not measured yet']];
    const shown = (row.metrics ?? metrics).filter((metric) => metrics.includes(metric));
    return shown.map((metric, index) => [
      index === 0 ? row.title : '',
      ...(metrics.length > 1 ? [METRIC_TITLES[metric]] : []),
      ...cells(row, metric),
    ]);
  });
  const head = [...(metrics.length > 1 ? ['', ''] : [METRIC_TITLES[metrics[0]]]), ...columns];
  return [markdownTable([head, ...lines]), failures(group, results)].filter(Boolean).join('\n\n');
}

/** Every contender's figures, and the verdict on each target. */
export function terminalTable(group: Group, results: GroupResults): string {
  const { contenders } = group;
  return table(
    group,
    results,
    contenders.map(({ name }) => name),
    (row, metric) => contenders.map((contender) => cell(group, results, row, contender, metric, 'terminal')),
  );
}

/** Partwise's figures and ratios, and the peers that the ratios are to. */
export function pageTable(group: Group, results: GroupResults): string {
  const ours = group.contenders.filter(({ role }) => role === 'partwise');
  const hasPeers = group.contenders.some(({ role }) => role === 'peer');
  const peerColumn = ours.every(({ rival }) => rival) ? 'the original' : 'best other library';

  function rivals(row: Row, metric: Metric): string {
    const found = ours.flatMap((contender) => bestRival(group, results, row, contender, metric) ?? []);
    return [...new Set(found.map(({ name, figure }) => `${name}, ${figureText(figure, metric, row)}`))].join('; ');
  }

  const columns = [...ours.map(({ name }) => name), ...(hasPeers ? [peerColumn] : [])];
  const rows = group.rows.filter(({ id }) => ours.some((contender) => contender.rows?.includes(id) ?? true));
  return table({ ...group, rows, metrics: group.pageMetrics ?? group.metrics }, results, columns, (row, metric) => [
    ...ours.map((contender) => cell(group, results, row, contender, metric, 'page')),
    rivals(row, metric),
  ]);
}

/** When and where the rows were measured. */
export function describeRuns(results: RowResult[]): string {
  return [...new Set(results.map(({ date, machine }) => `- Measured on ${date}: ${machine}.`))].join('\n');
}
