import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash, randomBytes } from 'node:crypto';
import { tracingChannel } from 'node:diagnostics_channel';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { diskStorage, MultipartError, memoryStorage, tempStorage, uploadsSettled } from '../src/index.ts';
import { CLOSING, formBody, listen, MIB, opening, RawClient } from './sockets.ts';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const BYTES = randomBytes(3 * MIB);
const LARGE = formBody(['title', 'Grüße'], ['doc', BYTES, '文書.bin']);
const SMALL = formBody(['title', 'Grüße'], ['doc', 'hello', 'a.txt']);
const TWO_FILES = formBody(['doc', BYTES, 'first'], ['extra', BYTES, 'second']);

/** To wait on, so that a body takes long enough to make way for other requests. */
const NAP = new Int32Array(new SharedArrayBuffer(4));

function gate() {
  const gate = {
    reached: false,
    open() {},
    wait() {
      gate.reached = true;
      return opened;
    },
  };
  const opened = new Promise<void>((resolve) => (gate.open = resolve));
  return gate;
}

/** `storage`, with `before` called ahead of one step of the file named 'second'. */
function intercept(storage, step, before) {
  return {
    open(...args) {
      const session = storage.open(...args);
      return {
        stage(file) {
          const staged = session.stage(file);
          const original = staged[step].bind(staged);
          if (file.filename === 'second') staged[step] = (...args) => before().then(() => original(...args));
          return staged;
        },
      };
    },
  };
}

/**
 * What every adapter must do, over real sockets.
 *
 * `createServer(app)` gives a server that is not yet listening, with these POST routes:
 * - `/step` reads `app.spec` as a route step, `/read` inside the handler. Both answer with the JSON of
 *   `app.handle(form, body)`, where `body` is the framework's place for fields.
 * - `/private` is `/step` behind a check that answers 401.
 * - `/raw` and `/parts` answer with `app.handleFile(file)` for `app.rawSpec`, and `app.handleParts(parts)`, unless
 *   the adapter is `formsOnly`.
 *
 * A web stream cannot close its connection, which `ownsSocket: false` says.
 * Each error is shown to `app.onError` and then takes the framework's own path. `isOwnRequest` recognises what hooks get.
 */
