import { type ReportedFile, reportForm } from '../../serving/report-form.ts';
import { type CreateHandler, noContent } from '../handler.ts';
import { storeFile } from '../store-file.ts';

const handle: CreateHandler = (job) => async (request) => {
  const fields: Record<string, string> = {};
  const files: Promise<ReportedFile>[] = [];
  for (const [name, value] of await request.formData()) {
    if (typeof value === 'string') fields[name] = value;
    else files.push(storeFile(name, value, job.directory));
  }
  await reportForm(job.tally, fields, await Promise.all(files));
  return noContent();
};

export default handle;
