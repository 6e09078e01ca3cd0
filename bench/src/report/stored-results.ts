import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Contender, Group, GroupResults, Metric } from '../suite-types.ts';
import { drawChart, type Panel } from './chart.ts';
import { type Standing, standing } from './comparisons.ts';
import { describeRuns, pageTable } from './tables.ts';

const PAGE = 'docs/benchmarks.md';

/** The README's figures as Markdown. */
export type Headline = (
  find: (group: Group, row: string, metric: Metric, ours?: Contender) => Standing | undefined,
) => string;

function resultsPath(root: string, name: string): string {
  return join(root, 'bench/results', name);
}

function readResults(root: string, group: Group): GroupResults {
  const path = resultsPath(root, `${group.id}.json`);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

function writeResult(root: string, name: string, text: string): void {
  const path = resultsPath(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** JSON with each list of rounds on one line. */
function resultsText(results: GroupResults): string {
  const text = JSON.stringify(results, (_, value) => (typeof value === 'number' ? +value.toPrecision(6) : value), 2);
  return `${text.replace(/\[\n[^\]]*\]/g, (list) => list.replace(/\n */g, ''))}\n`;
}

/** Replaces the rows that were measured, keeps the others, and drops any that the group no longer has. */
export function storeResults(root: string, group: Group, measured: GroupResults): void {
  const all = { ...readResults(root, group), ...measured };
  const kept = Object.fromEntries(group.rows.filter(({ id }) => id in all).map(({ id }) => [id, all[id]]));
  writeResult(root, `${group.id}.json`, resultsText(kept));
}

function replaceSection(name: string, page: string, id: string, text: string): string {
  const [opening, closing] = [`<!-- bench:${id} -->`, `<!-- /bench:${id} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start) throw new Error(`${name} needs the lines ${opening} and ${closing}.`);
  return `${page.slice(0, start)}${opening}\n\n${text}\n\n${page.slice(end)}`;
}

/** Rewrites the groups' tables in docs/benchmarks.md, and the chart, from the stored results. */
export function publishResults(root: string, groups: Group[], chart: Panel[]): void {
  const path = join(root, PAGE);
  let page = readFileSync(path, 'utf8');
  for (const group of groups) {
    const results = readResults(root, group);
    const tables = group.tables ?? { [group.id]: { contenders: group.contenders.map(({ name }) => name) } };
    for (const [id, { contenders: names, metrics = group.pageMetrics }] of Object.entries(tables)) {
      const contenders = names.flatMap((name) => group.contenders.filter((contender) => contender.name === name));
      page = replaceSection(PAGE, page, id, pageTable({ ...group, contenders, pageMetrics: metrics }, results));
    }
  }
  const measured = groups.flatMap((group) => Object.values(readResults(root, group)));
  writeFileSync(path, replaceSection(PAGE, page, 'machines', describeRuns(measured)));
  writeResult(
    root,
    'chart.svg',
    drawChart(chart, (group) => readResults(root, group)),
  );
}

/** Rewrites the README's figures from the stored results. */
export function publishHeadline(root: string, headline: Headline): void {
  const path = join(root, 'README.md');
  const text = headline((group, row, metric, ours) => standing(group, readResults(root, group), row, metric, ours));
  writeFileSync(path, replaceSection('README.md', readFileSync(path, 'utf8'), 'headline', text));
}
