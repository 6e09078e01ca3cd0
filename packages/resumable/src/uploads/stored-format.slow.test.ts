// The fixtures stand for uploads that were under way when a user upgraded. Add to them, but never make them again.
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { startApp } from '../../test/app.ts';
import { answerTo } from '../../test/client.ts';
import { onDisk, onS3 } from '../../test/stores.ts';
import { chunkFields, contentRange, resumableJs } from '../index.ts';

const PROTOCOLS = { resumableJs, chunkFields, contentRange };
const fixture = (path) =>
  JSON.parse(readFileSync(new URL(`../../../../fixtures/resumable/${path}`, import.meta.url), 'utf8'));
const UPLOADS = ['v1', 'v1-f00ebf3', 'v1-fe46071'].flatMap((folder) =>
  fixture(`${folder}/remaining-requests.json`).map((upload) => ({ ...upload, folder })),
);

afterEach(() => void vi.useRealTimers());

describe.each([
  ['disk at once', onDisk, 0],
  ['disk ten minutes later', onDisk, 600_000],
  ['S3', onS3, 0],
])('an upload in format 1 is finished on %s', (_name, open, pause) => {
  test.each(UPLOADS)('$folder: $title', async (upload) => {
    const { protocol, owner, requests, filename, sha256: hash, wasDelivered } = upload;
    // The test has its own clock. An upload that can expire names a time before that; the others resume decades later.
    vi.setSystemTime(Date.parse(upload.resumeAt ?? '2090-01-01') + pause);
    const { chunks, plant } = await open();
    await Promise.all(Object.entries(fixture(`${upload.folder}/store.json`)).map(([key, text]) => plant(key, text)));
    const app = await startApp({ chunks, protocol: PROTOCOLS[protocol](), owner: () => owner });
    await app.uploads.sweep();
    let answer = null;
    let firsts = 0;
    for (const { query, headers, body } of requests) {
      answer = await answerTo(`${app.url}?${query}`, { method: 'POST', headers, body });
      expect(answer).toMatchObject({ status: 200 });
      if (answer.first) firsts++;
    }
    // A spare that takes over is a new upload, and so is a second sending that the app has not yet heard of.
    expect(firsts).toBe(/spare|passed for retries|only asked/.test(upload.title) ? 1 : 0);
    expect(answer.receipt).toMatchObject({ filename, hash });
    expect([app.delivered.map((file) => file.hash), app.stored()]).toEqual(wasDelivered ? [[], []] : [[hash], [hash]]);
  });
});
