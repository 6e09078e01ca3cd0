import { openServerTrial, type ServerInput } from '../serving/server-trial.ts';
import type { Group, Row, Target } from '../suite-types.ts';
import { GiB, MiB } from '../units.ts';

function upload(size: number): ServerInput {
  const files = { count: 1, size, content: 'random' } as const;
  return { form: { boundaries: ['curl'], files }, connections: 1, bodies: 1, passes: 1 };
}

/** Flat: within about a tenth of the peak for 100 MiB. */
const FLAT: Record<string, Target[]> = { 'parts(req)': [{ metric: 'rss', ratio: 0.9, baseRow: '100mib' }] };

const ROWS: Row<ServerInput>[] = [
  { id: '100mib', title: '100 MiB', input: upload(100 * MiB) },
  { id: '1gib', title: '1 GiB', input: upload(GiB), targets: FLAT },
  {
    id: 'slow-consumer',
    title: '200 MiB, slow consumer',
    input: { ...upload(200 * MiB), slowConsumer: true },
    targets: FLAT,
    processes: 1,
    slow: true,
  },
];

export const memory: Group<ServerInput> = {
  id: 'memory',
  title: 'Memory while streaming an upload over HTTP',
  metrics: ['rss'],
  processes: 2,
  rounds: 1,
  contenders: [
    {
      name: 'parts(req)',
      role: 'partwise',
      module: 'serving/contenders/node-partwise.ts',
      targets: [{ metric: 'rss', ratio: 1 }],
    },
    { name: 'busboy', role: 'peer', module: 'serving/contenders/node-busboy.ts' },
    { name: 'discard the body', role: 'limit', module: 'serving/contenders/node-discard.ts' },
  ],
  rows: ROWS,
  open: openServerTrial,
};
