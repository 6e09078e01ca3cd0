import type { BodyReader } from './body-reader.ts';

/**
 * Feeds a reader from an iterator, no faster than it takes the chunks, and releases the iterator on failure.
 * `start` is given the `resume` of the reader's source.
 */
export async function pullBody<Result>(
  chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>,
  start: (resume: () => void) => BodyReader<Result>,
): Promise<Result> {
  const reader = start(() => void pump());
  let ended = false;

  async function pump(): Promise<void> {
    try {
      while (!reader.failed) {
        const { done, value } = await chunks.next();
        ended = done === true;
        if (done) return reader.end();
        if (!reader.write(value)) return;
      }
    } catch (error) {
      reader.abort(error);
    }
  }

  pump();
  try {
    return await reader.result;
  } finally {
    // Not waited for: an iterator that is stuck in `next` would hold the error back.
    if (!ended) (async () => chunks.return?.())().catch(() => {});
  }
}
