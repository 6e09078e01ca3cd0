import { readFileSync, statSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import original from 'express-fileupload';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  chunkSizes,
  cutShort,
  joined,
  limits,
  partLists,
  rarely,
  runs,
  sentFilenames,
} from '../../busboy/test/generators.ts';
import { temporaryDirectory } from '../../test/disk.ts';
import { encode, field, file, split } from '../../test/forms.ts';
import { plainRequest } from '../../test/plain-request.ts';
import facade from './index.ts';

// No name goes through another's value, which can crash the original.
const names = fc.constantFrom(
  'a',
  'b',
  '',
  'c[0]',
  'c[2]',
  'c[40]',
  'd.e',
  'd[f][0].g',
  'toString',
  'h[__proto__][i]',
  'c.push',
);
const bodies = partLists(names).map(encode);
const options = fc.record(
  {
    // The original cuts a long field without a sign.
    limits: limits.map(({ fieldSize, ...others }) => others),
    abortOnLimit: fc.boolean(),
    responseOnLimit: fc.constantFrom('', 'Too large'),
    parseNested: fc.boolean(),
    preservePath: fc.boolean(),
    defParamCharset: fc.constant('utf8'),
    hashAlgorithm: fc.constant('sha256'),
    tempFilePermissions: fc.constant(0o600),
  },
  { requiredKeys: [] },
);

const withoutTempNames = (text) => text.replace(/tmp-\d+-\d+/g, 'tmp');

function describeFile(_key, value) {
  if (!value?.tempFilePath) return value;
  return { ...value, stored: readFileSync(value.tempFilePath, 'latin1'), mode: statSync(value.tempFilePath).mode };
}

/** The answer, the error, or what the route gets. */
function observe(fileUpload, options, req) {
  return new Promise((resolve) => {
    const head = [];
    const res = {
      headersSent: false,
      writeHead(...args) {
        head.push(args);
        res.headersSent = true;
      },
      end: (text) => resolve({ head, text }),
    };
    fileUpload(options)(req, res, (error) => {
      const form = withoutTempNames(JSON.stringify({ body: req.body, files: req.files }, describeFile));
      // When a file is cut short, the original calls next() before it calls next(error).
      if (error) resolve({ error: error.message });
      else setImmediate(resolve, { form });
    });
  });
}

function comparing(extra = {}) {
  return async (options, body, sizes) => {
    const run = (fileUpload) => observe(fileUpload, { ...options, ...extra }, plainRequest(split(body, sizes)));
    expect(await run(facade)).toEqual(await run(original));
  };
}

test('whole forms in memory', () => fc.assert(fc.asyncProperty(options, bodies, chunkSizes, comparing()), runs(500)));

test('whole forms in temp files', () => {
  const compare = comparing({ useTempFiles: true, tempFileDir: temporaryDirectory() });
  return fc.assert(fc.asyncProperty(options, bodies, chunkSizes, compare), runs(150));
});

test('forms cut short', () =>
  fc.assert(fc.asyncProperty(options, cutShort(bodies), chunkSizes, comparing()), runs(300)));

test('filenames', () => {
  const naming = fc.record({
    uriDecodeFileNames: fc.boolean(),
    safeFileNames: fc.constantFrom(false, true, /[$a]/g, /\./),
    preserveExtension: fc.constantFrom(undefined, false, true, 0, 1, 4, -2, '2', 'yes'),
  });
  const filenames = fc.oneof(sentFilenames, joined(['x'.repeat(126), '.', 'ab', '%41'], 6));
  const bodies = filenames.map((name) => encode([file('a', name, 'data')]));
  return fc.assert(fc.asyncProperty(naming, bodies, fc.constant([Infinity]), comparing()), runs(600));
});

test('which requests are read', () => {
  const isRead = (fileUpload, request) => {
    const req = Object.assign(plainRequest([]), request);
    try {
      fileUpload()(req, {}, () => {});
    } catch {
      // Both throw for a Content-Type that they take on but cannot parse.
    }
    return req.files === null;
  };
  const types = fc
    .tuple(
      fc.constantFrom('multipart/form-data', 'MULTIPART/', 'text/plain'),
      joined([';', ' ', '; boundary=', 'x', '"', '~', '\\'], 5),
    )
    .map((texts) => texts.join(''));
  const requests = fc.record({
    method: rarely(fc.constantFrom('GET', 'DELETE', 'PATCH', 'TRACE'), fc.constant('POST')),
    headers: fc.record(
      { 'content-type': types, 'content-length': fc.constantFrom('0', '5', '9') },
      { requiredKeys: [] },
    ),
  });
  fc.assert(
    fc.property(requests, (request) => isRead(facade, request) === isRead(original, request)),
    runs(3000),
  );
});

test.each([false, true])('the debug log, with useTempFiles %s', async (useTempFiles) => {
  const tempFileDir = temporaryDirectory();
  const logOf = async (fileUpload) => {
    const lines = [];
    const logger = { log: (line) => lines.push(withoutTempNames(line)) };
    const options = { debug: true, logger, useTempFiles, tempFileDir, limits: { fileSize: 5 } };
    const req = plainRequest([encode([field('a'), file('b', 'b.png', '123'), file('c', 'c.png', '1234567')])]);
    await Promise.all([observe(fileUpload, options, req), finished(req)]);
    await observe(fileUpload, options, plainRequest([], { 'content-type': 'text/plain' }));
    await req.files.b.mv(`${tempFileDir}/moved`);
    return lines;
  };
  const expected = await logOf(original);
  expect(expected.length).toBeGreaterThan(10);
  expect(await logOf(facade)).toEqual(expected);
});

test.each([
  [{ hashAlgorithm: 'none' }, "Hashing algorithm 'none' is not supported by this system's OpenSSL version"],
  [{ tempFilePermissions: 0o400 }, 'File permissions should be between 600 and 777, but are 400'],
])('the options %o', (options, message) => {
  for (const fileUpload of [original, facade]) expect(() => fileUpload(options)).toThrow(new Error(message));
});
