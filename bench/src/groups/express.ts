import type { ServerInput } from '../serving/server-trial.ts';
import { lackForSlowFlushes } from '../serving/slow-flush.ts';
import type { Contender, Group } from '../suite-types.ts';
import {
  AVATAR,
  CROWD,
  cpu,
  dropIn,
  GALLERY,
  HTTPS,
  PHOTO,
  SMALL_FORM,
  type Upload,
  uploadGroup,
  VIDEO,
} from './uploads.ts';

const ON_DISK = [AVATAR.id, GALLERY.id, PHOTO.id, VIDEO.id];
const ROUTE = { role: 'partwise', module: 'serving/contenders/express-partwise.ts', checked: true } as const;

/** The route that the README shows, with `accept` and `extension: true`. */
export const DEFAULT_ROUTE: Contender = { ...ROUTE, name: 'default route', flushes: true, rows: ON_DISK };
export const UNFLUSHED: Contender = { ...ROUTE, name: 'fsync: false' };
const NAMED: Contender = {
  ...ROUTE,
  name: 'fsync: false, chosen names',
  module: 'serving/contenders/express-partwise-named.ts',
  rows: [AVATAR.id, GALLERY.id],
  targets: [cpu(1.2)],
};

const PEERS: Contender[] = [
  { name: 'multer', role: 'peer', module: 'serving/contenders/express-multer.ts' },
  { name: 'express-fileupload', role: 'peer', module: 'serving/contenders/express-fileupload.ts' },
  { name: 'formidable', role: 'peer', module: 'serving/contenders/express-formidable.ts' },
];

/** Not formidable, which takes the most CPU of the three before it has flushed anything. */
const FLUSHING_PEERS = PEERS.slice(0, 2).map(
  (peer): Contender => ({ ...peer, name: `${peer.name} + flush`, flushes: true, rows: ON_DISK }),
);

const DROP_INS = [
  dropIn('multer', 'serving/contenders/express-partwise-multer.ts'),
  dropIn('express-fileupload', 'serving/contenders/express-partwise-fileupload.ts'),
].map((contender) => ({ ...contender, rows: [...ON_DISK, SMALL_FORM.id] }));

/** With the default route's targets: against peers that flush, and against those that do not. */
function durable(upload: Upload, flushing: number, plain: number): Upload {
  return { ...upload, targets: { [DEFAULT_ROUTE.name]: [{ ...cpu(flushing), flushing: true }, cpu(plain)] } };
}

const UPLOADS = [
  durable({ ...AVATAR, reach: [cpu(1.4)] }, 1.3, 0.9),
  durable(GALLERY, 1.3, 0.8),
  durable({ ...PHOTO, reach: [cpu(1.6)] }, 1.8, 1.5),
  durable({ ...VIDEO, reach: [cpu(1.6), { metric: 'growth', ratio: 2.5 }] }, 1.8, 1.5),
  HTTPS,
  CROWD,
  SMALL_FORM,
];

const names = (...contenders: Contender[]) => contenders.map(({ name }) => name);

/** The drop-ins run here too, which spares measuring their originals twice. */
export const express: Group<ServerInput> = {
  ...uploadGroup('express', 'Express', UPLOADS, [
    UNFLUSHED,
    DEFAULT_ROUTE,
    NAMED,
    ...DROP_INS,
    ...PEERS,
    ...FLUSHING_PEERS,
    {
      name: 'discard the body',
      role: 'limit',
      module: 'serving/contenders/express-discard.ts',
      rows: [AVATAR.id, GALLERY.id, PHOTO.id, SMALL_FORM.id],
    },
  ]),
  tables: {
    'express-flushing': { contenders: names(DEFAULT_ROUTE, ...FLUSHING_PEERS), metrics: ['cpu', 'wait'] },
    express: { contenders: names(DEFAULT_ROUTE, UNFLUSHED, NAMED, ...PEERS), metrics: ['cpu', 'wait', 'growth'] },
    'express-drop-ins': { contenders: names(...DROP_INS, ...PEERS) },
  },
};

const lacks = lackForSlowFlushes();

/** The flushes are nearly all of the time here, and vary little. */
const ON_SLOW_DISK = [
  { ...AVATAR, input: { ...AVATAR.input, passes: 2, warmUps: 4 } },
  { ...GALLERY, input: { ...GALLERY.input, passes: 1, warmUps: 1 } },
].map((upload): Upload => ({ ...upload, input: { ...upload.input, flushDelayMs: 5 }, rounds: 3, reach: [], lacks }));

export const slowDisk: Group<ServerInput> = {
  ...uploadGroup('slow-disk', 'Express, with 5 ms added to each flush', ON_SLOW_DISK, [
    DEFAULT_ROUTE,
    ...FLUSHING_PEERS,
  ]),
  pageMetrics: ['cpu', 'wait'],
  processes: 1,
};
