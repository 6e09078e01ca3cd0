import type { Contender, Group, GroupResults, Metric, Row, Target } from '../suite-types.ts';
import { median } from './median.ts';

export interface Comparison {
  /** How many times better than the other; undefined if either has no figure. */
  ratio: number | undefined;
  target?: Target;
  /** Whether it is to the peers that flush. */
  flushing?: boolean;
  /** Undefined with no target, or when a filter left out something that the verdict depends on. */
  met?: boolean;
}

function rivalsOf(group: Group, { rival }: Contender): Contender[] {
  return group.contenders.filter(({ name, role }) => (rival === undefined ? role === 'peer' : name === rival));
}

/** The group with only one kind of peer: those that flush, or those that do not. */
export function against<Input>(group: Group<Input>, flushing: boolean): Group<Input> {
  const contenders = group.contenders.filter(({ role, flushes = false }) => role !== 'peer' || flushes === flushing);
  return { ...group, contenders };
}

export interface Rival {
  name: string;
  /** The median of its rounds. */
  figure: number;
  /** How many times better the other contender is. */
  ratio: number;
}

/** The peer with the best figure. The ratio is that of the two figures, so that it agrees with what is shown. */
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
      return { name, figure: median(rounds), ratio: median(rounds) / median(own) };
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

/** One of Partwise's contenders against the best peer of each kind, then against itself on any row that a target names. */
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

  const comparisons = (contender.flushes ? [true, false] : [false]).flatMap((flushing): Comparison[] => {
    const narrowed = against(group, flushing);
    const rivals = rivalsOf(narrowed, contender);
    if (contender.flushes && rivals.length === 0) return [];
    const ratio = bestRival(narrowed, results, row, contender, metric)?.ratio;
    const target = targets.find((each) => each.baseRow === undefined && (each.flushing ?? false) === flushing);
    const complete = rivals.every(({ name }) => name in outcomes);
    return [{ ...judge(ratio, complete, target), flushing }];
  });
  for (const target of targets) {
    if (target.baseRow === undefined) continue;
    const base = results[target.baseRow]?.outcomes[contender.name]?.[metric];
    comparisons.push(judge(base && own && median(base) / median(own), true, target));
  }
  return comparisons;
}
