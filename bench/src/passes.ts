import { describeMachine } from './machine.ts';
import { measureRow } from './measure-row.ts';
import type { Selection } from './selection.ts';
import type { Group, GroupResults, Row, RunOptions } from './suite-types.ts';

export interface PassListener {
  onProgress(text: string): void;
  /** `results` are all that the group has so far. */
  onRow(label: string, group: Group, row: Row, results: GroupResults): void;
}

export interface Measured {
  results: Map<Group, GroupResults>;
  /** What went wrong, by `GROUP/ROW`. A peer that fails is a result, and is not listed. */
  problems: Map<string, string>;
  /** How many repeats there was no time for. */
  skipped: number;
}

/**
 * Measures every row once, and then again in further passes: how well a process is compiled, and where its memory lies,
 * is luck that lasts for its life. A repeat that would end after `seconds` is skipped, so that a slow machine costs
 * precision and no rows.
 */
export async function measureInPasses(
  selections: Selection[],
  options: RunOptions,
  seconds: number,
  { onProgress, onRow }: PassListener,
): Promise<Measured> {
  const now = () => performance.now() / 1000;
  const deadline = now() + seconds;
  const measured: Measured = { results: new Map(), problems: new Map(), skipped: 0 };
  let tasks = selections.flatMap(({ group, rows, contenders }) => {
    const results: GroupResults = {};
    measured.results.set(group, results);
    return rows.map((row) => ({ group, row, contenders, results, name: `${group.id}/${row.id}`, took: 0 }));
  });

  for (let pass = 1; tasks.length > 0; pass++) {
    for (const [index, task] of tasks.entries()) {
      const { group, row, contenders, results, name } = task;
      const start = now();
      if (pass > 1 && start + task.took > deadline) {
        measured.skipped++;
        continue;
      }
      const label = `[pass ${pass}, ${index + 1}/${tasks.length}] ${name}`;
      try {
        const onStep = (step: string) => onProgress(`${label}, ${step}`);
        const outcomes = await measureRow({ ...group, contenders }, row, options, onStep, results[row.id]?.outcomes);
        const date = new Date().toISOString().slice(0, 10);
        results[row.id] = { date, machine: describeMachine(contenders[0].runtime), outcomes };
        task.took = now() - start;
        const failed = contenders.find((each) => each.role !== 'peer' && outcomes[each.name]?.failure !== undefined);
        if (failed) measured.problems.set(name, `${failed.name}: ${outcomes[failed.name].failure}`);
        onRow(`${label}, ${task.took.toFixed(0)} s`, group, row, results);
      } catch (error) {
        measured.problems.set(name, String(error));
      }
    }
    tasks = tasks.filter(
      ({ group, row, name }) =>
        !options.quick && !measured.problems.has(name) && pass < (row.processes ?? group.processes ?? 1),
    );
  }
  return measured;
}
