import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  beginHttp2,
  CLOSING,
  CONTENT_TYPE,
  curl,
  formBody,
  MIB,
  opening,
  PROTOCOLS,
  RawClient,
  serve,
} from '../test/sockets.ts';
import { parts } from './index.ts';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const SMALL = formBody(['title', 'Grüße'], ['doc', 'hello', 'a.txt']);
const SMALL_RESULT = `title=Grüße a.txt=${sha256('hello')}`;

async function summarize(req, options = undefined) {
  const lines = [];
  for await (const part of parts(req, options)) {
    if (part.kind === 'field') lines.push(`${part.name}=${part.value}`);
    else {
      const hash = createHash('sha256');
      for await (const bytes of part) hash.update(bytes);
      lines.push(`${part.filename}=${hash.digest('hex')}`);
    }
  }
  return lines.join(' ');
}

/** A handler that answers with what `read` returns, or with the code of its error. It keeps both in `outcomes`. */
function answering(read = (req, _res) => summarize(req)) {
  const handler = async (req, res) => {
    handler.requests++;
    const outcome = await read(req, res).catch((error) => error);
    handler.outcomes.push(outcome);
    if (res.writableEnded) return;
    res.statusCode = outcome.status ?? 200;
    res.end(outcome.code ?? String(outcome));
  };
  handler.requests = 0;
  handler.outcomes = [];
  handler.codes = () => handler.outcomes.map((outcome) => outcome.code ?? outcome);
  return handler;
}

const withOptions = (options) => answering((req) => summarize(req, options));

const directory = mkdtempSync(join(tmpdir(), 'parts-test-'));
const LARGE = randomBytes(20 * MIB);
const LARGE_PATH = join(directory, 'large.bin');
writeFileSync(LARGE_PATH, LARGE);
afterAll(() => rmSync(directory, { recursive: true }));

