import { serveCheckedRoute } from '../checked-route.ts';
import type { CreateServer } from '../server-host.ts';

const serve: CreateServer = serveCheckedRoute({ extension: true });

export default serve;
