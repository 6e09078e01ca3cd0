import { Readable } from 'node:stream';
import { retry } from '@partwise/form/internal';
import { type Content, type ObjectName, type S3Methods, statusOf } from './s3-client.ts';

/** 409: another write to this key is under way, and may yet fail. 429: R2 takes one write to a key each second. */
const BUSY: unknown[] = [409, 429];
/** The pauses add up to more than that second. */
const RETRIES = { attempts: 6, firstDelay: 70, longestDelay: 2000 };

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

  /** The SDK repeats no request whose body is a stream, and does not say which errors it would repeat. So all are. */
  #put(name: ObjectName, content: () => Content): Promise<boolean> {
    let isStream = false;
    const attempt = () => {
      const body = content();
      isStream = body.Body instanceof Readable;
      return this.#send(name, body);
    };
    return retry(attempt, { ...RETRIES, when: (error) => isStream || BUSY.includes(statusOf(error)) });
  }

  /** The SDK neither listens for a stream's errors, nor stops reading it when the request fails. */
  async #send(name: ObjectName, content: Content): Promise<boolean> {
    const stream = content.Body instanceof Readable ? content.Body : undefined;
    const failed = new AbortController();
    stream?.on('error', (error) => failed.abort(error));
    try {
      const input = { ...name, ...content, IfNoneMatch: '*' };
      await this.#client.putObject(input, { abortSignal: failed.signal });
      return true;
    } catch (error) {
      if (statusOf(error) === 412) return false;
      throw error;
    } finally {
      stream?.destroy();
    }
  }
}
