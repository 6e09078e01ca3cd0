import { once } from 'node:events';
import { type Agent, type ClientRequest, request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { PassThrough, Readable } from 'node:stream';
import { untilAborted } from '@partwise/form/internal';
import type { HttpLocation } from './http-types.ts';
import { readBody } from './response-body.ts';
import { loggedWithoutQueries } from './without-queries.ts';

interface ExchangeSettings {
  readonly method: string;
  readonly agent?: Agent;
  readonly timeout: number;
  readonly maxResponseSize: number;
}

/** Gives a request's headers and body for a file's bytes. */
type Framing = (content: Readable) => { headers: Record<string, string>; body: AsyncIterable<Uint8Array> };

/** A response other than 2xx. */
export class Refusal extends Error {
  readonly response: HttpLocation;

  constructor(response: HttpLocation) {
    super(`The endpoint answered with status ${response.status}. See this error's response.`);
    this.response = response;
  }
}

/**
 * Whether an endpoint that has had a whole file may hold it, though it answered with this error. A redirect to a GET is how
 * many say that a POST is done. A gateway that gave up, such as a CDN with its own codes from 520, cannot tell.
 */
function leavesDoubt(status: number): boolean {
  return [301, 302, 303, 502, 504].includes(status) || status >= 520;
}

/** One request and its response. The endpoint does not see the body end until `finish`. */
export class Exchange {
  /** Without its user name and password. */
  readonly url: string;
  /** Set once the endpoint has accepted the file. */
  accepted: HttpLocation | undefined;
  readonly #settings: ExchangeSettings;
  readonly #request: ClientRequest;
  readonly #content = new PassThrough();
  readonly #response: Promise<HttpLocation>;
  #failure: { error: unknown } | undefined;
  #fail: (error: Error) => void = () => {};
  #status: number | undefined;
  #connected = false;

  constructor(url: URL, settings: ExchangeSettings, frame: Framing) {
    const { method, agent } = settings;
    const { headers, body } = frame(this.#content);
    const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
    this.url = url.origin + url.pathname + url.search;
    this.#settings = settings;
    this.#request = send(url, {
      method,
      agent,
      headers: { 'user-agent': 'partwise', ...headers, 'transfer-encoding': 'chunked' },
    });
    this.#request.once('socket', (socket) => {
      this.#connected = !socket.connecting;
      if (socket.connecting) {
        socket.once(url.protocol === 'https:' ? 'secureConnect' : 'connect', () => {
          this.#connected = true;
        });
      }
    });
    this.#response = new Promise((resolve, reject) => {
      this.#fail = reject;
      this.#request.on('error', reject).once('response', (response) => this.#read(response).then(resolve, reject));
    });
    this.#response.catch((error) => {
      this.#failure = { error };
      this.cancel();
    });
    const source = body instanceof Readable ? body : Readable.from(body, { objectMode: false });
    source.on('error', (error) => this.#fail(error)).pipe(this.#request);
  }

  /** Whether the endpoint may have stored the file without saying where. */
  get inDoubt(): boolean {
    const status = this.#status;
    if (status === undefined) return this.#connected && this.#request.writableEnded;
    return !this.accepted && (status < 300 || (leavesDoubt(status) && this.#request.writableEnded));
  }

  write(bytes: Uint8Array, signal: AbortSignal): void | Promise<void> {
    if (this.#failure) throw this.#failure.error;
    if (this.#content.write(bytes)) return;
    // Any failure destroys the content with an error, which ends this wait.
    const drained = once(this.#content, 'drain', { signal }).catch((error) => {
      throw this.#failure?.error ?? error;
    });
    return this.#inTime(drained).then(() => {});
  }

  finish(signal: AbortSignal): Promise<HttpLocation> {
    if (!this.#failure) this.#content.end();
    return this.#inTime(untilAborted(this.#response, signal));
  }

  /** Breaks the connection, so that the endpoint cannot take part of a file for the whole. */
  cancel(): void {
    this.#request.destroy();
    this.#content.on('error', () => {}).destroy(new Error('The request was cancelled.'));
  }

  async #inTime<Result>(wait: Promise<Result>): Promise<Result> {
    const { timeout } = this.#settings;
    const giveUp = () =>
      this.#fail(Object.assign(new Error(`The endpoint made no progress for ${timeout} ms.`), { code: 'ETIMEDOUT' }));
    const timer = setTimeout(giveUp, timeout);
    try {
      return await wait;
    } finally {
      clearTimeout(timer);
    }
  }

  async #read(response: IncomingMessage): Promise<HttpLocation> {
    const { maxResponseSize } = this.#settings;
    const { statusCode: status = 0, headers } = response;
    this.#status = status;
    const body = await readBody(response, maxResponseSize);
    const location = { url: this.url, status, headers, body };
    if (status >= 300) throw new Refusal(loggedWithoutQueries(location));
    this.accepted = location;
    if (!this.#request.writableEnded) throw new Error('The endpoint answered before it had the whole file.');
    if (body === undefined) throw new Error(`The response is over ${maxResponseSize} bytes. Raise maxResponseSize.`);
    return location;
  }
}
