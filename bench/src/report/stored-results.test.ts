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

test("a ratio is the median of the rounds' ratios, to the peer that does best", () => {
  // The medians alone would give 2× against either peer.
  const outcomes = { ours: { time: [1, 2, 10] }, fast: { time: [4, 3, 30] }, slow: { time: [4, 4, 40] } };
  expect(terminalTable(group, { a: result(outcomes) })).toContain('2.00 s, 3.00× (2× met)');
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
    'checked route': figures(2, 10),
    '@partwise/express': figures(1, 5),
    multer: figures(5, 40),
    formidable: figures(1, 50),
  };
  storeResults(root, GROUPS[0], { video: { outcomes } });
  publishHeadline(root, headline);

  const text = readFileSync(readme, 'utf8');
  expect(text).toMatch(
    /^before\n.*\(not measured\).* 0\.5× for a 512 MiB.*10\.0 MiB \(multer: 40\.0 MiB\).*\nafter\n$/s,
  );
  expect(text).not.toContain('stale');
  writeFileSync(readme, '');
  expect(() => publishHeadline(root, headline)).toThrow('README.md needs the lines <!-- bench:headline -->');
});
