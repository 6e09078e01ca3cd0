// A Worker has no disk that lasts. Here the binding UPLOADS stands for a bucket: it is workerd's service for a folder.
import { env } from 'cloudflare:workers';
import type { StagedFile, Storage } from 'partwise/form';

function stage(): StagedFile<string> {
  const url = `http://uploads/${crypto.randomUUID()}`;
  const chunks: Uint8Array[] = [];
  return {
    write: (bytes) => void chunks.push(bytes.slice()),
    end() {},
    async commit() {
      const { ok, status } = await env.UPLOADS.fetch(url, { method: 'PUT', body: new Blob(chunks) });
      if (!ok) throw new Error(`The bucket answered ${status}.`);
      // A bucket's latency, in which a client can leave between two files.
      await scheduler.wait(200);
      return url;
    },
    discard: async () => void (await env.UPLOADS.fetch(url, { method: 'DELETE' })),
  };
}

export const storage: Storage<string> = { open: () => ({ stage }) };