export function adapterContract(
  name,
  { createServer, isOwnRequest, routes = ['/step', '/read'], ownsSocket = true, formsOnly = false },
) {
  describe(name, () => {
    let directory = '';
    let descriptors = 0;
    let timers = vi.fn();
    let running: Awaited<ReturnType<typeof listen>> | undefined;
    let clients: RawClient[] = [];
    let errors: Error[] = [];
    let handled = 0;
    /** The files that the test means to leave. */
    let kept: string[] = [];

    const files = () => readdirSync(directory, { recursive: true }).sort();
    const openDescriptors = () => readdirSync('/dev/fd').length;
    const codes = () => errors.map((error) => error.code ?? error.message);
    const disk = () => diskStorage({ directory, filename: (file) => file.filename });

    async function describeForm(form, body) {
      const { filename, size } = form.files.doc ?? {};
      return { fields: form.fields, body, filename, size, hash: size && sha256(await form.files.doc.bytes()) };
    }

    async function start(spec = {}, overrides = {}) {
      const { handle = describeForm, rawSpec = {} } = overrides;
      const server = await createServer({
        spec: overrides.specFor ?? { files: { doc: {}, extra: {} }, storage: disk(), ...spec },
        rawSpec: { storage: disk(), ...rawSpec },
        handle(form, body) {
          handled++;
          return handle(form, body);
        },
        handleFile: async (file) => ({ size: file.size, hash: sha256(await file.bytes()) }),
        async handleParts(parts) {
          const seen = [];
          for await (const part of parts) {
            if (part.name === 'stop') break;
            seen.push(part.kind === 'field' ? part.value : sha256(await part.bytes()));
          }
          return seen;
        },
        onError: (error) => void errors.push(error),
      });
      if (overrides.around) {
        const emit = server.emit.bind(server);
        server.emit = (event, ...args) =>
          event === 'request' ? overrides.around(args[0], () => emit(event, ...args)) : emit(event, ...args);
      }
      running = await listen(server);
      return connect();
    }

    function connect() {
      clients.push(new RawClient(running.port));
      return clients.at(-1);
    }

    async function stop() {
      for (const client of clients) client.socket.destroy();
      await running?.close();
      running = undefined;
    }

    async function json(response) {
      const { status, text } = await response;
      expect(status, text).toBe(200);
      return JSON.parse(text);
    }

    // The first server of a process opens descriptors that libuv keeps.
    beforeAll(async () => {
      directory = tmpdir();
      await (await start()).post(SMALL, {}, '/nowhere');
      await stop();
    });

    beforeEach(() => {
      directory = mkdtempSync(join(tmpdir(), 'adapter-contract-'));
      descriptors = openDescriptors();
      timers = vi.spyOn(globalThis, 'setTimeout');
      [clients, errors, kept, handled] = [[], [], [], 0];
    });

    afterEach(async () => {
      try {
        await vi.waitFor(() => expect(files(), 'stray files').toEqual(kept), { timeout: 5000, interval: 5 });
        await stop();
        await vi.waitFor(
          () => {
            expect(openDescriptors(), 'stray descriptors').toBeLessThanOrEqual(descriptors);
            const pending = timers.mock.results.filter(({ value }) => value.hasRef() && !value._destroyed);
            expect(
              pending.map(({ value }) => value._idleTimeout),
              'stray timers',
            ).toEqual([]);
          },
          { timeout: 3000, interval: 5 },
        );
        expect(files(), 'stray files').toEqual(kept);
      } finally {
        await stop();
        timers.mockRestore();
        rmSync(directory, { recursive: true });
      }
    });

    describe.each(routes)('%s', (route) => {
      test('stores a form, and hands over its fields', async () => {
        const client = await start({ fields: z.object({ title: z.string().transform((text) => `${text}!`) }) });
        const fields = { title: 'Grüße!' };
        expect(await json(client.post(LARGE, {}, route))).toEqual({
          fields,
          body: route.startsWith('/step') ? fields : undefined,
          filename: '文書.bin',
          size: BYTES.length,
          hash: sha256(BYTES),
        });
        kept = ['文書.bin'];
        expect(sha256(readFileSync(join(directory, kept[0])))).toBe(sha256(BYTES));
      });

      test('reads a urlencoded body', async () => {
        const headers = { 'content-type': 'application/x-www-form-urlencoded; charset=UTF-8' };
        const { fields } = await json((await start()).post('a=1&a=2&b=%C3%A9+x', headers, route));
        expect(fields).toEqual({ a: ['1', '2'], b: 'é x' });
      });

      test("gives hooks the framework's own request", async () => {
        const filter = vi.fn((_file, { request }) => !isOwnRequest(request));
        expect((await json((await start({ filter })).post(SMALL, {}, route))).filename).toBeUndefined();
        expect(filter).toHaveBeenCalledOnce();
      });

      test('keeps a temp file for the handler, and removes it after the response', async () => {
        const handle = async (form) => [await sleep(20).then(files), sha256(await form.files.doc.bytes())];
        const client = await start({ storage: tempStorage({ directory, threshold: 1024 }) }, { handle });
        const [during, hash] = await json(client.post(LARGE, {}, route));
        expect(during).not.toEqual([]);
        expect(hash).toBe(sha256(BYTES));
      });

      test('removes temp files after a handler that throws', async () => {
        const handle = () => Promise.reject(new Error(`threw with ${files().length} file`));
        const client = await start({ storage: tempStorage({ directory, threshold: 1024 }) }, { handle });
        expect((await client.post(LARGE, {}, route)).status).toBe(500);
        expect(codes()).toEqual(['threw with 1 file']);
      });

      test('reuses a connection after successes and failures', async () => {
        const client = await start({ files: { doc: { maxSize: '1mb' } }, storage: memoryStorage() });
        const bodies = [SMALL, LARGE, SMALL, LARGE, SMALL];
        for (const body of bodies) expect((await client.post(body, {}, route)).status).toBe(body === SMALL ? 200 : 413);
      });

      test('keeps AsyncLocalStorage context in the handler', async () => {
        const context = new AsyncLocalStorage();
        const around = (req, next) => context.run(req.headers['x-id'], next);
        await start({ storage: memoryStorage() }, { around, handle: () => [context.getStore()] });
        const answers = ['a', 'b', 'c'].map((id) => json(connect().post(LARGE, { 'x-id': id }, route)));
        expect((await Promise.all(answers)).flat()).toEqual(['a', 'b', 'c']);
      });

      test.each([5, 200_000, 3 * MIB])(
        'keeps it in every hook, storage call and event, with %d bytes',
        async (size) => {
          const context = new AsyncLocalStorage();
          const seen = new Map();
          const note = (place) => void seen.set(`${place} ${context.getStore()}`, true);
          const places = ['filter', 'check', 'validate', 'onProgress'];
          const calls = ['write', 'end', 'commit', 'confirm', 'discard'];
          const events = ['start', 'end', 'asyncStart', 'asyncEnd'].map((name) => [name, () => note(`${name} event`)]);
          const subscribers = Object.fromEntries(events);
          tracingChannel('partwise.form').subscribe(subscribers);
          onTestFinished(() => tracingChannel('partwise.form').unsubscribe(subscribers));
          const noting = (names) => Object.fromEntries(names.map((name) => [name, () => note(name)]));
          const spec = {
            ...noting(places),
            storage: { open: () => ({ stage: () => noting(calls) }) },
            async *transform(source) {
              for await (const chunk of source) yield note('transform') ?? chunk;
            },
          };
          const around = (req, next) => context.run(req.headers['x-id'], next);
          const handle = () => (context.getStore() === 'a' ? {} : Promise.reject(new Error('No.')));
          const client = await start(spec, { around, handle });
          const body = formBody(['doc', BYTES.subarray(0, size), 'a']);
          for (const id of ['a', 'b']) await client.post(body, { 'x-id': id }, route);
          const all = [...places, ...calls.slice(0, 3), 'transform', ...events.map(([name]) => `${name} event`)];
          const expected = [...all.flatMap((place) => [`${place} a`, `${place} b`]), 'confirm a', 'discard b'];
          await vi.waitFor(() => expect([...seen.keys()].sort()).toEqual(expected.sort()), { interval: 5 });
        },
      );

      test("stores an upload under an app's fake timers", async () => {
        const client = await start({
          onProgress: ({ received }) => void (received < MIB && Atomics.wait(NAP, 0, 0, 3)),
        });
        timers.mockRestore();
        vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'setInterval'] });
        try {
          expect((await json(client.post(LARGE, {}, route))).size).toBe(BYTES.length);
          await uploadsSettled();
        } finally {
          vi.useRealTimers();
        }
        kept = ['文書.bin'];
      });

      const stored = `${opening('doc', 'first')}stored first`;
      const type = (value) => ({ headers: { 'content-type': value } });
      test.each([
        ['MISSING_BOUNDARY', 400, type('multipart/form-data')],
        ['INVALID_BOUNDARY', 400, type(`multipart/form-data; boundary=${'x'.repeat(300)}`)],
        ['BOUNDARY_NOT_FOUND', 400, type('multipart/form-data; boundary=other')],
        ['MALFORMED_PART', 400, { body: `${stored}\r\n--b0undary\r\nno colon\r\n\r\n${CLOSING}` }],
        ['TRUNCATED', 400, { body: stored }],
        ['INVALID_TEXT', 400, { body: formBody(['doc', 'x', 'first'], ['title', Buffer.of(0xff)]) }],
        ['UNEXPECTED_FILE', 400, { body: formBody(['doc', 'x', 'first'], ['other', 'x', 'second']) }],
        ['LIMIT_EXCEEDED', 413, { body: formBody(['doc', 'x', 'first'], ['doc', 'x', 'second']) }],
        ['LIMIT_EXCEEDED', 413, { spec: { limits: { totalSize: 10 } } }],
        ['NOT_MULTIPART', 415, { body: '{}', ...type('application/json') }],
        ['UNSUPPORTED_ENCODING', 415, { headers: { 'content-encoding': 'gzip' } }],
        ['FILE_TYPE', 415, { spec: { files: { doc: { accept: ['image/png'] } } } }],
        ['INVALID_FORM', 422, { spec: { fields: z.object({ title: z.number() }) } }],
        ['INVALID_FORM', 422, { spec: { validate: async () => [{ message: 'No.', path: [] }] } }],
      ])('answers %s with %d, and stores nothing (%#)', async (code, status, { spec, body = SMALL, headers }) => {
        expect((await (await start(spec)).post(body, headers, route)).status).toBe(status);
        expect(codes()).toEqual([code]);
        expect(errors[0]).toBeInstanceOf(MultipartError);
        expect([handled, files()]).toEqual([0, []]);
      });

      test('answers CONFLICT with 409, and leaves the existing file', async () => {
        kept = ['second'];
        writeFileSync(join(directory, 'second'), 'old');
        expect((await (await start()).post(TWO_FILES, {}, route)).status).toBe(409);
        expect(readFileSync(join(directory, 'second'), 'utf8')).toBe('old');
      });

      test.each(['write', 'end', 'commit'])('answers a storage that fails to %s with 500', async (step) => {
        const cause = new Error('broken');
        const client = await start({ storage: intercept(disk(), step, () => Promise.reject(cause)) });
        client.write(RawClient.head(TWO_FILES.length, {}, route), TWO_FILES);
        expect((await client.response()).status).toBe(500);
        expect(errors).toMatchObject([{ code: 'STORAGE_FAILED', cause }]);
      });

      async function expectAborted() {
        await vi.waitFor(() => expect(codes()).toContain('ABORTED'), 5000);
        expect([handled, files()]).toEqual([0, []]);
      }

      test('rolls back when the client leaves in a file', async () => {
        const client = await start();
        await client.write(RawClient.head(TWO_FILES.length, {}, route), TWO_FILES.subarray(0, -MIB));
        await vi.waitFor(() => expect(files()).toHaveLength(2), 5000);
        client.socket.destroy();
        await expectAborted();
      });

      test.each([
        ['a filter', (wait) => ({ filter: (file) => (file.filename === 'second' ? wait() : true) })],
        ['validate', (wait) => ({ validate: wait })],
        ['the commit', (wait) => ({ storage: intercept(disk(), 'commit', wait) })],
      ])('rolls back when the client leaves during %s', async (_, makeSpec) => {
        const pause = gate();
        const client = await start(makeSpec(pause.wait));
        const body = formBody(['doc', BYTES, 'first'], ['extra', 'small', 'second']);
        await client.write(RawClient.head(body.length, {}, route), body);
        await vi.waitFor(() => expect([pause.reached, files().length > 0]).toEqual([true, true]), 5000);
        client.socket.destroy();
        await vi.waitFor(() => expect(running.sockets.size).toBe(0));
        pause.open();
        await expectAborted();
      });

      /** Sends requests, and leaves while their handlers wait. Returns what lets them go on. */
      async function leaveHandlers(spec, bodies, handle) {
        const pause = gate();
        const client = await start(spec, { handle: (form) => pause.wait().then(() => handle(form)) });
        await client.write(...bodies.flatMap((body) => [RawClient.head(body.length, {}, route), body]));
        await vi.waitFor(() => expect(handled).toBe(bodies.length), { timeout: 10_000, interval: 5 });
        client.socket.resetAndDestroy();
        await vi.waitFor(() => expect(running.sockets.size).toBe(0), { interval: 5 });
        await sleep(10);
        return pause.open;
      }

      test.each([1, 3])('keeps temp files for %d handlers whose client has left, until they end', async (count) => {
        const texts = [];
        const storage = tempStorage({ directory, threshold: 1 });
        const goOn = await leaveHandlers({ storage }, Array(count).fill(SMALL), async (form) => {
          if (texts.push(await form.files.doc.text()) === 2) throw new Error('The second fails.');
          return {};
        });
        expect(files()).toHaveLength(count);
        goOn();
        await vi.waitFor(() => expect(texts).toEqual(Array(count).fill('hello')), { interval: 5 });
      });

      describe('the outcome', () => {
        const contents = () => files().map((name) => readFileSync(join(directory, name), 'utf8'));
        const eventually = (expected) =>
          vi.waitFor(() => expect(contents()).toEqual(expected), { timeout: 5000, interval: 5 });
        const fail = (status) => () => Promise.reject(Object.assign(new Error('No.'), { status }));

        function replacing() {
          kept = ['a.txt'];
          writeFileSync(join(directory, 'a.txt'), 'old');
          return {
            storage: diskStorage({ directory, filename: () => 'a.txt', overwrite: true }),
          };
        }

        test.each([
          [200, () => ({}), 'hello'],
          [400, fail(400), 'old'],
          [500, fail(undefined), 'old'],
        ])('an answer of %d decides', async (status, answer, expected) => {
          let seen = '';
          const handle = (form) => {
            seen = readFileSync(form.files.doc.location.path, 'utf8');
            return answer();
          };
          expect((await (await start(replacing(), { handle })).post(SMALL, {}, route)).status).toBe(status);
          expect(seen).toBe('hello');
          await eventually([expected]);
        });

        test.each([
          ['success', () => ({}), 'hello'],
          ['error', fail(undefined), 'old'],
        ])("the handler's %s decides after the client has left", async (_, answer, expected) => {
          const goOn = await leaveHandlers(replacing(), [SMALL], answer);
          expect(contents()).toEqual(['old', 'hello']);
          goOn();
          await eventually([expected]);
        });

        test('a rollback is over before the failing response arrives', async () => {
          const storage = intercept(disk(), 'discard', () => sleep(50));
          const client = await start({ storage }, { handle: fail(400) });
          for (const attempt of [1, 2]) {
            const { status } = await client.post(formBody(['doc', 'x', 'second']), {}, route);
            expect([status, handled, files()]).toEqual([400, attempt, []]);
          }
        });

        test('a rollback that hangs holds the response back for ten seconds at most', async () => {
          const pause = gate();
          const storage = intercept(disk(), 'discard', pause.wait);
          const client = await start({ storage }, { handle: fail(400) });
          const response = client.post(formBody(['doc', 'x', 'second']), {}, route);
          await vi.waitFor(() => expect(pause.reached).toBe(true), { interval: 5 });
          timers.mock.calls.findLast(([, ms]) => ms === 10_000)[0]();
          expect([(await response).status, files()]).toEqual([400, ['second']]);
          pause.open();
        });

        test.each([
          ['keep()', {}, (form) => form.keep()],
          ["keep: 'always'", { keep: 'always' }, async () => {}],
        ])('after %s, a failure leaves the new file', async (_, spec, keep) => {
          const handle = (form) => keep(form).then(fail(undefined));
          expect((await (await start({ ...replacing(), ...spec }, { handle })).post(SMALL, {}, route)).status).toBe(
            500,
          );
          await eventually(['hello']);
        });

        test.each(['on-success', 'always'])('discard() restores what was replaced under keep: %s', async (keep) => {
          const handle = (form) => form.discard().then(contents);
          expect(await json((await start({ ...replacing(), keep }, { handle })).post(SMALL, {}, route))).toEqual([
            'old',
          ]);
        });

        test('a handler that never answers keeps its stored files, and loses its temp files after five minutes', async () => {
          const rules = { doc: {}, extra: { storage: tempStorage({ directory, threshold: 1 }) } };
          const body = formBody(['doc', 'hello', 'a'], ['extra', 'temp', 'b']);
          await leaveHandlers({ ...replacing(), files: rules }, [body], () => {});
          expect(files()).toHaveLength(3);
          timers.mock.calls.find(([, ms]) => ms === 300_000)[0]();
          await eventually(['hello']);
        });
      });

      test('answers a client that trickles with 408, though a hook pauses it', async () => {
        const client = await start({ idleTimeout: 100, onProgress: () => sleep(1), storage: memoryStorage() });
        await client.write(RawClient.head(LARGE.length, {}, route), opening('doc', 'a'));
        const trickle = setInterval(() => client.write('x'), 30);
        expect((await client.response().finally(() => clearInterval(trickle))).status).toBe(408);
        expect(codes()).toEqual(['TIMEOUT']);
      });

      test('never reaches the handler after a hook that throws nothing', async () => {
        const client = await start({ validate: () => Promise.reject() });
        client.write(RawClient.head(SMALL.length, {}, route), SMALL);
        expect((await client.response()).status).toBe(500);
        expect(handled).toBe(0);
      });

      test('answers a silent client with 408', async () => {
        const client = await start({ idleTimeout: 100 });
        await client.write(RawClient.head(LARGE.length, {}, route), LARGE.subarray(0, 2 * MIB));
        const { status, head } = await client.response();
        expect([status, /: close/.test(head)]).toEqual([408, ownsSocket]);
        expect(codes()).toEqual(['TIMEOUT']);
      });

      test('does not count a slow hook as silence', async () => {
        const client = await start({ idleTimeout: 200, filter: () => sleep(400), storage: memoryStorage() });
        expect((await json(client.post(LARGE, {}, route))).size).toBe(BYTES.length);
      });

      test.each([
        [false, 500, ['BODY_CONSUMED']],
        [true, 200, []],
      ])('with a body already read and req.rawBody %s, answers %d', async (keep, status, expected) => {
        function around(req, next) {
          const chunks = [];
          req.on('data', (chunk) => chunks.push(chunk));
          req.on('end', () => {
            if (keep) req.rawBody = Buffer.concat(chunks);
            next();
          });
        }
        const client = await start({ storage: memoryStorage() }, { around });
        expect((await client.post(LARGE, {}, route)).status).toBe(status);
        expect(codes()).toEqual(expected);
      });

      test('uploadsSettled() waits for the rollback of a form whose client has left', async () => {
        const client = await start({ storage: intercept(disk(), 'discard', () => sleep(50)) });
        await client.write(RawClient.head(TWO_FILES.length, {}, route), TWO_FILES.subarray(0, -MIB));
        await vi.waitFor(() => expect(files()).toHaveLength(2), 5000);
        const settled = uploadsSettled();
        client.socket.destroy();
        await settled;
        expect(files()).toEqual([]);
      });

      test.each([
        ['kept', {}, () => ({}), { files: 1 }],
        ['rolled-back', {}, () => Promise.reject(new Error('No.')), { files: 1 }],
        ['failed', { fields: z.object({ title: z.number() }) }, () => ({}), { error: { code: 'INVALID_FORM' } }],
      ])('publishes a form that is %s on the tracing channel', async (outcome, spec, handle, facts) => {
        const events = [];
        const names = ['start', 'end', 'error', 'asyncStart', 'asyncEnd'];
        const subscribers = Object.fromEntries(names.map((name) => [name, (trace) => events.push([name, trace])]));
        const channel = tracingChannel('partwise.form');
        channel.subscribe(subscribers);
        onTestFinished(() => channel.unsubscribe(subscribers));
        await (await start({ storage: memoryStorage(), ...spec }, { handle })).post(SMALL, {}, route);
        const expected = names.filter((name) => name !== 'error' || outcome === 'failed');
        await vi.waitFor(() => expect(events.map(([name]) => name)).toEqual(expected), { interval: 5 });
        const [trace, ...others] = new Set(events.map(([, trace]) => trace));
        expect([isOwnRequest(trace.request), others.length]).toEqual([true, 0]);
        expect({ ...trace, request: undefined }).toMatchObject({ outcome, bytes: SMALL.length, ...facts });
      });

      test('refuses a Content-Length over the limit without waiting for the body', async () => {
        const client = await start();
        await client.write(RawClient.head(2 ** 40, {}, route));
        expect((await client.response()).status).toBe(413);
      });
    });

    for (const route of routes.filter((route) => route.startsWith('/step'))) {
      test(`${route} takes a spec for each request from a function`, async () => {
        const plans = [{ maxSize: 5 }, { maxSize: 4 }, { maxSise: 5 }];
        async function specFor(request) {
          await sleep(5);
          if (!isOwnRequest(request) || plans.length === 0) throw Object.assign(new Error('No plan.'), { status: 403 });
          return { files: { doc: plans.shift() }, storage: memoryStorage() };
        }
        const client = await start({}, { specFor });
        for (const status of [200, 413, 500, 403]) expect((await client.post(SMALL, {}, route)).status).toBe(status);
        expect(codes()).toEqual(['LIMIT_EXCEEDED', expect.stringContaining('maxSise'), 'No plan.']);
      });
    }

    test.each([
      ['/private', 401],
      ['/nowhere', 404],
    ])('%s answers %d and reads nothing', async (route, status) => {
      const onProgress = vi.fn();
      expect((await (await start({ onProgress })).post(SMALL, {}, route)).status).toBe(status);
      expect(onProgress).not.toHaveBeenCalled();
    });

    if (formsOnly) return;

    test('stores a raw file', async () => {
      const client = await start({}, { rawSpec: { filename: 'raw.bin', maxSize: BYTES.length } });
      const headers = { 'content-type': 'application/octet-stream' };
      expect(await json(client.post(BYTES, headers, '/raw'))).toEqual({ size: BYTES.length, hash: sha256(BYTES) });
      kept = ['raw.bin'];
    });

    test('refuses a raw file that grows past its limit', async () => {
      const client = await start({}, { rawSpec: { maxSize: '2mb' } });
      await client.write(RawClient.head(undefined, { 'content-type': 'application/octet-stream' }, '/raw'));
      client.writeChunk(BYTES);
      expect((await client.response()).status).toBe(413);
    });

    test('streams parts', async () => {
      expect(await json((await start()).post(LARGE, {}, '/parts'))).toEqual(['Grüße', sha256(BYTES)]);
    });

    test('answers after a break out of the parts, and after an error in them', async () => {
      const client = await start();
      const body = formBody(['a', 'first'], ['stop', BYTES, 'ignored']);
      client.write(RawClient.head(body.length, {}, '/parts'), body);
      expect(await json(client.response())).toEqual(['first']);
      expect((await client.post(opening('a'), {}, '/parts')).status).toBe(400);
    });
  });
}
