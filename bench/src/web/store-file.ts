import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ReportedFile } from '../serving/report-form.ts';

declare const Bun: { write(path: string, file: Blob): Promise<unknown> } | undefined;
declare const Deno: { writeFile(path: string, bytes: Uint8Array): Promise<void> } | undefined;

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

/** By the runtime's own call. */
async function write(path: string, file: File): Promise<unknown> {
  if (typeof Bun !== 'undefined') return Bun.write(path, file);
  if (typeof Deno !== 'undefined') return Deno.writeFile(path, await bytesOf(file));
  return writeFile(path, await bytesOf(file));
}

/** Writes a `File` to `directory` under a random name. Without a directory it stays in memory, unread. */
export async function storeFile(name: string, file: File, directory: string | undefined): Promise<ReportedFile> {
  const path = directory && join(directory, randomUUID());
  if (path) await write(path, file);
  return { name, filename: file.name, mediaType: file.type, size: file.size, content: () => path || bytesOf(file) };
}
