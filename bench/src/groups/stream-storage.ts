import { openServerTrial, type ServerInput } from '../serving/server-trial.ts';
import type { Group, Row, Target } from '../suite-types.ts';
import { GiB, MiB } from '../units.ts';

const OURS = 'streamStorage';
const PARTS = 'parts(req)';

function row(id: string, title: string, size: number, targets: Target[]): Row<ServerInput> {
  const files = { count: 1, size, content: 'random' } as const;
  const input: ServerInput = { form: { boundaries: ['curl'], files }, connections: 1, bodies: 1, passes: 1 };
  return { id, title, input, targets: { [OURS]: targets } };
}

/** Within about a tenth of the peak for 200 MiB, and of the CPU time of `parts`. */
const FLAT_AND_LEVEL: Target[] = [
  { metric: 'rss', ratio: 0.9, baseRow: '200mib' },
  { metric: 'cpu', ratio: 0.9 },
];

export const streamStorage: Group<ServerInput> = {
  id: 'stream-storage',
  title: 'A file as a stream under a spec',
  metrics: ['cpu', 'rss'],
  rounds: 5,
  contenders: [
    { name: OURS, role: 'partwise', module: 'serving/contenders/node-stream-storage.ts', rival: PARTS },
    // The measure here is the same stream with no spec.
    { name: PARTS, role: 'peer', module: 'serving/contenders/node-partwise.ts' },
  ],
  rows: [row('200mib', '200 MiB', 200 * MiB, []), row('2gib', '2 GiB', 2 * GiB, FLAT_AND_LEVEL)],
  open: openServerTrial,
};
