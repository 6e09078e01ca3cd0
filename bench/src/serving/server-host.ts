import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Tally, type Totals } from '../tally.ts';
import { KiB } from '../units.ts';
import { serveOverTls } from './tls.ts';

/** What a server is to do with each `POST /`. It answers 204 once it has reported the form to `tally`. */
export interface Job {
  /** Where files go. Without it, a form's files are kept in memory. */
  readonly directory: string | undefined;
  /** How many files a form may have, all named `file`. One by default. */
  readonly maxFiles?: number;
  /** Whether files must reach the device before the answer. */
  readonly flushes?: boolean;
  /** A streaming server waits on `pace` after each piece of a file. */
  readonly slowConsumer: boolean;
  /** Replaced between measurements, so read it in the handler. */
  readonly tally: Tally;
}

export type CreateServer = (job: Job) => Server | Promise<Server>;

export interface Usage {
  /** Seconds of user and system time, on all threads. */
  cpu: number;
  /** The most resident bytes since the process started. */
  rss: number;
  presentRss: number;
  totals: Totals;
}

export interface ServerHost {
  /** Gives the port. */
  listen(settings: Omit<Job, 'tally'> & { tls?: boolean }): Promise<number>;
  begin(thorough: boolean): void;
  finish(): Usage;
}

function peakRss(): number {
  // On Linux, maxRSS starts from the parent's, while VmHWM is this process's own.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'latin1') : '';
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * KiB;
}

/** `serve` starts a server on loopback and gives its port. */
export function measuredHost(serve: (job: Job, tls: boolean) => number | Promise<number>): ServerHost {
  const job = { directory: undefined, slowConsumer: false, tally: new Tally() };
  let start = process.cpuUsage();
  return {
    listen: async (settings) => serve(Object.assign(job, settings), settings.tls ?? false),
    begin(thorough) {
      job.tally = new Tally(thorough);
      start = process.cpuUsage();
    },
    finish() {
      const { user, system } = process.cpuUsage(start);
      const cpu = (user + system) / 1e6;
      return { cpu, rss: peakRss(), presentRss: process.memoryUsage.rss(), totals: job.tally.totals() };
    },
  };
}

export default function serverHost(createServer: CreateServer): ServerHost {
  return measuredHost(async (job, tls) => {
    const plain = await createServer(job);
    const server = tls ? serveOverTls(plain) : plain;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  });
}
