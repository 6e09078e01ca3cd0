import { type FormPart, type ParseFormDataOptions, parseFormData } from '@partwise/core';
import {
  checkOptions,
  FORM_OPTION_TYPES,
  type OptionType,
  type ResolvedLimits,
  resolveLimits,
} from '@partwise/core/internal';
import { PACE_OPTIONS, type Pace, resolvePace } from '../spec/pace-options.ts';
import type { PaceOptions } from '../spec/spec-types.ts';
import { type BodySink, checkHead, Pump } from './pump.ts';
import type { Transport } from './transport.ts';

export interface PartsOptions extends ParseFormDataOptions, PaceOptions {}

type Result = IteratorResult<Uint8Array, undefined>;

const DONE: Result = { done: true, value: undefined };
const OPTION_TYPES: Record<string, OptionType> = { ...FORM_OPTION_TYPES, ...PACE_OPTIONS };

/**
 * A `Pump` for readers that pull, one `next()` at a time. It leaves the request alone until the first `next()` or
 * `return()`. A reader that stops before the end must call `return()`.
 */
class PulledBody implements AsyncIterableIterator<Uint8Array, undefined>, BodySink {
  readonly #pump: Pump;
  readonly #transport: Transport;
  readonly #limits: ResolvedLimits;
  readonly #queue: Uint8Array[] = [];
  #started = false;
  #ended = false;
  #error: unknown;
  #waiting: { resolve(result: Result): void; reject(error: unknown): void } | undefined;

  constructor(transport: Transport, limits: ResolvedLimits, pace: Pace) {
    this.#pump = new Pump(transport, this, pace);
    this.#transport = transport;
    this.#limits = limits;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result> {
    if (this.#error) return Promise.reject(this.#error);
    const value = this.#queue.shift();
    if (value) return Promise.resolve({ done: false, value });
    if (this.#ended) return Promise.resolve(DONE);
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      if (this.#started) this.#pump.resume();
      else this.#start();
    });
  }

  return(): Promise<Result> {
    this.#pump.stop();
    this.#queue.length = 0;
    this.end();
    return Promise.resolve(DONE);
  }

  get busy(): boolean {
    return !this.#waiting;
  }

  // A reader that keeps up asks again before the next chunk comes, so the request pauses only for one that does not.
  write(value: Uint8Array): boolean {
    if (!this.#waiting) {
      this.#queue.push(value);
      return false;
    }
    this.#waiting.resolve({ done: false, value });
    this.#waiting = undefined;
    return true;
  }

  end(): void {
    this.#ended = true;
    this.#waiting?.resolve(DONE);
    this.#waiting = undefined;
  }

  abort(error: unknown): void {
    this.#error = error;
    this.#queue.length = 0;
    this.#waiting?.reject(error);
    this.#waiting = undefined;
  }

  #start(): void {
    this.#started = true;
    try {
      checkHead(this.#transport, this.#limits);
      this.#pump.start();
    } catch (error) {
      this.#pump.onError(error);
    }
  }
}

/** An adapter's `parts`. A wrong option is a `TypeError` at the call. */
export function partsOf(transport: Transport, options: PartsOptions = {}): AsyncIterableIterator<FormPart> {
  checkOptions('options', options, OPTION_TYPES);
  // Parts may be a stream that is slow by nature, such as a sensor's readings.
  const { idleTimeout, minRate = 0, ...parserOptions } = options;
  parserOptions.contentType ??= transport.header('content-type');
  const body = new PulledBody(transport, resolveLimits(options.limits), resolvePace({ idleTimeout, minRate }));
  return parseFormData(body, parserOptions);
}
