import { open } from 'node:fs/promises';
import type { ReportedFile } from './report-form.ts';
import type { Job } from './server-host.ts';

async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r');
  await handle.sync().finally(() => handle.close());
}

/** What a careful app adds to a library that does not flush: all of a form's files together, and then their folder once. */
export async function flushByHand({ directory }: Job, files: ReportedFile[]): Promise<void> {
  await Promise.all(files.map((file) => flush(file.content() as string)));
  await flush(directory as string);
}
