// Reading a request's body, on any host: a transport feeds the pump, the pump a reader, and the reader an upload.
import type { BodyKind } from '../body/body-format.ts';
import { DEFAULT_PACE } from '../spec/pace-options.ts';
import type { BodyPlan } from '../spec/plan.ts';
import { beginActivity, endActivity } from '../storage/activity.ts';
import { Upload } from '../upload/upload.ts';
import { BodyReader, type ReaderEvents } from './body-reader.ts';
import { ChunksTransport } from './chunks-transport.ts';
import { Decompression, encodingOf } from './decompression.ts';
import { checkHead, Pump } from './pump.ts';
import { type FormTrace, newTrace, traceFailure, traceResult, traceStart } from './tracing.ts';
import { plainHead, type Transport } from './transport.ts';

/** A request to read. */
export interface Incoming {
  readonly transport: Transport;
  /** The framework's own, for hooks. */
  readonly request: unknown;
  readonly onChecked?: ReaderEvents['onChecked'];
  /** True for a body that is no form of the app's, such as a chunk of a resumable upload. */
  readonly untraced?: boolean;
}

/** A body that has been read and committed. Its upload waits to be told the outcome. */
export interface Received<Result> {
  readonly result: Result;
  readonly upload: Upload;
}

/** Frameworks take `undefined`, and Express 'route', to mean that all is well. */
function asError(thrown: unknown): unknown {
  return typeof thrown === 'object' && thrown
    ? thrown
    : new Error(`A hook threw ${String(thrown)}.`, { cause: thrown });
}

/** What a body parser has left is not the bytes that were sent, and that parser has decompressed them. */
function replayed(kind: BodyKind, plan: BodyPlan, transport: Transport, parsed: unknown): Transport {
  const head = encodingOf(plan, transport) ? plainHead(transport) : transport;
  const header = (name: string) => head.header(name);
  checkHead({ header }, plan.limits);
  const { chunks, decoded } = kind.replay(plan, transport, parsed);
  return new ChunksTransport(chunks, { header, decoded });
}

function begin<Result>(kind: BodyKind, plan: BodyPlan, from: Incoming, trace?: FormTrace): Promise<Received<Result>> {
  return new Promise((resolve, reject) => {
    const upload = new Upload(from.request, plan);
    let pump: Pump | undefined;
    let decompression: Decompression | undefined;
    const reader = new BodyReader(upload, plan, {
      resume: () => (decompression ?? pump)?.resume(),
      onChecked: from.onChecked,
      onResult(result) {
        endActivity();
        unwatch?.();
        if (trace) traceResult(trace, upload, pump?.received ?? 0, result);
        resolve({ result: result as Result, upload });
      },
      onFailure(error) {
        endActivity();
        unwatch?.();
        decompression?.close();
        if (pump) pump.stop();
        else from.transport.stop(false);
        if (trace) upload.inScope(() => traceFailure(trace, pump?.received ?? 0, error));
        reject(asError(error));
      },
    });
    const unwatch = from.transport.onClose((reason) => upload.isReading && reader.abort(reason()));
    beginActivity();
    if (upload.failed) return;
    try {
      const { parsed } = from.transport;
      const transport = parsed ? replayed(kind, plan, from.transport, parsed.body) : from.transport;
      const encoding = encodingOf(plan, transport);
      const head = encoding ? plainHead(transport) : transport;
      checkHead(head, plan.limits);
      reader.begin(kind, head);
      if (encoding) decompression = new Decompression(encoding, plan.limits, reader, () => pump?.resume());
      pump = new Pump(transport, decompression ?? reader, plan.pace, plan.pace === DEFAULT_PACE && !plan.onProgress);
      pump.start();
    } catch (error) {
      reader.abort(error);
    }
  });
}

function read<Result>(kind: BodyKind, plan: BodyPlan, from: Incoming): Promise<Received<Result>> {
  const trace = from.untraced ? undefined : newTrace(from.request);
  return trace ? traceStart(trace, () => begin(kind, plan, from, trace)) : begin(kind, plan, from);
}

/**
 * Reads a body for a handler. The caller must see to it that the upload is told the outcome, and is finished.
 *
 * @param spec A spec, or a function that gives one for the request. A wrong spec is a `TypeError` at the call.
 */
export function receive<Result>(kind: BodyKind, spec: unknown, from: Incoming): Promise<Received<Result>> {
  if (typeof spec !== 'function') return read(kind, kind.plan(spec), from);
  return (async () => spec(from.request))().then(
    (given) => read(kind, kind.plan(given), from),
    (thrown) => Promise.reject(asError(thrown)),
  );
}

/** Reads a body where no outcome will be known. Its files are kept, and the app disposes the result itself. */
export async function receiveAlone<Result>(kind: BodyKind, plan: BodyPlan, from: Incoming): Promise<Result> {
  const { result, upload } = await read<Result>(kind, plan, from);
  upload.disposeWhenCollected();
  await upload.settle();
  return result;
}