describe.each(PROTOCOLS)('$name', ({ name, createServer, begin }) => {
  const curlFlag = name === 'HTTP/2' ? '--http2-prior-knowledge' : '--http1.1';

  async function post(handler, body = SMALL, headers = {}) {
    const { port } = await serve(createServer(handler));
    const upload = begin(port, body.length, headers);
    await upload.write(body);
    upload.end();
    return upload.response();
  }

  test('reads a body of no stated length, a byte at a time', async () => {
    const upload = begin((await serve(createServer(answering()))).port);
    for (const byte of SMALL) await upload.write(Buffer.of(byte));
    upload.end();
    expect(await upload.response()).toMatchObject({ status: 200, text: SMALL_RESULT });
  });

  test('reads a large file from curl', async () => {
    const { url } = await serve(createServer(answering()));
    const { text } = await curl(curlFlag, '-F', 'title=été', '-F', `doc=@${LARGE_PATH}`, url);
    expect(text).toBe(`title=été large.bin=${sha256(LARGE)}`);
  });

  test('curl gets the answer to a file that is too large', async () => {
    const { url } = await serve(createServer(withOptions({ limits: { fileSize: '1mb' } })));
    expect(await curl(curlFlag, '-F', `doc=@${LARGE_PATH}`, url)).toEqual({ status: 413, text: 'LIMIT_EXCEEDED' });
  });

  test.each([
    ['a wait', () => sleep(30)],
    ['a pause', (req) => req.pause()],
    ['a listener that only watches', (req) => req.on('data', () => {})],
  ])('reads after %s', async (_, before) => {
    const handler = answering(async (req) => {
      const result = before(req);
      if (result instanceof Promise) await result;
      return summarize(req);
    });
    expect((await post(handler)).text).toBe(SMALL_RESULT);
  });

  test('an empty body is an empty form, even once it has ended', async () => {
    const handler = answering(async (req) => {
      await once(req.resume(), 'end');
      return `[${await summarize(req)}]`;
    });
    expect((await post(handler, Buffer.alloc(0))).text).toBe('[]');
  });

  test('a consumer that stalls holds the client back, and is not timed out', async () => {
    let release = () => {};
    const released = new Promise((resolve) => (release = resolve));
    const handler = answering(async (req) => {
      let size = 0;
      for await (const part of parts(req, { idleTimeout: 200 })) {
        await released;
        for await (const bytes of part) size += bytes.length;
      }
      return size;
    });
    const { port, sockets } = await serve(createServer(handler));
    const upload = begin(port);
    const sent = upload.write(formBody(['doc', LARGE, 'a'])).then(upload.end);
    await sleep(500);
    expect([...sockets][0].bytesRead).toBeLessThan(MIB / 2);
    release();
    await sent;
    expect((await upload.response()).text).toBe(String(LARGE.length));
  });

  test('silence counts only from when the consumer asks for more', async () => {
    const handler = answering(async (req) => {
      for await (const _ of parts(req, { idleTimeout: 300 })) await sleep(600);
      return 'read';
    });
    const upload = begin((await serve(createServer(handler))).port);
    await sleep(30);
    await upload.write(`${opening('doc', 'a')}start`);
    await sleep(650);
    await upload.write(CLOSING);
    upload.end();
    expect((await upload.response()).text).toBe('read');
  });

  test('a slow client that keeps sending is not timed out', async () => {
    const upload = begin((await serve(createServer(withOptions({ idleTimeout: 400 })))).port);
    await upload.write(opening('a'));
    for (let count = 0; count < 12; count++) await sleep(50).then(() => upload.write('x'));
    await upload.write(CLOSING);
    upload.end();
    expect((await upload.response()).text).toBe(`a=${'x'.repeat(12)}`);
  });

  test('a blocked event loop is not taken for silence', async () => {
    const handler = withOptions({ idleTimeout: 200 });
    const upload = begin((await serve(createServer(handler))).port, SMALL.length);
    await vi.waitFor(() => expect(handler.requests).toBe(1), { interval: 5 });
    await new Promise(setImmediate);
    upload.write(SMALL);
    upload.end();
    // HTTP/2 writes in the next turn's immediates.
    await new Promise(setImmediate);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
    expect((await upload.response()).text).toBe(SMALL_RESULT);
  });

  const STAGES = [
    ['before the body', ''],
    ['in a header', opening('doc', 'a').slice(0, 30)],
    ['in a file', `${opening('doc', 'a')}some`],
    ['after the closing delimiter', SMALL],
  ];

  test.each(STAGES)('a client that goes silent %s is TIMEOUT, and is told so', async (_, sent) => {
    const upload = begin((await serve(createServer(withOptions({ idleTimeout: 50 })))).port);
    if (sent) await upload.write(sent);
    expect(await upload.response()).toMatchObject({ status: 408, text: 'TIMEOUT' });
  });

  test.each(STAGES)('a client that leaves %s is ABORTED', async (_, sent) => {
    const handler = withOptions({ idleTimeout: Infinity });
    const upload = begin((await serve(createServer(handler))).port);
    if (sent) await upload.write(sent);
    await vi.waitFor(() => expect(handler.requests).toBe(1));
    upload.leave();
    await vi.waitFor(() => expect(handler.codes()).toEqual(['ABORTED']));
  });

  test('a client that left before reading began is ABORTED', async () => {
    const handler = answering(async (req) => {
      upload.leave();
      await new Promise((resolve) => req.on('close', resolve));
      return summarize(req);
    });
    const upload = begin((await serve(createServer(handler))).port);
    await vi.waitFor(() => expect(handler.codes()).toEqual(['ABORTED']));
  });

  test('reading can go on after an early response', async () => {
    const handler = answering((req, res) => {
      res.end('accepted');
      return summarize(req);
    });
    const upload = begin((await serve(createServer(handler))).port);
    await upload.response();
    await upload.write(SMALL);
    upload.end();
    await vi.waitFor(() => expect(handler.outcomes).toEqual([SMALL_RESULT]));
  });

  test('a client that leaves after an early response is ABORTED', async () => {
    const handler = answering((req, res) => {
      res.end('accepted');
      return summarize(req);
    });
    const upload = begin((await serve(createServer(handler))).port);
    await upload.response();
    upload.leave();
    await vi.waitFor(() => expect(handler.codes()).toEqual(['ABORTED']));
  });

  test('a Content-Length over the limit is refused before any of the body comes', async () => {
    const handler = withOptions({ limits: { totalSize: SMALL.length } });
    const upload = begin((await serve(createServer(handler))).port, SMALL.length + 1);
    expect((await upload.response()).status).toBe(413);
    expect(handler.outcomes[0].limit).toBe('totalSize');
    expect((await post(handler)).status).toBe(200);
  });

  test.each([
    [{ 'content-encoding': 'gzip' }, 415, 'UNSUPPORTED_ENCODING'],
    [{ 'content-encoding': 'Identity' }, 200, SMALL_RESULT],
    [{ 'content-type': 'application/json' }, 415, 'NOT_MULTIPART'],
    [{ 'content-type': 'multipart/form-data' }, 400, 'MISSING_BOUNDARY'],
  ])('%j gives %d', async (headers, status, text) => {
    expect(await post(answering(), SMALL, headers)).toMatchObject({ status, text });
  });

  test.each([[{ boundary: 'b0undary' }], [{ contentType: CONTENT_TYPE }]])(
    '%j stands in for the header',
    async (options) => {
      expect((await post(withOptions(options), SMALL, { 'content-type': 'text/plain' })).text).toBe(SMALL_RESULT);
    },
  );

  test.each([
    ['read', (req) => buffer(req)],
    ['begun', (req) => once(req, 'readable').then(() => req.read(5))],
    ['decoded', (req) => req.setEncoding('utf8')],
    ['claimed', (req) => req.on('readable', () => {})],
    ['parsed', (req) => summarize(req)],
    ['kept as text', async (req) => (req.rawBody = String(await buffer(req)))],
  ])('a body already %s is BODY_CONSUMED', async (_, before) => {
    const handler = answering(async (req) => {
      await before(req);
      return summarize(req);
    });
    expect(await post(handler)).toMatchObject({ status: 500, text: 'BODY_CONSUMED' });
  });

  test('a body already read is taken from req.rawBody', async () => {
    const handler = answering(async (req) => {
      req.rawBody = await buffer(req);
      return summarize(req);
    });
    expect((await post(handler)).text).toBe(SMALL_RESULT);
  });

  test('a signal ends a wait for the client, who gets the response', async () => {
    const upload = begin((await serve(createServer(withOptions({ signal: AbortSignal.timeout(100) })))).port);
    await upload.write(opening('doc', 'a'));
    expect((await upload.response()).text).toBe('ABORTED');
  });

  test('AsyncLocalStorage context survives chunks and errors', async () => {
    const storage = new AsyncLocalStorage();
    const handler = answering((req) =>
      storage.run(req.headers['x-id'], async () => {
        const seen = new Set();
        try {
          for await (const part of parts(req, { limits: { fileSize: MIB } })) {
            for await (const _ of part) seen.add(storage.getStore());
          }
        } catch (error) {
          return `${[...seen]} ${error.code} ${storage.getStore()}`;
        }
      }),
    );
    const body = formBody(['doc', LARGE.subarray(0, 2 * MIB), 'a']);
    const responses = await Promise.all(['a', 'b'].map((id) => post(handler, body, { 'x-id': id })));
    expect(responses.map(({ text }) => text)).toEqual(['a LIMIT_EXCEEDED a', 'b LIMIT_EXCEEDED b']);
  });

  test('a body cut at any offset is an error, never a hang', async () => {
    const handler = answering();
    const { port } = await serve(createServer(handler));
    for (let length = 3; length < SMALL.length - 2; length += 3) {
      const upload = begin(port, length);
      await upload.write(SMALL.subarray(0, length));
      upload.end();
      expect((await upload.response()).status).toBe(400);
      upload.leave();
    }
  });
});

