import { diskStorage, type Form, type FormSpec, memoryStorage } from '@partwise/form';
import { reportForm } from './report-form.ts';
import type { Job } from './server-host.ts';

export function formSpec({ directory, maxFiles = 1, flushes = false }: Job): FormSpec<unknown> {
  const storage = directory === undefined ? memoryStorage() : diskStorage({ directory, fsync: flushes });
  return { files: { file: { maxCount: maxFiles } }, storage };
}

/** `form` is the result of `formSpec`. */
export function reportPartwiseForm({ tally }: Job, form: unknown): Promise<void> {
  const { fields, files } = form as Form<{ files: { file: { maxCount: number } } }>;
  const reported = files.file.map((file) => {
    const { name, filename = '', mediaType, size } = file;
    return { name, filename, mediaType, size, content: () => file.bytes() };
  });
  return reportForm(tally, fields, reported);
}
