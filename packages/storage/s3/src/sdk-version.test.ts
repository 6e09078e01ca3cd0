import { S3Client } from '@aws-sdk/client-s3';
import { expect, test, vi } from 'vitest';
import { failure, file } from '../../../form/test/requests.ts';
import { upload } from '../../test/forms.ts';
import { clientOptions } from '../test/s3-server.ts';
import { s3Storage } from './index.ts';

/** The real client, whose user agent names another version. */
function clientOf(version) {
  const client = new S3Client(clientOptions(1));
  const own = client.config.defaultUserAgentProvider;
  client.config.defaultUserAgentProvider = async () =>
    (await own()).map(([name, value]) => [name, name.startsWith('api/') ? version : value]);
  vi.spyOn(client, 'send').mockResolvedValue({});
  return client;
}

test.each(['3.99.0', '3.699.0'])('SDK %s, which drops conditions, is refused before any request', async (version) => {
  const client = clientOf(version);
  const error = await failure(upload(s3Storage({ client, bucket: 'photos' }), [file('f', 'a.bin', 'a')]));
  expect(error.cause.message).toBe(`s3Storage() needs @aws-sdk/client-s3 3.700 or later. Update it from ${version}.`);
  expect(client.send).not.toHaveBeenCalled();
});

test.each(['3.700.0', '3.1000.0', '4.0.0'])('SDK %s is used', async (version) => {
  const client = clientOf(version);
  await upload(s3Storage({ client, bucket: 'photos' }), [file('f', 'a.bin', 'a')]);
  expect(client.send).toHaveBeenCalled();
});
