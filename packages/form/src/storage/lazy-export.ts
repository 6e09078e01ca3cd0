import { pathToFileURL } from 'node:url';
import { nothing } from './maybe-async.ts';

/** An export of a module that most routes never need, and that is loaded only for those that do. */
export class LazyExport<Module, Name extends keyof Module> {
  /** Set once it has been loaded. */
  value: Module[Name] | undefined;
  readonly #importModule: () => Promise<Module>;
  readonly #name: Name;
  #loading: Promise<Module[Name]> | undefined;
  #attempts = 0;

  constructor(importModule: () => Promise<Module>, name: Name) {
    this.#importModule = importModule;
    this.#name = name;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Module[Name]> {
    this.#loading ??= this.#importModule()
      .catch((error) => this.#importAfresh(error))
      .then(
        (module) => {
          this.value = module[this.#name];
          return this.value;
        },
        (error) => {
          this.#loading = undefined;
          throw error;
        },
      );
    return this.#loading;
  }

  /** Loads it ahead of the first request, which is the one to report a failure. */
  preload(): void {
    this.load().catch(nothing);
  }

  /** Node remembers that it could not read an ES module, as when descriptors ran out. Under a new URL it reads again. */
  async #importAfresh(error: NodeJS.ErrnoException): Promise<Module> {
    if (error.path === undefined) throw error;
    const url = `${pathToFileURL(error.path)}?attempt=${++this.#attempts}`;
    const module = await import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch(nothing);
    if (!module?.[this.#name]) throw error;
    return module;
  }
}
