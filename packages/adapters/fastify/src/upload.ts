import type { Form, FormSpec } from '@partwise/node';
import { checkFormSpec, hideBody, reportOutcome, type SpecFor, setPayload, showBody } from '@partwise/node/internal';
import type { FastifyContextConfig, FastifyPluginAsync, FastifyRequest } from 'fastify';
import { beginForm, finishForm } from './route-form.ts';

/** `defineForm` types `validate` by the schema's output, which need not fit the record that a `FormSpec` promises. */
type TypedBySchema = Omit<FormSpec<FastifyRequest>, 'validate'> & { fields: object; validate: CallableFunction };
type AnySpec = FormSpec<FastifyRequest> | TypedBySchema;
type RouteSpec = AnySpec | SpecFor<FastifyRequest, AnySpec>;

/** Fastify infers a route's config type, so the form's type follows from that. */
type FormOf<Request> =
  // biome-ignore lint/suspicious/noExplicitAny: only one of the parameters matters.
  Request extends FastifyRequest<any, any, any, any, any, infer Config, any, any>
    ? Config extends { upload: infer Spec }
      ? Form<Spec extends (request: never) => infer Given ? Awaited<Given> : Spec>
      : Form | undefined
    : Form | undefined;

declare module 'fastify' {
  interface FastifyContextConfig {
    /**
     * What the route accepts, or a function that gives that for each request. It is read into `request.form`, and its
     * fields into `request.body`.
     */
    upload?: RouteSpec;
    /** Bodies of every type reach the handler unread, for `readRawFile` or a resumable upload. */
    unparsed?: boolean;
  }

  interface FastifyRequest {
    /** The form that the route's `config.upload` describes. */
    form: FormOf<this>;
  }
}

/** Marks the config of a route that has our hooks among its own. */
const HOOKED = Symbol('partwise.hooked');

/** Fastify's parsers know nothing of compression or of a spec's limits. */
function skipsParsers({ unparsed, upload }: FastifyContextConfig = {}): boolean {
  if (typeof upload === 'function') return true;
  return unparsed === true || upload?.jsonBody === true || upload?.decompress === true;
}

/** Options of @fastify/multipart, and of a spec. Others are let be, since apps pass one object to all their plugins. */
const ROUTE_OPTIONS =
  /^(?:limits|attachFieldsToBody|throwFileSizeLimit|sharedSchemaId|onFile|isPartAFile|preservePath|files|fields|storage|keep|idleTimeout|minRate)$/;

function refuseOptions(options: object): void {
  const name = Object.keys(options).find((key) => ROUTE_OPTIONS.test(key));
  if (name === undefined) return;
  throw new TypeError(
    `The Partwise plugin takes no options, so "${name}" would have no effect. Give each route its own: config: { upload: { limits } }, or parts(request, { limits }).`,
  );
}

/** Lets form bodies reach routes unread, and reads the form of each route that has `config: { upload: spec }`. */
const partwise: FastifyPluginAsync = async (app, options) => {
  refuseOptions(options);
  if (app.hasRequestDecorator('form')) return;
  app.decorateRequest('form');
  // A parser that is registered by name, such as @fastify/formbody, wins over a pattern and does not clash with it.
  app.addContentTypeParser(
    /^(multipart\/form-data|application\/x-www-form-urlencoded)(;|$)/,
    (request, payload, done) => {
      setPayload(request.raw, payload);
      done(null);
    },
  );

  app.addHook('onRoute', (route) => {
    const { config } = route;
    if (config?.upload === undefined && !config?.unparsed) return;
    route.config = Object.assign({ [HOOKED]: true }, config);
    if (skipsParsers(config)) route.preParsing = [route.preParsing ?? [], hideBody].flat();
    if (config.upload === undefined) return;
    checkFormSpec(config.upload);
    // Last among the route's preValidation hooks, so that any of them can authenticate first.
    route.preValidation = [route.preValidation ?? [], beginForm].flat();
  });
  app.addHook('preValidation', showBody);
  // onRoute does not see a route that was declared before this plugin had loaded.
  app.addHook('preParsing', (request, reply, payload, done) => {
    const { config } = request.routeOptions;
    if (!skipsParsers(config) || HOOKED in config) done();
    else hideBody(request, reply, payload, done);
  });
  app.addHook('preValidation', (request, reply, done) => {
    const { config } = request.routeOptions;
    if (config?.upload === undefined || HOOKED in config) done();
    else beginForm(request, reply, done);
  });
  app.addHook('preHandler', finishForm);
  // An error handler may answer a thrown error with a page or a redirect.
  app.addHook('onError', (_request, reply, _error, done) => {
    reportOutcome(reply.raw, false);
    done();
  });
  // Fastify does not begin to send every kind of answer to a client that has left.
  app.addHook('onSend', (_request, reply, payload, done) => {
    const isResponse = Object.prototype.toString.call(payload) === '[object Response]';
    reportOutcome(reply.raw, (isResponse ? (payload as Response).status : reply.statusCode) < 400);
    done();
  });
};

// What fastify-plugin would set: the hooks apply to the scope that registers the plugin.
// That package requires node:path, which fails in an ES module that esbuild has bundled with no shim.
Object.assign(partwise, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@partwise/fastify', fastify: '5.x' },
});

export default partwise;