describe('HTTP/1.1 connections', () => {
  const LARGE_FORM = formBody(['doc', LARGE, 'a']);
  const breaking = () =>
    answering(async (req) => {
      for await (const part of parts(req)) return part.name;
    });

  test('fetch gets its answers', async () => {
    const { url } = await serve(http.createServer(withOptions({ limits: { fileSize: '1mb' } })));
    for (const [bytes, text] of [
      [LARGE, 'LIMIT_EXCEEDED'],
      ['hello', `文書.txt=${sha256('hello')}`],
    ]) {
      const body = new FormData();
      body.set('doc', new Blob([bytes]), '文書.txt');
      expect(await (await fetch(url, { method: 'POST', body })).text()).toBe(text);
    }
  });

  test('a request with no Content-Type is NOT_MULTIPART', async () => {
    const { url } = await serve(http.createServer(answering()));
    expect(await (await fetch(url)).text()).toBe('NOT_MULTIPART');
  });

  test.each([
    ['a break', breaking, 'doc', 'title'],
    ['a file over its limit', () => withOptions({ limits: { fileSize: 99 } }), 'LIMIT_EXCEEDED', SMALL_RESULT],
    ['a length over the limit', () => withOptions({ limits: { totalSize: 999 } }), 'LIMIT_EXCEEDED', SMALL_RESULT],
  ])(
    'after %s, a client that reads last gets the response and keeps its connection',
    async (_, make, first, second) => {
      const { port, sockets } = await serve(http.createServer(make()));
      const client = new RawClient(port);
      expect((await client.post(SMALL)).text).toBe(second);
      const [socket] = sockets;
      const listeners = socket.listenerCount('close');
      expect((await client.post(LARGE_FORM)).text).toBe(first);
      expect((await client.post(SMALL)).text).toBe(second);
      expect(socket.listenerCount('close')).toBe(listeners);
    },
  );

  test('a client that sent Connection: close gets the response, and then the close', async () => {
    const { port, sockets } = await serve(http.createServer(breaking()));
    expect((await new RawClient(port).post(LARGE_FORM, { connection: 'close' })).text).toBe('doc');
    await vi.waitFor(() => expect(sockets.size).toBe(0));
  });

  test('pipelined requests are answered in order', async () => {
    const client = new RawClient((await serve(http.createServer(withOptions({ limits: { fileSize: 99 } })))).port);
    await client.write(...[SMALL, LARGE_FORM, SMALL].flatMap((body) => [RawClient.head(body.length), body]));
    for (const status of [200, 413, 200]) expect((await client.response()).status).toBe(status);
  });

  test('a body that Node discarded after the response is BODY_CONSUMED, not an empty form', async () => {
    const handler = answering(async (req, res) => {
      await once(res.end('early'), 'finish');
      return summarize(req);
    });
    const upload = PROTOCOLS[0].begin((await serve(http.createServer(handler))).port);
    await upload.response();
    await upload.write(SMALL);
    upload.end();
    await vi.waitFor(() => expect(handler.codes()).toEqual(['BODY_CONSUMED']));
  });

  test('broken chunk framing is ABORTED', async () => {
    const handler = answering();
    await new RawClient((await serve(http.createServer(handler))).port).write(RawClient.head(), 'nonsense\r\n');
    await vi.waitFor(() => expect(handler.codes()).toEqual(['ABORTED']));
  });

  test("Node's requestTimeout is a TIMEOUT that names it", async () => {
    const handler = answering();
    const server = http.createServer({ requestTimeout: 100, connectionsCheckingInterval: 20 }, handler);
    await new RawClient((await serve(server)).port).write(RawClient.head(999));
    await vi.waitFor(() => expect(handler.codes()).toEqual(['TIMEOUT']));
    expect(handler.outcomes[0].message).toContain('server.requestTimeout');
  });

  test('a body that comes with its headers needs no timer', async () => {
    const client = new RawClient((await serve(http.createServer(answering()))).port);
    const spy = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => spy.mockRestore());
    const idleTimers = () => spy.mock.calls.filter(([, delay]) => delay === 60_000).length;
    await client.post(SMALL);
    expect(idleTimers()).toBe(0);
    await client.post(LARGE_FORM);
    expect(idleTimers()).toBe(1);
  });
});

