import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loopDevice } from '../../../form/test/loop-device.ts';
import { hashesIn, startApp } from '../../test/app.ts';
import { content, resumableClient, sha256 } from '../../test/client.ts';
import { diskChunks } from '../index.ts';

const appOn = (root) =>
  startApp({ directory: join(root, 'files'), chunks: diskChunks({ directory: join(root, 'a/chunks') }) });

test.each([10_000, 300_000])(
  'acknowledged chunks of %d bytes outlast a power cut, and so does their file',
  async (size) => {
    const { root, cutPower } = loopDevice();
    const data = content(3 * size);
    const client = resumableClient(data, size);
    const before = await appOn(root);
    for (const index of [0, 1]) await client.send(before.url, index);

    const restarted = await appOn(cutPower());
    await client.send(restarted.url, 2);
    expect(restarted.stored()).toEqual([sha256(data)]);

    await client.send(before.url, 2);
    expect(hashesIn(join(cutPower(), 'files'))).toEqual([sha256(data)]);
  },
);
