import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import { expectTypeOf } from 'vitest';
import { type Fields, spec } from '../../node/test/typed-spec.ts';
import partwise, {
  defineForm,
  diskStorage,
  type Form,
  type FormSpec,
  parts,
  problemHandler,
  readForm,
  readRawFile,
} from './index.ts';

const app = Fastify();
await app.register(partwise);
declare function authenticate(request: FastifyRequest, reply: FastifyReply): Promise<void>;

app.post('/', { config: { upload: spec } }, async (request, reply) => {
  expectTypeOf(request.form.fields).toEqualTypeOf<Fields>();
  expectTypeOf(request.form.files.avatar.hash).toEqualTypeOf<string>();
  expectTypeOf(request.form.files.photos[0].size).toEqualTypeOf<number>();
  // @ts-expect-error: it is not required
  request.form.files.cover.size;
  // @ts-expect-error: it is not declared
  request.form.files.other;
  await authenticate(request, reply);
});

// Beside a hook with a plain `FastifyRequest`, Fastify no longer infers the config's type.
const options = { onRequest: authenticate, config: { upload: spec } };
app.post<{ Params: { id: string } }, { upload: typeof spec }>('/:id', options, (request) => {
  expectTypeOf(request.form.fields).toEqualTypeOf<Fields>();
});

app.route({
  method: 'POST',
  url: '/',
  config: { upload: { files: { doc: { required: true } }, storage: diskStorage({ directory: 'uploads' }) } },
  handler: (request) => void expectTypeOf(request.form.files.doc.location.path).toEqualTypeOf<string>(),
});

// @ts-expect-error: it is a number
app.post('/', { config: { upload: { idleTimeout: '5s' } } }, () => {});

app.post('/', async (request, reply) => {
  expectTypeOf(request.form).toEqualTypeOf<Form | undefined>();
  parts(request, { idleTimeout: 5000 });
  expectTypeOf((await readForm(request, reply, spec)).fields).toEqualTypeOf<Fields>();
  expectTypeOf((await readRawFile(request, reply, { hash: 'md5' })).hash).toEqualTypeOf<string>();
});

const http2App = Fastify({ http2: true });
await http2App.register(partwise);
http2App.post('/', (request, reply) => readForm(request, reply, spec));
http2App.post('/', { config: { upload: spec } }, (request) => request.form.fields.title);

const specFor = async (request: FastifyRequest) =>
  ({
    files: { doc: { required: true, maxSize: request.url.length } },
    validate: (_form, context) => void expectTypeOf(context.request).toEqualTypeOf<FastifyRequest>(),
  }) satisfies FormSpec;

app.post('/', { config: { upload: specFor } }, (request) => {
  expectTypeOf(request.form.files.doc.size).toEqualTypeOf<number>();
});
app.setErrorHandler(problemHandler);

const defined = defineForm({
  ...spec,
  validate({ fields, files }, { request }) {
    expectTypeOf(fields).toEqualTypeOf<Fields>();
    expectTypeOf(files.avatar.size).toEqualTypeOf<number>();
    expectTypeOf(request).toEqualTypeOf<FastifyRequest>();
  },
});
app.post('/', { config: { upload: defined } }, (request) => request.form.fields.title);
app.post('/', (request, reply) => readForm(request, reply, defined));
app.post(
  '/',
  {
    config: {
      upload: defineForm({ ...spec, validate: ({ fields }) => void expectTypeOf(fields).toEqualTypeOf<Fields>() }),
    },
  },
  (request) => void expectTypeOf(request.form.files.avatar.hash).toEqualTypeOf<string>(),
);

// A schema's output need not be a plain record.
declare class Order {
  total(): number;
}
const ordered = defineForm({
  fields: spec.fields.transform(() => new Order()),
  validate: ({ fields }) => void fields.total(),
});
app.post('/', { config: { upload: ordered } }, (request) => request.form.fields.total());

// Without `defineForm`, a hook in the config is told only what holds for every spec.
app.post(
  '/',
  { config: { upload: { ...spec, validate: ({ fields }) => void expectTypeOf(fields.year).toBeUnknown() } } },
  () => {},
);
// @ts-expect-error: it is misspelt
app.post('/', { config: { upload: { keep: 'on-sucess' } } }, () => {});
