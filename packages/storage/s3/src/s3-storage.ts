import { checkOptions, invalidOption, parseSize } from '@partwise/core/internal';
import type { Storage } from '@partwise/form';
import { isName, KeyTurns } from '@partwise/form/internal';
import { Abilities } from './abilities.ts';
import { checkParams } from './object-params.ts';
import { LARGEST_PART, SMALLEST_PART } from './part-sizes.ts';
import { S3File, type Settings } from './s3-file.ts';
import type { S3Location, S3StorageOptions } from './s3-types.ts';

/** Streams files to an S3 bucket. An object appears only when its whole form has passed. */
export function s3Storage<Request = unknown>(options: S3StorageOptions<Request>): Storage<S3Location, Request> {
  checkOptions('s3Storage()', options, {
    client: 'object',
    bucket: 'string',
    key: 'function',
    finalKey: 'function',
    stagingPrefix: 'string',
    params: 'any',
    overwrite: 'boolean',
    dedupe: 'boolean',
    partSize: 'any',
    concurrency: 'number',
  });
  const { client, bucket, params = {}, concurrency = 4, stagingPrefix = '.partwise-staging/' } = options;
  if (typeof client?.send !== 'function') throw invalidOption('s3Storage().client', 'an S3Client', client);
  if (!bucket) throw invalidOption('s3Storage().bucket', "a bucket's name", bucket);
  // Ceph 16 decodes the source of a part's copy twice, so staging under client text could publish another object.
  if (options.key && options.finalKey) throw new TypeError('s3Storage() takes key or finalKey, not both.');
  if (options.overwrite && options.dedupe) throw new TypeError('s3Storage() takes overwrite or dedupe, not both.');
  if (stagingPrefix === '' || !isName(`${stagingPrefix}id`)) {
    const expected = 'the start of a key, with no dot segment or control character';
    throw invalidOption('s3Storage().stagingPrefix', expected, stagingPrefix);
  }
  if (typeof params !== 'function') checkParams(params);
  const partSize = parseSize('s3Storage().partSize', options.partSize ?? '8mb');
  if (partSize < SMALLEST_PART || partSize > LARGEST_PART) {
    throw invalidOption('s3Storage().partSize', "from '5mb' to '1gb'", options.partSize);
  }
  if (!Number.isInteger(concurrency) || concurrency < 1) {
    throw invalidOption('s3Storage().concurrency', 'a whole number from 1', concurrency);
  }
  return storageWith({ ...options, params, partSize, concurrency, stagingPrefix });
}

/** For settings that have been checked. */
export function storageWith<Request>(settings: Settings<Request>): Storage<S3Location, Request> {
  const abilities = new Abilities();
  const turns = new KeyTurns();
  return {
    open(context) {
      const session = { settings, context, abilities, turns, keys: new Map(), held: 0 };
      return { concurrent: true, stage: (file) => new S3File(session, file) };
    },
  };
}
