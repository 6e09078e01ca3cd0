import { measuredHost, type ServerHost } from '../serving/server-host.ts';
import type { CreateHandler, Handler } from './handler.ts';

declare const Deno: { serve(options: object, handler: Handler): { addr: { port: number } } };

const OPTIONS = { hostname: '127.0.0.1', port: 0, onListen() {} };

export default function denoHost(createHandler: CreateHandler): ServerHost {
  return measuredHost((job) => Deno.serve(OPTIONS, createHandler(job)).addr.port);
}
