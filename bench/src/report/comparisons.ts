import type { Contender, Group, GroupResults, Metric, Row, Target } from '../suite-types.ts';
import { median } from './median.ts';

export interface Comparison {
  /** How many times better than the other; undefined if either has no figure. */
  ratio: number | undefined;
  target?: Target;
  /** Undefined with no target, or when a filter left out something that the verdict depends on. */
  met?: boolean;
}

function rivalsOf(group: Group, { rival }: Contender): Contender[] {
  return group.contenders.filter(({ name, role }) => (rival === undefined ? role === 'peer' : name === rival));
}

export interface Rival {
  name: string;
  /** The median of its rounds. */
  figure: number;
  /** How many times better the other contender is. */
  ratio: number;
}

/**
 * The peer that does best against `contender`. A ratio is the median of the rounds' ratios, since figures from one round
 * share the machine's state.
 */
export function bestRival(
  group: Group,
  results: GroupResults,
  row: Row,
  contender: Contender,
  metric: Metric,
): Rival | undefined {
  const outcomes = results[row.id]?.outcomes ?? {};
  const own = outcomes[contender.name]?.[metric];
  return rivalsOf(group, contender)
    .flatMap(({ name }) => {
      const rounds = outcomes[name]?.[metric];
      if (!own || !rounds) return [];
      return { name, figure: median(rounds), ratio: median(rounds.map((figure, round) => figure / own[round])) };
    })
    .sort((a, b) => a.ratio - b.ratio)[0];
}

/** One of Partwise's contenders beside the best peer. */
export interface Standing {
  row: Row;
  metric: Metric;
  own: number;
  rival: Rival;
  machine: string;
}

/** Undefined if either side has no figure. */
export function standing(
  group: Group,
  results: GroupResults,
  id: string,
  metric: Metric,
  ours: Contender = group.contenders[0],
): Standing | undefined {
  const row = group.rows.find((each) => each.id === id);
  if (!row) throw new Error(`There is no row ${group.id}/${id}.`);
  const rounds = results[id]?.outcomes[ours.name]?.[metric];
  const rival = bestRival(group, results, row, ours, metric);
  return rounds && rival && { row, metric, own: median(rounds), rival, machine: results[id].machine };
}

/** One of Partwise's contenders against the best peer, then against itself on any row that a target names. */
export function compare(
  group: Group,
  results: GroupResults,
  row: Row,
  contender: Contender,
  metric: Metric,
): Comparison[] {
  const outcomes = results[row.id]?.outcomes ?? {};
  const outcome = outcomes[contender.name];
  const own = outcome?.[metric];
  if (own === undefined && outcome?.failure === undefined) return [];
  const targets = [...(row.targets?.[contender.name] ?? []), ...(contender.targets ?? [])].filter(
    (target) => target.metric === metric,
  );

  function judge(ratio: number | undefined, complete: boolean, target: Target | undefined): Comparison {
    if (!target) return { ratio };
    if (own === undefined) return { ratio, target, met: false };
    return { ratio, target, met: complete && ratio !== undefined ? ratio >= target.ratio : undefined };
  }

  const comparisons = [
    judge(
      bestRival(group, results, row, contender, metric)?.ratio,
      rivalsOf(group, contender).every(({ name }) => name in outcomes),
      targets.find(({ baseRow }) => baseRow === undefined),
    ),
  ];
  for (const target of targets) {
    if (target.baseRow === undefined) continue;
    const base = results[target.baseRow]?.outcomes[contender.name]?.[metric];
    comparisons.push(judge(base && own && median(base) / median(own), true, target));
  }
  return comparisons;
}
