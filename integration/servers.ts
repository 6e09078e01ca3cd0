// How each framework's app is built and started, on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { vi } from 'vitest';
import { freePorts } from '../packages/storage/test/real-servers/programs.ts';
import { env, runAsync } from '../scripts/package-checks/project.ts';
import { installRuntime } from '../stress/src/runtimes/install.ts';
import { WORKERD_WITH_NODE } from '../stress/src/runtimes/workerd.ts';
import { bundleWorker, compile, projectOf } from './projects.ts';

const HOST = '127.0.0.1';
const NEXT = 'node_modules/next/dist/bin/next';
const BUN = ['bun', 'run', '--no-install'];
const DENO = ['deno', 'run', '--no-lock', '--node-modules-dir=manual', '-RWEN'];
const node = process.execPath;

/** For packages that no longer run on the oldest Node that we support. */
export const newerNode = () => installRuntime('node', '24.21.0');

const buildWith =
  (...args) =>
  (project) =>
    runAsync(project, node, ...args, 'build');

const plain =
  (app, entry, ...command) =>
  async () => {
    const project = await projectOf(app);
    const [runtime, ...flags] = command;
    return { project, command: [runtime ? installRuntime(runtime) : node, ...flags, compile(project, entry)] };
  };

const inWorkerd = (app, entry) => async (port) => {
  const project = await projectOf(app);
  bundleWorker(project, entry);
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "app", worker = (
          modules = [(name = "worker", esModule = embed "worker.mjs")],
          compatibilityDate = "${WORKERD_WITH_NODE.date}",
          compatibilityFlags = ["${WORKERD_WITH_NODE.flag}"],
          bindings = [(name = "UPLOADS", service = "uploads")],
        )),
        (name = "uploads", disk = (path = "uploads", writable = true)),
      ],
      sockets = [(name = "http", address = "${HOST}:${port}", http = (), service = "app")],
    );`;
  writeFileSync(join(project, 'worker.capnp'), config);
  return { project, command: [installRuntime('workerd'), 'serve', '--verbose', 'worker.capnp'] };
};

export const APPS = {
  Express: plain('express', 'node.ts'),
  'Express on Bun': plain('express', 'node.ts', ...BUN),
  'Express on Deno': plain('express', 'node.ts', ...DENO),
  'a slow rollback on Bun': plain('express', 'slow-rollback.ts', ...BUN),
  'a slow rollback on Deno': plain('express', 'slow-rollback.ts', ...DENO),
  'Hono on Node': plain('hono', 'node.ts'),
  'Hono on Bun': plain('hono', 'bun.ts', ...BUN),
  'Hono on Deno': plain('hono', 'deno.ts', ...DENO),
  'Deno.serve': plain('hono', 'deno-bodies.ts', ...DENO),
  'Hono on workerd': inWorkerd('hono', 'worker.ts'),
  'a Worker': inWorkerd('worker', 'route.ts'),
  'h3 1': plain('h3-1', 'node.ts'),
  'h3 2': plain('h3-2', 'node.ts'),
  Elysia: plain('elysia', 'bun.ts', ...BUN),
  hapi: plain('hapi', 'node.ts'),
  Astro: async () => ({
    project: await projectOf('astro', 'src', (project) =>
      runAsync(project, newerNode(), 'node_modules/.bin/astro', 'build'),
    ),
    command: [newerNode(), 'dist/server/entry.mjs'],
  }),
  stores: async () => {
    const project = await projectOf('stores');
    return { project, command: [newerNode(), compile(project, 'node.ts')] };
  },
  SvelteKit: async () => ({
    project: await projectOf('sveltekit', 'src/lib', buildWith('node_modules/vite/bin/vite.js')),
    command: [node, 'build'],
  }),
  'React Router': async () => ({
    project: await projectOf('react-router', 'app', buildWith('node_modules/.bin/react-router')),
    command: [node, 'node_modules/.bin/react-router-serve', 'build/server/index.js'],
  }),
  'Next.js': async (port) => ({
    project: await projectOf('next', 'app', buildWith(NEXT)),
    command: [node, NEXT, 'start', '--hostname', HOST, '--port', `${port}`],
  }),
};

/** Starts an app with an empty `uploads` directory. */
export async function startApp(name, settings = {}) {
  const [port] = await freePorts(1);
  const { project, command } = await APPS[name](port);
  const uploads = join(project, 'uploads');
  rmSync(uploads, { recursive: true, force: true });
  mkdirSync(uploads);
  const origin = `http://${HOST}:${port}`;
  const quiet = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const child = spawn(command[0], command.slice(1), {
    cwd: project,
    env: { ...env, ...quiet, NODE_ENV: 'production', HOST, PORT: `${port}`, ORIGIN: origin, ...settings },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A runtime's command may be a launcher, whose child must end too.
    detached: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  async function stop() {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await closed;
  }
  const accepts = async () => {
    const socket = connect(port, HOST);
    await once(socket, 'connect');
    socket.destroy();
  };
  await vi.waitFor(accepts, { timeout: 30_000 }).catch(async (cause) => {
    await stop();
    throw new Error(`${name} did not start:\n${output}`, { cause });
  });
  return { origin, uploads, stop, output: () => output };
}
