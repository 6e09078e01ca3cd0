import type { Readable } from 'node:stream';
import busboy, { type Busboy, type FileInfo } from '@partwise/busboy';
import { callGuarded, FileStream, pipeLending } from '@partwise/busboy/internal';
import type { NextFunction, Request, Response } from 'express';
import { addValue, nest, objectsIn, type Values } from './form-values.ts';
import { IncomingFile } from './incoming-file.ts';
import type { Settings } from './settings.ts';
import { fieldTooLong, stalled } from './upload-errors.ts';

type Results = { body?: Values; files?: Values | null };

/** One request: reads it, and calls `next` at most once. Only the temp files that the app is given outlive it. */
export class Upload {
  readonly #req: Request;
  /** The request again, as the holder of the results. */
  readonly #form: Results;
  readonly #res: Response;
  readonly #next: NextFunction;
  readonly #settings: Settings;
  readonly #parser: Busboy;
  readonly #files: IncomingFile[] = [];
  readonly #onError = (error: unknown): void => this.#fail(error);
  #reading = true;
  #hasCalledNext = false;

  /** Throws if the Content-Type is not that of a form. */
  constructor(req: Request, res: Response, next: NextFunction, settings: Settings) {
    this.#req = req;
    this.#form = req as Results;
    this.#res = res;
    this.#next = next;
    this.#settings = settings;
    this.#form.files = null;
    // The parser marks a field that only reaches its limit as truncated too.
    const limits = { ...settings.limits, fieldSize: settings.fieldSize + 1 };
    this.#parser = busboy({ ...settings, limits, headers: req.headers });
  }

  start(): void {
    const req = this.#req;
    const form = this.#form;
    const parser = this.#parser;
    const { log } = this.#settings;
    // Fields cannot be added to a body that was left as bytes.
    if (Buffer.isBuffer(form.body)) form.body = Object.create(null);

    parser.on('field', (name, value, { valueTruncated }) => {
      if (!this.#reading) return;
      if (valueTruncated) this.#fail(fieldTooLong(name));
      else if (value !== undefined) form.body = addValue(form.body, name, value);
    });
    parser.on('file', (name, stream, info) => {
      if (this.#reading) callGuarded(() => this.#receive(name, stream, info), this.#onError);
    });
    parser.on('finish', () => {
      log?.('Busboy finished parsing request.');
      this.#succeed();
    });
    parser.on('error', (error) => {
      if (!this.#reading) return;
      log?.('Busboy error');
      this.#fail(error);
    });

    const onClose = (): void => {
      if (this.#reading && !req.readableEnded) this.#fail(new Error('Request aborted'));
    };
    if (req.destroyed) onClose();
    if (!this.#reading) return;
    req.on('close', onClose);
    if (this.#settings.useTempFiles) pipeLending(req, parser);
    else req.pipe(parser);
  }

  #receive(field: string, stream: Readable & { truncated?: boolean }, info: FileInfo): void {
    const form = this.#form;
    const settings = this.#settings;
    const file = new IncomingFile(field, info, settings, this.#parser, this.#onError);
    this.#files.push(file);
    file.watch(() => {
      settings.log?.(`Error: Upload timeout for ${file.label}, bytes:${file.size}`);
      this.#fail(stalled());
    });
    stream.on('limit', () => this.#reading && this.#onLimit(file));
    const onData = (chunk: Uint8Array): unknown => this.#reading && file.write(chunk);
    // A borrower gets a file's first bytes a tick early, which would show in the order of the debug log.
    if (settings.useTempFiles && !settings.log) FileStream.borrowData(stream, onData);
    else stream.on('data', onData);
    stream.on('end', () => {
      if (!this.#reading) return;
      file.end(Boolean(stream.truncated));
      if (file.result) form.files = addValue(form.files, field, file.result);
    });
  }

  #onLimit(file: IncomingFile): void {
    const req = this.#req;
    const res = this.#res;
    const { limitHandler, abortOnLimit, responseOnLimit, log } = this.#settings;
    log?.(`Size limit reached for ${file.label}, bytes:${file.size}`);
    file.unwatch();
    if (typeof limitHandler === 'function') {
      const next = (error?: unknown): void => (error ? this.#fail(error) : this.#succeed());
      callGuarded(() => limitHandler(req, res, next), this.#onError);
    }
    if (!abortOnLimit) return;
    log?.(`Aborting upload because of size limit ${file.label}.`);
    if (res.headersSent) {
      log?.("Headers already sent, can't close connection.");
    } else {
      const reason = responseOnLimit || 'Bad Request';
      log?.(`Closing connection with 413: ${reason}`);
      res.writeHead(413, { Connection: 'close' });
      res.end(reason);
    }
    if (this.#reading) this.#discardAll();
  }

  #stopReading(): void {
    if (!this.#reading) return;
    this.#reading = false;
    for (const file of this.#files) file.unwatch();
    if (this.#parser.writableFinished) return;
    this.#req.unpipe(this.#parser);
    this.#req.resume();
    this.#parser.destroy();
  }

  #discardAll(): void {
    this.#stopReading();
    for (const { store } of this.#files) store.discard();
  }

  #fail(error: unknown): void {
    if (this.#hasCalledNext) return;
    this.#discardAll();
    this.#callNext(error);
  }

  /** Hands over the files that are whole, once they are written. */
  #succeed(): void {
    const form = this.#form;
    const settings = this.#settings;
    if (this.#reading && settings.parseNested) {
      form.body = nest(form.body);
      form.files = nest(form.files);
    }
    this.#stopReading();
    if (!settings.useTempFiles || this.#files.length === 0) {
      this.#callNext();
      return;
    }
    const handedOver = objectsIn(form.files);
    const writes: unknown[] = [];
    for (const { store, result } of this.#files) {
      if (result && handedOver.has(result)) writes.push(store.closed);
      else store.discard();
    }
    if (writes.length === 0) this.#callNext();
    else Promise.all(writes).then(() => this.#callNext());
  }

  #callNext(...error: [unknown?]): void {
    if (this.#hasCalledNext) return;
    this.#hasCalledNext = true;
    this.#next(...error);
  }
}
