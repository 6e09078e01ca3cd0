import type { FormPart } from '@partwise/core';
import type { Form, RawFile, RawFileSpec } from '@partwise/form';
import {
  type Empty,
  type FileRules,
  FORM,
  type FormOptions,
  type OptionalStorage,
  type PartsOptions,
  partsOf,
  RAW_FILE,
  type SpecArgument,
} from '@partwise/form/internal';
import type { Context } from 'hono';
import { receive } from './receive.ts';
import { unreadTransport } from './transport.ts';

/** The parts of a multipart/form-data request, as they arrive. However the loop ends, the response can still be sent. */
export function parts(c: Context, options?: PartsOptions): AsyncIterableIterator<FormPart> {
  return partsOf(unreadTransport(c), options);
}

/** Reads the form and calls `handler` with it. It then applies `keep`, disposes, and gives back the handler's result. */
export function withForm<
  const Spec extends FormOptions<Context>,
  Result,
  Schema = undefined,
  const Files extends FileRules<Context> = Empty,
  Store extends OptionalStorage<Context> = undefined,
>(
  c: Context,
  spec: SpecArgument<Spec, Context, Schema, Files, Store>,
  handler: (form: Form<Spec>) => Result,
): Promise<Awaited<Result>> {
  return receive(c, FORM, spec, (form: Form<Spec>) => handler(form));
}

/** As `withForm`, for a request whose whole body is one file. */
export function withRawFile<const Spec extends RawFileSpec<Context>, Result>(
  c: Context,
  spec: Spec & RawFileSpec<Context>,
  handler: (file: RawFile<Spec>) => Result,
): Promise<Awaited<Result>> {
  return receive(c, RAW_FILE, spec, (file: RawFile<Spec>) => handler(file));
}
