import { Body, Logger, Post, UseGuards } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiExtension, ApiOperation, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { listing, scratchDirectory, spyStorage } from '../../../form/test/requests.ts';
import { CONTENT_TYPE, formBody, serve } from '../../node/test/sockets.ts';
import { controller, createApp, PLATFORMS } from '../test/app.ts';
import { diskStorage, openApiBody, Upload, UploadedForm } from './index.ts';

const spec = { fields: z.object({ title: z.string().min(1) }), files: { doc: {} }, jsonBody: true };
const BODY = formBody(['title', 'Notes'], ['doc', 'hello', 'a.txt']);

const route = (...decorators) => ({
  decorators: [Post(), ...decorators],
  parameters: [UploadedForm()],
  handler: (form) => form.fields,
});

describe.each(PLATFORMS)('on %s', (platform) => {
  async function start(methods, options = {}) {
    const app = await createApp(platform, controller(methods), undefined, options);
    const { url } = await serve(app.getHttpServer());
    return async (body = BODY, type = CONTENT_TYPE, path = '/') => {
      const response = await fetch(url + path, { method: 'POST', body, headers: { 'content-type': type } });
      return [response.status, await response.json()];
    };
  }

  function watchLog() {
    const log = vi.spyOn(Logger.prototype, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    return log;
  }

  test('a refusal has its code and issues', async () => {
    const post = await start({ add: route(Upload(spec)) });
    const issues = [{ message: expect.stringContaining('>=1'), path: ['title'] }];
    expect(await post(formBody(['title', '']))).toMatchObject([422, { statusCode: 422, code: 'INVALID_FORM', issues }]);
  });

  test("a storage's failure is logged, and its words are kept from the client", async () => {
    const log = watchLog();
    const storage = spyStorage({ write: () => Promise.reject(new Error('/srv/secret is full')) });
    const [status, body] = await (await start({ add: route(Upload({ ...spec, storage })) }))();
    expect([status, body.code, body.message]).toEqual([500, 'STORAGE_FAILED', 'Internal Server Error']);
    expect(JSON.stringify(body)).not.toContain('secret');
    expect(log.mock.calls.flat().join()).toContain('secret');
  });

  test('a slow guard refuses before a byte is read, wherever it is written', async () => {
    const onProgress = vi.fn();
    const guard = UseGuards({ canActivate: () => new Promise((resolve) => setTimeout(resolve, 20, false)) });
    const post = await start({ add: route(guard, Upload({ ...spec, onProgress })) });
    expect((await post())[0]).toBe(403);
    expect(onProgress).not.toHaveBeenCalled();
  });

  test("keep: 'on-success' removes the files when a pipe refuses the fields", async () => {
    const directory = scratchDirectory();
    const seen = [];
    const pipe = {
      transform() {
        seen.push(...listing(directory));
        throw new Error('No.');
      },
    };
    const upload = Upload({ ...spec, keep: 'on-success', storage: diskStorage({ directory }) });
    const post = await start({ add: { ...route(upload), parameters: [Body(pipe)] } });
    expect([(await post())[0], seen.length]).toEqual([500, 1]);
    await vi.waitFor(() => expect(listing(directory)).toEqual([]), { timeout: 5000, interval: 5 });
  });

  test.each([{}, { rawBody: true }, { bodyParser: false }])('takes every kind of body with %j', async (options) => {
    const post = await start({ add: route(RouteConfig({ own: 1 }), Upload(spec)) }, options);
    const taken = [201, { title: 'Notes' }];
    expect(await post()).toEqual(taken);
    expect(await post('title=Notes', 'application/x-www-form-urlencoded')).toEqual(taken);
    expect(await post('{"title":"Notes"}', 'application/json')).toEqual(taken);
  });

  test('other routes keep their parsers', async () => {
    const other = { decorators: [Post('other')], parameters: [Body()], handler: (body) => body };
    const post = await start({ add: route(Upload(spec)), other });
    expect(await post('{"a":1}', 'application/json', '/other')).toEqual([201, { a: 1 }]);
  });

  test('@UploadedForm() alone says what is missing', async () => {
    const log = watchLog();
    expect((await (await start({ add: route() }))('{}', 'application/json'))[0]).toBe(500);
    expect(String(log.mock.calls[0][0])).toContain('no @Upload(spec)');
  });
});

describe('with @nestjs/swagger', () => {
  async function operation(...decorators) {
    const app = await createApp('Express', controller({ add: route(...decorators) }));
    return SwaggerModule.createDocument(app, new DocumentBuilder().build()).paths['/'].post;
  }

  test('the route describes itself, beside other decorators in any order', async () => {
    const decorators = [ApiExtension('x-a', 1), Upload(spec), ApiOperation({ summary: 'Add' }), ApiExtension('x-b', 2)];
    expect(await operation(...decorators)).toMatchObject({
      requestBody: openApiBody(spec),
      summary: 'Add',
      'x-a': 1,
      'x-b': 2,
    });
  });

  test.each(['3.0.0', '3.1.0'])('the document is valid as OpenAPI %s', async (openapi) => {
    const fields = z.object({ price: z.number().positive(), note: z.string().nullable(), kind: z.literal('a') });
    const upload = Upload({ fields, coerce: true, files: { photo: { accept: ['image/*', '.pdf'] } } });
    const app = await createApp('Express', controller({ add: route(upload) }));
    const config = { ...new DocumentBuilder().build(), openapi };
    const document = JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, config)));
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    const { price } = document.paths['/'].post.requestBody.content['multipart/form-data'].schema.properties;
    expect(price).toEqual({ type: 'number', minimum: 0, not: { enum: [0] } });
  });

  test("an @ApiBody of the app's own stands", async () => {
    const schema = { type: 'string' };
    const expected = { required: true, content: { 'application/json': { schema } } };
    expect((await operation(ApiBody({ schema }), Upload(spec))).requestBody).toEqual(expected);
  });
});

test('a wrong spec, or a second one, fails when the route is declared', () => {
  expect(() => Upload({ file: {} })).toThrow(TypeError);
  expect(() => controller({ add: route(Upload(spec), Upload(spec)) })).toThrow(/twice/);
});
