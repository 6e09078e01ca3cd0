import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const INSTALLED = join(import.meta.dirname, '../../../../stress/.cache/conda');
const START_MS = 120_000;

export interface RealServer {
  port: number;
  stop(): Promise<void>;
}

/** The program on the PATH, or else the one in a package of conda-forge, which is installed on first use. */
export function findProgram(program: string, condaPackage: string): string {
  const prefix = join(INSTALLED, program);
  const candidates = [...(process.env.PATH ?? '').split(delimiter), join(prefix, 'bin')];
  const found = candidates.map((directory) => join(directory, program)).find(existsSync);
  if (found) return found;
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '-c', 'conda-forge'];
  const { status, error } = spawnSync('micromamba', [...args, condaPackage], { stdio: 'inherit' });
  if (status === 0) return join(prefix, 'bin', program);
  const advice = `Put ${program} on the PATH, or micromamba, with which ${condaPackage} is installed from conda-forge.`;
  throw new Error(`${program} could not be installed. ${advice}`, { cause: error });
}

/** For programs that cannot be told to choose their own. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

interface Launch {
  command: string;
  /** Given the temp folder for its data. */
  args(folder: string): string[];
  env?: Record<string, string>;
  /** Rejects until the server can be used. */
  probe(): Promise<unknown>;
}

/** Starts a server in a temp folder. The function that it returns ends the server and removes the folder. */
export async function launch({ command, args, env, probe }: Launch): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), 'partwise-server-'));
  const child = spawn(command, args(folder), {
    cwd: folder,
    env: { ...env, HOME: folder, TMPDIR: folder },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output = (output + text).slice(-4000)));
  const closed = once(child, 'close').catch(() => {});
  const stop = async () => {
    child.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true, force: true });
  };
  for (const deadline = Date.now() + START_MS; ; await sleep(250)) {
    try {
      await probe();
      return stop;
    } catch (cause) {
      if (child.exitCode === null && child.signalCode === null && Date.now() < deadline) continue;
      await stop();
      throw new Error(`${command} did not start:\n${output}`, { cause });
    }
  }
}
