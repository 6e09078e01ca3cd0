import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Busboy } from 'busboy';
import { type ReportedFile, reportForm } from './report-form.ts';
import type { Job } from './server-host.ts';

type Stored = Pick<ReportedFile, 'size' | 'content'>;

async function toDisk(stream: Readable, directory: string): Promise<Stored> {
  const path = join(directory, randomUUID());
  const output = stream.pipe(createWriteStream(path));
  await once(output, 'close');
  return { size: output.bytesWritten, content: () => path };
}

async function toMemory(stream: Readable): Promise<Stored> {
  const chunks: Buffer[] = [];
  stream.on('data', (chunk) => chunks.push(chunk));
  await once(stream, 'end');
  const bytes = Buffer.concat(chunks);
  return { size: bytes.length, content: () => bytes };
}

/** Stores and reports what a parser with busboy's API finds. The caller feeds it. */
export async function gatherForm(parser: Busboy, { directory, tally }: Job): Promise<void> {
  const fields: Record<string, string> = {};
  const files: Promise<ReportedFile>[] = [];
  parser.on('field', (name, value) => {
    fields[name] = value;
  });
  parser.on('file', (name, stream, { filename = '', mimeType: mediaType }) => {
    const stored = directory ? toDisk(stream, directory) : toMemory(stream);
    files.push(stored.then(({ size, content }) => ({ name, filename, mediaType, size, content })));
  });
  await once(parser, 'close');
  await reportForm(tally, fields, await Promise.all(files));
}
