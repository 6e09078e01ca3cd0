import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { pushedForm } from '../../test/pushed-body.ts';
import { encode, failure, field, file, never, noise, PNG, post, sha256, spyStorage } from '../../test/requests.ts';
import { diskStorage, MultipartError, memoryStorage, readForm, tempStorage } from '../index.ts';

const read = (parts, spec, options?) => readForm(post(parts, options), { storage: memoryStorage(), ...spec });
const abc = ['a', 'b', 'c'].map((name) => file('f', name, name));
const list = { f: { maxCount: 9 } };

describe('file rules', () => {
  test('a stored file has its metadata, and nothing else in JSON', async () => {
    const spec = { files: { f: { accept: ['image/*'] }, none: {}, empty: { maxCount: 1 } }, hash: 'sha256' };
    const form = await read([file('f', 'trip/é.png', PNG, 'image/png'), field('a', '1')], spec);
    expect(JSON.parse(JSON.stringify(form))).toEqual({
      fields: { a: '1' },
      files: {
        empty: [],
        f: {
          name: 'f',
          filename: 'é.png',
          rawFilename: 'trip/é.png',
          mediaType: 'image/png',
          headers: { 'content-disposition': 'form-data; name="f"; filename="trip/é.png"', 'content-type': 'image/png' },
          detectedType: 'image/png',
          acceptedType: 'image/png',
          extension: '.png',
          size: PNG.length,
          hash: sha256(PNG),
          location: {},
        },
      },
    });
  });

  test.each([
    [{}, abc, { code: 'UNEXPECTED_FILE', field: 'f', filename: 'a' }],
    [{ g: {} }, [file('f', '', 'x')], { code: 'UNEXPECTED_FILE' }],
    [{ g: {} }, [file('toString', 'a', 'x')], { code: 'UNEXPECTED_FILE' }],
    [{ '*': {} }, [file('__proto__', 'a', 'x')], { code: 'UNEXPECTED_FILE' }],
    [{ f: {} }, abc, { code: 'LIMIT_EXCEEDED', limit: 'maxCount', filename: 'b' }],
    [{ f: { maxCount: 2 } }, abc, { code: 'LIMIT_EXCEEDED', limit: 'maxCount', filename: 'c' }],
    [
      { f: { maxSize: '1kb' } },
      [file('f', 'a', noise(1025))],
      { code: 'LIMIT_EXCEEDED', limit: 'maxSize', field: 'f' },
    ],
    [
      { f: { minSize: 2, maxCount: 2 } },
      [file('f', 'a', '12'), abc[0]],
      { code: 'INVALID_FORM', issues: [{ path: ['f', 1] }] },
    ],
    [{ f: { required: true } }, [file('f', '', '')], { code: 'INVALID_FORM', issues: [{ path: ['f'] }] }],
    [{ '*': { required: true }, f: {} }, [abc[0]], { code: 'INVALID_FORM', issues: [{ path: [] }] }],
  ])('%j refuses case %#', async (files, parts, error) => {
    expect(await failure(read(parts, { files }))).toMatchObject(error);
  });

  test('sizes and counts are inclusive', async () => {
    const form = await read(abc, { files: { f: { maxCount: 3, minSize: 1, maxSize: 1 } } });
    expect(form.files.f).toHaveLength(3);
  });

  test('a file that is too large is refused as it arrives', async () => {
    const body = post([file('f', 'a', noise(100_000))], { chunkSize: 1000 });
    await failure(readForm(body, { files: { f: { maxSize: 2000 } } }));
    expect(body.state.sent).toBe(3000);
  });

  test('an input left empty is no file, declared or not; an empty file with a name is one', async () => {
    const parts = [
      file('f', '', ''),
      field('f', ''),
      file('f', 'empty.txt', ''),
      file('other', '', ''),
      field('f', 'text'),
    ];
    const form = await read(parts, { files: list });
    expect(form.files.f).toMatchObject([
      { filename: 'empty.txt', size: 0 },
      { filename: undefined, size: 4 },
    ]);
    expect(form.fields).toEqual({});
  });

  test("'*' is the rule of each other name, and brackets reach a list's rule", async () => {
    const parts = [
      file('x', '1', '1'),
      file('y', '2', '2'),
      file('f[]', '3', '3'),
      file('f[1]', '4', '4'),
      field('z', '5'),
    ];
    const form = await read(parts, { files: { '*': { required: true }, ...list } });
    expect(form.files).toMatchObject({
      x: { filename: '1' },
      y: { filename: '2' },
      f: [{ name: 'f[]' }, { name: 'f[1]' }],
    });
    expect(form.fields).toEqual({ z: '5' });
  });
});

