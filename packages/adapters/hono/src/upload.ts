import type { Form } from '@partwise/form';
import {
  checkFormSpec,
  type Empty,
  type FileRules,
  FORM,
  type FormOptions,
  type OptionalStorage,
  type SpecArgument,
  type SpecFor,
  threwSuccess,
} from '@partwise/form/internal';
import type { Context, MiddlewareHandler } from 'hono';
import { receive } from './receive.ts';
import type { FormSpec } from './spec-types.ts';

/** What `upload(spec)` returns. */
export type UploadStep<Spec> = MiddlewareHandler<{ Variables: { form: Form<Spec> } }>;

/**
 * Middleware that reads the form into `c.var.form`, or throws.
 *
 * @throws {TypeError} For a wrong spec.
 */
export function upload<
  const Spec extends FormOptions<Context>,
  Schema = undefined,
  const Files extends FileRules<Context> = Empty,
  Store extends OptionalStorage<Context> = undefined,
>(spec: SpecArgument<Spec, Context, Schema, Files, Store>): UploadStep<Spec>;
/** As `upload(spec)`, with a spec of its own for each request, such as the limits of a user's plan. */
export function upload<
  const Spec extends FormOptions<Context>,
  Schema = undefined,
  const Files extends FileRules<Context> = Empty,
  Store extends OptionalStorage<Context> = undefined,
>(spec: SpecFor<Context, SpecArgument<Spec, Context, Schema, Files, Store>>): UploadStep<Spec>;
/** As `upload(spec)`, with one of several specs for each request. */
export function upload<const Spec extends FormSpec>(spec: SpecFor<Context, Spec>): UploadStep<Spec>;
export function upload(spec: unknown): UploadStep<object> {
  checkFormSpec(spec);
  return async function upload(c, next) {
    const response = await receive(c, FORM, spec, async (form: Form<object>, upload) => {
      c.set('form', form);
      await next();
      // Hono has caught the handler's error by now, and its error handler may have answered with any status.
      if (c.error && !threwSuccess(c.error)) upload.report(false);
      return c.finalized ? c.res : undefined;
    });
    if (response && response !== c.res) c.res = response;
  };
}
