// A proxy sends many users' requests down one connection, so whatever a refusal leaves on its socket adds up.
import { Random } from '../random.ts';
import { KIB } from '../units.ts';
import { Client } from './client.ts';
import type { Ports } from './server.ts';
import type { Upload } from './uploads.ts';

const PART = '--b\r\nContent-Disposition: form-data; name=';

const REFUSED: Upload = {
  path: '/refuse',
  contentType: 'multipart/form-data; boundary=b',
  body: Buffer.from(
    `${PART}"title"\r\n\r\n${'x'.repeat(8 * KIB)}\r\n${PART}"files"; filename="a"\r\n\r\na\r\n--b--\r\n`,
  ),
  expected: { code: 'CONFLICT' },
};

/** Sends `count` forms that the handler refuses down one connection to each adapter, and calls `inspect` while those are open. */
export async function refuseOnOneConnection<Result>(
  ports: Ports,
  count: number,
  inspect: () => Promise<Result>,
): Promise<Result> {
  const clients = Object.values(ports).map((port) => new Client(port));
  try {
    await Promise.all(
      clients.map(async (client) => {
        for (let sent = 0; sent < count; sent++) await client.send(REFUSED, new Random(sent + 1));
      }),
    );
    return await inspect();
  } finally {
    for (const client of clients) client.close();
  }
}
