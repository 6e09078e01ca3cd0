import type { Server } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import type { Hono } from 'hono';

export function honoServer({ fetch }: Pick<Hono, 'fetch'>): Server {
  return createAdaptorServer({ fetch }) as Server;
}
