import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import {
  defineForm,
  diskStorage,
  type Form,
  type FormSpec,
  memoryStorage,
  readForm,
  readRawFile,
  type Storage,
  streamStorage,
  withForm,
} from './index.ts';

declare const request: Request;
declare const remote: Storage<{ bucket: string; key: string }>;
declare const isNew: boolean;

// A spec in a variable.
{
  const spec = defineForm({
    fields: z.object({ title: z.string(), age: z.coerce.number() }),
    files: { avatar: { required: true, maxSize: '5mb', accept: ['image/png'] }, photos: { maxCount: 8 }, cv: {} },
    storage: diskStorage({ directory: 'uploads' }),
    hash: 'sha256',
  });
  const form = await readForm(request, spec);
  expectTypeOf(form).toEqualTypeOf<Form<typeof spec>>();
  expectTypeOf(form).toExtend<Form>();
  expectTypeOf(form.fields).toEqualTypeOf<{ title: string; age: number }>();
  expectTypeOf(form.files.avatar.location.path).toEqualTypeOf<string>();
  expectTypeOf(form.files.avatar.hash).toEqualTypeOf<string>();
  expectTypeOf(form.files.photos[0].size).toEqualTypeOf<number>();
  expectTypeOf(form.files.cv?.size).toEqualTypeOf<number | undefined>();
  // @ts-expect-error It was not declared.
  form.files.other;
}

// A spec in place, whose hooks need no annotations.
{
  await using form = await readForm(request, {
    fields: v.object({ title: v.string() }),
    files: {
      a: { required: true, transform: (source, _file, context) => (context.request.url ? source : new Uint8Array()) },
      b: { maxCount: 2, storage: remote },
      c: { required: isNew },
      d: { required: false, storage: memoryStorage() },
    },
    storage: diskStorage({ directory: 'x', filename: (file, context) => context.request.url + file.size }),
    filter: (file, context) => file.name === context.request.method,
    async validate({ fields, files }, context) {
      expectTypeOf(context.request).toEqualTypeOf<Request>();
      expectTypeOf(fields.title).toEqualTypeOf<string>();
      // @ts-expect-error It has no location before the commit.
      files.a.location;
      if ((await files.a.text()) === '') return [{ message: 'Empty.', path: ['a'] }];
    },
  });
  expectTypeOf(form.files.a.hash).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.files.b[0].location).toEqualTypeOf<{ bucket: string; key: string }>();
  // @ts-expect-error A remote file cannot be read back.
  form.files.b[0].bytes;
  expectTypeOf(form.files.c?.size).toEqualTypeOf<number | undefined>();
  expectTypeOf(form.files.d?.size).toEqualTypeOf<number | undefined>();
  expectTypeOf((await form.save(remote)).a.location.key).toEqualTypeOf<string>();
  expectTypeOf((await form.save(diskStorage({ directory: 'x' }))).b[0].location.key).toEqualTypeOf<string>();
}

// Defaults, '*', and `satisfies`.
{
  const spec = { files: { '*': { maxCount: 3 }, one: { required: false } } } satisfies FormSpec;
  const { fields, files } = await readForm(request, spec);
  expectTypeOf(fields.any).toEqualTypeOf<string | string[] | undefined>();
  expectTypeOf(files.any?.[0].location.path).toEqualTypeOf<string | undefined>();
  expectTypeOf(files.one?.size).toEqualTypeOf<number | undefined>();
  expectTypeOf((await readForm(request, { nested: true })).fields.any).toEqualTypeOf<unknown>();
  expectTypeOf((await readForm(request)).fields.any).toEqualTypeOf<string | string[] | undefined>();
}

// A spec that is known only as a `FormSpec`.
{
  const spec: FormSpec<Request> = {};
  const { fields, files } = await readForm(request, spec);
  expectTypeOf(fields.any).toEqualTypeOf<unknown>();
  expectTypeOf([files.any ?? []].flat()[0].size).toEqualTypeOf<number>();
}

// Rows, coercion and JSON bodies.
{
  const { fields, files } = await readForm(request, {
    fields: z.object({ n: z.number() }),
    coerce: true,
    nested: { dots: true },
    files: { 'items[][photo]': { maxCount: 9 }, 'tasks[].file': { maxCount: 9 }, one: { required: true } },
    validate: (form) => void expectTypeOf(form.files['items[][photo]'][0].indexes).toEqualTypeOf<readonly number[]>(),
  });
  expectTypeOf(fields).toEqualTypeOf<{ n: number }>();
  expectTypeOf(files['items[][photo]'][0].indexes).toEqualTypeOf<readonly number[]>();
  expectTypeOf(files['tasks[].file'][0].indexes).toEqualTypeOf<readonly number[]>();
  expectTypeOf(files.one.indexes).toEqualTypeOf<readonly number[] | undefined>();
  expectTypeOf((await readForm(request, { jsonBody: true })).fields.any).toEqualTypeOf<unknown>();
}

// A raw file.
{
  await using file = await readRawFile(request, { storage: remote, filename: ({ url }) => url });
  expectTypeOf(file.location.key).toEqualTypeOf<string>();
  expectTypeOf((await readRawFile(request)).text()).toEqualTypeOf<Promise<string>>();
}