describe('hooks', () => {
  test('filter sees only the fields so far, and a skipped file meets no rule', async () => {
    const seen: unknown[] = [];
    const filter = async ({ filename }, { fields, request }) => {
      await sleep(1);
      seen.push([filename, { ...fields }, request.method]);
      return filename !== 'skip';
    };
    const parts = [
      field('a', '1'),
      file('f', 'skip', 'too long'),
      field('b', '2'),
      file('f', 'keep', 'x'),
      field('c', '3'),
    ];
    const form = await read(parts, { files: { f: { maxSize: 1 } }, filter });
    expect(seen).toEqual([
      ['skip', { a: '1' }, 'POST'],
      ['keep', { a: '1', b: '2' }, 'POST'],
    ]);
    expect(form.files.f.filename).toBe('keep');
  });

  test("validate sees the schema's output and the files, before any commit", async () => {
    const storage = spyStorage();
    const validate = vi.fn(async ({ fields, files }, context) => {
      expect([fields, context.fields, files.f.size]).toEqual([{ n: 1 }, { n: 1 }, 1]);
      expect(storage.calls).toEqual(['write a', 'end a']);
      return [];
    });
    await read([abc[0], field('n', '1')], {
      fields: z.object({ n: z.coerce.number() }),
      files: { f: {} },
      storage,
      validate,
    });
    expect(validate).toHaveBeenCalledOnce();
  });

  test('validate refuses with its issues, and false is not taken for consent', async () => {
    const issues = [{ message: 'Taken.', path: ['title'] }];
    expect(await failure(read([], { validate: () => issues }))).toMatchObject({ code: 'INVALID_FORM', issues });
    await expect(read([], { validate: () => false })).rejects.toThrow(TypeError);
  });

  describe.each(['filter', 'validate', 'onProgress', 'transform'])('%s', (hook) => {
    const own = new Error('Forbidden');
    const raise = () => {
      throw own;
    };

    test.each([raise, () => Promise.reject(own)])('fails the form with its own error', async (fails) => {
      expect(await failure(read(abc, { files: list, [hook]: fails }))).toBe(own);
    });

    test('is not waited for once the client has left, and learns of it', async () => {
      const client = new AbortController();
      let signal: AbortSignal | undefined;
      const stuck = (...args) => {
        signal = args.at(-1).signal;
        setImmediate(() => client.abort());
        return never();
      };
      const error = await failure(read(abc, { files: list, [hook]: stuck }, { signal: client.signal }));
      expect(error.code).toBe('ABORTED');
      expect(signal?.reason).toBe(error);
    });
  });

  test('a filter that answers after the client has left stages nothing', async () => {
    const client = new AbortController();
    const storage = spyStorage();
    let answer: unknown;
    const filter = () => {
      client.abort();
      return new Promise((resolve) => (answer = resolve));
    };
    await failure(read(abc, { files: list, storage, filter }, { signal: client.signal }));
    answer(true);
    await sleep(1);
    expect(storage.calls).toEqual([]);
  });

  test('onProgress gets the bytes so far, the total and the current file', async () => {
    const body = encode([field('a', 'x'.repeat(100)), file('f', 'f.bin', noise(200)), field('b', 'x'.repeat(150))]);
    const seen: unknown[] = [];
    const options = { chunkSize: 100, headers: { 'content-length': `${body.length}` } };
    await read(body, { files: list, onProgress: (progress) => seen.push(progress) }, options);
    expect(seen.map(({ received }) => received)).toEqual([100, 200, 300, 400, 500, 600, 700, body.length]);
    expect(seen.every(({ total }) => total === body.length)).toBe(true);
    expect(seen.map(({ file }) => file?.filename ?? '-').join(' ')).toBe('- - f.bin f.bin f.bin - - -');
  });
});

