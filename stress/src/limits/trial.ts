import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { field } from '../multipart-text.ts';
import { compileServer, ServerProcess } from '../server-process.ts';
import { type Body, multipart } from './body.ts';
import type { Cost } from './server.ts';

interface Answer {
  /** `accepted`, the limit that was passed, or an error's code. */
  outcome: string;
  /** The bytes of the response's body. */
  answerSize: number;
}

interface Post {
  answer: Promise<Answer>;
  written: Promise<void>;
  close(): void;
}

export type Trial = Answer & Cost;

const ANSWER_WITHIN_MS = 120_000;
const WRITE_SIZE = 256 * 1024;
const script = compileServer(join(import.meta.dirname, 'server.ts'));

/** Large writes keep the server's socket full, which is the worst case for its event loop. */
function* writesOf(pieces: Body['pieces']): Generator<Buffer> {
  let pending = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') pending += piece;
    if (typeof piece === 'string' && pending.length < WRITE_SIZE) continue;
    if (pending) yield Buffer.from(pending, 'latin1');
    if (typeof piece !== 'string') yield piece;
    pending = '';
  }
  yield Buffer.from(pending, 'latin1');
}

/** Starts to send a body, and ends it unless it is to stay `unfinished`. `written` resolves once all of it is on its way. */
export function post(
  port: number,
  { path, contentType, encoding = 'identity', pieces }: Body,
  unfinished = false,
): Post {
  const headers = { 'content-type': contentType, 'content-encoding': encoding, connection: 'keep-alive' };
  const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
  const req = request({ host: '127.0.0.1', port, path, method: 'POST', headers, agent: false, signal });
  const source = Readable.from(writesOf(pieces), { objectMode: false });
  const close = () => {
    source.destroy();
    req.destroy();
  };
  source.pipe(
    req.on('error', () => {}),
    { end: !unfinished },
  );
  const answer = once(req, 'response')
    .then(async ([res]) => ({ outcome: res.headers.outcome, answerSize: (await buffer(res)).length }))
    .catch((error) => ({ outcome: String(error), answerSize: 0 }))
    .finally(close);
  return { answer, written: new Promise((resolve) => source.once('close', resolve)), close };
}

/** Gives `use` a new server that has served one form, and whose heap is limited to `heapMb` if that is given. */
export async function withServer<Result>(
  path: string,
  heapMb: number | undefined,
  use: (port: number, cost: () => Promise<Cost>) => Promise<Result>,
): Promise<Result> {
  const server = new ServerProcess(script, [], heapMb ? [`--max-old-space-size=${heapMb}`] : []);
  // If the server has crashed, this says how.
  const cost = () => server.ask<Cost>('cost');
  try {
    const port = await server.nextMessage<number>();
    await post(port, multipart(path, field('warm', 'up'))).answer;
    await cost();
    return await use(port, cost);
  } finally {
    await server.stop();
  }
}

/** Sends one body over loopback to a new server. */
export function runTrial(body: Body, heapMb?: number): Promise<Trial> {
  return withServer(body.path, heapMb, async (port, cost) => ({
    ...(await post(port, body).answer),
    ...(await cost()),
  })).catch((error) => ({ outcome: error.message, answerSize: NaN, cpuMs: NaN, blockMs: NaN, memory: NaN, read: NaN }));
}
