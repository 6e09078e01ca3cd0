import { expect, test } from 'vitest';
import { NEW_FILE, replacingRoute } from '../test/outcomes.ts';
import { PROTOCOLS, serve } from '../test/sockets.ts';
import { readForm } from './index.ts';

test.each(PROTOCOLS)(
  'under $name, a failing response ends only after the rollback',
  async ({ createServer, begin }) => {
    const { spec, contents } = replacingRoute();
    const server = createServer(async (req, res) => {
      await readForm(req, res, spec);
      res.statusCode = 500;
      res.end('No.');
    });
    const client = begin((await serve(server)).port, NEW_FILE.length);
    client.write(NEW_FILE).then(client.end);
    expect([await client.response(), contents()]).toMatchObject([{ status: 500, text: 'No.' }, ['old']]);
  },
);

test("server.close() calls back only after a failed handler's rollback", async () => {
  const { createServer, begin } = PROTOCOLS[0];
  const { spec, contents } = replacingRoute();
  const server = createServer();
  const atClose = new Promise((resolve) => {
    server.on('request', async (req, res) => {
      await readForm(req, res, spec);
      server.close(() => resolve(contents()));
      res.writeHead(500, { 'content-length': 0 }).end();
    });
  });
  const client = begin((await serve(server)).port, NEW_FILE.length);
  await client.write(NEW_FILE);
  expect((await client.response()).status).toBe(500);
  client.leave();
  expect(await atClose).toEqual(['old']);
});