describe('the transaction', () => {
  const failOn = (filename) => (_, each) => {
    if (each.filename === filename) throw new Error(`no ${filename}`);
    return { key: each.filename };
  };

  test('stages all, commits all, then confirms all', async () => {
    const storage = spyStorage();
    const form = await read(abc.slice(0, 2), { files: list, storage });
    expect(storage.calls.join()).toBe('write a,end a,write b,end b,commit a,commit b,confirm a,confirm b');
    expect(form.files.f[1].location).toEqual({ key: 'b' });
    expect(form.files.f[1].bytes).toBeUndefined();
  });

  test.each([
    ['write', 'write b,discard b,discard a'],
    ['end', 'end b,discard b,discard a'],
    ['commit', 'commit a,commit b,discard c,discard b,discard a'],
  ])('a failing %s discards every file, the last first', async (method, ending) => {
    const storage = spyStorage({ [method]: failOn('b') });
    const error = await failure(read(abc, { files: list, storage }));
    expect(error).toMatchObject({ code: 'STORAGE_FAILED', filename: 'b', cause: { message: 'no b' } });
    expect(storage.calls.join().slice(-ending.length)).toBe(ending);
  });

  test('a failing rollback goes on, and reports what remains', async () => {
    const storage = spyStorage({ commit: failOn('c'), discard: failOn('b') });
    const error = await failure(read(abc, { files: list, storage }));
    expect(error).toMatchObject({ code: 'STORAGE_FAILED', cause: { filename: 'c' } });
    expect(error.leftovers).toEqual([{ field: 'f', filename: 'b', location: { key: 'b' }, error: new Error('no b') }]);
    expect(storage.calls.at(-1)).toBe('discard a');
  });

  test('a failing confirm is a warning, since the files are stored', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const form = await read(abc, { files: list, storage: spyStorage({ confirm: failOn('a') }) });
    expect(form.files.f).toHaveLength(3);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'STORAGE_FAILED' }));
    warn.mockRestore();
  });

  test.each(['write', 'end', 'commit'])('an abort during %s waits for that call, then discards', async (method) => {
    const client = new AbortController();
    const storage = spyStorage({
      async [method]() {
        client.abort();
        await sleep(5);
        storage.calls.push('settled');
      },
    });
    const error = await failure(read([abc[0]], { files: list, storage }, { signal: client.signal }));
    expect(error.code).toBe('ABORTED');
    expect(storage.calls.slice(-3)).toEqual([`${method} a`, 'settled', 'discard a']);
  });

  test('a slow storage holds the client back', async () => {
    const body = post([file('f', 'a', noise(50_000))], { chunkSize: 1000 });
    let written = 0;
    let ahead = 0;
    const write = async (bytes) => {
      await sleep(0);
      ahead = Math.max(ahead, body.state.sent - written);
      written += bytes.length;
    };
    await readForm(body, { files: list, storage: spyStorage({ write }) });
    expect(written).toBe(50_000);
    expect(ahead).toBeLessThan(1200);
  });
});

describe('a host', () => {
  test('may send chunks and the end while it is paused', async () => {
    const [pause, resume] = [vi.fn(), vi.fn()];
    const spec = { files: list, storage: memoryStorage(), filter: async () => true };
    const { events, form } = pushedForm(spec, { pause, resume });
    for (const byte of encode(abc)) events.onData(Uint8Array.of(byte));
    events.onEnd();
    expect(await Promise.all((await form).files.f.map((each) => each.text()))).toEqual(['a', 'b', 'c']);
    expect([pause.mock.calls.length, resume.mock.calls.length]).toEqual([1, 0]);
  });

  test('that reports a lost client after the commit changes nothing', async () => {
    const storage = spyStorage();
    const onClose = vi.fn();
    const { events, form } = pushedForm({ files: list, storage }, { onClose });
    events.onData(encode(abc));
    events.onEnd();
    onClose.mock.calls[0][0](() => new Error('late'));
    await form;
    expect(storage.calls.at(-1)).toBe('commit c');
  });

  test.each([
    ['none', 0, 'BODY_CONSUMED'],
    ['some', Infinity, 'TRUNCATED'],
  ])('that ends a body with %s of its promised bytes fails the form', async (_, size, code) => {
    const { events, form } = pushedForm({ files: list }, { length: 9000 });
    events.onData(encode(abc).subarray(0, size));
    events.onEnd();
    expect((await failure(form)).code).toBe(code);
  });
});

