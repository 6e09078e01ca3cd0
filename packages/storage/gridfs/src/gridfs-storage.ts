import { checkOptions, invalidOption } from '@partwise/core/internal';
import type { Storage } from '@partwise/form';
import { type Collections, openCollections } from './collections.ts';
import { GridfsFile } from './gridfs-file.ts';
import type { GridfsLocation, GridfsStorageOptions } from './gridfs-types.ts';

/** Streams files to a GridFS bucket. A file's document appears only when its whole form has passed. */
export function gridfsStorage<Request = unknown>(
  options: GridfsStorageOptions<Request>,
): Storage<GridfsLocation, Request> {
  checkOptions('gridfsStorage()', options, {
    bucket: 'object',
    filename: 'function',
    metadata: 'function',
    overwrite: 'boolean',
  });
  const settings = { ...options };
  const { bucket } = settings;
  if (typeof bucket?.openUploadStream !== 'function') {
    throw invalidOption('gridfsStorage().bucket', 'a GridFSBucket', bucket);
  }
  let collections: Collections | undefined;
  return {
    open(context) {
      collections ??= openCollections(bucket);
      const session = { settings, context, collections, filenames: new Set<string>() };
      return { concurrent: true, stage: () => new GridfsFile(session) };
    },
  };
}
