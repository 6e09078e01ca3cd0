import type { Job } from '../serving/server-host.ts';

export type Handler = (request: Request) => Promise<Response>;

/** A contender that runs on any of the web hosts. */
export type CreateHandler = (job: Job) => Handler;

export function noContent(): Response {
  return new Response(null, { status: 204 });
}
