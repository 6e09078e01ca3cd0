import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

export const CONTENT_TYPE = 'multipart/form-data; boundary=b0undary';
export const CLOSING = '\r\n--b0undary--\r\n';
export const MIB = 1024 * 1024;

/** The start of a part, with the line end that closes the part before it. */
export function opening(name, filename = undefined, type = 'application/octet-stream') {
  const file = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: ${type}`;
  return `\r\n--b0undary\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`;
}

/** A body of `[name, value, filename?, type?]` entries. */
export function formBody(...entries) {
  const pieces = entries.flatMap(([name, value, filename, type]) => [opening(name, filename, type), value]);
  return Buffer.concat([...pieces, CLOSING].map((piece) => Buffer.from(piece)));
}

/** Listens on loopback. `close` also drops open connections. */
export async function listen(server) {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  async function close() {
    const closing = [...sockets].map((socket) => new Promise((resolve) => socket.destroy().on('close', resolve)));
    await Promise.all([...closing, new Promise((resolve) => server.close(resolve))]);
  }
  return { port, url: `http://127.0.0.1:${port}`, sockets, close };
}

/** A server that lasts for one test. A concurrent test passes its own `onTestFinished`. */
export async function serve(server, onFinished = onTestFinished) {
  const running = await listen(server);
  onFinished(running.close);
  return running;
}

export async function curl(...args) {
  const options = ['--silent', '--show-error', '--noproxy', '*', '--write-out', '\n%{http_code}'];
  const { stdout } = await promisify(execFile)('curl', [...options, ...args]).catch((error) => {
    // On an early error status, curl 7.88 ends its HTTP/2 stream short of the Content-Length, which Node answers with a
    // reset. If that comes in time, curl prints the response and then exits with 92.
    if (error.code === 92 && error.stdout.endsWith('\n413')) return error;
    throw error;
  });
  const cut = stdout.lastIndexOf('\n');
  return { status: Number(stdout.slice(cut + 1)), text: stdout.slice(0, cut) };
}

/** A response's content and its length on the wire, once all of it is in `rest`. */
function bodyAfter(head, rest) {
  if (/transfer-encoding: chunked/i.test(head)) {
    const wire = /^(?:.*?\r\n)??0\r\n\r\n/s.exec(rest)?.[0];
    return wire && { length: wire.length, content: wire.replace(/(?:^|\r\n)[\da-f]+\r\n/g, '').slice(0, -2) };
  }
  const length = Number(/content-length: (\d+)/i.exec(head)?.[1] ?? Number.NaN);
  return rest.length >= length && { length, content: rest.slice(0, length) };
}

/** An HTTP/1.1 client that sends exactly what it is told, and reads only when asked to. */
export class RawClient {
  socket: net.Socket;
  closed: Promise<unknown>;
  #received = '';

  constructor(port) {
    this.socket = net.connect({ port, host: '127.0.0.1', noDelay: true, allowHalfOpen: true });
    this.socket.on('error', () => {}).pause();
    this.closed = new Promise((resolve) => this.socket.on('close', resolve));
  }

  static head(length, headers = {}, path = '/') {
    const framing = length === undefined ? { 'transfer-encoding': 'chunked' } : { 'content-length': length };
    const lines = Object.entries({ host: 'localhost', 'content-type': CONTENT_TYPE, ...framing, ...headers });
    return `POST ${path} HTTP/1.1\r\n${lines.map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n`;
  }

  /** Resolves to false if the connection has gone. */
  write(...pieces) {
    const bytes = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
    return new Promise((resolve) => this.socket.write(bytes, (error) => resolve(!error)));
  }

  writeChunk(piece) {
    return this.write(`${Buffer.byteLength(piece).toString(16)}\r\n`, piece, '\r\n');
  }

  /** Sends the whole request before reading anything, as Python's http.client does. */
  async post(body, headers = {}, path = '/') {
    if (!(await this.write(RawClient.head(body.length, headers, path), body))) throw new Error('Could not send');
    return this.response();
  }

  async response() {
    for (;;) {
      this.#received += this.socket.read()?.toString('latin1') ?? '';
      const [head, status] = /^HTTP\/1\.1 (\d+).*?\r\n\r\n/s.exec(this.#received) ?? [];
      const body = head && bodyAfter(head, this.#received.slice(head.length));
      if (body) {
        this.#received = this.#received.slice(head.length + body.length);
        return { status: Number(status), head, text: Buffer.from(body.content, 'latin1').toString() };
      }
      if (this.socket.destroyed || this.socket.readableEnded) throw new Error(`No response: ${this.#received}`);
      await new Promise<void>((resolve) => {
        const wake = () => {
          this.socket.off('readable', wake).off('end', wake).off('close', wake);
          resolve();
        };
        this.socket.on('readable', wake).on('end', wake).on('close', wake);
      });
    }
  }
}

/** The same steps in either version of HTTP. `begin` sends the headers of a request whose body is yet to be written. */
export const PROTOCOLS = [
  {
    name: 'HTTP/1.1',
    createServer: http.createServer,
    begin(port, length = undefined, headers = {}) {
      const client = new RawClient(port);
      client.write(RawClient.head(length, headers));
      return {
        write: (piece) => (length === undefined ? client.writeChunk(piece) : client.write(piece)),
        end: () => length === undefined && client.write('0\r\n\r\n'),
        leave: () => client.socket.destroy(),
        response: () => client.response(),
      };
    },
  },
  {
    name: 'HTTP/2',
    createServer: http2.createServer,
    begin(port, length = undefined, headers = {}) {
      const session = http2.connect(`http://127.0.0.1:${port}`).on('error', () => {});
      const upload = beginHttp2(session, length, headers);
      return { ...upload, leave: () => session.destroy() };
    },
  },
];

export function beginHttp2(session, length = undefined, headers = {}) {
  const framing = length === undefined ? {} : { 'content-length': length };
  const stream = session.request({ ':method': 'POST', 'content-type': CONTENT_TYPE, ...framing, ...headers });
  const closed = new Promise((resolve) => stream.on('error', () => {}).on('close', () => resolve(false)));
  const response = new Promise((resolve) => {
    let status = 0;
    let text = '';
    stream.on('response', (head) => (status = head[':status']));
    stream.on('data', (chunk) => (text += chunk)).on('end', () => resolve({ status, text }));
  });
  return {
    stream,
    write: (piece) => Promise.race([closed, new Promise((resolve) => stream.write(piece, (error) => resolve(!error)))]),
    end: () => stream.end(),
    response: () => response,
  };
}
