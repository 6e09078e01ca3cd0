import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parse } from 'node:querystring';
import { text } from 'node:stream/consumers';
import { type MultipartError, parts, problemDetails, readForm } from '@partwise/node';
import { SPECS } from './specs.ts';

/** What the requests since the last question have cost. */
export interface Cost {
  cpuMs: number;
  /** The longest time between two turns of the event loop. */
  blockMs: number;
  /** How far the peak RSS is above that of the idle server. */
  memory: number;
  /** The bytes that had been read when the form was settled. */
  read: number;
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let read = 0;
let blockMs = 0;
let peakRss = 0;
let turn = { wall: performance.now(), cpu: cpuMs() };

/** The clock also counts other processes, and CPU time other threads, so the smaller is nearer to the truth. */
function onTurn(): void {
  const now = { wall: performance.now(), cpu: cpuMs() };
  blockMs = Math.max(blockMs, Math.min(now.wall - turn.wall, now.cpu - turn.cpu));
  turn = now;
  // Not maxRSS, which on Linux starts at the parent's.
  peakRss = Math.max(peakRss, process.memoryUsage.rss());
}

async function discardParts(req: IncomingMessage): Promise<void> {
  for await (const part of parts(req)) if (part.kind === 'file') for await (const _bytes of part);
}

const server = createServer(async (req, res) => {
  const spec = SPECS[req.url as string];
  if (req.url === '/parsed') Object.assign(req, { body: parse(await text(req), '&', '=', { maxKeys: 0 }) });
  try {
    await (spec ? readForm(req, res, spec) : discardParts(req));
    read = req.socket.bytesRead;
    res.setHeader('outcome', 'accepted').end();
  } catch (error) {
    read = req.socket.bytesRead;
    const { limit, code = 'an unknown error' } = error as MultipartError;
    const problem = problemDetails(error);
    res.writeHead(problem.status, { outcome: limit ?? code }).end(JSON.stringify(problem));
  }
});

server.listen(0, '127.0.0.1', () => {
  const idleRss = process.memoryUsage.rss();
  let since = cpuMs();
  setInterval(onTurn, 2);
  process.on('message', () => {
    onTurn();
    const memory = peakRss - idleRss;
    process.send?.({ cpuMs: cpuMs() - since, blockMs, memory, read } satisfies Cost);
    since = cpuMs();
    blockMs = 0;
  });
  process.on('disconnect', () => process.exit());
  process.send?.((server.address() as AddressInfo).port);
});
