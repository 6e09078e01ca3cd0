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

/** Whether a ratio may depend on the entrant, going by the rounds so far. */
function matters({ contender, outcome }: Entrant, all: Entrant[], metrics: Metric[]): boolean {
  if (contender.role !== 'peer') return contender.role === 'partwise';
  if (all.some((other) => other.contender.rival === contender.name)) return true;
  const figure = (rounds?: number[]) => (rounds ? median(rounds) : Infinity);
  const peers = all.filter((other) => other.contender.role === 'peer');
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
 * Contenders take turns, one sample each a round, so that a noisy spell falls on them all. After some rounds each gets
 * a new process: how well one is compiled, and where its memory lies, is luck that lasts for its life. Those that no
 * ratio depends on stop after their first process, which leaves the time to the others.
 */
export async function measureRow(
  group: Group,
  row: Row,
  options: RunOptions,
  onProgress: (step: string) => void,
): Promise<Record<string, Outcome>> {
  const all = group.contenders
    .filter(({ rows }) => rows?.includes(row.id) ?? true)
    .map((contender): Entrant => ({ contender, outcome: {} }));
  let entrants = all;
  const metrics = row.metrics ?? group.metrics;
  const processes = options.quick ? 1 : (row.processes ?? group.processes ?? 1);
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

  for (let round = 0; round < processes * rounds; ) {
    try {
      onProgress('starting');
      await Promise.all(entrants.map((entrant) => attempt(entrant, start)));
      await takeTurns('warming up', round, async ({ trial }) => trial?.warmUp?.());
      do await takeTurns(`round ${round + 1}/${processes * rounds}`, round, sample);
      while (++round % rounds !== 0);
    } finally {
      await Promise.all(entrants.map(close));
    }
    entrants = entrants.filter((entrant) => matters(entrant, all, metrics));
  }
  return Object.fromEntries(all.map(({ contender, outcome }) => [contender.name, outcome]));
}
