import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import type { AddressInfo, Server } from 'node:net';
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { uploadsSettled } from '@partwise/express';
import { z } from 'zod';
import { createDesk } from './app.ts';
import { diskStore, s3Store } from './file-stores.ts';
import { startMockClamd } from './mock-clamd.ts';
import { connectScanner } from './scanner.ts';
import { Tickets } from './tickets.ts';

const port = z.coerce.number().int().min(0).max(65535);
const settings = z
  .object({
    PORT: port.default(3000),
    DATA_DIR: z.string().min(1).default('uploads/support-desk'),
    CLAMD_PORT: port.optional(),
    S3_BUCKET: z.string().optional(),
    S3_ENDPOINT: z.url().optional(),
    GRACE_SECONDS: z.coerce.number().min(0).max(3600).default(10),
  })
  .safeParse(process.env);
if (!settings.success) {
  console.error(z.prettifyError(settings.error));
  process.exit(1);
}
const { PORT, DATA_DIR, CLAMD_PORT, S3_BUCKET, S3_ENDPOINT, GRACE_SECONDS } = settings.data;

const portOf = (server: Server) => (server.address() as AddressInfo).port;

mkdirSync(DATA_DIR, { recursive: true });
const tickets = new Tickets(join(DATA_DIR, 'tickets.sqlite'));
const store = S3_BUCKET
  ? s3Store(new S3Client({ endpoint: S3_ENDPOINT, forcePathStyle: Boolean(S3_ENDPOINT) }), S3_BUCKET)
  : diskStore(join(DATA_DIR, 'attachments'));
if (!CLAMD_PORT) console.log('CLAMD_PORT is not set, so files are scanned by a mock that finds no real virus.');
const scan = await connectScanner(CLAMD_PORT || portOf((await startMockClamd()).unref()));

const server = createDesk(tickets, store, scan).listen(PORT, '127.0.0.1');
await once(server, 'listening');
console.log(`The support desk is listening on http://127.0.0.1:${portOf(server)}`);

await new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
console.log('Finishing the uploads under way.');
server.close();
setInterval(() => server.closeIdleConnections(), 100).unref();
setTimeout(() => server.closeAllConnections(), GRACE_SECONDS * 1000).unref();
await once(server, 'close');
// An upload that was cut off is still removing its files.
await uploadsSettled();
tickets.close();
// The process now ends by itself. `process.exit()` could stop a handler between storing a file and rolling it back.
