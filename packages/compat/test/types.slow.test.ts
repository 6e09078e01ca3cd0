import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { typeErrors } from '../../adapters/node/test/type-errors.ts';

describe.each(['busboy', 'multer', 'express-fileupload'])('code written for @types/%s compiles', (name) => {
  const path = (relative) => join(import.meta.dirname, '..', name, relative);
  const usage = path('test/usage.ts');

  test('against that package', async () => expect(await typeErrors([usage])).toBe(''));

  test.each(['mts', 'cts'])('against the built index.d.%s', async (extension) => {
    // Listed as a file too: a path that leads nowhere would fall back on the @types package.
    const types = path(`dist/index.d.${extension}`);
    expect(await typeErrors([usage, types], { [name]: [types] })).toBe('');
  });
});
