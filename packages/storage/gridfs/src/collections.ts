import type { GridFSBucket, GridFSBucketWriteStream, ObjectId, WriteConcern } from 'mongodb';
import { Indexes } from './indexes.ts';

export interface Collections extends Pick<GridFSBucketWriteStream, 'files' | 'chunks' | 'chunkSizeBytes'> {
  /** For every write. */
  readonly options: { writeConcern?: WriteConcern; timeoutMS?: number };
  /** Tries to create the bucket's indexes, unless that is done. */
  ensureIndexes(): Promise<unknown>;
  newId(): ObjectId;
}

/**
 * The driver's upload stream cannot stage a file: it holds the last chunk in memory until it publishes, needs the name
 * first, and its `abort` misses chunks in flight. So one is opened only for its public members.
 */
export function openCollections(bucket: GridFSBucket): Collections {
  const stream = bucket.openUploadStream('');
  const { files, chunks, chunkSizeBytes, writeConcern } = stream;
  // Drivers from before this option hide the database's write concern, and wait for ever if an index cannot be made.
  if (!Object.hasOwn(stream.options, 'timeoutMS'))
    throw new TypeError('gridfsStorage() needs mongodb 6.11 or later. Update it.');
  const { timeoutMS } = stream.options;
  // An unacknowledged write would be a success that nothing has confirmed.
  if (writeConcern?.w === 0) throw new TypeError('gridfsStorage() needs a bucket whose write concern is not w: 0.');
  // The bucket's own class: a driver refuses ids from another major version, such as Mongoose may bring.
  const Id = stream.id.constructor as new () => ObjectId;
  const indexes = new Indexes(stream, timeoutMS);
  // Opening the stream has started the driver's own try, which must not outlast the form.
  const driverTried = new Promise((resolve) => stream.on('error', resolve).write(Buffer.alloc(0), resolve));
  return {
    files,
    chunks,
    chunkSizeBytes,
    options: { writeConcern, timeoutMS },
    ensureIndexes: () => Promise.all([driverTried, indexes.ensure()]),
    newId: () => new Id(),
  };
}
