import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { bundleContender, scriptName } from './contender-bundle.ts';
import type { Reply } from './host-calls.ts';
import { forkOptions } from './runtimes.ts';
import type { RunOptions, Runtime } from './suite-types.ts';

// biome-ignore lint/suspicious/noExplicitAny: only `any` matches every parameter list
type Methods<Host> = Record<keyof Host, (...parameters: any[]) => unknown>;

/** A contender in a process of its own, inside a host whose methods can be called from here. */
export class ContenderProcess<Host extends Methods<Host>> {
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown>;

  /** `host` and `module` are relative to `bench/src`. The host's default export is called with the module's. */
  static async start<Host extends Methods<Host>>(
    host: string,
    module: string,
    { profileDirectory, source }: RunOptions,
    runtime: Runtime = 'node',
    env: NodeJS.ProcessEnv = {},
  ): Promise<ContenderProcess<Host>> {
    const file = bundleContender(host, module, source);
    const profileName = `${scriptName(host, module)}.cpuprofile`;
    const flags = profileDirectory
      ? ['--cpu-prof', `--cpu-prof-dir=${profileDirectory}`, `--cpu-prof-name=${profileName}`]
      : [];
    return new ContenderProcess(fork(await file, forkOptions(runtime, flags, env)));
  }

  private constructor(child: ChildProcess) {
    this.#child = child;
    this.#exited = new Promise((resolve) => {
      child.once('exit', resolve);
      // A process that could not be started never exits, and a message to one that has ended is an error too.
      child.on('error', resolve);
    });
  }

  /** Rejects if the method throws, or the process ends, or no answer comes within `seconds`. */
  async call<Name extends keyof Host>(
    seconds: number,
    method: Name,
    ...parameters: Parameters<Host[Name]>
  ): Promise<Awaited<ReturnType<Host[Name]>>> {
    const signal = AbortSignal.timeout(seconds * 1000);
    const answered = once(this.#child, 'message', { signal }).then(
      ([reply]): Reply => reply,
      (error): Reply => ({ error: signal.aborted ? `too slow: no result in ${seconds} s` : String(error) }),
    );
    this.#child.send({ method, parameters });
    const reply = await Promise.race([answered, this.#exited.then((): Reply => ({ error: 'the process crashed' }))]);
    if ('error' in reply) throw new Error(reply.error);
    return reply.value as Awaited<ReturnType<Host[Name]>>;
  }

  /** Lets the process exit by itself, which writes its profile, and kills one that is stuck. */
  async stop(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), 2000);
    await this.#exited;
    clearTimeout(timer);
  }
}
