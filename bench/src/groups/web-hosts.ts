import type { ServerInput } from '../serving/server-trial.ts';
import type { Contender, Group, Runtime, Target } from '../suite-types.ts';
import { AVATAR, cpu, GALLERY, PHOTO, SMALL_FORM, type Upload, uploadGroup, VIDEO } from './uploads.ts';

const UPLOADS = [SMALL_FORM, AVATAR, GALLERY, PHOTO, VIDEO];

const OTHERS: Contender[] = [
  { name: 'request.formData()', role: 'peer', module: 'web/contenders/form-data.ts' },
  { name: '@remix-run/form-data-parser', role: 'peer', module: 'web/contenders/remix.ts' },
  { name: 'busboy', role: 'peer', module: 'web/contenders/busboy.ts' },
  { name: 'discard the body', role: 'limit', module: 'web/contenders/discard.ts', rows: [SMALL_FORM.id, AVATAR.id] },
];

const WITH_FORM: Contender = { name: 'withForm', role: 'partwise', module: 'web/contenders/partwise.ts' };

/** With less, a fifth of the CPU that is measured on Bun is still its compiler's. */
const LONGER_WARM_UP = 5;

/** `ratios` are the targets for CPU, by row. A row without one is left out. */
function uploads(ratios: Record<string, number>, warmUp: number, forVideo: Target[] = []): Upload[] {
  return UPLOADS.filter(({ id }) => id in ratios).map((upload) => ({
    ...upload,
    input: { ...upload.input, warmUps: (upload.input.warmUps ?? 0) * warmUp },
    processes: upload === VIDEO ? 1 : undefined,
    reach: [cpu(ratios[upload.id]), ...(upload === VIDEO ? forVideo : [])],
  }));
}

function on(host: string, runtime: Runtime, contenders: Contender[]): Contender[] {
  return contenders.map((contender) => ({ ...contender, host, runtime }));
}

export const hono: Group<ServerInput> = uploadGroup(
  'hono',
  'Hono on Node',
  uploads({ form: 2.5, avatar: 1.5, video: 1.3 }, 1, [{ metric: 'growth', ratio: 3 }]),
  [
    { name: '@partwise/hono', role: 'partwise', module: 'serving/contenders/hono-partwise.ts' },
    ...on('web/hono-host.ts', 'node', OTHERS),
  ],
);

export const deno: Group<ServerInput> = uploadGroup(
  'deno',
  'Deno.serve',
  uploads({ form: 2, avatar: 1.6, gallery: 1.4, video: 1.1 }, LONGER_WARM_UP),
  on('web/deno-host.ts', 'deno', [WITH_FORM, ...OTHERS]),
);

export const bun: Group<ServerInput> = uploadGroup(
  'bun',
  'Bun.serve',
  uploads({ form: 0.7, avatar: 0.8, gallery: 0.8, photo: 1, video: 1.5 }, LONGER_WARM_UP),
  on('web/bun-host.ts', 'bun', [WITH_FORM, ...OTHERS]),
);
