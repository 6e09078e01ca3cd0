import { expectTypeOf } from 'vitest';
import { type Fields, spec } from '../../node/test/typed-spec.ts';
import { defineForm, type Form, Upload } from './index.ts';

expectTypeOf(Upload(spec)).toEqualTypeOf<MethodDecorator>();
expectTypeOf<Form<typeof spec>['fields']>().toEqualTypeOf<Fields>();

Upload({
  files: { doc: { required: true } },
  keep: 'on-success',
  filter: (_file, { request }) => request.user !== undefined,
  validate: ({ files }) => void expectTypeOf(files.doc.size).toEqualTypeOf<number>(),
});

// @ts-expect-error: it is a number
Upload({ idleTimeout: '5s' });

Upload(async (request) => ({ files: { doc: { maxSize: request.user.plan.maxSize } } }));

const defined = defineForm({
  ...spec,
  validate({ fields, files }, { request }) {
    expectTypeOf(fields).toEqualTypeOf<Fields>();
    expectTypeOf(files.avatar.size).toEqualTypeOf<number>();
    expectTypeOf(request).toBeAny();
  },
});
Upload(defined);
