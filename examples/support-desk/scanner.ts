import { Readable } from 'node:stream';
import { type FileContent, refuseFile } from '@partwise/express';
import NodeClam from 'clamscan';

export type Scan = (file: FileContent) => Promise<void>;

/** Connects to the clamd at a port of this machine. The function it gives refuses a file that holds a virus. */
export async function connectScanner(port: number): Promise<Scan> {
  const clamd = await new NodeClam().init({ clamdscan: { host: '127.0.0.1', port, localFallback: false } });
  return async (file) => {
    const { isInfected, viruses } = await clamd.scanStream(Readable.from(file.stream()));
    if (isInfected) throw refuseFile(`This file contains a virus (${viruses.join(', ')}).`);
    // It is null when clamd gave no verdict. Any other error than a refusal ends the whole form.
    if (isInfected !== false) throw new Error('clamd did not finish the scan.');
  };
}
