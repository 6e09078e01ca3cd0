import { pathToFileURL } from 'node:url';
import type { FormPartInfo } from '@partwise/core';
import { type Accept, type Derived, type FileType, HEAD_SIZE } from './accept-types.ts';

type TypeChecks = typeof import('./accept.ts');

let loading: Promise<TypeChecks> | undefined;
let loaded: TypeChecks | undefined;
let attempts = 0;

/** Node remembers that it could not read an ES module, as when descriptors ran out. Under a new URL it reads again. */
async function importAfresh(error: NodeJS.ErrnoException): Promise<TypeChecks> {
  if (error.path === undefined) throw error;
  const url = `${pathToFileURL(error.path)}?attempt=${++attempts}`;
  const checks = await import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch(() => undefined);
  if (!checks?.checkType) throw error;
  return checks;
}

/** Loads the tables of signatures and extensions, which a process that has no `accept` is spared. */
export function loadTypeChecks(): Promise<TypeChecks> {
  loading ??= import('./accept.ts').catch(importAfresh).then(
    (checks) => {
      loaded = checks;
      return checks;
    },
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/**
 * The type that the first `HEAD_SIZE` bytes of `start` show. Fails with `FILE_TYPE` if there is an `accept` and the file
 * does not match. Text and the common formats need no promise, and `start` is not kept.
 */
export function checkType(
  file: FormPartInfo,
  start: Uint8Array,
  accept?: Accept,
  derived?: Derived,
): FileType | Promise<FileType> {
  const head = start.subarray(0, HEAD_SIZE);
  if (loaded) return loaded.checkType(file, head, accept, derived);
  const copy = new Uint8Array(head);
  return loadTypeChecks().then((checks) => checks.checkType(file, copy, accept, derived));
}
