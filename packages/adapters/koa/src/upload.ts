import type { Form } from '@partwise/node';
import {
  checkFormSpec,
  type Empty,
  type FileRules,
  type FormOptions,
  type OptionalStorage,
  receiveForm,
  reportOutcome,
  type SpecArgument,
  type SpecFor,
} from '@partwise/node/internal';
import type { Context, DefaultState, Middleware } from 'koa';
import { KOA } from './framework.ts';
import type { FormSpec } from './spec-types.ts';

/** What `upload(spec)` adds to the context. */
type UploadContext<Spec> = {
  form: Form<Spec>;
  request: { body: Form<Spec>['fields'] };
};

/**
 * A route step that reads the form into `ctx.form` and its fields into `ctx.request.body`, or throws.
 *
 * @throws {TypeError} For a wrong spec.
 */
export function upload<
  const Spec extends FormOptions<Context>,
  Schema = undefined,
  const Files extends FileRules<Context> = Empty,
  Store extends OptionalStorage<Context> = undefined,
>(spec: SpecArgument<Spec, Context, Schema, Files, Store>): Middleware<DefaultState, UploadContext<Spec>>;
/** As `upload(spec)`, with a spec of its own for each request, such as the limits of a user's plan. */
export function upload<
  const Spec extends FormOptions<Context>,
  Schema = undefined,
  const Files extends FileRules<Context> = Empty,
  Store extends OptionalStorage<Context> = undefined,
>(
  spec: SpecFor<Context, SpecArgument<Spec, Context, Schema, Files, Store>>,
): Middleware<DefaultState, UploadContext<Spec>>;
/** As `upload(spec)`, with one of several specs for each request. */
export function upload<const Spec extends FormSpec>(
  spec: SpecFor<Context, Spec>,
): Middleware<DefaultState, UploadContext<Spec>>;
export function upload(spec: unknown): Middleware<DefaultState, UploadContext<object>> {
  checkFormSpec(spec);
  return async function upload(ctx, next) {
    ctx.form = await receiveForm<Form<object>>(ctx.req, ctx.res, spec, ctx, KOA);
    ctx.request.body = ctx.form.fields;
    try {
      await next();
    } catch (error) {
      reportOutcome(ctx.res, false);
      throw error;
    }
  };
}