// @ts-expect-error A count is a number.
readForm(request, { files: { a: { maxCount: '2' } } });
// @ts-expect-error `validate` gives issues, not a verdict.
readForm(request, { validate: () => false });

// @ts-expect-error A misspelt option.
readForm(request, { files: {}, stroage: remote });
// @ts-expect-error A misspelt word.
readForm(request, { files: {}, keep: 'on-sucess' });
// @ts-expect-error The same.
readForm(request, { files: {}, invalidFiles: 'skipp' });

// A spec of a generic type, and a word that has been widened, are taken as they are.
export const wrapped = <Spec extends FormSpec<Request>>(spec: Spec) => readForm(request, spec);
{
  const spec = { files: { a: {} }, keep: 'always' };
  readForm(request, spec);
  readForm(request, { ...spec, hash: 'sha256' });
}

// `defineForm` types every hook.
{
  const spec = defineForm({
    fields: z.object({ age: z.coerce.number() }),
    files: { a: { required: true, check: (file) => void file.size }, b: { maxCount: 2, storage: remote } },
    storage: diskStorage({ directory: 'x', filename: (_file, { request }) => request.url }),
    limits: { fileSize: '1mb' },
    keep: 'always',
    filter: (_file, context) => void expectTypeOf(context.request).toEqualTypeOf<Request>(),
    validate({ fields, files }) {
      expectTypeOf(fields).toEqualTypeOf<{ age: number }>();
      expectTypeOf(files.a.text()).toEqualTypeOf<Promise<string>>();
      // @ts-expect-error A remote file cannot be read back.
      files.b[0].text;
    },
  });
  expectTypeOf((await readForm(request, spec)).files.a.location.key).toEqualTypeOf<string>();
  expectTypeOf((await readForm(request, { ...spec, hash: 'md5' })).files.a.hash).toEqualTypeOf<string>();
  expectTypeOf((await readForm(request, defineForm({ ...spec }))).fields).toEqualTypeOf<{ age: number }>();
}

// @ts-expect-error A misspelt option.
defineForm({ files: {}, stroage: remote });
// @ts-expect-error A misspelt word.
defineForm({ files: {}, keep: 'on-sucess' });
// @ts-expect-error A misspelt option of a rule.
defineForm({ files: { a: { required: true, maxSzie: 1 } } });
// @ts-expect-error A misspelt word in a rule.
defineForm({ files: { a: { invalidFiles: 'skipp' } } });
// @ts-expect-error A misspelt limit.
defineForm({ limits: { files: 1, fileSzie: 1 } });
// @ts-expect-error A misspelt word.
({ keep: 'on-sucess' }) satisfies FormSpec;

// Other ways to write a spec give wider types, and no false ones.
{
  const plain = { files: { a: { required: false } } };
  expectTypeOf((await readForm(request, plain)).files.a).toBeNullable();
  const checked = {
    fields: z.object({ age: z.coerce.number() }),
    files: { a: { required: isNew }, b: { required: true } },
    validate({ fields, files }) {
      expectTypeOf(fields.age).toEqualTypeOf<unknown>();
      expectTypeOf([files.a ?? []].flat()[0].size).toEqualTypeOf<number>();
    },
  } satisfies FormSpec;
  const { files } = await readForm(request, checked);
  expectTypeOf(files.a).toBeNullable();
  expectTypeOf(files.b.size).toEqualTypeOf<number>();
  const sometimes = await readForm(request, { files: isNew ? { a: { maxCount: 2 } } : undefined });
  expectTypeOf(sometimes.files.a).toBeNullable();
}

// What `put` gives is the file's location.
{
  const spec = defineForm({
    files: { a: { required: true } },
    storage: streamStorage({
      put: async (body, _file, { request }) => ({ url: request.url, rows: (await body.toArray()).length }),
      remove: (location) => expectTypeOf(location).toEqualTypeOf<{ url: string; rows: number }>(),
    }),
  });
  expectTypeOf((await readForm(request, spec)).files.a.location).toEqualTypeOf<{ url: string; rows: number }>();
}

// A `FormData` gives the same types, and its hooks no `Request`.
{
  const spec = defineForm({
    fields: z.object({ n: z.number() }),
    files: { a: { required: true } },
    storage: diskStorage({ directory: 'x' }),
    beforeFiles: (fields) => void expectTypeOf(fields.n).toBeUnknown(),
    validate: ({ fields }) => void fields.n.toFixed(),
  });
  const result = withForm(new FormData(), spec, ({ fields, files }) => ({ ...fields, key: files.a.location.key }));
  expectTypeOf(await result).toEqualTypeOf<{ n: number; key: string }>();
  withForm(
    new FormData(),
    { beforeFiles: (_, { request }) => void expectTypeOf<FormData>().toExtend<typeof request>() },
    () => {},
  );
  const needsRequest = defineForm({ beforeFiles: (_fields, { request }) => void request.url });
  // @ts-expect-error There is no request.
  withForm(new FormData(), needsRequest, () => {});
}
