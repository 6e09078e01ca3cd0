import type { ServerInput } from '../serving/server-trial.ts';
import type { Group } from '../suite-types.ts';
import { AVATAR, cpu, dropIn, GALLERY, PHOTO, type Upload, uploadGroup, VIDEO } from './uploads.ts';

const BUSBOY_UPLOADS = [AVATAR, GALLERY, PHOTO].map((upload) => ({ ...upload, reach: [] }));

/** Apart from Express's group, because busboy leaves the storing to the app, and so is no peer of a middleware. */
export const busboy: Group<ServerInput> = uploadGroup('busboy', 'Express, with busboy', BUSBOY_UPLOADS, [
  dropIn('busboy', 'serving/contenders/express-partwise-busboy.ts'),
  { name: 'busboy', role: 'peer', module: 'serving/contenders/express-busboy.ts' },
]);

/** What an adapter costs for each request, and for each byte. The rest is the same as under Express. */
const MAIN_UPLOADS = [
  AVATAR,
  { ...VIDEO, processes: 1, reach: [cpu(1.2), { metric: 'rss', ratio: 1 }] },
] satisfies Upload[];

export const fastify: Group<ServerInput> = uploadGroup('fastify', 'Fastify', MAIN_UPLOADS, [
  { name: '@partwise/fastify', role: 'partwise', module: 'serving/contenders/fastify-partwise.ts' },
  { name: '@fastify/multipart', role: 'peer', module: 'serving/contenders/fastify-multipart.ts' },
]);

export const koa: Group<ServerInput> = uploadGroup('koa', 'Koa', MAIN_UPLOADS, [
  { name: '@partwise/koa', role: 'partwise', module: 'serving/contenders/koa-partwise.ts' },
  { name: '@koa/multer', role: 'peer', module: 'serving/contenders/koa-multer.ts' },
]);
