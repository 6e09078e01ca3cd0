import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from '@partwise/form/internal';
import { type Content, type ObjectName, type S3Methods, statusOf } from './s3-client.ts';

/** 409: another write to this key is under way, and may yet fail. 429: R2 takes one write to a key each second. */
const BUSY: unknown[] = [409, 429];
/** The SDK repeats a request after these by itself, unless its body is a stream. */
const PASSING: unknown[] = [500, 502, 503, 504];
const PASSING_CODES = ['ECONNRESET', 'EPIPE', 'ETIMEDOUT'];
/** The pauses between them add up to more than that second. */
const ATTEMPTS = 6;

function mayPass(error: unknown, { Body }: Content): boolean {
  if (BUSY.includes(statusOf(error))) return true;
  if (!(Body instanceof Readable)) return false;
  // A server that answers before it has read the body may reset the connection, and the answer is lost.
  return PASSING.includes(statusOf(error)) || hasCode(error, ...PASSING_CODES);
}

function needsConditions(problem: string, options?: ErrorOptions): Error {
  const advice = 's3Chunks() needs conditional writes: keep the chunks on another server, or use diskChunks().';
  return new Error(`The S3 server ${problem} If-None-Match on PutObject. ${advice}`, options);
}

/** Writes objects that do not exist yet, once it has seen the server refuse to write one that does. */
export class ConditionalWriter {
  readonly #client: S3Methods;
  readonly #trial: ObjectName;
  #checked: Promise<void> | undefined;

  /** @param trial The object that the server is tried on. */
  constructor(client: S3Methods, trial: ObjectName) {
    this.#client = client;
    this.#trial = trial;
  }

  /** False if the object exists. `content` is called for each attempt. */
  async create(name: ObjectName, content: () => Content): Promise<boolean> {
    this.#checked ??= this.#checkServer().catch((cause) => {
      this.#checked = undefined;
      throw statusOf(cause) === 501 ? needsConditions('does not implement', { cause }) : cause;
    });
    await this.#checked;
    return this.#put(name, content);
  }

  /** A server that ignores `If-None-Match` would let two requests complete one upload. */
  async #checkServer(): Promise<void> {
    const put = () => this.#put(this.#trial, () => ({ Body: Buffer.from('\n'), ContentLength: 1 }));
    if ((await put()) && (await put())) throw needsConditions('ignores');
  }

  async #put(name: ObjectName, content: () => Content): Promise<boolean> {
    for (let attempt = 1; ; attempt++) {
      const body = content();
      try {
        await this.#send(name, body);
        return true;
      } catch (error) {
        if (statusOf(error) === 412) return false;
        if (!mayPass(error, body) || attempt === ATTEMPTS) throw error;
        await sleep(25 * 2 ** attempt);
      }
    }
  }

  /** The SDK neither listens for a stream's errors, nor stops reading it when the request fails. */
  async #send(name: ObjectName, content: Content): Promise<void> {
    const stream = content.Body instanceof Readable ? content.Body : undefined;
    const failed = new AbortController();
    stream?.on('error', (error) => failed.abort(error));
    try {
      const input = { ...name, ...content, IfNoneMatch: '*' };
      await this.#client.putObject(input, { abortSignal: failed.signal });
    } finally {
      stream?.destroy();
    }
  }
}
