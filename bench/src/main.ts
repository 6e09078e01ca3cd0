import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { headline } from './headline.ts';
import { measureInPasses } from './passes.ts';
import { CHART, GROUPS } from './registry.ts';
import { publishHeadline, publishResults, storeResults } from './report/stored-results.ts';
import { rowSummary, terminalTable } from './report/tables.ts';
import { type Selection, select } from './selection.ts';
import type { RunOptions } from './suite-types.ts';

const ROOT = join(import.meta.dirname, '../..');

const MINUTES = 20;

const USAGE = `Usage: npm run bench -- [GROUP | ROW | GROUP/ROW]... [options]

  -q, --quick            one process each, and no slow rows unless named; stores nothing
  -c, --contender LIST   only these, by name, part of a name or role (partwise, peer, limit); stores nothing
  -s, --source           run Partwise's source, which needs no build; stores nothing
      --minutes N        repeat rows only until the run has taken this long (default: ${MINUTES})
      --no-save          a full measurement that stores nothing
      --profile DIR      write each contender's CPU profile of the last row; stores nothing
      --report           measure nothing: rewrite the tables, the chart and the README's figures from the stored results
  -h, --help
${GROUPS.map(
  ({ id, rows, contenders }) => `
${id}
  rows: ${rows.map((row) => row.id).join(', ')}
  contenders: ${contenders.map(({ name }) => name).join(', ')}`,
).join('')}`;

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, process.stderr.columns - 1)}`);
}

function publish(): void {
  publishResults(ROOT, GROUPS, CHART);
  publishHeadline(ROOT, headline);
  console.log('Updated docs/benchmarks.md, the chart and README.md from bench/results/.');
}

function printList(title: string, lines: string[]): void {
  if (lines.length > 0) console.log([`\n${title}`, ...lines].join('\n  '));
}

/** Returns whether every row was measured, with right results from each contender of Partwise's own. */
async function run(selections: Selection[], options: RunOptions, minutes: number, save: boolean): Promise<boolean> {
  const { results, problems, skipped } = await measureInPasses(selections, options, minutes * 60, {
    onProgress: showProgress,
    onRow(label, group, row, results) {
      if (save) storeResults(ROOT, group, results);
      showProgress('');
      console.error([label, ...rowSummary(group, results, row)].join('\n  '));
    },
  });
  const summaries: string[] = [];
  for (const { group, rows, contenders } of selections) {
    const measured = results.get(group) ?? {};
    console.log(`\n${group.title}\n\n${terminalTable({ ...group, rows, contenders }, measured)}`);
    summaries.push(...rows.flatMap((row) => (row.id in measured ? rowSummary(group, measured, row) : [])));
  }
  const missed = summaries.filter((line) => line.includes('MISSED'));
  printList('Missed targets:', missed);
  const failures = [...problems].map(([name, problem]) => `${name}: ${problem}`);
  printList(`Failed. To try again: npm run bench -- ${[...problems.keys()].join(' ')}`, failures);
  console.log(`\nThe run took ${(performance.now() / 60_000).toFixed(1)} minutes.`);
  if (skipped > 0) console.log(`There was no time for ${skipped} repeats. --minutes allows more.`);
  if (save) publish();
  else console.log('It was a trial: nothing was stored.');
  return problems.size === 0;
}

/**
 * Trials write gigabytes. They go under one directory, which is removed even if the run is interrupted. That needs
 * `node --import tsx`: tsx's own command kills a process that is busy when a signal comes.
 */
function useScratchDirectory(): void {
  const directory = mkdtempSync(join(tmpdir(), 'partwise-bench-'));
  process.env.TMPDIR = directory;
  process.on('exit', () => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', short: 'q', default: false },
      contender: { type: 'string', short: 'c', multiple: true, default: [] },
      source: { type: 'boolean', short: 's', default: false },
      minutes: { type: 'string', default: `${MINUTES}` },
      'no-save': { type: 'boolean' },
      profile: { type: 'string' },
      report: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (values.report) return publish();
  const { quick, profile, source } = values;
  const minutes = Number(values.minutes);
  if (!(minutes >= 0)) throw new TypeError('--minutes takes a number, such as 30.');
  const contenders = values.contender.flatMap((list) => list.split(','));
  // A ratio means something only within one run, so a row is stored whole or not at all.
  const save = !(quick || source || profile || values['no-save'] || contenders.length > 0);
  const options = { quick, source, profileDirectory: profile && resolve(profile) };
  useScratchDirectory();
  if (!(await run(select(GROUPS, positionals, contenders, quick), options, minutes, save))) process.exitCode = 1;
}

try {
  await main();
} catch (error) {
  console.error(error instanceof TypeError ? error.message : error);
  process.exitCode = 2;
}
