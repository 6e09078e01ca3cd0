import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { uploadsSettled } from '@partwise/express';
import sharp from 'sharp';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startS3 } from '../../packages/storage/s3/test/s3-server.ts';
import { scratchDirectory } from '../test/serve.ts';
import { createDesk } from './app.ts';
import { diskStore, s3Store } from './file-stores.ts';
import { metrics } from './metrics.ts';
import { startMockClamd, TEST_VIRUS } from './mock-clamd.ts';
import { connectScanner } from './scanner.ts';
import { clientOf, filesUnder } from './test/client.ts';
import { Tickets } from './tickets.ts';

const PNG = await sharp({ create: { width: 800, height: 400, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();
const LONG_LOG = 'a line of a log\n'.repeat(600_000);

const s3 = await startS3();
afterAll(() => s3.close());

const STORES = {
  async disk() {
    const directory = scratchDirectory();
    return { store: diskStore(directory), keys: async () => filesUnder(directory) };
  },
  async S3() {
    const bucket = await s3.createBucket();
    const keys = async () => [...(await s3.keys(bucket)), ...(await s3.unfinished(bucket))];
    return { store: s3Store(s3.client, bucket), keys };
  },
};

async function openDesk(kind = 'disk', clamd = undefined) {
  const scanner = clamd ?? (await startMockClamd());
  const { store, keys } = await STORES[kind]();
  const tickets = new Tickets(join(scratchDirectory(), 'tickets.sqlite'));
  const server = createDesk(tickets, store, await connectScanner(scanner.address().port)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await uploadsSettled();
    scanner.close();
    tickets.close();
    log.mockRestore();
  });
  const stored = () => uploadsSettled().then(keys);
  return { ...clientOf(`http://127.0.0.1:${server.address().port}`), server, store, tickets, log, stored };
}

const fail = () => {
  throw new Error('out of order');
};
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());

describe.each(Object.keys(STORES))('on %s', (kind) => {
  test('a ticket keeps its good attachments, and says why the others were skipped', async () => {
    const { post, ask, stored } = await openDesk(kind);
    const response = await post({
      'fake.png': Buffer.of(0, 1, 2, 3),
      'screen.png': PNG,
      'virus.txt': `${'x'.repeat(200_000)} ${TEST_VIRUS}`,
      'empty.txt': '',
      'long.txt': LONG_LOG,
      'notes.txt': 'It jams.',
    });
    expect(response.status).toBe(201);
    const { refused, ...ticket } = await response.json();
    expect(refused).toMatchObject([
      { filename: 'fake.png', code: 'FILE_TYPE' },
      { filename: 'virus.txt', code: 'FILE_REFUSED', message: expect.stringContaining('Eicar-Signature') },
      { filename: 'empty.txt' },
      { filename: 'long.txt', code: 'LIMIT_EXCEEDED', message: expect.stringContaining('1 MB') },
    ]);
    expect(ticket).toMatchObject({
      subject: 'Printer',
      attachments: [
        { filename: 'screen.png', mediaType: 'image/png', size: PNG.length },
        { filename: 'notes.txt', mediaType: 'text/plain', size: 8, thumbnail: null },
      ],
    });
    expect(await (await ask(`/tickets/${ticket.id}`)).json()).toEqual(ticket);
    expect(await bytesOf(await ask(ticket.attachments[0].url))).toEqual(PNG);
    expect(await stored()).toHaveLength(3);
  });

  test('the plan sets the limits', async () => {
    const { submit, ask } = await openDesk(kind);
    const files = { 'long.txt': LONG_LOG, 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c', 'd.txt': 'd' };
    expect((await submit(files)).refused.map(({ filename }) => filename)).toEqual(['long.txt', 'd.txt']);
    const { refused, attachments } = await submit(files, { account: 'pro' });
    expect(refused).toEqual([]);
    expect((await (await ask(attachments[0].url, { account: 'pro' })).text()) === LONG_LOG).toBe(true);
  });

  test('a picture gets a thumbnail, and a damaged one is kept without', async () => {
    const { submit, ask } = await openDesk(kind);
    const [whole, damaged] = (await submit({ 'a.png': PNG, 'b.png': PNG.subarray(0, 200) })).attachments;
    const response = await ask(whole.thumbnail);
    expect(response.headers.get('content-type')).toBe('image/webp');
    expect(await sharp(await bytesOf(response)).metadata()).toMatchObject({ format: 'webp', width: 200, height: 100 });
    expect(damaged).toMatchObject({ size: 200, thumbnail: null });
    expect((await ask(`${damaged.url}/thumbnail`)).status).toBe(404);
  });

  test('a download takes a range', async () => {
    const { submit, ask } = await openDesk(kind);
    const [{ url }] = (await submit({ 'a.txt': '0123456789' })).attachments;
    const part = await ask(url, { headers: { range: 'bytes=2-4' } });
    expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([206, 'bytes 2-4/10', '234']);
    expect((await ask(url, { headers: { range: 'bytes=10-' } })).status).toBe(416);
  });

  test.each([
    ['invoice.bat', 'attachment; filename=invoice.bat.txt'],
    ['shell.php', 'attachment; filename=shell.php.txt'],
    ['../../a"; b=\r\n.txt', expect.stringMatching(/^attachment; filename="a[^"/\r\n]*\.txt"$/)],
    ['日本.txt', `attachment; filename="??.txt"; filename*=UTF-8''%E6%97%A5%E6%9C%AC.txt`],
  ])('text named %j is downloaded as text', async (filename, disposition) => {
    const { submit, ask } = await openDesk(kind);
    const [{ url }] = (await submit({ [filename]: 'echo hello' })).attachments;
    expect(Object.fromEntries((await ask(url)).headers)).toMatchObject({
      'content-disposition': disposition,
      'content-type': 'text/plain',
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-cache',
    });
  });

  test('deleting a ticket removes its files and no others, and can be repeated after a failure', async () => {
    const { submit, ask, store, stored } = await openDesk(kind);
    await submit({ 'a.png': PNG });
    const others = await stored();
    const { id, attachments } = await submit({ 'a.png': PNG, 'b.txt': 'b' });
    const { remove } = store;
    vi.spyOn(store, 'remove').mockImplementationOnce(remove).mockImplementationOnce(fail);
    expect((await ask(`/tickets/${id}`, { method: 'DELETE' })).status).toBe(500);
    expect((await ask(`/tickets/${id}`, { method: 'DELETE' })).status).toBe(204);
    expect((await ask(attachments[0].url)).status).toBe(404);
    expect(await stored()).toEqual(others);
  });

  test('if the database fails, the files and thumbnails are removed again', async () => {
    const { post, tickets, log, stored } = await openDesk(kind);
    const add = vi.spyOn(tickets, 'add').mockImplementation(fail);
    expect((await post({ 'a.png': PNG, 'b.txt': 'b' })).status).toBe(500);
    expect(add.mock.calls[0][1].attachments).toHaveLength(2);
    expect(log).toHaveBeenCalledOnce();
    expect(await stored()).toEqual([]);
  });

  test.each([1, 2, 3])('if the client leaves as file %i is stored, the ticket and the store agree', async (nth) => {
    const { post, server, store, tickets, stored } = await openDesk(kind);
    const { storage } = store;
    let count = 0;
    Object.defineProperty(store, 'storage', {
      get() {
        if (++count === nth) server.closeAllConnections();
        return storage;
      },
    });
    metrics.resetMetrics();
    await expect(post({ 'a.png': PNG, 'b.txt': LONG_LOG }, { account: 'pro' })).rejects.toThrow();
    await expect.poll(() => metrics.metrics(), { timeout: 20_000 }).toContain('upload_seconds_count 1');
    const keys = (tickets.find('pro', '1')?.attachments ?? []).flatMap(({ key, thumbnailKey }) => [key, thumbnailKey]);
    expect((await stored()).sort()).toEqual(keys.filter(Boolean).sort());
  });
});

test('a ticket needs an account and a subject, but no attachment', async () => {
  const { post, stored } = await openDesk();
  const stranger = await post({ 'a.txt': 'a' }, { account: 'nobody' });
  expect([stranger.status, stranger.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  const untitled = await post({ 'a.txt': 'a' }, { fields: { subject: ' ' } });
  expect(await untitled.json()).toMatchObject({ status: 422, issues: [{ path: ['subject'] }] });
  expect((await post({})).status).toBe(201);
  expect(await stored()).toEqual([]);
});

test("an account cannot see or delete another's ticket", async () => {
  const { submit, ask } = await openDesk();
  const { id, attachments } = await submit({ 'a.png': PNG });
  for (const path of [`/tickets/${id}`, attachments[0].url, attachments[0].thumbnail]) {
    expect([(await ask(path)).status, (await ask(path, { account: 'pro' })).status]).toEqual([200, 404]);
  }
  expect((await ask(`/tickets/${id}`, { method: 'DELETE', account: 'pro' })).status).toBe(404);
  expect((await ask(`/tickets/${id}/attachments/length`)).status).toBe(404);
});

test.each(['', 'COMMAND READ TIMED OUT', 'Out of memory. ERROR'])(
  'clamd answering %j stores nothing',
  async (reply) => {
    const clamd = createServer((socket) =>
      socket.on('data', (data) => {
        if (String(data) === 'PING') socket.end('PONG');
        else if (data.subarray(-4).equals(Buffer.alloc(4))) socket.end(reply);
      }),
    );
    await once(clamd.listen(0, '127.0.0.1'), 'listening');
    const { post, log, stored } = await openDesk('disk', clamd);
    expect((await post({ 'a.txt': 'a' })).status).toBe(500);
    expect(log).toHaveBeenCalledOnce();
    expect(await stored()).toEqual([]);
  },
);

test('the metrics count each outcome', async () => {
  const { post, ask, tickets } = await openDesk();
  metrics.resetMetrics();
  await post({ 'a.txt': 'a'.repeat(50_000), 'b.txt': 'b' });
  await post({}, { fields: {} });
  vi.spyOn(tickets, 'add').mockImplementation(fail);
  await post({ 'c.txt': 'c' });
  await uploadsSettled();
  expect((await (await ask('/metrics')).text()).split('\n')).toEqual(
    expect.arrayContaining([
      'upload_forms_total{outcome="kept",code=""} 1',
      'upload_forms_total{outcome="failed",code="INVALID_FORM"} 1',
      'upload_forms_total{outcome="rolled-back",code=""} 1',
      // Each attachment, and its copy in the store.
      'upload_files_total 4',
      'upload_seconds_count 3',
      expect.stringMatching(/^upload_bytes_total 5[01]\d{3}$/),
    ]),
  );
});
