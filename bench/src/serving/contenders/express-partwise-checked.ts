import { randomUUID } from 'node:crypto';
import { diskStorage, problemDetails, upload } from '@partwise/express';
import { expressServer } from '../express-server.ts';
import { reportPartwiseForm } from '../partwise-form.ts';
import type { CreateServer } from '../server-host.ts';

const EXTENSIONS: Record<string, string> = { 'image/jpeg': 'jpg', 'video/mp4': 'mp4' };

const serve: CreateServer = (job) => {
  const { directory = '', maxFiles = 1 } = job;
  const form = upload({
    files: { file: { maxCount: maxFiles, accept: ['image/*', 'video/mp4'] } },
    storage: diskStorage({ directory, filename: (file) => `${randomUUID()}.${EXTENSIONS[file.detectedType ?? '']}` }),
    keep: 'on-success',
  });
  return expressServer(
    form,
    (req) => reportPartwiseForm(job, req.form),
    (error, _req, res, _next) => void res.status(problemDetails(error).status).end(),
  );
};

export default serve;
