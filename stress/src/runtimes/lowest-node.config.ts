import { defineConfig, type ViteUserConfigFnObject } from 'vitest/config';
import everyTest from '../../../vitest.config.ts';

// That Node is too old for Vitest's own process, so only the tests, and what they start, run on it.
process.execPath = process.env.WORKER_NODE as string;

const include = [
  'packages/{core,form,adapters/express,storage/http}/**/*.test.ts',
  'packages/compat/*/src/{multer,file-upload}.test.ts',
];
const tooNew = [
  // They use `zlib.crc32` or `ReadableStream.from`.
  'packages/form/src/{accept/accept,accept/tables,upload/upload,web/with-form}.test.ts',
  'packages/core/src/parse.test.ts',
  // They take Node's own `TextDecoder` and `formData()` to be right, and those had faults then.
  'packages/core/src/{text,encode-form-data}.test.ts',
];

const config: ViteUserConfigFnObject = defineConfig((environment) => {
  const { test, ...rest } = everyTest(environment);
  return { ...rest, test: { ...test, include, exclude: [...(test?.exclude ?? []), ...tooNew] } };
});

export default config;
