import type { S3Client } from '@aws-sdk/client-s3';

/** Earlier ones drop a write's If-Match or If-None-Match without a word, so that one form could replace another's file. */
const OLDEST_MINOR = 700;

/** Throws if the client's SDK is too old. It tells its version only in the user agent that it sends. */
export async function checkSdk(client: S3Client): Promise<void> {
  const agent = await client.config.defaultUserAgentProvider?.();
  const version = agent?.find(([name]) => name.toLowerCase() === 'api/s3')?.[1] ?? '';
  const [major, minor] = version.split('.').map(Number);
  if (major === 3 && minor < OLDEST_MINOR) {
    throw new Error(`s3Storage() needs @aws-sdk/client-s3 3.${OLDEST_MINOR} or later. Update it from ${version}.`);
  }
}
