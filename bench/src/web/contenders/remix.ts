import { parseFormData } from '@remix-run/form-data-parser';
import { type ReportedFile, reportForm } from '../../serving/report-form.ts';
import { type CreateHandler, noContent } from '../handler.ts';
import { storeFile } from '../store-file.ts';

const handle: CreateHandler = (job) => async (request) => {
  const files: ReportedFile[] = [];
  const form = await parseFormData(request, { maxFiles: job.maxFiles, maxFileSize: Infinity }, async (file) => {
    files.push(await storeFile(file.fieldName, file, job.directory));
  });
  await reportForm(job.tally, Object.fromEntries(form), files);
  return noContent();
};

export default handle;
