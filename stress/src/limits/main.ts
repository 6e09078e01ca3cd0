import { parseArgs } from 'node:util';
import { KIB, MIB, mebibytes } from '../units.ts';
import { CROWD, CROWDS, runCrowd } from './crowds.ts';
import { OVER_LIMITS } from './over-limits.ts';
import { REFUSALS } from './refusals.ts';
import { runTrial } from './trial.ts';
import { WITHIN_LIMITS } from './within-limits.ts';

const HEAP_MB = 128;
/** What sockets and streams may have read ahead. */
const READ_AHEAD = MIB;
/** For ten times the input. A quadratic cost gives 100; the room above 10 is for noise and garbage collection. */
const MOST_GROWTH = 20;
/** Smaller costs are mostly noise, so growth is taken from at least these. */
const LEAST = { cpuMs: 20, memory: 8 * MIB };
const LONGEST_BLOCK_MS = 250;
const LARGEST_ANSWER = 128 * KIB;
/** The aim is about 512 MiB. V8 lets garbage grow to several times what is held, by an amount that varies from run to run. */
const CROWD_MEMORY = 640 * MIB;

const words = parseArgs({ allowPositionals: true }).positionals;
const isChosen = (title: string) => words.length === 0 || words.some((word) => title.includes(word));
const milliseconds = (ms: number) => `${ms.toFixed(0)} ms`;
let [passed, failed] = [0, 0];

function printRow(title: string, cells: string[], fault = ''): void {
  console.log(`${title.padEnd(48)}${cells.map((cell) => cell.padStart(15)).join('')}  ${fault}`.trimEnd());
}

function judge(title: string, cells: string[], faults: (string | false)[]): void {
  const found = faults.filter(Boolean).join(', ');
  printRow(title, cells, found && `FAILED: ${found}`);
  if (found) failed++;
  else passed++;
}

const over = OVER_LIMITS.filter(([title]) => isChosen(`over: ${title}`));
if (over.length > 0) printRow(`Endless bodies, ${HEAP_MB} MB heap`, ['limit', 'read', 'CPU', 'memory']);
for (const [title, limit, reachedAt, body] of over) {
  const { outcome, read, cpuMs, memory } = await runTrial(body(), HEAP_MB);
  judge(
    title,
    [limit, mebibytes(read), milliseconds(cpuMs), mebibytes(memory)],
    [outcome !== limit && outcome, read > reachedAt * 1.001 + READ_AHEAD && 'refused late'],
  );
}

const within = Object.entries(WITHIN_LIMITS).filter(([title]) => isChosen(`within: ${title}`));
if (within.length > 0) printRow('\nBodies within the limits ', ['size', 'CPU', 'growth', 'memory', 'growth', 'block']);
for (const [title, shape] of within) {
  const tenth = await runTrial(shape(0.1));
  const full = await runTrial(shape(1));
  const [time, memory] = (['cpuMs', 'memory'] as const).map((cost) => full[cost] / Math.max(tenth[cost], LEAST[cost]));
  const blockMs = Math.max(tenth.blockMs, full.blockMs);
  const cpuCells = [milliseconds(full.cpuMs), `${time.toFixed(1)}x`];
  const memoryCells = [mebibytes(full.memory), `${memory.toFixed(1)}x`];
  judge(
    title,
    [mebibytes(full.read), ...cpuCells, ...memoryCells, milliseconds(blockMs)],
    [
      ...[tenth, full].map(({ outcome }) => outcome !== 'accepted' && outcome),
      time > MOST_GROWTH && 'time grows faster than the input',
      memory > MOST_GROWTH && 'memory grows faster than the input',
      blockMs > LONGEST_BLOCK_MS && 'blocks the event loop',
    ],
  );
}

const refusals = REFUSALS.filter(([title]) => isChosen(`refusal: ${title}`));
if (refusals.length > 0) printRow('\nBodies with many faults ', ['size', 'CPU', 'memory', 'block', 'answer']);
for (const [title, expected, body] of refusals) {
  const { outcome, read, cpuMs, memory, blockMs, answerSize } = await runTrial(body(), HEAP_MB);
  judge(
    title,
    [
      mebibytes(read),
      milliseconds(cpuMs),
      mebibytes(memory),
      milliseconds(blockMs),
      `${Math.ceil(answerSize / KIB)} KiB`,
    ],
    [
      outcome !== expected && outcome,
      blockMs > LONGEST_BLOCK_MS && 'blocks the event loop',
      answerSize > LARGEST_ANSWER && 'the answer is too large',
    ],
  );
}

const crowds = Object.entries(CROWDS).filter(([title]) => isChosen(`crowd: ${title}`));
if (crowds.length > 0) printRow(`\n${CROWD} unfinished requests `, ['memory', 'turned away', 'others served']);
for (const [title, body] of crowds) {
  const { memory, turnedAway, ordinary } = await runCrowd(body());
  const served = ordinary.filter((outcome) => outcome === 'accepted');
  judge(
    title,
    [mebibytes(memory), String(turnedAway.length), `${served.length} of ${ordinary.length}`],
    [
      memory > CROWD_MEMORY && 'holds too much memory',
      turnedAway.find((outcome) => outcome !== 'processFieldSize' && outcome !== 'bufferSize') ?? false,
      served.length < ordinary.length && 'an ordinary form was refused',
    ],
  );
}

console.log(`\n${passed} passed, ${failed} failed`);
if (failed > 0 || passed === 0) process.exitCode = 1;
