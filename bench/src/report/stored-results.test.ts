import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { headline } from '../headline.ts';
import { CHART, GROUPS } from '../registry.ts';
import { publishHeadline, publishResults, storeResults } from './stored-results.ts';
import { pageTable, terminalTable } from './tables.ts';

const targets = { ours: [{ metric: 'time', ratio: 2 }] };
const group = {
  id: 'demo',
  metrics: ['time'],
  contenders: [
    { name: 'ours', role: 'partwise' },
    { name: 'fast', role: 'peer' },
    { name: 'slow', role: 'peer' },
    { name: 'copy', role: 'limit' },
  ],
  rows: ['a', 'b'].map((id) => ({ id, title: `row ${id}`, targets })),
};

function result(outcomes) {
  const others = { fast: { time: [2] }, slow: { time: [9] }, copy: { time: [0.1] } };
  return { date: '2026-01-02', machine: 'a machine', outcomes: { ...others, ...outcomes } };
}

function checkout(page) {
  const root = mkdtempSync(join(tmpdir(), 'partwise-bench-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'docs'));
  writeFileSync(join(root, 'docs/benchmarks.md'), page);
  return root;
}

test.each([
  [{ ours: { time: [1] } }, '2.00× (2× met)'],
  [{ ours: { time: [1.001] } }, '1.99× (2× MISSED)'],
  [{ ours: { failure: 'crashed' } }, 'no ratio (2× MISSED)'],
  [{ ours: { time: [1] }, fast: { failure: 'too slow' } }, 'fast failed on "row a": `too slow`'],
])('judges %j against the best peer', (outcomes, text) => {
  expect(terminalTable(group, { a: result(outcomes) })).toContain(text);
});

test('a ratio agrees with the two figures that are shown', () => {
  // The rounds' own ratios have a median of 1.11.
  const outcomes = { ours: { time: [1, 4, 9] }, fast: { time: [2, 3, 10] } };
  expect(pageTable(group, { a: result(outcomes) })).toMatch(/4\.00 s, \*\*0\.75×\*\* +\| fast, 3\.00 s/);
});

test('a contender that flushes is judged against each kind of peer', () => {
  const contenders = group.contenders.map((each) => ({ ...each, flushes: ['ours', 'slow'].includes(each.name) }));
  const both = { ours: [...targets.ours, { metric: 'time', ratio: 10, flushing: true }] };
  const text = terminalTable(
    { ...group, contenders, rows: [{ id: 'a', title: 'a', targets: both }] },
    { a: result({ ours: { time: [1] } }) },
  );
  expect(text).toContain('9.00× to flushing peers (10× MISSED), 2.00× (2× met)');
});

test('a row with no result says so', () => {
  expect(pageTable(group, { a: result({ ours: { time: [1] } }) })).toMatch(/row b +\| not measured yet/);
});

test('gives no verdict when a peer was left out', () => {
  const outcomes = { ours: { time: [1] }, slow: { time: [9] } };
  expect(terminalTable(group, { a: { outcomes } })).toContain('9.00× (2× not judged)');
});

test('a filtered run changes only its rows, and only between the markers', () => {
  const root = checkout(
    'before\n<!-- bench:demo -->\nstale\n<!-- /bench:demo -->\n<!-- bench:machines -->\n<!-- /bench:machines -->\nafter\n',
  );
  storeResults(root, group, { a: result({ ours: { time: [1] } }), b: result({ ours: { time: [1] } }) });
  storeResults(root, group, { b: result({ ours: { time: [4] } }) });
  publishResults(root, [group], [{ title: 'A panel', note: '', bars: [{ group, row: 'b', metric: 'time' }] }]);

  const page = readFileSync(join(root, 'docs/benchmarks.md'), 'utf8');
  expect(page).toMatch(
    /^before\n.*row a +\| 1\.00 s, \*\*2\.00×.*row b +\| 4\.00 s, \*\*0\.50×.*2026-01-02: a machine.*\nafter\n$/s,
  );
  expect(page).toContain('| fast, 2.00 s');
  expect(page).not.toMatch(/stale|slow|copy|MISSED|\bmet\b/);
  expect(readFileSync(join(root, 'bench/results/chart.svg'), 'utf8')).toContain('0.5×');
});

test('docs/benchmarks.md has a place for every group', () => {
  const root = checkout(readFileSync(new URL('../../../docs/benchmarks.md', import.meta.url)));
  expect(() => publishResults(root, GROUPS, CHART)).not.toThrow();
  expect(() => publishResults(root, [group], [])).toThrow('<!-- bench:demo -->');
});

test("the README's figures come from the stored results", () => {
  const root = checkout('');
  const readme = join(root, 'README.md');
  writeFileSync(readme, 'before\n<!-- bench:headline -->\nstale\n<!-- /bench:headline -->\nafter\n');
  const figures = (cpu, mebibytes) => ({ cpu: [cpu], growth: [mebibytes * 2 ** 20] });
  const outcomes = {
    'default route': figures(2, 10),
    'fsync: false': figures(1, 5),
    'multer + flush': figures(6, 1),
    multer: figures(5, 40),
    formidable: figures(1, 50),
  };
  storeResults(root, GROUPS[0], { video: { outcomes } });
  publishHeadline(root, headline);

  const text = readFileSync(readme, 'utf8');
  expect(text).toMatch(
    /^before\n.*\(not measured\).* 3\.0× \|\n.* 0\.5× \|\n.* 1\.0× \|\n.*10\.0 MiB \(multer: 40\.0 MiB\).*\nafter\n$/s,
  );
  expect(text).not.toContain('stale');
  writeFileSync(readme, '');
  expect(() => publishHeadline(root, headline)).toThrow('README.md needs the lines <!-- bench:headline -->');
});
