import { inspect } from 'node:util';
import {
  type CallHandler,
  createParamDecorator,
  type ExecutionContext,
  HttpException,
  Logger,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import { type Form, type FormSpec, MultipartError, problemDetails } from '@partwise/node';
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
import { reportingOutcome } from './outcome.ts';
import { requestBodyOf } from './request-body.ts';
import type { AnyRequest } from './spec-types.ts';

/** The metadata that marks a handler as an upload route. */
export const UPLOAD = 'partwise:upload';
/** What `@ApiExtension` writes, and @nestjs/swagger adds to the operation. By its name, that package need not be there. */
const SWAGGER_EXTENSIONS = 'swagger/apiExtension';

const forms = new WeakMap<object, Form>();

function toHttpException(error: unknown): unknown {
  if (!(error instanceof MultipartError)) return error;
  // Nest logs no HttpException.
  if (!error.expose) new Logger('Partwise').error(error.message, inspect(error));
  const problem = problemDetails(error);
  const body = { statusCode: problem.status, message: problem.detail ?? problem.title, ...problem };
  return new HttpException(body, problem.status, { cause: error });
}

/** An interceptor, since those run after guards and before pipes. */
class UploadInterceptor implements NestInterceptor {
  readonly #spec: object;

  constructor(spec: object) {
    this.#spec = spec;
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<ReturnType<CallHandler['handle']>> {
    const request = context.switchToHttp().getRequest();
    const response = context.switchToHttp().getResponse();
    const [req, res] = response.raw ? [request.raw, response.raw] : [request, response];
    const form = await receiveForm<Form>(req, res, this.#spec, request).catch((error) => {
      throw toHttpException(error);
    });
    forms.set(request, form);
    request.body = form.fields;
    return reportingOutcome(next.handle(), res);
  }
}

/**
 * Reads a route's form once its guards have passed, for `@UploadedForm()`, or throws an `HttpException`.
 *
 * @throws {TypeError} For a wrong spec.
 */
export function Upload<
  const Spec extends FormOptions<AnyRequest>,
  Schema = undefined,
  const Files extends FileRules<AnyRequest> = Empty,
  Store extends OptionalStorage<AnyRequest> = undefined,
>(spec: SpecArgument<Spec, AnyRequest, Schema, Files, Store>): MethodDecorator;
/** As `Upload(spec)`, with a spec of its own for each request, such as the limits of a user's plan. */
export function Upload<
  const Spec extends FormOptions<AnyRequest>,
  Schema = undefined,
  const Files extends FileRules<AnyRequest> = Empty,
  Store extends OptionalStorage<AnyRequest> = undefined,
>(spec: SpecFor<AnyRequest, SpecArgument<Spec, AnyRequest, Schema, Files, Store>>): MethodDecorator;
/** As `Upload(spec)`, with one of several specs for each request. */
export function Upload(spec: SpecFor<AnyRequest, FormSpec<AnyRequest>>): MethodDecorator;
export function Upload(spec: object): MethodDecorator {
  checkFormSpec(spec);
  return (target, key, descriptor) => {
    const handler = descriptor?.value;
    if (typeof handler !== 'function') throw new TypeError("@Upload(spec) goes on a controller's method.");
    if (Reflect.hasMetadata(UPLOAD, handler)) throw new TypeError(`${String(key)} has @Upload(spec) twice.`);
    Reflect.defineMetadata(UPLOAD, true, handler);
    const extensions = {
      ...Reflect.getMetadata(SWAGGER_EXTENSIONS, handler),
      // Made only for an app that asks for its document.
      get requestBody() {
        return typeof spec === 'function' ? undefined : requestBodyOf(spec);
      },
    };
    Reflect.defineMetadata(SWAGGER_EXTENSIONS, extensions, handler);
    UseInterceptors(new UploadInterceptor(spec))(target, key, descriptor);
  };
}

/** The parameter that takes the form of the route's `@Upload(spec)`. Its type is `Form<typeof spec>`. */
export function UploadedForm(): ParameterDecorator {
  return createParamDecorator((_data, context) => {
    const form = forms.get(context.switchToHttp().getRequest());
    if (form) return form;
    throw new TypeError(
      `${context.getHandler().name} has @UploadedForm() but no @Upload(spec). Add that to the route.`,
    );
  })();
}
