import type { Content } from '../bodies/contents.ts';
import type { FormShape } from '../bodies/form-body.ts';
import { openServerTrial, type ServerInput } from '../serving/server-trial.ts';
import type { Contender, Group, Row, Target } from '../suite-types.ts';
import { KiB, MiB } from '../units.ts';

/** A row, with the targets of whichever adapter runs it. */
type Upload = Row<ServerInput> & { reach: Target[] };

function form(fields: number, count: number, size: number, content: Content = 'jpeg'): FormShape {
  return { boundaries: ['browser', 'curl', 'undici'], fields, files: { count, size, content } };
}

function cpu(ratio: number): Target {
  return { metric: 'cpu', ratio };
}

/** A warm server takes a stream of requests. */
const STREAM = { metrics: ['cpu', 'requests'], rounds: 3 } satisfies Partial<Row>;
/** A new server takes one load, which shows how far it grows. */
const PEAK = { metrics: ['cpu', 'growth', 'rss'], rounds: 1, slow: true } satisfies Partial<Row>;
const TO_DISK = { connections: 8, toDisk: true };

const AVATAR: Upload = {
  ...STREAM,
  id: 'avatar',
  title: 'Avatar: 3 fields and a 40 KB file',
  input: { ...TO_DISK, form: form(3, 1, 40_000), bodies: 50, passes: 6, warmUps: 8 },
  reach: [cpu(1.3)],
};
const GALLERY: Upload = {
  ...STREAM,
  id: 'gallery',
  title: 'Gallery: 50 files of 20 KB',
  input: { ...TO_DISK, form: form(0, 50, 20_000), bodies: 8, passes: 3, warmUps: 3 },
  reach: [cpu(1.4)],
};
const PHOTO: Upload = {
  ...STREAM,
  id: 'photo',
  title: 'Photo: 3 MiB',
  input: { ...TO_DISK, form: form(0, 1, 3 * MiB), bodies: 8, passes: 3, warmUps: 1, rehearsed: true },
  rounds: 2,
  reach: [cpu(1.7)],
};
const HTTPS: Upload = {
  ...PHOTO,
  id: 'https',
  title: 'Photo over HTTPS',
  input: { ...PHOTO.input, passes: 2, tls: true },
  reach: [cpu(1)],
};
const VIDEO: Upload = {
  ...PEAK,
  id: 'video',
  title: 'Video: 512 MiB',
  input: { ...TO_DISK, form: form(0, 1, 512 * MiB, 'mp4'), bodies: 1, passes: 1, rehearsed: true },
  reach: [cpu(1.55), { metric: 'growth', ratio: 2.5 }],
};
const CROWD: Upload = {
  ...PEAK,
  id: 'crowd',
  title: '300 slow uploads of 20 MiB at once',
  input: {
    ...TO_DISK,
    form: form(0, 1, 20 * MiB, 'mp4'),
    bodies: 10,
    passes: 30,
    connections: 300,
    bytesPerSecond: 2 * MiB,
  },
  processes: 1,
  reach: [{ metric: 'rss', ratio: 1 }],
};
const SMALL_FORM: Upload = {
  ...STREAM,
  id: 'form',
  title: '20 fields and a 4 KiB file, in memory',
  input: { form: form(20, 1, 4 * KiB), connections: 16, bodies: 100, passes: 6, warmUps: 5 },
  reach: [cpu(1.5)],
};

function framework(id: string, title: string, uploads: Upload[], contenders: Contender[]): Group<ServerInput> {
  return {
    id,
    title: `Whole uploads under ${title}`,
    metrics: ['cpu', 'requests', 'growth', 'rss'],
    processes: 3,
    rounds: 3,
    contenders,
    rows: uploads.map(({ reach, ...row }) => ({ ...row, targets: { [`@partwise/${id}`]: reach } })),
    open: openServerTrial,
  };
}

function dropIn(rival: string, module: string): Contender {
  return { name: `@partwise/${rival}`, role: 'partwise', module, rival, targets: [cpu(1)] };
}

const EXPRESS_UPLOADS = [AVATAR, GALLERY, PHOTO, HTTPS, VIDEO, CROWD, SMALL_FORM];

/** The route that the README shows: `accept`, `keep: 'on-success'` and a `filename` hook. The peers do their plain work. */
export const CHECKED: Contender = {
  name: 'checked route',
  role: 'partwise',
  module: 'serving/contenders/express-partwise-checked.ts',
  checked: true,
  rows: [AVATAR.id, GALLERY.id, PHOTO.id, VIDEO.id],
  targets: [cpu(1.1)],
};

/** The drop-ins run here too, which spares measuring their originals twice. */
export const express: Group<ServerInput> = {
  ...framework('express', 'Express', EXPRESS_UPLOADS, [
    { name: '@partwise/express', role: 'partwise', module: 'serving/contenders/express-partwise.ts' },
    CHECKED,
    dropIn('multer', 'serving/contenders/express-partwise-multer.ts'),
    { name: 'multer', role: 'peer', module: 'serving/contenders/express-multer.ts' },
    dropIn('express-fileupload', 'serving/contenders/express-partwise-fileupload.ts'),
    { name: 'express-fileupload', role: 'peer', module: 'serving/contenders/express-fileupload.ts' },
    { name: 'formidable', role: 'peer', module: 'serving/contenders/express-formidable.ts' },
    { name: 'discard the body', role: 'limit', module: 'serving/contenders/express-discard.ts' },
  ]),
  tables: {
    express: ['@partwise/express', CHECKED.name, 'multer', 'express-fileupload', 'formidable', 'discard the body'],
    'express-drop-ins': ['@partwise/multer', 'multer', '@partwise/express-fileupload', 'express-fileupload'],
  },
};

const BUSBOY_UPLOADS = [AVATAR, GALLERY, PHOTO, VIDEO].map((upload) => ({ ...upload, reach: [] }));

/** Apart, because busboy leaves the storing to the app, and so is no peer of the middleware above. */
export const busboy: Group<ServerInput> = framework('busboy', 'Express, with busboy', BUSBOY_UPLOADS, [
  dropIn('busboy', 'serving/contenders/express-partwise-busboy.ts'),
  { name: 'busboy', role: 'peer', module: 'serving/contenders/express-busboy.ts' },
]);

const MAIN_UPLOADS = [
  AVATAR,
  GALLERY,
  { ...VIDEO, reach: [cpu(1.2), { metric: 'rss', ratio: 1 }] },
  SMALL_FORM,
] satisfies Upload[];

export const fastify: Group<ServerInput> = framework('fastify', 'Fastify', MAIN_UPLOADS, [
  { name: '@partwise/fastify', role: 'partwise', module: 'serving/contenders/fastify-partwise.ts' },
  { name: '@fastify/multipart', role: 'peer', module: 'serving/contenders/fastify-multipart.ts' },
  { name: 'discard the body', role: 'limit', module: 'serving/contenders/fastify-discard.ts' },
]);

export const koa: Group<ServerInput> = framework('koa', 'Koa', MAIN_UPLOADS, [
  { name: '@partwise/koa', role: 'partwise', module: 'serving/contenders/koa-partwise.ts' },
  { name: '@koa/multer', role: 'peer', module: 'serving/contenders/koa-multer.ts' },
  { name: 'discard the body', role: 'limit', module: 'serving/contenders/koa-discard.ts' },
]);
