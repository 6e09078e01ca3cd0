import { openResumableTrial, type ResumableInput } from '../resumable/resumable-trial.ts';
import type { Group, Target } from '../suite-types.ts';

/** Linear: a chunk takes at most a quarter longer than with 100. Flat: within about a tenth of that row's peak. */
const SCALES: Record<string, Target[]> = {
  createResumable: [
    { metric: 'time', ratio: 0.8, baseRow: '100-chunks' },
    { metric: 'rss', ratio: 0.9, baseRow: '100-chunks' },
  ],
};

export const resumable: Group<ResumableInput> = {
  id: 'resumable',
  title: 'Resumable uploads, for each 64 KiB chunk',
  metrics: ['time', 'rss'],
  rounds: 1,
  contenders: [
    { name: 'createResumable', role: 'partwise', module: 'resumable/resumable-server.ts' },
    { name: 'discard the body', role: 'limit', module: 'serving/contenders/node-discard.ts' },
  ],
  rows: [
    { id: '100-chunks', title: '100 chunks', input: { chunks: 100 } },
    {
      id: 'scattered-chunks',
      title: '10,000 chunks, out of order',
      input: { chunks: 10_000, scattered: true },
      targets: SCALES,
      slow: true,
    },
  ],
  open: openResumableTrial,
};