test('a cancelled HTTP/2 stream is ABORTED, and its session serves the next', async () => {
  const handler = answering();
  const session = http2.connect((await serve(http2.createServer(handler))).url).on('error', () => {});
  const cancelled = beginHttp2(session);
  await cancelled.write(SMALL);
  cancelled.stream.destroy();
  await vi.waitFor(() => expect(handler.codes()).toEqual(['ABORTED']));
  const next = beginHttp2(session);
  next.stream.end(SMALL);
  expect((await next.response()).text).toBe(SMALL_RESULT);
});

describe.concurrent('past the drain budget', () => {
  const PIECE = LARGE.subarray(0, MIB);

  /** Sends a file that never ends, until the server has closed the request. */
  async function overrun(protocol, onFinished, { piece, pause = 0, delay = 0, length = undefined }) {
    let closed = false;
    const handler = answering(async (req) => {
      (req.stream ?? req.socket).on('close', () => (closed = true));
      await summarize(req, { limits: { fileSize: 1 } }).finally(() => sleep(delay));
    });
    const { port, sockets } = await serve(protocol.createServer(handler), onFinished);
    const upload = protocol.begin(port, length);
    const response = upload.response();
    await upload.write(`${opening('doc', 'a')}too long`);
    await vi.waitFor(() => expect(sockets.size).toBe(1));
    const [socket] = sockets;
    let bytesRead = 0;
    (async () => {
      for (let count = 0; count < 3000 && !closed && (await upload.write(piece)); count++) {
        bytesRead = socket.bytesRead || bytesRead;
        await sleep(pause);
      }
    })();
    await vi.waitFor(() => expect(closed).toBe(true), 50_000);
    return { ...(await response), bytesRead };
  }

  describe.each(PROTOCOLS)('$name', (protocol) => {
    test('a slow client is answered, then cut off', async ({ onTestFinished }) => {
      expect((await overrun(protocol, onTestFinished, { piece: 'x', pause: 100 })).status).toBe(413);
    });

    test('a client that reads nothing until it has sent all, slowly, hears the answer', async ({ onTestFinished }) => {
      const handler = answering((req) => summarize(req, { limits: { fileSize: 1 } }));
      const upload = protocol.begin((await serve(protocol.createServer(handler), onTestFinished)).port);
      await upload.write(opening('doc', 'a'));
      for (let count = 0; count < 110; count++) expect(await sleep(100).then(() => upload.write(PIECE))).toBe(true);
      upload.end();
      expect((await upload.response()).status).toBe(413);
    });

    test('the close waits for a slow handler', async ({ onTestFinished }) => {
      expect((await overrun(protocol, onTestFinished, { piece: PIECE, delay: 3000, length: 3072 * MIB })).status).toBe(
        413,
      );
    });
  });

  test('a fast client is answered, then cut off', async ({ onTestFinished }) => {
    const { status, bytesRead } = await overrun(PROTOCOLS[0], onTestFinished, { piece: PIECE });
    expect(status).toBe(413);
    expect(Math.round(bytesRead / MIB / 256)).toBe(8);
  });

  test('a length beyond it is answered with Connection: close', async ({ onTestFinished }) => {
    const { head } = await overrun(PROTOCOLS[0], onTestFinished, { piece: PIECE, length: 3072 * MIB });
    expect(head).toMatch(/^HTTP\/1.1 413.*Connection: close/s);
  });
});

test.each([
  [{ idleTimout: 1 }, /no option "idleTimout"/],
  [{ idleTimeout: 0 }, /idleTimeout must be/],
  [{ idleTimeout: '5s' }, /idleTimeout must be/],
  [{ limits: { fileSize: 'big' } }, /limits.fileSize must be/],
  [null, /must be an object/],
])('the options %j are a TypeError at the call', (options, message) => {
  expect(() => parts(new http.IncomingMessage(null), options)).toThrow(message);
});

test('a web Request is a TypeError', () => {
  expect(() => parts(new Request('http://127.0.0.1/'))).toThrow(/^req must be a request of node:http/);
});
