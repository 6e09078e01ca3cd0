import { median } from './report/median.ts';
import type { Contender, Group, Metric, Outcome, Row, RunOptions, Trial } from './suite-types.ts';

interface Entrant {
  contender: Contender;
  trial?: Trial;
  outcome: Outcome;
}

type Step = (entrant: Entrant) => Promise<unknown>;

/** A peer that is this many times worse than another will not turn out to be the best. */
const FAR_BEHIND = 1.5;

function roundsTaken(entrants: Entrant[]): number {
  const lists = entrants.flatMap(({ outcome }) => Object.values(outcome).filter(Array.isArray));
  return Math.max(0, ...lists.map(({ length }) => length));
}

/** Whether a ratio may depend on the entrant, going by the rounds so far. */
function matters(entrant: Entrant, all: Entrant[], metrics: Metric[]): boolean {
  const { contender, outcome } = entrant;
  // One that has sat out stays out.
  if (roundsTaken([entrant]) < roundsTaken(all)) return false;
  if (contender.role !== 'peer') return contender.role === 'partwise';
  if (all.some((other) => other.contender.rival === contender.name)) return true;
  const figure = (rounds?: number[]) => (rounds ? median(rounds) : Infinity);
  const peers = all.filter((other) => other.contender.role === 'peer' && other.contender.flushes === contender.flushes);
  return metrics.some((metric) =>
    peers.every((peer) => figure(outcome[metric]) <= FAR_BEHIND * figure(peer.outcome[metric])),
  );
}

async function close(entrant: Entrant): Promise<void> {
  await entrant.trial?.close();
  entrant.trial = undefined;
}

async function attempt(entrant: Entrant, act: Step): Promise<void> {
  if (entrant.outcome.failure !== undefined) return;
  try {
    await act(entrant);
  } catch (error) {
    entrant.outcome = { failure: error instanceof Error ? error.message : String(error) };
    // At once: a stuck contender would take a core from the others.
    await close(entrant);
  }
}

/**
 * Measures a row once, with a new process for each contender, and adds the rounds to the `earlier` ones. Contenders take
 * turns, one sample each a round, so that a noisy spell falls on them all. Those that no ratio depends on are not measured
 * again, which leaves the time to the others.
 */
export async function measureRow(
  group: Group,
  row: Row,
  options: RunOptions,
  onProgress: (step: string) => void,
  earlier?: Record<string, Outcome>,
): Promise<Record<string, Outcome>> {
  const all = group.contenders
    .filter(({ rows }) => rows?.includes(row.id) ?? true)
    .map((contender): Entrant => ({ contender, outcome: { ...earlier?.[contender.name] } }));
  const metrics = row.metrics ?? group.metrics;
  const entrants = earlier ? all.filter((entrant) => matters(entrant, all, metrics)) : all;
  const rounds = row.rounds ?? group.rounds;

  async function takeTurns(step: string, first: number, act: Step): Promise<void> {
    for (let turn = 0; turn < entrants.length; turn++) {
      const entrant = entrants[(first + turn) % entrants.length];
      onProgress(`${step}: ${entrant.contender.name}`);
      await attempt(entrant, act);
    }
  }

  const start: Step = async (entrant) => {
    entrant.trial = await group.open(entrant.contender, row.input, options);
    await entrant.trial.prepare?.();
  };
  const sample: Step = async ({ trial, outcome }) => {
    const figures = await trial?.sample();
    for (const metric of metrics) {
      const figure = figures?.[metric];
      if (figure !== undefined) outcome[metric] = [...(outcome[metric] ?? []), figure];
    }
  };

  const done = roundsTaken(all);
  try {
    onProgress('starting');
    await Promise.all(entrants.map((entrant) => attempt(entrant, start)));
    await takeTurns('warming up', done, async ({ trial }) => trial?.warmUp?.());
    for (let round = done; round < done + rounds; round++) await takeTurns(`round ${round + 1}`, round, sample);
  } finally {
    await Promise.all(entrants.map(close));
  }
  return Object.fromEntries(all.map(({ contender, outcome }) => [contender.name, outcome]));
}
