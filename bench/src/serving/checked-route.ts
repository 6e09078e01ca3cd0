import { diskStorage, memoryStorage, problemDetails, upload } from '@partwise/express';
import type { DiskStorageOptions } from '@partwise/form';
import { expressServer } from './express-server.ts';
import { reportPartwiseForm } from './partwise-form.ts';
import type { CreateServer } from './server-host.ts';

/** The README's route, which checks each file's type and keeps it only if the handler succeeds. */
export function serveCheckedRoute(naming: Pick<DiskStorageOptions, 'extension' | 'filename'>): CreateServer {
  return (job) => {
    const { directory, maxFiles = 1, flushes = false } = job;
    const form = upload({
      files: { file: { maxCount: maxFiles, accept: ['image/*', 'video/mp4'] } },
      storage: directory === undefined ? memoryStorage() : diskStorage({ directory, fsync: flushes, ...naming }),
    });
    return expressServer(
      form,
      (req) => reportPartwiseForm(job, req.form),
      (error, _req, res, _next) => void res.status(problemDetails(error).status).end(),
    );
  };
}
