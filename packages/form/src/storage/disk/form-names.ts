import { opendir } from 'node:fs/promises';
import type { FormContext } from '../storage-types.ts';
import { ifMissing } from './file-system.ts';
import type { Identity } from './reading.ts';
import type { Spool } from './spool.ts';

/** A replaced file waits under this suffix until its form is confirmed. It may be the only copy: no sweep takes it. */
export const BACKUP_SUFFIX = '.replaced';

export async function listBackups(directory: string): Promise<string[]> {
  const names: string[] = [];
  for await (const { name } of (await opendir(directory, { bufferSize: 256 }).catch(ifMissing)) ?? []) {
    if (name.endsWith(BACKUP_SUFFIX)) names.push(name);
  }
  return names;
}

/** What one form's files on disk know of each other. It does not keep the request alive. */
export class FormNames {
  /** For each path that the form has asked for, the bytes of the file that has it. */
  readonly owners: Map<string, Spool> = new Map();
  /** The entries that the form has placed, which `overwrite` does not replace under another spelling either. */
  readonly placed: Identity[] = [];
  #backups: Map<string, Promise<string[]>> | undefined;

  /** As `listBackups`, but once for a rollback of many files. */
  backupsIn(directory: string): Promise<string[]> {
    this.#backups ??= new Map();
    const listing = this.#backups.get(directory) ?? listBackups(directory);
    this.#backups.set(directory, listing);
    listing.catch(() => this.#backups?.delete(directory));
    return listing;
  }
}

const NAMES: unique symbol = Symbol('partwise.names');

/**
 * Shared by a form's storages, since two of them may have the same directory. It lies on the context, because V8 keeps
 * the values of a WeakMap until a full collection, and so would keep every form's files.
 */
export function namesOf(context: FormContext & { [NAMES]?: FormNames }): FormNames {
  context[NAMES] ??= new FormNames();
  return context[NAMES];
}
