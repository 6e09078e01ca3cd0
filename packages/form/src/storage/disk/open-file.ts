import fs from 'node:fs';
import { createOnDeno } from './deno-file.ts';
import { called } from './file-system.ts';

/** A file that is open for writing. */
export interface OpenFile {
  /** Resolves to the number of bytes written, which may be fewer than were given. */
  write(chunks: Uint8Array[]): Promise<number>;
  sync(): Promise<void>;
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

  sync(): Promise<void> {
    return called((done) => fs.fsync(this.#fd, done));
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
