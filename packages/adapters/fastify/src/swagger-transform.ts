import type { OpenApiBody } from '@partwise/node';
import { describeBody } from '@partwise/node/internal';
import type { FastifyContextConfig, FastifySchema } from 'fastify';

type Paths = Record<string, Record<string, { requestBody?: OpenApiBody; [WHOLE_BODY]?: OpenApiBody }>>;

/** @fastify/swagger copies each `x-` key of a route's schema to its operation. */
const WHOLE_BODY = 'x-partwise-body';

/**
 * @fastify/swagger keeps only the `schema` of a content type. Without `encoding`, Swagger UI sends a list as one value
 * with commas. So this puts it back when the route's operation is next added to `paths`, and then steps aside.
 */
function restoreEncodings(document: { paths?: Paths }): void {
  const paths = document.paths ?? {};
  document.paths = new Proxy(paths, {
    set(_paths, url: string, item: Paths[string]) {
      for (const operation of Object.values(item)) {
        for (const [type, { encoding }] of Object.entries(operation[WHOLE_BODY]?.content ?? {})) {
          if (encoding) Object.assign(operation.requestBody?.content[type] ?? {}, { encoding });
        }
        delete operation[WHOLE_BODY];
      }
      document.paths = paths;
      return Reflect.set(paths, url, item);
    },
  });
}

/**
 * The `transform` for @fastify/swagger that describes each route with `config.upload`. To use a type provider's as well,
 * run that first: `(input) => swaggerTransform({ ...input, ...jsonSchemaTransform(input) })`.
 */
export function swaggerTransform(input: {
  schema: FastifySchema;
  url: string;
  route: { config?: FastifyContextConfig };
  openapiObject?: object;
}): { schema: FastifySchema; url: string } {
  const { schema, url, route, openapiObject } = input;
  const spec = route.config?.upload;
  // A spec that is chosen for each request cannot be described ahead of one.
  if (spec === undefined || typeof spec === 'function') return { schema, url };
  if (!openapiObject) {
    throw new TypeError(
      "swaggerTransform needs OpenAPI 3. Give @fastify/swagger the option openapi: { openapi: '3.1.0' }.",
    );
  }
  const routeBody = schema?.body as Record<string, unknown> | undefined;
  // The route has described its body by content type, and that stands.
  if (routeBody?.content) return { schema, url };
  const body = describeBody(spec, routeBody, (openapiObject as { openapi?: string }).openapi);
  const described = {
    ...schema,
    body: { content: body.content },
    // Read only for a route that is not hidden, just before its operation is added.
    get [WHOLE_BODY]() {
      restoreEncodings(openapiObject);
      return body;
    },
  };
  return { schema: described, url };
}
