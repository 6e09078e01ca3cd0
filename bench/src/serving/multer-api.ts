import type multer from 'multer';
import { expressServer } from './express-server.ts';
import { flushByHand } from './flush-by-hand.ts';
import { multerFiles } from './multer-files.ts';
import { reportForm } from './report-form.ts';
import type { CreateServer } from './server-host.ts';

/** Serves with any middleware that has multer's API. */
export function serveWithMulter(create: (options: { dest?: string }) => Pick<multer.Multer, 'array'>): CreateServer {
  return (job) =>
    expressServer(create({ dest: job.directory }).array('file', job.maxFiles), async (req) => {
      const files = multerFiles(req.files);
      if (job.flushes) await flushByHand(job, files);
      return reportForm(job.tally, req.body, files);
    });
}
