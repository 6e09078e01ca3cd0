import type { Content } from '../bodies/contents.ts';
import type { FormShape } from '../bodies/form-body.ts';
import { openServerTrial, type ServerInput } from '../serving/server-trial.ts';
import type { Contender, Group, Row, Target } from '../suite-types.ts';
import { KiB, MiB } from '../units.ts';

/** A row, with the targets of whichever adapter runs it. */
export type Upload = Row<ServerInput> & { reach: Target[] };

function form(fields: number, count: number, size: number, content: Content = 'jpeg'): FormShape {
  return { boundaries: ['browser', 'curl', 'undici'], fields, files: { count, size, content } };
}

export function cpu(ratio: number): Target {
  return { metric: 'cpu', ratio };
}

export function dropIn(rival: string, module: string): Contender {
  return { name: `@partwise/${rival}`, role: 'partwise', module, rival, targets: [cpu(1)] };
}

/** A warm server takes a stream of requests. */
const STREAM = { metrics: ['cpu', 'wait'], rounds: 7 } satisfies Partial<Row>;
/** A new server takes one load, which shows how far it grows. */
const PEAK = { metrics: ['cpu', 'wait', 'growth', 'rss'], rounds: 1, slow: true } satisfies Partial<Row>;
const TO_DISK = { connections: 8, toDisk: true };

export const AVATAR: Upload = {
  ...STREAM,
  id: 'avatar',
  title: 'Avatar: 3 fields and a 40 KB file',
  input: { ...TO_DISK, form: form(3, 1, 40_000), bodies: 50, passes: 6, warmUps: 8 },
  reach: [cpu(1.3)],
};
export const GALLERY: Upload = {
  ...STREAM,
  id: 'gallery',
  title: 'Gallery: 50 files of 20 KB',
  input: { ...TO_DISK, form: form(0, 50, 20_000), bodies: 8, passes: 3, warmUps: 3 },
  reach: [cpu(1.4)],
};
export const PHOTO: Upload = {
  ...STREAM,
  id: 'photo',
  title: 'Photo: 3 MiB',
  input: { ...TO_DISK, form: form(0, 1, 3 * MiB), bodies: 8, passes: 3, warmUps: 1, rehearsed: true },
  rounds: 4,
  reach: [cpu(1.7)],
};
export const HTTPS: Upload = {
  ...PHOTO,
  id: 'https',
  title: 'Photo over HTTPS',
  input: { ...PHOTO.input, passes: 2, tls: true },
  reach: [cpu(1)],
};
export const VIDEO: Upload = {
  ...PEAK,
  id: 'video',
  title: 'Video: 512 MiB',
  input: { ...TO_DISK, form: form(0, 1, 512 * MiB, 'mp4'), bodies: 1, passes: 1, rehearsed: true },
  reach: [cpu(1.55), { metric: 'growth', ratio: 2.5 }],
};
export const CROWD: Upload = {
  ...PEAK,
  id: 'crowd',
  title: '300 slow uploads of 5 MiB at once',
  input: {
    ...TO_DISK,
    form: form(0, 1, 5 * MiB, 'mp4'),
    bodies: 10,
    passes: 30,
    connections: 300,
    bytesPerSecond: 2 * MiB,
    rehearsed: true,
  },
  // Its clients set the pace, so their wait says nothing.
  metrics: ['cpu', 'growth', 'rss'],
  processes: 1,
  reach: [{ metric: 'rss', ratio: 1 }],
};
export const SMALL_FORM: Upload = {
  ...STREAM,
  id: 'form',
  title: '20 fields and a 4 KiB file, in memory',
  input: { form: form(20, 1, 4 * KiB), connections: 16, bodies: 100, passes: 6, warmUps: 5 },
  reach: [cpu(1.5)],
};

/** The uploads' targets are the first contender's. */
export function uploadGroup(id: string, title: string, uploads: Upload[], contenders: Contender[]): Group<ServerInput> {
  return {
    id,
    title: `Whole uploads under ${title}`,
    metrics: ['cpu', 'wait', 'growth', 'rss'],
    pageMetrics: ['cpu', 'growth'],
    processes: 2,
    rounds: 3,
    contenders,
    rows: uploads.map(({ reach, ...row }) => ({ ...row, targets: { ...row.targets, [contenders[0].name]: reach } })),
    open: openServerTrial,
  };
}
