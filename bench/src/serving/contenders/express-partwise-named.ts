import { randomUUID } from 'node:crypto';
import { serveCheckedRoute } from '../checked-route.ts';
import type { CreateServer } from '../server-host.ts';

const serve: CreateServer = serveCheckedRoute({ filename: (file) => randomUUID() + file.extension });

export default serve;
