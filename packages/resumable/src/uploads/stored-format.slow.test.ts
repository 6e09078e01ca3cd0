// The fixtures stand for uploads that were under way when a user upgraded. Add to them, but never make them again.
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { startApp } from '../../test/app.ts';
import { answerTo } from '../../test/client.ts';
import { STORES } from '../../test/stores.ts';
import { chunkFields, contentRange, resumableJs } from '../index.ts';

const PROTOCOLS = { resumableJs, chunkFields, contentRange };
const fixture = (path) =>
  JSON.parse(readFileSync(new URL(`../../../../fixtures/resumable/${path}`, import.meta.url), 'utf8'));
const UPLOADS = ['v1', 'v1-f00ebf3'].flatMap((folder) =>
  fixture(`${folder}/remaining-requests.json`).map((upload) => ({ ...upload, folder })),
);

afterEach(() => void vi.useRealTimers());

describe.each(STORES)('an upload in format 1 is finished on %s', (_name, open) => {
  test.each(UPLOADS)('$folder: $title', async (upload) => {
    const { protocol, owner, requests, filename, sha256: hash, wasDelivered } = upload;
    // The test has its own clock. An upload that can expire names a time before that; the others resume decades later.
    vi.setSystemTime(upload.resumeAt ?? '2090-01-01');
    const { chunks, plant } = await open();
    await Promise.all(Object.entries(fixture(`${upload.folder}/store.json`)).map(([key, text]) => plant(key, text)));
    const app = await startApp({ chunks, protocol: PROTOCOLS[protocol](), owner: () => owner });
    await app.uploads.sweep();
    let answer = null;
    for (const [at, { query, headers, body }] of requests.entries()) {
      answer = await answerTo(`${app.url}?${query}`, { method: 'POST', headers, body });
      // A spare that takes over is a new upload.
      expect(answer).toMatchObject({ status: 200, first: at === 0 && upload.title.includes('spare') });
    }
    expect(answer.receipt).toMatchObject({ filename, hash });
    expect([app.delivered.map((file) => file.hash), app.stored()]).toEqual(wasDelivered ? [[], []] : [[hash], [hash]]);
  });
});
