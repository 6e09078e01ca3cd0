import { measuredHost, type ServerHost } from '../serving/server-host.ts';
import { GiB } from '../units.ts';
import type { CreateHandler } from './handler.ts';

declare const Bun: { serve(options: object): { port: number } };

const OPTIONS = { hostname: '127.0.0.1', port: 0, maxRequestBodySize: 10 * GiB, idleTimeout: 60 };

export default function bunHost(createHandler: CreateHandler): ServerHost {
  return measuredHost((job) => Bun.serve({ ...OPTIONS, fetch: createHandler(job) }).port);
}
