import type { RequestHandler } from 'express';
import type fileUpload from 'express-fileupload';
import { expressServer } from './express-server.ts';
import { flushByHand } from './flush-by-hand.ts';
import { reportForm } from './report-form.ts';
import type { CreateServer } from './server-host.ts';

/** Serves with any middleware that has express-fileupload's API. It always hashes, and SHA-1 costs less than MD5. */
export function serveWithFileUpload(create: (options: fileUpload.Options) => RequestHandler): CreateServer {
  return (job) => {
    const disk = job.directory === undefined ? {} : { useTempFiles: true, tempFileDir: job.directory };
    return expressServer(create({ ...disk, hashAlgorithm: 'sha1' }), async (req) => {
      const files = [req.files?.file ?? []].flat().map(({ name, mimetype, size, tempFilePath, data }) => ({
        name: 'file',
        filename: name,
        mediaType: mimetype,
        size,
        content: () => tempFilePath || data,
      }));
      if (job.flushes) await flushByHand(job, files);
      return reportForm(job.tally, req.body ?? {}, files);
    });
  };
}
