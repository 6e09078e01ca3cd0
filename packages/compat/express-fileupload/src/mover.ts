import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FileStore } from './file-stores.ts';
import type { Settings } from './settings.ts';
import type { UploadedFile } from './types.ts';
import { fileTruncated } from './upload-errors.ts';

/** The `mv` of an uploaded file. It needs no `this`, because apps pass it around and promisify it. */
export function createMover(
  store: FileStore,
  { createParentPath }: Settings,
  isCutUnseen: () => boolean,
): UploadedFile['mv'] {
  const mv = (path: string, callback?: (error?: unknown) => void): Promise<void> | undefined => {
    const isRefused = isCutUnseen();
    if (createParentPath && path && !isRefused) mkdirSync(dirname(path), { recursive: true });
    const move = (done: (error?: unknown) => void) => {
      if (!isRefused) return store.moveTo(path, done);
      // An app that does not expect this error would leave the temp file behind.
      store.discard();
      process.nextTick(done, fileTruncated());
    };
    if (typeof callback !== 'function') {
      return new Promise((resolve, reject) => move((error) => (error ? reject(error) : resolve())));
    }
    move((error) => (error ? callback(error) : callback()));
    return undefined;
  };
  return mv as UploadedFile['mv'];
}
