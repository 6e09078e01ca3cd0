// Deno's node:fs writes on the main thread, and its own files do not.

interface DenoHandle {
  write(bytes: Uint8Array): Promise<number>;
  close(): void;
}

declare const Deno: { open(path: string, options: object): Promise<DenoHandle> };

const BUFFER_SIZE = 640 * 1024;
const freeBuffers: Uint8Array[] = [];
let buffersToMake = 8;

/** New memory costs more than the copy, so a few buffers serve the whole process. `undefined` while all are in use. */
function takeBuffer(): Uint8Array | undefined {
  if (freeBuffers.length > 0 || buffersToMake === 0) return freeBuffers.pop();
  buffersToMake--;
  return new Uint8Array(BUFFER_SIZE);
}

/** As many of the chunks' bytes as fit. */
function gather(chunks: Uint8Array[], buffer: Uint8Array): Uint8Array {
  let end = 0;
  for (const chunk of chunks) {
    const piece = chunk.subarray(0, buffer.length - end);
    buffer.set(piece, end);
    end += piece.length;
  }
  return buffer.subarray(0, end);
}

/** Deno's errors have Node's `code`, but not the `syscall` by which an error is known to be the system's. */
function failedIn(syscall: string): (error: Error) => never {
  return (error) => {
    throw Object.assign(error, { syscall });
  };
}

class DenoFile {
  readonly #handle: DenoHandle;

  constructor(handle: DenoHandle) {
    this.#handle = handle;
  }

  /** Deno has no `writev`, and a trip through its thread pool costs more than copying a chunk does. */
  async write(chunks: Uint8Array[]): Promise<number> {
    const buffer = chunks.length > 1 ? takeBuffer() : undefined;
    try {
      return await this.#handle.write(buffer ? gather(chunks, buffer) : chunks[0]).catch(failedIn('write'));
    } finally {
      if (buffer) freeBuffers.push(buffer);
    }
  }

  async close(): Promise<void> {
    this.#handle.close();
  }
}

export function createOnDeno(path: string, mode: number): Promise<DenoFile> {
  const options = { write: true, createNew: true, mode };
  return Deno.open(path, options).then((handle) => new DenoFile(handle), failedIn('open'));
}
