import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FormBody } from '../bodies/form-body.ts';
import { KiB, MiB } from '../units.ts';
import { connectOverTls } from './tls.ts';

/** How a client sends. */
export interface Link {
  connections: number;
  tls?: boolean;
  /** For each connection. Without it, as fast as the server reads. */
  bytesPerSecond?: number;
  /** The answer that each request must get. 204 by default. */
  status?: number;
}

const PACED_WRITE = 64 * KiB;

/** A request as the writes that send it. */
export function requestBytes({ contentType, pieces, length }: FormBody): Buffer[] {
  const head = `POST / HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: ${contentType}\r\nContent-Length: ${length}\r\n\r\n`;
  const writes = [Buffer.from(head), ...pieces];
  return length < MiB ? [Buffer.concat(writes)] : writes;
}

async function writePaced(socket: Socket, request: Buffer[], bytesPerSecond: number): Promise<void> {
  let due = performance.now();
  for (const bytes of request) {
    for (let start = 0; start < bytes.length && socket.writable; start += PACED_WRITE) {
      const piece = bytes.subarray(start, start + PACED_WRITE);
      await new Promise((resolve) => socket.write(piece, resolve));
      // A client that was held up does not make up for it: its network is no faster than before.
      due = Math.max(due + (1000 * piece.length) / bytesPerSecond, performance.now());
      await sleep(due - performance.now());
    }
  }
}

/** Gives the milliseconds that its requests have taken in all, each from its first byte to its answer. */
async function useConnection(socket: Socket, next: () => Buffer[] | undefined, link: Link): Promise<number> {
  const start = performance.now();
  const incoming: AsyncIterator<string> = socket.setNoDelay().setEncoding('latin1')[Symbol.asyncIterator]();
  // Errors are read from `incoming`, which only listens once it is first asked.
  socket.on('error', () => {});
  for (let request = next(); request; request = next()) {
    if (link.bytesPerSecond) await writePaced(socket, request, link.bytesPerSecond);
    else for (const bytes of request) socket.write(bytes);
    let response = '';
    while (!response.includes('\r\n\r\n')) {
      const { value, done } = await incoming.next();
      if (done) throw new Error('the server closed the connection');
      response += value;
    }
    if (!response.startsWith(`HTTP/1.1 ${link.status ?? 204}`))
      throw new Error(`the server answered ${response.split('\r\n')[0]}`);
  }
  return performance.now() - start;
}

/**
 * Sends each request `passes` times over keep-alive connections. It writes to bare sockets because node:http's client
 * is slower than the servers, which would then sleep between requests. Gives a request's mean wait, in seconds.
 */
export async function upload(
  port: number,
  requests: Buffer[][],
  { passes, seconds, ...link }: Link & { passes: number; seconds: number },
): Promise<number> {
  const count = passes * requests.length;
  let sent = 0;
  const next = () => (sent < count ? requests[sent++ % requests.length] : undefined);
  const open: (address: { host: string; port: number }) => Socket = link.tls ? connectOverTls : connect;
  const sockets = Array.from({ length: Math.min(count, link.connections) }, () => open({ host: '127.0.0.1', port }));
  const timer = setTimeout(() => {
    for (const socket of sockets) socket.destroy(new Error(`too slow: no result in ${seconds} s`));
  }, seconds * 1000);
  try {
    const waits = await Promise.all(sockets.map((socket) => useConnection(socket, next, link)));
    return waits.reduce((sum, ms) => sum + ms) / 1000 / count;
  } finally {
    clearTimeout(timer);
    for (const socket of sockets) socket.destroy();
  }
}
