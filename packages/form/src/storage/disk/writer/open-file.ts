import fs from 'node:fs';
import { unwritten } from '@partwise/core/internal';
import { called } from '../file-system.ts';
import { createOnDeno } from './deno-file.ts';

/** A file that is open for writing. */
export interface OpenFile {
  /** Resolves to the number of bytes written, which may be fewer than were given. */
  write(chunks: Uint8Array[]): Promise<number>;
  close(): Promise<void>;
}

class NodeFile implements OpenFile {
  readonly #fd: number;

  constructor(fd: number) {
    this.#fd = fd;
  }

  write(chunks: Uint8Array[]): Promise<number> {
    return called((done) => fs.writev(this.#fd, chunks, done));
  }

  close(): Promise<void> {
    return called((done) => fs.close(this.#fd, done));
  }
}

function createOnNode(path: string, mode: number): Promise<OpenFile> {
  return called<number>((done) => fs.open(path, 'wx', mode, done)).then((fd) => new NodeFile(fd));
}

/** Makes a file, and fails if the name is taken. */
export const createFile: (path: string, mode: number) => Promise<OpenFile> =
  'Deno' in globalThis ? createOnDeno : createOnNode;

/** A disk that fills up cuts a write short, and names the error only on the next one. */
export async function writeAll(file: OpenFile, chunks: Uint8Array[], size: number): Promise<void> {
  for (let [rest, left] = [chunks, size]; left > 0; ) {
    const written = await file.write(rest);
    if (written === 0) throw new Error(`The file took none of its last ${left} bytes.`);
    left -= written;
    if (left > 0) rest = unwritten(rest, written);
  }
}
