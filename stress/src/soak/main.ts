import { randomInt } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { positiveNumber } from '../arguments.ts';
import { compileServer, ServerProcess } from '../server-process.ts';
import { MIB, mebibytes } from '../units.ts';
import { Load } from './load.ts';
import { refuseOnOneConnection } from './refusals.ts';
import type { Ports, ServerState } from './server.ts';

const SAMPLES = 400;
const REFUSALS = 2500;
const MOST_RSS_GROWTH = 1.15;
/** Compiled code and Node's pool of HTTP parsers go on growing a little after the warm-up. */
const MOST_HELD_GROWTH = 4 * MIB;
const SETTLE_WITHIN_MS = 15_000;
/** The thread that writes small files has descriptors of its own, and stops within two idle minutes. */
const RETIRE_WITHIN_MS = 135_000;

const { values } = parseArgs({
  options: {
    requests: { type: 'string', default: '100000' },
    connections: { type: 'string', default: '500' },
    seed: { type: 'string', default: String(randomInt(1, 2 ** 30)) },
  },
});
const requests = positiveNumber('requests', values.requests);
const connections = positiveNumber('connections', values.connections);
const seed = positiveNumber('seed', values.seed);

const directory = mkdtempSync(join(tmpdir(), 'partwise-soak-'));
const stores = ['uploads', 'temp'].map((name) => join(directory, name));
for (const store of stores) mkdirSync(store);
const server = new ServerProcess(compileServer(join(import.meta.dirname, 'server.ts')), [directory], ['--expose-gc']);

const strayFiles = () => stores.flatMap((store) => readdirSync(store));
const median = (samples: number[]) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

function byQuarter(samples: number[]): number[] {
  const size = samples.length / 4;
  return [0, 1, 2, 3].map((at) => median(samples.slice(at * size, (at + 1) * size)));
}

/** The server's state once it has let go of everything, or has had the time to. */
async function settled(idle: ServerState, withinMs: number): Promise<ServerState> {
  const deadline = performance.now() + withinMs;
  for (; performance.now() < deadline; await sleep(100)) {
    const { descriptors, timers } = await server.ask<ServerState>('state');
    if (descriptors <= idle.descriptors && timers <= idle.timers && strayFiles().length === 0) break;
  }
  return server.ask('collected');
}

function verdict(holds: boolean, text: string): void {
  console.log(`${holds ? 'ok    ' : 'FAILED'} ${text}`);
  if (!holds) process.exitCode = 1;
}

async function soak(): Promise<void> {
  const ports = await server.nextMessage<Ports>();
  const load = new Load(ports, connections, seed);
  const idle = await server.ask<ServerState>('state');
  const started = performance.now();
  await load.sendUntil(requests / 10);
  const warm = await settled(idle, SETTLE_WITHIN_MS);

  const samples: ServerState[] = [];
  const interval = Math.ceil((requests - load.sent) / SAMPLES);
  await load.sendUntil(requests, () => {
    if (load.sent % interval !== 0) return;
    server.ask<ServerState>('state').then(
      (state) => samples.push(state),
      () => {},
    );
  });
  const seconds = (performance.now() - started) / 1000;
  const refused = await refuseOnOneConnection(ports, REFUSALS, () => server.ask<ServerState>('collected'));
  const end = await settled(idle, RETIRE_WITHIN_MS);

  const kinds = Object.entries(load.kinds).map(([kind, count]) => `${count} ${kind}`);
  const [quarters, reserved] = (['rss', 'reserved'] as const).map((key) =>
    byQuarter(samples.map((state) => state[key])),
  );
  console.log(`${load.sent} requests in ${seconds.toFixed(0)} s: ${kinds.sort().join(', ')}`);
  for (const problem of load.problems) console.log(problem);
  verdict(load.problems.length === 0, `wrong answers or hashes: ${load.problems.length}`);
  verdict(end.mostConnections >= connections, `most connections at once: ${end.mostConnections}`);
  verdict(server.errors === '', `errors and warnings: ${server.errors.slice(0, 4000) || 'none'}`);
  verdict(strayFiles().length === 0, `stray files: ${strayFiles().length}`);
  verdict(end.descriptors <= idle.descriptors, `descriptors: ${idle.descriptors} before, ${end.descriptors} after`);
  verdict(end.timers <= idle.timers, `timers: ${idle.timers} before, ${end.timers} after`);
  verdict(quarters[3] <= quarters[1] * MOST_RSS_GROWTH, `RSS by quarter: ${quarters.map(mebibytes).join(', ')}`);
  console.log(`       of which V8's heap and buffers: ${reserved.map(mebibytes).join(', ')}`);
  verdict(
    end.held <= warm.held + MOST_HELD_GROWTH,
    `heap and buffers at rest: ${mebibytes(warm.held)} after the first tenth, ${mebibytes(end.held)} at the end`,
  );
  verdict(
    refused.held <= warm.held + MOST_HELD_GROWTH,
    `heap and buffers after ${REFUSALS} refusals on each of ${Object.keys(ports).length} connections that are still open: ${mebibytes(refused.held)}`,
  );
}

console.log(`Seed ${seed}, ${requests} requests over ${connections} connections`);
try {
  await Promise.race([soak(), server.crash]);
} finally {
  await server.stop();
  rmSync(directory, { recursive: true, force: true });
}
