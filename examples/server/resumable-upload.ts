import { join } from 'node:path';
import { createResumable, diskChunks, diskStorage, resumableJs } from '@partwise/resumable';
import { type Handler, sendJson } from './respond.ts';
import { MAX_RESUMABLE_SIZE } from './rules.ts';

/** The handler of the page's chunks, probes and cancellations. It stores each file in `directory`, named by its hash. */
export function resumableUpload(directory: string): Handler {
  const uploads = createResumable({
    protocol: resumableJs(),
    chunks: diskChunks({ directory: join(directory, '.chunks') }),
    // A name that depends on the file alone is the same after a crash, so no second copy is left.
    storage: diskStorage({ directory, filename: (file) => `${file.hash}`, dedupe: true }),
    // There is no login here. An app gives its user's id.
    owner: () => 'everyone',
    file: { maxSize: MAX_RESUMABLE_SIZE },
    hash: 'sha256',
  });

  return async (req, res) => {
    const { status, receipt } = await uploads.receive(req, res);
    sendJson(res, status, { receipt });
  };
}
