import { checkOptions, invalidOption, parseCount, parseSize } from '@partwise/core/internal';
import type { Storage } from '@partwise/form';
import { DropboxFile } from './dropbox-file.ts';
import type { DropboxLocation, DropboxStorageOptions } from './dropbox-types.ts';
import { OpenWrites } from './open-writes.ts';
import { BLOCK_SIZE } from './upload-session.ts';

/** The most whole blocks within Dropbox's 150 MB a request. */
const LARGEST_PART = 35 * BLOCK_SIZE;

/** Streams files to Dropbox. A file appears only when its whole form has passed. */
export function dropboxStorage<Request = unknown>(
  options: DropboxStorageOptions<Request>,
): Storage<DropboxLocation, Request> {
  checkOptions('dropboxStorage()', options, {
    client: 'object',
    path: 'function',
    overwrite: 'boolean',
    partSize: 'any',
    retries: 'number',
  });
  if (typeof options.client?.filesUploadSessionStart !== 'function') {
    throw invalidOption('dropboxStorage().client', 'a Dropbox client', options.client);
  }
  // Clients from before this option give their results and errors in other shapes.
  if (!('domain' in options.client)) throw new TypeError('dropboxStorage() needs dropbox 10 or later. Update it.');
  const partSize = parseSize('dropboxStorage().partSize', options.partSize ?? '8mb');
  if (partSize === 0 || partSize % BLOCK_SIZE !== 0 || partSize > LARGEST_PART) {
    throw invalidOption('dropboxStorage().partSize', "a multiple of '4mb', up to '140mb'", options.partSize);
  }
  const settings = { ...options, partSize, retries: parseCount('dropboxStorage().retries', options.retries ?? 5) };
  const writes = new OpenWrites(settings.client);
  return {
    open(context) {
      const session = { settings, context, writes, paths: new Set<string>(), held: 0 };
      return { concurrent: true, stage: () => new DropboxFile(session) };
    },
  };
}
