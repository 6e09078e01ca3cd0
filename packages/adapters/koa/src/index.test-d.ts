import Router from '@koa/router';
import Koa, { type Context, type Middleware } from 'koa';
import { expectTypeOf } from 'vitest';
import { type Fields, spec } from '../../node/test/typed-spec.ts';
import {
  defineForm,
  diskStorage,
  type Form,
  type FormSpec,
  parts,
  problemHandler,
  readForm,
  readRawFile,
  upload,
} from './index.ts';

const router = new Router();
declare const middleware: Middleware;

new Koa().use(upload(spec)).use((ctx) => {
  expectTypeOf(ctx.form).toEqualTypeOf<Form<typeof spec>>();
  expectTypeOf(ctx.request.body).toEqualTypeOf<Fields>();
});

router.post('/albums/:id', upload(spec), (ctx) => {
  expectTypeOf(ctx.form).toEqualTypeOf<Form<typeof spec>>();
  expectTypeOf(ctx.request.body.year).toEqualTypeOf<number>();
  expectTypeOf(ctx.params.id).toEqualTypeOf<string>();
  // @ts-expect-error: it is not declared
  ctx.form.files.other;
});

router.post('/', middleware, upload(spec), (ctx) => void expectTypeOf(ctx.form).toEqualTypeOf<Form<typeof spec>>());

router.post(
  '/',
  upload({
    files: { doc: { required: true } },
    storage: diskStorage({ directory: 'uploads', filename: (_file, { request }) => request.path }),
    validate({ files }, { request }) {
      expectTypeOf(files.doc.size).toEqualTypeOf<number>();
      expectTypeOf(request).toEqualTypeOf<Context>();
    },
  }),
  (ctx) => void expectTypeOf(ctx.form.files.doc.location.path).toEqualTypeOf<string>(),
);

router.post('/:name', async (ctx) => {
  parts(ctx, { idleTimeout: 5000 });
  expectTypeOf((await readForm(ctx, spec)).fields).toEqualTypeOf<Fields>();
  expectTypeOf((await readRawFile(ctx, { hash: 'md5', filename: ctx.params.name })).hash).toEqualTypeOf<string>();
});

new Koa().use((ctx) => readForm(ctx, spec));

router.post(
  '/',
  upload(async (ctx) => ({ files: { doc: { required: true, maxSize: ctx.path.length } } })),
  (ctx) => void expectTypeOf(ctx.form.files.doc.size).toEqualTypeOf<number>(),
);

upload({ validate: (_form, { request }) => void expectTypeOf(request).toEqualTypeOf<Context>() } satisfies FormSpec);
new Koa().use(problemHandler);

const defined = defineForm({
  ...spec,
  validate({ fields, files }, { request }) {
    expectTypeOf(fields).toEqualTypeOf<Fields>();
    expectTypeOf(files.avatar.size).toEqualTypeOf<number>();
    expectTypeOf(request).toEqualTypeOf<Context>();
  },
});
router.post('/', upload(defined), (ctx) => void expectTypeOf(ctx.form.fields).toEqualTypeOf<Fields>());
