// A response's body is read after its handler has returned, and may only then begin to read the form's temp files.
import { nextTurn } from '../storage/real-timers.ts';
import type { Upload } from '../upload/upload.ts';

/** A body that was given as text or bytes ends within this many reads, and within one turn of the event loop. */
const READS_OF_A_WHOLE_BODY = 2;

/** Whether the body may be a stream. JSON is taken to be whole, since asking costs more than reading a small form. */
export function mayStream(response: Response): boolean {
  if (response.headers.get('content-type')?.startsWith('application/json')) return false;
  return response.body !== null && !response.bodyUsed && !response.body.locked;
}

async function isWhole(response: Response): Promise<boolean> {
  const reader = (response.clone().body as ReadableStream).getReader();
  const late = new Promise<undefined>((resolve) => nextTurn(() => resolve(undefined)));
  try {
    for (let reads = 0; reads < READS_OF_A_WHOLE_BODY; reads++) {
      const result = await Promise.race([reader.read(), late]);
      if (!result || result.done) return result !== undefined;
    }
    return false;
  } catch {
    // The host meets the same error when it reads the body.
    return true;
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Disposes the files once the response needs them no more, and gives the response to send. */
export async function disposeAfter(response: Response, upload: Upload): Promise<Response> {
  const dispose = () => upload.finish();
  if (await isWhole(response)) {
    await dispose();
    return response;
  }
  // A host may drop a response unread, as it does when the client has left.
  upload.disposeWhenCollected();
  const reader = (response.body as ReadableStream<Uint8Array>).getReader();
  reader.closed.then(dispose, dispose);
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  };
  const { status, statusText, headers } = response;
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), { status, statusText, headers });
}
