import type { BodyKind } from '../body/body-format.ts';
import { FORM } from '../body/form-body.ts';
import { RAW_FILE } from '../body/raw-body.ts';
import { receiveAlone } from '../read/receive.ts';
import type { Form, RawFile } from '../spec/form-types.ts';
import type { FileRules, FormOptions, RawFileSpec, SpecArgument } from '../spec/spec-types.ts';
import type { Empty, OptionalStorage } from '../spec/step-types.ts';
import { checkWebRequest } from './transport-of.ts';
import { WebTransport } from './web-transport.ts';

async function readRequest(kind: BodyKind, request: Request, spec: object): Promise<unknown> {
  const plan = kind.plan(spec);
  checkWebRequest(request);
  if (plan.keep === 'on-success') {
    throw new TypeError("keep: 'on-success' needs to see your handler's outcome. Use withForm or withRawFile.");
  }
  return receiveAlone(kind, plan, { request, transport: new WebTransport(request) });
}

/**
 * Reads a web `Request` as a form: all of it, checked and stored, or an error and nothing left behind.
 * Dispose the form, by `await using` or `form.dispose()`, to release what the default storage holds.
 */
export function readForm<
  const Spec extends FormOptions<Request>,
  Schema = undefined,
  const Files extends FileRules<Request> = Empty,
  Store extends OptionalStorage<Request> = undefined,
>(request: Request, spec: SpecArgument<Spec, Request, Schema, Files, Store>): Promise<Form<Spec>>;
/** Reads a web `Request` as a form that has fields and no files. */
export function readForm(request: Request): Promise<Form<object>>;
export function readForm(request: Request, spec: object = {}): Promise<unknown> {
  return readRequest(FORM, request, spec);
}

/** Stores a web `Request`'s whole body as one file, as `curl -T` sends it. Dispose the file as you would a form. */
export function readRawFile<const Spec extends RawFileSpec<Request>>(
  request: Request,
  spec: Spec,
): Promise<RawFile<Spec>>;
/** Holds a web `Request`'s whole body in the default storage. */
export function readRawFile(request: Request): Promise<RawFile>;
export function readRawFile(request: Request, spec: object = {}): Promise<unknown> {
  return readRequest(RAW_FILE, request, spec);
}
