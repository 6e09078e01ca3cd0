import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { CONTENT_TYPE, formBody } from '../../node/test/sockets.ts';
import partwise, { openApiBody, swaggerTransform } from './index.ts';

const upload = {
  fields: z.object({ title: z.string(), tags: z.array(z.string()) }),
  coerce: true,
  files: { photo: { required: true, accept: ['text/*'] } },
};
const config = { upload };
const handler = (request) => request.form.fields;

async function documented(declare, options = {}) {
  const app = Fastify();
  await app.register(partwise);
  await app.register(swagger, { openapi: { openapi: '3.1.0' }, transform: swaggerTransform, ...options });
  declare(app);
  await app.ready();
  return { app, paths: structuredClone(app.swagger().paths) };
}

test('gives each upload route its whole request body, and leaves the rest as it is', async () => {
  const { paths } = await documented((app) => {
    app.route({ method: ['POST', 'PUT'], url: '/a/:id', config, schema: { summary: 'Add' }, handler });
    app.post('/json', { schema: { body: { type: 'object' } } }, handler);
    app.post('/hidden', { config, schema: { hide: true } }, handler);
    app.post('/tagged', { config, schema: { tags: ['X-HIDDEN'] } }, handler);
  });
  expect(Object.keys(paths)).toEqual(['/a/{id}', '/json']);
  expect(Object.keys(paths['/json'].post.requestBody.content)).toEqual(['application/json']);
  for (const { requestBody, ...rest } of Object.values(paths['/a/{id}'])) {
    expect(requestBody).toEqual(openApiBody(upload));
    expect(Object.keys(rest).sort()).toEqual(['parameters', 'responses', 'summary']);
  }
});

test("takes the fields from the route's schema if the spec has none, by reference too", async () => {
  const fields = { type: 'object', properties: { title: { type: 'string' } }, required: ['title'] };
  const config = { upload: { files: { photo: { required: true } } } };
  const { paths } = await documented((app) => {
    app.addSchema({ $id: 'fields', ...fields });
    app.post('/', { config, schema: { body: fields } }, handler);
    app.post('/shared', { config, schema: { body: { $ref: 'fields#' } } }, handler);
  });
  const schemaOf = (url) => paths[url].post.requestBody.content['multipart/form-data'].schema;
  expect(schemaOf('/').required).toEqual(['title', 'photo']);
  expect(schemaOf('/shared')).toMatchObject({ allOf: [{ $ref: '#/components/schemas/def-0' }], required: ['photo'] });
});

test("composes with a type provider's transform", async () => {
  const transform = (input) => swaggerTransform({ ...input, ...jsonSchemaTransform(input) });
  const schema = { params: z.object({ id: z.string() }), response: { 200: z.object({ title: z.string() }) } };
  const declare = (app) => {
    app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
    app.post('/:id', { config, schema }, handler).post('/bare', { config }, handler);
  };
  const { app, paths } = await documented(declare, { transform });
  expect(paths['/bare'].post.requestBody).toEqual(openApiBody(upload));
  expect(paths['/{id}'].post).toMatchObject({
    requestBody: openApiBody(upload),
    parameters: [{ name: 'id', schema: { type: 'string' } }],
    responses: { 200: { content: { 'application/json': { schema: { required: ['title'] } } } } },
  });
  const payload = formBody(['title', 'Beach'], ['photo', 'text', 'a.txt', 'text/plain']);
  const response = await app.inject({ method: 'POST', url: '/7', payload, headers: { 'content-type': CONTENT_TYPE } });
  expect(response.json()).toEqual({ title: 'Beach' });
});

test('leaves a route alone whose spec is chosen for each request', () => {
  const input = {
    schema: { summary: 'Add' },
    url: '/',
    route: { config: { upload: () => upload } },
    openapiObject: {},
  };
  expect(swaggerTransform(input)).toEqual({ schema: { summary: 'Add' }, url: '/' });
});

test('says that it needs OpenAPI 3', async () => {
  const swagger2 = documented((app) => app.post('/', { config }, handler), { openapi: undefined });
  await expect(swagger2).rejects.toThrow(/needs OpenAPI 3/);
});
