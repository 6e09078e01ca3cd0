import { getHashes } from 'node:crypto';
import { join } from 'node:path';
import { DEFAULT_FIELD_SIZE } from '@partwise/busboy/internal';
import type { Options } from './types.ts';

export interface Settings extends Options {
  hashAlgorithm: string;
  tempFileDir: string;
  fieldSize: number;
  /** Set only when debugging, so that `log?.(…)` otherwise builds no message. */
  log: ((message: string) => void) | undefined;
}

const DEFAULT_TEMP_DIRECTORY = join(process.cwd(), 'tmp');

export function resolveSettings(options: Options | undefined): Settings {
  const given = {
    logger: console,
    uploadTimeout: 60_000,
    responseOnLimit: 'File size limit has been reached',
    tempFilePermissions: 0o644,
    hashAlgorithm: 'md5',
    ...options,
  };
  const { hashAlgorithm, tempFilePermissions, debug, logger, limits } = given;
  if (!getHashes().includes(hashAlgorithm)) {
    throw new Error(`Hashing algorithm '${hashAlgorithm}' is not supported by this system's OpenSSL version`);
  }
  if (tempFilePermissions < 0o600 || tempFilePermissions > 0o777) {
    throw new Error(`File permissions should be between 600 and 777, but are ${tempFilePermissions.toString(8)}`);
  }
  const isLogging = debug && typeof logger?.log === 'function';
  return {
    ...given,
    tempFileDir: given.tempFileDir ?? DEFAULT_TEMP_DIRECTORY,
    fieldSize: typeof limits?.fieldSize === 'number' ? limits.fieldSize : DEFAULT_FIELD_SIZE,
    log: isLogging ? (message) => logger.log(`Express-file-upload: ${message}`) : undefined,
  };
}
