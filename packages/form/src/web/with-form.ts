import { checkOptions, invalidOption } from '@partwise/core/internal';
import { type BodyKind, Exchange, FORM, RAW_FILE } from '../exchange/exchange.ts';
import type { Form, RawFile } from '../spec/form-types.ts';
import type { FileRules, FormOptions, RawFileSpec, SpecArgument } from '../spec/spec-types.ts';
import type { Empty, OptionalStorage } from '../spec/step-types.ts';
import { isResponse, returnedSuccess, threwSuccess } from './outcome.ts';
import { disposeAfter, mayStream } from './streamed-response.ts';
import { transportOf } from './transport-of.ts';

/** What the host offers. On Cloudflare Workers, pass the route's `ctx` itself. */
export interface HostOptions {
  /** Keeps the work alive if the connection is reset, so that no form is left half published. */
  waitUntil?(work: Promise<unknown>): void;
}

/** Reads a body, calls the handler, and settles the files by what it returns or throws, before that is passed on. */
export async function handle<Body, Result>(
  exchange: Exchange,
  kind: BodyKind,
  spec: unknown,
  handler: (body: Body) => Result,
): Promise<Awaited<Result>> {
  const body = await exchange.read<Body>(kind, spec);
  exchange.whenClosed(() => exchange.settleInTime());
  let result: Awaited<Result>;
  try {
    result = await handler(body);
  } catch (thrown) {
    exchange.decide(threwSuccess(thrown));
    await exchange.settle();
    throw thrown;
  }
  exchange.decide(returnedSuccess(result));
  const { files } = exchange;
  if (files?.hasTempFiles && !exchange.mustRollBack && isResponse(result) && mayStream(result)) {
    await exchange.settle(false);
    return disposeAfter(result, files) as Promise<Awaited<Result>>;
  }
  await exchange.settle();
  return result;
}

function withBody(
  kind: BodyKind,
  request: Request,
  spec: unknown,
  handler: unknown,
  host?: HostOptions,
): Promise<never> {
  try {
    if (typeof handler !== 'function') throw invalidOption('The handler', 'a function', handler);
    // A host's context has more on it than we use.
    if (host !== undefined) checkOptions('options', { waitUntil: host?.waitUntil }, { waitUntil: 'function' });
    const work = handle(new Exchange(transportOf(request), request), kind, spec, handler as () => never);
    host?.waitUntil?.(work.catch(() => {}));
    return work;
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * Reads a web `Request` as a form and calls `handler` with it. It then applies `keep`, disposes the form, and gives
 * back what the handler returned or threw. If the form is refused, it rejects without calling the handler.
 */
export function withForm<
  const Spec extends FormOptions<Request>,
  Result,
  Schema = undefined,
  const Files extends FileRules<Request> = Empty,
  Store extends OptionalStorage<Request> = undefined,
>(
  request: Request,
  spec: SpecArgument<Spec, Request, Schema, Files, Store>,
  handler: (form: Form<Spec>) => Result,
  options?: HostOptions,
): Promise<Awaited<Result>> {
  return withBody(FORM, request, spec, handler, options);
}

/** As `withForm`, for a request whose whole body is one file. */
export function withRawFile<const Spec extends RawFileSpec<Request>, Result>(
  request: Request,
  spec: Spec & RawFileSpec<Request>,
  handler: (file: RawFile<Spec>) => Result,
  options?: HostOptions,
): Promise<Awaited<Result>> {
  return withBody(RAW_FILE, request, spec, handler, options);
}
