import type { ServerInput } from '../serving/server-trial.ts';
import type { Contender, Group } from '../suite-types.ts';
import { AVATAR, CROWD, cpu, GALLERY, HTTPS, PHOTO, SMALL_FORM, type Upload, uploadGroup, VIDEO } from './uploads.ts';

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
  ...uploadGroup('express', 'Express', EXPRESS_UPLOADS, [
    { name: '@partwise/express', role: 'partwise', module: 'serving/contenders/express-partwise.ts' },
    CHECKED,
    dropIn('multer', 'serving/contenders/express-partwise-multer.ts'),
    { name: 'multer', role: 'peer', module: 'serving/contenders/express-multer.ts' },
    dropIn('express-fileupload', 'serving/contenders/express-partwise-fileupload.ts'),
    { name: 'express-fileupload', role: 'peer', module: 'serving/contenders/express-fileupload.ts' },
    { name: 'formidable', role: 'peer', module: 'serving/contenders/express-formidable.ts' },
    { name: 'discard the body', role: 'limit', module: 'serving/contenders/express-discard.ts' },
  ]),
  processes: 3,
  tables: {
    express: [CHECKED.name, '@partwise/express', 'multer', 'express-fileupload', 'formidable'],
    'express-drop-ins': ['@partwise/multer', 'multer', '@partwise/express-fileupload', 'express-fileupload'],
  },
};

const BUSBOY_UPLOADS = [AVATAR, GALLERY, PHOTO, VIDEO].map((upload) => ({ ...upload, reach: [] }));

/** Apart, because busboy leaves the storing to the app, and so is no peer of the middleware above. */
export const busboy: Group<ServerInput> = {
  ...uploadGroup('busboy', 'Express, with busboy', BUSBOY_UPLOADS, [
    dropIn('busboy', 'serving/contenders/express-partwise-busboy.ts'),
    { name: 'busboy', role: 'peer', module: 'serving/contenders/express-busboy.ts' },
  ]),
  processes: 3,
};

const MAIN_UPLOADS = [
  AVATAR,
  GALLERY,
  { ...VIDEO, reach: [cpu(1.2), { metric: 'rss', ratio: 1 }] },
  SMALL_FORM,
] satisfies Upload[];

export const fastify: Group<ServerInput> = uploadGroup('fastify', 'Fastify', MAIN_UPLOADS, [
  { name: '@partwise/fastify', role: 'partwise', module: 'serving/contenders/fastify-partwise.ts' },
  { name: '@fastify/multipart', role: 'peer', module: 'serving/contenders/fastify-multipart.ts' },
  { name: 'discard the body', role: 'limit', module: 'serving/contenders/fastify-discard.ts' },
]);

export const koa: Group<ServerInput> = uploadGroup('koa', 'Koa', MAIN_UPLOADS, [
  { name: '@partwise/koa', role: 'partwise', module: 'serving/contenders/koa-partwise.ts' },
  { name: '@koa/multer', role: 'peer', module: 'serving/contenders/koa-multer.ts' },
  { name: 'discard the body', role: 'limit', module: 'serving/contenders/koa-discard.ts' },
]);