test('no result depends on where the chunks split', async () => {
  const data = fc.oneof(
    fc.uint8Array({ maxLength: 60 }),
    fc.constantFrom(PNG, '\r\n--TestBoundar', Buffer.concat([PNG, noise(4200)])),
  );
  const part = fc.oneof(
    fc.tuple(fc.constantFrom('a', 'a[]', 'b[c]'), fc.string()).map(([name, value]) => field(name, value)),
    fc
      .tuple(fc.constantFrom('f', 'f', 'image', 'x'), fc.constantFrom('', 'a.png', 'skip'), data)
      .map((args) => file(...args)),
  );
  const spec = {
    nested: true,
    hash: 'md5',
    files: { f: { maxCount: 3, maxSize: 100 }, image: { accept: ['image/png'], maxSize: 4200 } },
    limits: { parts: 5, totalSize: 5000 },
    filter: async ({ filename }) => filename !== 'skip',
  };
  const outcome = (parts, chunkSize) => read(parts, spec, { chunkSize }).then(JSON.stringify, (error) => error.message);
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 7 }),
    fc.integer({ min: 1, max: 200 }),
    async (parts, size) => {
      expect(await outcome(parts, size)).toBe(await outcome(parts, Infinity));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

describe('options', () => {
  test.each([
    [null, /spec must be an object/],
    [{ file: {} }, /no option "file"/],
    [{ files: ['a'] }, /rules by name/],
    [{ files: { a: true } }, /spec.files.a must be an object/],
    [{ files: { a: { maxsize: 1 } } }, /no option "maxsize"/],
    [{ files: { a: { maxSize: '5 megs' } } }, /spec.files.a.maxSize/],
    [{ files: { a: { maxCount: 1.5 } } }, /maxCount/],
    [{ files: { a: { minSize: 2, maxSize: 1 } } }, /minSize/],
    [{ files: { a: { accept: 'image/png' } } }, /accept/],
    [{ files: { a: { accept: ['png'] } } }, /accept/],
    [{ files: { a: { accept: ['.png,.jpg'] } } }, /accept/],
    [{ files: { a: {} }, json: ['a'] }, /both/],
    [{ fields: { title: z.string() } }, /Standard Schema/],
    [{ nested: 'dots' }, /spec.nested must be a boolean or/],
    [{ nested: { dot: true } }, /no option "dot"/],
    [{ fallbackCharset: 'ansi' }, /fallbackCharset/],
    [{ json: 'a' }, /spec.json/],
    [{ hash: 'sha257' }, /spec.hash/],
    [{ charset: 'utf-9' }, /charset/],
    [{ storage: { _handleFile() {} } }, /spec.storage/],
    [{ limits: { filesize: 1 } }, /no option "filesize"/],
  ])('the spec %j is a TypeError, and the body stays unread', async (spec, message) => {
    const body = post(abc);
    const error = await failure(readForm(body, spec));
    expect(error).toBeInstanceOf(TypeError);
    expect(error).not.toBeInstanceOf(MultipartError);
    expect(error.message).toMatch(message);
    expect(body.bodyUsed).toBe(false);
  });

  test.each([
    [diskStorage, {}],
    [diskStorage, { destination: 'x' }],
    [diskStorage, { directory: 'x', filename: 'a' }],
    [tempStorage, { threshold: 'big' }],
    [memoryStorage, { limit: 1 }],
  ])('%o refuses %j', (create, options) => {
    expect(() => create(options)).toThrow(TypeError);
  });
});
