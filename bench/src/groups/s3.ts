import { openS3Trial, type S3Input } from '../s3/s3-trial.ts';
import type { Group, Row, Target } from '../suite-types.ts';
import { GiB, MiB } from '../units.ts';

const OURS = '@partwise/s3';

const TARGETS: Target[] = [
  { metric: 'time', ratio: 1 },
  { metric: 'rss', ratio: 1 },
];
/** Only a slow store keeps every buffer full. */
const FLAT: Target = { metric: 'rss', ratio: 0.9, baseRow: '100mib-slow-store' };

function row(id: string, title: string, size: number, latencyMs: number, targets: Target[] = []): Row<S3Input> {
  const long = size >= GiB ? { slow: true, rounds: 1 } : {};
  return { id, title, input: { size, latencyMs }, bytes: size, targets: { [OURS]: targets }, ...long };
}

export const s3: Group<S3Input> = {
  id: 's3',
  title: 'One file through Express to S3',
  metrics: ['time', 'cpu', 'rss'],
  rounds: 3,
  contenders: [
    { name: OURS, role: 'partwise', module: 's3/contenders/partwise.ts' },
    { name: 'multer-s3', role: 'peer', module: 's3/contenders/multer-s3.ts' },
  ],
  rows: [
    row('1gib', '1 GiB', GiB, 0, TARGETS),
    row('100mib-slow-store', '100 MiB, slow store', 100 * MiB, 100),
    row('1gib-slow-store', '1 GiB, slow store', GiB, 100, [...TARGETS, FLAT]),
  ],
  open: openS3Trial,
};
