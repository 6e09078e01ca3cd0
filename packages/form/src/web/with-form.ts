import { checkOptions, invalidOption } from '@partwise/core/internal';
import type { BodyKind } from '../body/body-format.ts';
import { FORM } from '../body/form-body.ts';
import { RAW_FILE } from '../body/raw-body.ts';
import type { Form, RawFile } from '../spec/form-types.ts';
import type { FileRules, FormOptions, RawFileSpec, SpecArgument } from '../spec/spec-types.ts';
import type { Empty, OptionalStorage } from '../spec/step-types.ts';
import { formDataTransport, isFormData } from './form-data.ts';
import { handle } from './handle.ts';
import { nodePairOf, transportOf } from './transport-of.ts';

/** What the host offers. On Cloudflare Workers, pass the route's `ctx` itself. */
export interface HostOptions {
  /** Keeps the work alive if the connection is reset, so that no form is left half published. */
  waitUntil?(work: Promise<unknown>): void;
}

type Hook = 'beforeFiles' | 'filter' | 'check' | 'onProgress';

function withBody(
  kind: BodyKind,
  request: Request | FormData,
  spec: unknown,
  handler: unknown,
  host?: HostOptions,
): Promise<never> {
  try {
    if (typeof handler !== 'function') throw invalidOption('The handler', 'a function', handler);
    // A host's context has more on it than we use.
    if (host !== undefined) checkOptions('options', { waitUntil: host?.waitUntil }, { waitUntil: 'function' });
    const from =
      kind === FORM && isFormData(request)
        ? { request, transport: formDataTransport(request) }
        : { request, transport: transportOf(request as Request), node: nodePairOf(request as Request) };
    const work = handle(kind, spec, from, (body) => handler(body) as never);
    host?.waitUntil?.(work.catch(() => {}));
    return work;
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * Reads a web `Request` as a form and calls `handler` with it. It then keeps or rolls back the files, disposes the form, and gives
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
): Promise<Awaited<Result>>;
/** As `withForm` on a `Request`, for a server action that is given only a `FormData`. */
export function withForm<
  // `defineForm` types a storage for a `Request` even if it has no hook, so that must pass. The spec's own hooks may not need one.
  const Spec extends FormOptions<FormData | Request> & Pick<FormOptions<FormData>, Hook>,
  Result,
  Schema = undefined,
  const Files extends FileRules<FormData | Request> = Empty,
  Store extends OptionalStorage<FormData | Request> = undefined,
>(
  formData: FormData,
  spec: SpecArgument<Spec, FormData | Request, Schema, Files, Store>,
  handler: (form: Form<Spec>) => Result,
): Promise<Awaited<Result>>;
export function withForm(
  request: Request | FormData,
  spec: unknown,
  handler: unknown,
  options?: HostOptions,
): Promise<unknown> {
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
