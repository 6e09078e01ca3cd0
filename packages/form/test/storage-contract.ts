import { describe, expect, test, vi } from 'vitest';
import {
  type FormContext,
  type ReceivedFile,
  readForm,
  readRawFile,
  type Storage,
  type StoredFile,
} from '../src/index.ts';
import { holdForm } from './held-form.ts';
import { encode, failure, field, file, never, noise, post, request, sha256, spyStorage } from './requests.ts';

/** An empty store, made anew for each test. Release it with vitest's `onTestFinished`. */
export interface StoreUnderTest {
  /** A storage on this store. It is given options only if the contract's `names` is set. */
  storage(options?: {
    name?: (file: ReceivedFile, context: FormContext) => string | Promise<string>;
    overwrite?: boolean;
    dedupe?: boolean;
  }): Storage;
  /** The bytes at a location, fetched from the store itself. */
  read(location: unknown, file: StoredFile): Uint8Array | Promise<Uint8Array>;
  /** One entry for everything that the store holds: files, staging files, backups, unfinished uploads. */
  list(): unknown[] | Promise<unknown[]>;
}

export interface ContractOptions {
  /** The app chooses each file's name, and one that is taken is `CONFLICT`. */
  names?: boolean;
  /** The name's hook runs at the commit, and so sees the hash and all fields. */
  namesAtCommit?: boolean;
  /** `overwrite` replaces a file, and a rollback restores it. */
  overwrite?: boolean;
  /** `dedupe` takes a name that holds the same bytes for a success. */
  dedupe?: boolean;
  /** Files last only as long as the request. */
  temporary?: boolean;
  /** Sizes at the edges of the storage's buffers. The largest should take several of them. */
  sizes?: number[];
}

/** What every storage must do, by itself and behind an app's wrapper. Call it at the top level of a test file. */
export function storageContract(
  title: string,
  createStore: () => StoreUnderTest | Promise<StoreUnderTest>,
  options: ContractOptions = {},
): void {
  async function createWrapped(): Promise<StoreUnderTest> {
    const store = await createStore();
    return { ...store, storage: (given) => wrap(store.storage(given)) };
  }
  contract(title, createStore, options);
  contract(`a wrapper of ${title}`, createWrapped, { ...options, sizes: [70_000] });
}

/** A wrapper with an `open`, a `stage` and methods of its own, that passes every member on. */
function wrap(storage: Storage): Storage {
  const passOn = (staged) =>
    new Proxy(
      {},
      { get: (_, key) => (typeof staged[key] === 'function' ? (...args) => staged[key](...args) : staged[key]) },
    );
  return {
    open(...args) {
      const session = storage.open(...args);
      return { stage: (file) => passOn(session.stage(file)) };
    },
  };
}

