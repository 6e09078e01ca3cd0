import { type Context, Hono } from 'hono';
import { expectTypeOf } from 'vitest';
import { type Fields, spec } from '../../node/test/typed-spec.ts';
import {
  defineForm,
  diskStorage,
  type Form,
  type FormSpec,
  problemResponse,
  upload,
  withForm,
  withRawFile,
} from './index.ts';

const app = new Hono().onError(problemResponse);

app.post('/albums/:id', upload(spec), (c) => {
  expectTypeOf(c.var.form).toEqualTypeOf<Form<typeof spec>>();
  expectTypeOf(c.req.param('id')).toEqualTypeOf<string>();
  // @ts-expect-error: it is not declared
  c.var.form.files.other;
  return c.json(c.var.form.fields);
});

app.post(
  '/',
  upload(async (c) => ({
    files: { doc: { required: true, maxSize: Number(c.req.header('x-plan')) } },
    storage: diskStorage({ directory: 'uploads' }),
  })),
  (c) => c.text(c.var.form.files.doc.location.path),
);

const checked = {
  validate: (_form, { request }) => void expectTypeOf(request).toEqualTypeOf<Context>(),
} satisfies FormSpec;
app.post('/', upload(checked));

app.post('/', (c) =>
  withForm(c, spec, (form) => {
    expectTypeOf(form.fields).toEqualTypeOf<Fields>();
    return c.text('');
  }),
);
app.put('/', (c) => withRawFile(c, { hash: 'md5' }, (file) => c.text(file.hash)));

const defined = defineForm({
  ...spec,
  validate({ fields, files }, { request }) {
    expectTypeOf(fields).toEqualTypeOf<Fields>();
    expectTypeOf(files.avatar.size).toEqualTypeOf<number>();
    expectTypeOf(request).toEqualTypeOf<Context>();
  },
});
app.post('/', upload(defined), (c) => c.text(c.var.form.fields.title));
