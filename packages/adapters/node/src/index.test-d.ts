import { createServer, type IncomingMessage } from 'node:http';
import { createServer as createHttp2Server, type Http2ServerRequest } from 'node:http2';
import { expectTypeOf } from 'vitest';
import { type Fields, spec } from '../test/typed-spec.ts';
import { defineForm, diskStorage, type NodeRequest, parts, readForm, readRawFile } from './index.ts';

createServer(async (req, res) => {
  const { fields, files } = await readForm(req, res, spec);
  expectTypeOf(fields).toEqualTypeOf<Fields>();
  expectTypeOf(files.avatar.hash).toEqualTypeOf<string>();
  expectTypeOf(files.photos[0].size).toEqualTypeOf<number>();
  // @ts-expect-error: it is not required
  files.cover.size;
  // @ts-expect-error: it is not declared
  files.other;

  const form = await readForm(req, res, {
    fields: spec.fields,
    files: { doc: { required: true } },
    storage: diskStorage({ directory: 'uploads' }),
    idleTimeout: 5000,
    validate({ fields, files }, { request }) {
      expectTypeOf(fields).toEqualTypeOf<Fields>();
      expectTypeOf(files.doc.size).toEqualTypeOf<number>();
      expectTypeOf(request).toEqualTypeOf<IncomingMessage>();
    },
  });
  expectTypeOf(form.files.doc.location.path).toEqualTypeOf<string>();

  const file = await readRawFile(req, res, { hash: 'md5', filename: (request) => request.url });
  expectTypeOf(file.hash).toEqualTypeOf<string>();
  expectTypeOf(await (await readRawFile(req, res)).text()).toEqualTypeOf<string>();

  // @ts-expect-error: it is a number
  readForm(req, res, { idleTimeout: '5s' });
  // @ts-expect-error: it is misspelt
  parts(req, { idleTimout: 1 });
});

createHttp2Server(async (req, res) => {
  for await (const part of parts(req)) if (part.kind === 'field') expectTypeOf(part.value).toEqualTypeOf<string>();
  await readForm(req, res, {
    filter(_file, { request }) {
      expectTypeOf(request).toEqualTypeOf<Http2ServerRequest>();
    },
  });
});

const defined = defineForm({
  ...spec,
  validate({ fields, files }, { request }) {
    expectTypeOf(fields).toEqualTypeOf<Fields>();
    expectTypeOf(files.avatar.size).toEqualTypeOf<number>();
    expectTypeOf(request).toEqualTypeOf<NodeRequest>();
  },
});
createServer(async (req, res) => void expectTypeOf((await readForm(req, res, defined)).fields).toEqualTypeOf<Fields>());