function contract(
  title: string,
  createStore: () => StoreUnderTest | Promise<StoreUnderTest>,
  {
    names = false,
    namesAtCommit = false,
    overwrite = false,
    dedupe = false,
    temporary = false,
    sizes = [2 ** 20, 2 ** 20 + 1, 3_500_000],
  }: ContractOptions = {},
): void {
  const large = noise(Math.max(...sizes));
  const files = { f: { maxCount: 50 } };
  const two = [file('f', 'a.bin', 'first'), file('f', 'b.bin', large)];
  const refusing = () => spyStorage({ commit: () => Promise.reject(new Error('refused')) });
  const byFilename = { name: (each) => each.filename };
  const text = async (store, stored) => Buffer.from(await store.read(stored.location, stored)).toString();

  describe(`${title} keeps the storage contract`, () => {
    test.each([0, 1, ...sizes])('stores %d bytes exactly', async (size) => {
      const store = await createStore();
      const data = noise(size);
      const spec = { files: { f: {} }, storage: store.storage(), hash: 'sha256' };
      await using form = await readForm(post([file('f', 'a.bin', data)], { chunkSize: 50_001 }), spec);
      const stored = form.files.f;
      expect(stored).toMatchObject({ size, hash: sha256(data) });
      expect(sha256(await store.read(stored.location, stored))).toBe(sha256(data));
    });

    test('keeps many files of one name apart, whatever that name holds', async () => {
      const store = await createStore();
      const contents = Array.from({ length: 12 }, (_, index) => `file ${index}`);
      const parts = contents.map((data) => file('f', "résumé 報告 #1?&+'%41;.txt", data));
      await using form = await readForm(post(parts, { chunkSize: 7 }), { files, storage: store.storage() });
      expect(await Promise.all(form.files.f.map((stored) => text(store, stored)))).toEqual(contents);
    });

    test('serves forms at the same time, of which one fails', async () => {
      const store = await createStore();
      const storage = store.storage();
      const send = (data, required) =>
        readForm(post([file('f', 'a', data)]), { files: { f: {}, g: { required } }, storage });
      const [first, , third] = await Promise.all([send('1', false), failure(send('2', true)), send('3', false)]);
      expect([await text(store, first.files.f), await text(store, third.files.f)]).toEqual(['1', '3']);
      await Promise.all([first.dispose(), third.dispose()]);
    });

    test('takes a raw file, and the files of form.save', async () => {
      const store = await createStore();
      await using raw = await readRawFile(request('raw'), { storage: store.storage() });
      expect(await text(store, raw)).toBe('raw');
      await using form = await readForm(post(two), { files });
      const saved = await form.save(store.storage());
      expect(await text(store, saved.f[0])).toBe('first');
      expect(sha256(await store.read(saved.f[1].location, saved.f[1]))).toBe(sha256(large));
    });

    test.each([
      ['the body is cut short', 'TRUNCATED', () => post(encode(two).subarray(0, -100)), {}],
      ['a file is too large', 'LIMIT_EXCEEDED', () => post(two), { limits: { fileSize: large.length - 1 } }],
      ['a later file is unexpected', 'UNEXPECTED_FILE', () => post([...two, file('x', 'x', 'x')]), {}],
      ['the form is invalid', 'INVALID_FORM', () => post(two), { validate: () => [{ message: 'No.', path: [] }] }],
      [
        'another storage fails after its commits',
        'STORAGE_FAILED',
        () => post([...two, file('g', 'g', 'g')]),
        { files: { ...files, g: { storage: refusing() } } },
      ],
    ])('leaves nothing when %s', async (_, code, makeRequest, spec) => {
      const store = await createStore();
      const error = await failure(readForm(makeRequest(), { files, storage: store.storage(), ...spec }));
      expect(error.code).toBe(code);
      expect(error.leftovers).toBeUndefined();
      expect(await store.list()).toEqual([]);
    });

    test('leaves nothing when the client leaves in a file', async () => {
      const store = await createStore();
      const client = new AbortController();
      const body = post(two, { stallAt: large.length, signal: client.signal });
      const outcome = failure(readForm(body, { files, storage: store.storage() }));
      await vi.waitFor(() => expect(body.state.sent).toBe(large.length), { timeout: 30_000, interval: 5 });
      client.abort();
      expect((await outcome).code).toBe('ABORTED');
      expect(await store.list()).toEqual([]);
    });

    test('leaves nothing when the client leaves as the commit starts', async () => {
      const store = await createStore();
      const client = new AbortController();
      const validate = () => void setImmediate(() => client.abort());
      const waiting = spyStorage({
        commit: (_, __, { signal }) =>
          signal.aborted || new Promise((resolve) => signal.addEventListener('abort', resolve)),
      });
      const body = post([...two, file('g', 'g', 'g')], { signal: client.signal });
      const spec = { files: { ...files, g: { storage: waiting } }, storage: store.storage(), validate };
      expect((await failure(readForm(body, spec))).code).toBe('ABORTED');
      expect(await store.list()).toEqual([]);
    });

    test.runIf(names)('leaves an existing file untouched, and rolls the rest back', async () => {
      const store = await createStore();
      const spec = { files, storage: store.storage(byFilename) };
      const first = await readForm(post([file('f', 'taken', 'old')]), spec);
      const before = await store.list();
      const error = await failure(readForm(post([file('f', 'free', 'new'), file('f', 'taken', 'new')]), spec));
      expect(error).toMatchObject({ code: 'CONFLICT', status: 409, field: 'f', filename: 'taken' });
      expect(await text(store, first.files.f[0])).toBe('old');
      expect(await store.list()).toEqual(before);
    });

    test.runIf(names)('refuses a form that uses one name twice', async () => {
      const store = await createStore();
      const storage = store.storage(overwrite ? { ...byFilename, overwrite } : byFilename);
      const error = await failure(readForm(post([file('f', 'a', '1'), file('f', 'a', '2')]), { files, storage }));
      expect(error.code).toBe('CONFLICT');
      expect(await store.list()).toEqual([]);
    });

    test.runIf(names)("refuses an added file that has the name of one of the form's own", async () => {
      const store = await createStore();
      const storage = store.storage(overwrite ? { ...byFilename, overwrite } : byFilename);
      const { form, answer } = await holdForm([file('f', 'a', 'own')], { files, storage });
      expect((await failure(form.add('x', { body: Buffer.from('added'), filename: 'a' }))).code).toBe('CONFLICT');
      await answer(200);
      expect(await text(store, form.files.f[0])).toBe('own');
    });

    test.runIf(names)('frees the names of a save that has failed', async () => {
      const store = await createStore();
      const storage = store.storage(overwrite ? { ...byFilename, overwrite } : byFilename);
      await using form = await readForm(post([file('f', 'a', '1'), file('f', 'a', '2')]), { files });
      expect((await failure(form.save(storage))).code).toBe('CONFLICT');
      expect(await text(store, await form.add('x', { body: form.files.f[1] }, storage))).toBe('2');
    });

    test('rolls saved and added files back with their form', async () => {
      const store = await createStore();
      const storage = store.storage();
      const { form, answer } = await holdForm(two, { files });
      await Promise.all([form.save(storage), form.add('x', { body: Buffer.from('added') }, storage)]);
      expect(await answer(500)).toBeUndefined();
      expect(await store.list()).toEqual([]);
    });

    test.runIf(dedupe)('with dedupe, a form whose second file is refused leaves not even its first', async () => {
      const store = await createStore();
      const spec = { files, storage: store.storage({ ...byFilename, dedupe }) };
      await readForm(post([file('f', 'taken', 'old')]), spec);
      const before = await store.list();
      const error = await failure(readForm(post([file('f', 'free', 'new'), file('f', 'taken', 'new')]), spec));
      expect([error.code, await store.list()]).toEqual(['CONFLICT', before]);
    });

    test.runIf(names)('stops waiting for a name when the client leaves', async () => {
      const store = await createStore();
      const client = new AbortController();
      const name = () => {
        client.abort();
        return never();
      };
      const outcome = readForm(post(two, { signal: client.signal }), { files, storage: store.storage({ name }) });
      expect((await failure(outcome)).code).toBe('ABORTED');
      expect(await store.list()).toEqual([]);
    });

    test.runIf(namesAtCommit)('names a file by the request, its hash and later fields', async () => {
      const store = await createStore();
      const name = async ({ hash }, { request, fields }) => `${request.method}-${fields.id}-${hash}`;
      const spec = { files, storage: store.storage({ name }), hash: 'sha256' };
      const form = await readForm(post([file('f', 'a', 'x'), field('id', '7')]), spec);
      expect(JSON.stringify(form.files.f[0].location)).toContain(`POST-7-${sha256('x')}`);
    });

    test.runIf(overwrite)('overwrites when asked, and restores on a rollback', async () => {
      const store = await createStore();
      const spec = {
        files: { f: {}, g: { storage: refusing() } },
        storage: store.storage({ ...byFilename, overwrite }),
      };
      const first = await readForm(post([file('f', 'a', 'old')]), spec);
      const { length } = await store.list();
      await failure(readForm(post([file('f', 'a', 'lost'), file('g', 'g', 'g')]), spec));
      expect(await text(store, first.files.f)).toBe('old');
      expect(await store.list()).toHaveLength(length);
      const second = await readForm(post([file('f', 'a', 'new')]), spec);
      expect(await text(store, second.files.f)).toBe('new');
      expect(await store.list()).toHaveLength(length);
    });

    test("discard removes a form's files and a raw file, twice over, and no other form's", async () => {
      const store = await createStore();
      const storage = store.storage();
      await using other = await readForm(post([file('f', 'a.bin', 'other')]), { files, storage });
      const before = await store.list();
      const form = await readForm(post(two), { files, storage });
      const raw = await readRawFile(request('raw'), { storage });
      await Promise.all([form.discard(), form.discard(), raw.discard()]);
      await raw.discard();
      expect(await store.list()).toEqual(before);
      expect(await text(store, other.files.f[0])).toBe('other');
    });

    test('has the files stored for the handler, whose answer decides', async () => {
      const store = await createStore();
      const spec = { files, storage: store.storage() };
      const refused = await holdForm(two, spec);
      expect(await text(store, refused.form.files.f[0])).toBe('first');
      expect(await refused.answer(400)).toBeUndefined();
      expect(await store.list()).toEqual([]);
      const taken = await holdForm([file('f', 'a.bin', 'kept')], spec);
      expect(await taken.answer(303)).toBeUndefined();
      if (temporary) expect(await store.list()).toEqual([]);
      else expect(await text(store, taken.form.files.f[0])).toBe('kept');
    });

    test.runIf(overwrite)("a handler's failure, or its discard, restores what the form replaced", async () => {
      const store = await createStore();
      const spec = { files, storage: store.storage({ ...byFilename, overwrite }) };
      const first = await readForm(post([file('f', 'a', 'old')]), spec);
      const { length } = await store.list();
      const failing = await holdForm([file('f', 'a', 'new'), file('f', 'b', 'new')], spec);
      expect(await text(store, failing.form.files.f[0])).toBe('new');
      expect(await failing.answer(500)).toBeUndefined();
      const discarding = await holdForm([file('f', 'a', 'new')], spec);
      await discarding.form.discard();
      expect(await discarding.answer(200)).toBeUndefined();
      expect(await text(store, first.files.f[0])).toBe('old');
      expect(await store.list()).toHaveLength(length);
    });

    test.runIf(overwrite).each(['later', 'first'])(
      'neither a rollback nor a discard undoes a later write of %j that has succeeded',
      async (data) => {
        const store = await createStore();
        const spec = { files, storage: store.storage({ ...byFilename, overwrite }) };
        const confirmed = await readForm(post([file('f', 'a', 'first')]), spec);
        const held = await holdForm([file('f', 'a', 'first')], spec);
        const later = await readForm(post([file('f', 'a', data)]), spec);
        await held.answer(500);
        // Where it cannot tell the two writes apart, it says so.
        await confirmed.discard().catch((error) => expect(error.leftovers).toHaveLength(1));
        expect(await text(store, later.files.f[0])).toBe(data);
      },
    );

    test.runIf(dedupe).each([5, large.length])('dedupe shares %d equal bytes, and refuses others', async (size) => {
      const store = await createStore();
      const spec = { files, storage: store.storage({ ...byFilename, dedupe }) };
      const send = (...seeds) => readForm(post(seeds.map((seed) => file('f', 'a', noise(size, seed)))), spec);
      const forms = await Promise.all([send(1), send(1)]);
      const before = await store.list();
      forms.push(await send(1, 1));
      expect((await failure(send(2))).code).toBe('CONFLICT');
      for (const stored of forms.flatMap((form) => form.files.f)) {
        expect(sha256(await store.read(stored.location, stored))).toBe(sha256(noise(size)));
      }
      expect(await store.list()).toEqual(before);
    });

    test.runIf(dedupe)(
      'with dedupe, a published file outlives its form, and a refused form publishes none',
      async () => {
        const store = await createStore();
        const spec = { files, storage: store.storage({ ...byFilename, dedupe }) };
        const parts = [file('f', 'a', 'shared')];
        await failure(readForm(post(parts), { ...spec, validate: () => [{ message: 'No.', path: [] }] }));
        expect(await store.list()).toEqual([]);
        const publisher = await holdForm(parts, spec);
        const relying = await readForm(post(parts), spec);
        await publisher.answer(500);
        await (await readForm(post(parts), spec)).discard();
        expect(await text(store, relying.files.f[0])).toBe('shared');
      },
    );
  });
}
