import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express';
import { expectTypeOf } from 'vitest';
import { type Fields, spec } from '../../node/test/typed-spec.ts';
import {
  type DefineForm,
  defineForm,
  diskStorage,
  type FileRule,
  type Form,
  type FormSpec,
  parts,
  problemHandler,
  readForm,
  readRawFile,
  type Storage,
  upload,
} from './index.ts';

const app = express();
declare const handler: RequestHandler;
declare function plainFunction(req: Request, res: Response, next: NextFunction): void;

app.post('/albums/:id', upload(spec), (req) => {
  expectTypeOf(req.form).toEqualTypeOf<Form<typeof spec>>();
  expectTypeOf(req.body.year).toEqualTypeOf<number>();
  expectTypeOf(req.params.id).toEqualTypeOf<string>();
  // @ts-expect-error: it is not declared
  req.form.files.other;
  // @ts-expect-error: it is not in the schema
  req.body.other;
});

app.post('/', handler, upload(spec), (req) => void expectTypeOf(req.form).toEqualTypeOf<Form<typeof spec>>());
app.post('/', plainFunction, upload(spec), (req) => void expectTypeOf(req.form).toEqualTypeOf<Form<typeof spec>>());
app.post('/', upload(spec), handler, plainFunction);
app.post('/', upload(spec), (req, res, next) => plainFunction(req, res, next));
app.post('/', (req) => void expectTypeOf(req.form).toEqualTypeOf<Form | undefined>());
app.use('/', upload(spec));

express.Router().post(
  '/',
  upload({
    files: { doc: { required: true } },
    storage: diskStorage({ directory: 'uploads', filename: (_file, { request }) => request.path }),
    validate({ files }, { request }) {
      expectTypeOf(files.doc.size).toEqualTypeOf<number>();
      expectTypeOf(request).toEqualTypeOf<Request>();
    },
  }),
  (req) => {
    expectTypeOf(req.form.files.doc.location.path).toEqualTypeOf<string>();
    expectTypeOf(req.body.title).toEqualTypeOf<string | string[] | undefined>();
  },
);

app.post('/:name', async (req, res) => {
  parts(req, { idleTimeout: 5000 });
  expectTypeOf((await readForm(req, res, spec)).fields).toEqualTypeOf<Fields>();
  expectTypeOf((await readRawFile(req, res, { hash: 'md5', filename: req.params.name })).hash).toEqualTypeOf<string>();
});

const doc = { required: true } satisfies FileRule;
declare const own: Storage<{ id: number }>;

app.post(
  '/',
  upload(async (req) => ({ files: { doc: { ...doc, maxSize: req.path.length } }, storage: own })),
  (req) => void expectTypeOf(req.form.files.doc.location.id).toEqualTypeOf<number>(),
);
app.post(
  '/',
  upload(() => spec),
  (req) => void expectTypeOf(req.body.year).toEqualTypeOf<number>(),
);

const free = { files: { docs: { maxCount: 1, maxSize: '1mb' } } } as const;
const pro = { files: { docs: { maxCount: 5 } }, hash: 'md5' } as const;
app.post(
  '/',
  upload(async (req) => (req.path ? free : pro)),
  (req) => void expectTypeOf(req.form.files.docs[0].size).toEqualTypeOf<number>(),
);

upload({ validate: (_form, { request }) => void expectTypeOf(request).toEqualTypeOf<Request>() } satisfies FormSpec);
app.use(problemHandler);

const defined = defineForm({
  ...spec,
  validate({ fields, files }, { request }) {
    expectTypeOf(fields).toEqualTypeOf<Fields>();
    expectTypeOf(files.avatar.size).toEqualTypeOf<number>();
    expectTypeOf(request).toEqualTypeOf<Request>();
  },
});
app.post('/', upload(defined), (req) => void expectTypeOf(req.form.fields).toEqualTypeOf<Fields>());

const defineForUser = defineForm as DefineForm<Request & { account: number }>;
upload(defineForUser({ beforeFiles: (_fields, { request }) => void request.account.toFixed() }));

app.post(
  '/',
  upload((req) =>
    defineForm({ ...spec, limits: { files: req.path.length }, validate: ({ fields }) => void fields.year.toFixed() }),
  ),
  (req) => void expectTypeOf(req.form.fields).toEqualTypeOf<Fields>(),
);
