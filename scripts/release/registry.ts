import { ask, step } from './commands.ts';

/** The one registry that a release talks to, whatever npm's own settings name. */
export class Registry {
  readonly #url: string;
  readonly #flags: string[];

  constructor(url: string) {
    this.#url = url;
    // A scope's registry in an .npmrc would win over --registry alone.
    const registry = [`--registry=${url}`, `--@partwise:registry=${url}`];
    // `npm run --silent` would otherwise pass its silence on, and the answers are read from the output.
    this.#flags = [...registry, '--loglevel=warn'];
  }

  checkLogin(): void {
    try {
      ask('.', 'npm', 'whoami', ...this.#flags);
    } catch (cause) {
      throw new Error(`The registry does not know you. Run: npm login --registry ${this.#url}`, { cause });
    }
  }

  has(name: string, version: string): boolean {
    try {
      return ask('.', 'npm', 'view', `${name}@${version}`, 'version', '--prefer-online', ...this.#flags).trim() !== '';
    } catch (error) {
      if (/\bE404\b/.test((error as Error).message)) return false;
      throw error;
    }
  }

  publish(tarball: string, tag: string, dryRun: boolean): void {
    const flags = ['--access=public', `--tag=${tag}`, `--dry-run=${dryRun}`, ...this.#flags];
    try {
      step('.', 'npm', 'publish', tarball, ...flags);
    } catch (error) {
      throw new Error(`${(error as Error).message}\nTo publish the rest, run the same command again with --resume.`);
    }
  }
}
