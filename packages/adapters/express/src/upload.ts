import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Form } from '@partwise/node';
import {
  checkFormSpec,
  type Empty,
  type FileRules,
  type FormOptions,
  type OptionalStorage,
  receiveForm,
  type SpecArgument,
  type SpecFor,
} from '@partwise/node/internal';
import type { Request } from 'express';
import { EXPRESS } from './framework.ts';
import type { FormSpec } from './spec-types.ts';

declare const FORM: unique symbol;

/** Express infers a route's body type from all of its handlers, so the form's type rides on that. */
export type UploadedBody<Spec> = Form<Spec>['fields'] & { readonly [FORM]?: Form<Spec> };

type FormOf<Req> = Req extends { body: infer Fields }
  ? 0 extends 1 & Fields
    ? Form | undefined
    : typeof FORM extends keyof Fields
      ? NonNullable<Fields[typeof FORM]>
      : Form | undefined
  : Form | undefined;

declare global {
  namespace Express {
    interface Request {
      /** The form that `upload(spec)` has read. */
      form: FormOf<this>;
    }
  }
}

/** What `upload(spec)` returns. */
export type UploadStep<Spec> = (
  req: IncomingMessage & { body: UploadedBody<Spec> },
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/**
 * Express replaces the prototypes of each request and response. V8 then builds a new hidden class for every property that is added, and
 * caches no lookup. Deleting a property moves the object to V8's dictionary layout, where neither happens.
 */
function useDictionaryLayout(object: object, key: string): void {
  const property = Object.getOwnPropertyDescriptor(object, key);
  if (property && Reflect.deleteProperty(object, key)) Object.defineProperty(object, key, property);
}

/**
 * A route step that reads the form into `req.form` and its fields into `req.body`, or passes the error to `next`.
 *
 * @throws {TypeError} For a wrong spec.
 */
export function upload<
  const Spec extends FormOptions<Request>,
  Schema = undefined,
  const Files extends FileRules<Request> = Empty,
  Store extends OptionalStorage<Request> = undefined,
>(spec: SpecArgument<Spec, Request, Schema, Files, Store>): UploadStep<Spec>;
/** As `upload(spec)`, with a spec of its own for each request, such as the limits of a user's plan. */
export function upload<
  const Spec extends FormOptions<Request>,
  Schema = undefined,
  const Files extends FileRules<Request> = Empty,
  Store extends OptionalStorage<Request> = undefined,
>(spec: SpecFor<Request, SpecArgument<Spec, Request, Schema, Files, Store>>): UploadStep<Spec>;
/** As `upload(spec)`, with one of several specs for each request. */
export function upload<const Spec extends FormSpec>(spec: SpecFor<Request, Spec>): UploadStep<Spec>;
export function upload(spec: unknown): UploadStep<object> {
  checkFormSpec(spec);
  return function upload(req: IncomingMessage & { body: unknown; form?: Form; _body?: boolean }, res, next) {
    useDictionaryLayout(req, 'url');
    useDictionaryLayout(res, 'sendDate');
    receiveForm<Form>(req, res, spec, req, EXPRESS).then((form) => {
      req.form = form;
      req.body = form.fields;
      // Tells Express 4's body parsers that there is nothing left to read.
      req._body = true;
      next();
    }, next);
  };
}
