import { Hono } from 'hono';
import serverHost, { type ServerHost } from '../serving/server-host.ts';
import type { CreateHandler } from './handler.ts';
import { honoServer } from './hono-server.ts';

export default function honoHost(createHandler: CreateHandler): ServerHost {
  return serverHost((job) => {
    const handle = createHandler(job);
    return honoServer(new Hono().post('/', (c) => handle(c.req.raw)));
  });
}
