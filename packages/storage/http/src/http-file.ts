import { encodeFormData, MultipartError } from '@partwise/core';
import type { FormContext, IncomingFile, StagedFile } from '@partwise/form';
import {
  cleanupRequest,
  contentTypeOf,
  EarlyHooks,
  mayRemain,
  nameTaken,
  StoreRequests,
  storageFailed,
} from '@partwise/form/internal';
import { Exchange, Refusal } from './exchange.ts';
import type { HttpLocation, HttpStorageOptions } from './http-types.ts';
import { checkFields, checkHeaders, checkUrl, rawHeaders } from './request-parts.ts';
import { loggedWithoutQueries } from './without-queries.ts';

/** What one form's files share. */
export interface Session<Request> {
  readonly settings: HttpStorageOptions<Request> & { method: string; timeout: number; maxResponseSize: number };
  readonly context: FormContext<Request>;
  readonly putUrls: Set<string>;
  /** Ends the request of the file before, so that a form has only one open. */
  deliverLast?: () => Promise<unknown>;
}

/** Well within the time for which servers let a body stall. */
const LONGEST_HOLD_MS = 5000;

/** A file's request is left unfinished for as long as may be: the endpoint drops one that is broken off, with no undo. */
export class HttpFile<Request> implements StagedFile<HttpLocation> {
  readonly commitOrder: StagedFile['commitOrder'];
  readonly #session: Session<Request>;
  readonly #file: IncomingFile;
  readonly #hooks: EarlyHooks<Request>;
  readonly #requests: StoreRequests;
  /** Its entry in the form's URLs. */
  #claimed = '';
  #exchange: Exchange | undefined;
  #hold: NodeJS.Timeout | undefined;
  #delivery: Promise<HttpLocation> | undefined;

  constructor(session: Session<Request>, file: IncomingFile) {
    this.#session = session;
    this.commitOrder = session.settings.overwrite ? 'last' : 'in-turn';
    this.#file = file;
    this.#hooks = new EarlyHooks(file, session.context);
    this.#requests = new StoreRequests(session.context.signal);
  }

  write(bytes: Uint8Array): void | Promise<void> {
    if (!this.#exchange) return this.#begin().then(() => this.write(bytes));
    try {
      return this.#exchange.write(bytes, this.#session.context.signal)?.catch((error) => this.#raise(error));
    } catch (error) {
      this.#raise(error);
    }
  }

  async end(): Promise<void> {
    if (!this.#exchange) await this.#begin();
    this.#session.deliverLast = () => this.#deliver();
    // A failure shows at the commit.
    this.#hold = setTimeout(() => this.#deliver().catch(() => {}), LONGEST_HOLD_MS);
  }

  prepare(): void {
    this.#hooks.check();
  }

  commit(): Promise<HttpLocation> {
    this.prepare();
    return this.#deliver();
  }

  async discard(): Promise<void> {
    const { settings, context, putUrls } = this.#session;
    const exchange = this.#exchange;
    putUrls.delete(this.#claimed);
    if (!exchange) return;
    clearTimeout(this.#hold);
    const failure = await this.#delivery?.catch((error) => (error instanceof MultipartError ? error.cause : error));
    exchange.cancel();
    const { url, accepted } = exchange;
    if (exchange.inDoubt) {
      const { status, headers } = failure instanceof Refusal ? failure.response : { status: undefined, headers: {} };
      throw mayRemain(
        loggedWithoutQueries({
          url,
          ...(status && { status }),
          ...(headers.location && { redirect: headers.location }),
        }),
        failure,
      );
    }
    if (!accepted) return;
    try {
      const { undo } = settings;
      if (!undo) throw new Error('The endpoint has accepted the file, and httpStorage() has no undo option.');
      await cleanupRequest(async (signal) =>
        undo(accepted, { request: context.request, fields: context.fields, signal }),
      );
    } catch (error) {
      // It is also the leftover's own `location`. That of a file which is kept stays whole, for the app to store.
      loggedWithoutQueries(accepted);
      throw mayRemain(loggedWithoutQueries({ url, status: accepted.status, body: accepted.body }), error);
    }
    this.#exchange = undefined;
  }

  remove(): Promise<void> {
    return this.discard();
  }

  async #begin(): Promise<void> {
    const { settings, context, putUrls, deliverLast } = this.#session;
    const file = this.#file;
    await deliverLast?.();
    const url = checkUrl(await this.#hooks.ask(settings.url), file);
    const fields = checkFields(await this.#hooks.ask(settings.fields));
    const headers = checkHeaders(await this.#hooks.ask(settings.headers));
    if (settings.method === 'PUT') {
      if (putUrls.has(url.href)) throw nameTaken(file);
      putUrls.add(url.href);
      this.#claimed = url.href;
      if (!settings.overwrite) headers['if-none-match'] ??= '*';
    }
    context.signal.throwIfAborted();
    this.#exchange = new Exchange(url, settings, (value) => {
      if (settings.body !== 'multipart') return { headers: { ...rawHeaders(file), ...headers }, body: value };
      const part = { name: settings.field ?? file.name, filename: file.filename || undefined, value };
      const body = encodeFormData([...fields, { ...part, mediaType: contentTypeOf(file) }]);
      return { headers: { ...headers, ...body.headers }, body };
    });
  }

  #deliver(): Promise<HttpLocation> {
    clearTimeout(this.#hold);
    const exchange = this.#exchange as Exchange;
    this.#delivery ??= this.#requests.run((signal) => exchange.finish(signal)).catch((error) => this.#raise(error));
    return this.#delivery;
  }

  /** Names this file, though the form may have moved on to the next. */
  #raise(error: unknown): never {
    const status = error instanceof Refusal ? error.response.status : undefined;
    throw status === 409 || status === 412 ? nameTaken(this.#file, error) : storageFailed(error, this.#file);
  }
}
