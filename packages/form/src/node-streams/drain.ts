import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import type { Socket } from 'node:net';
import { DISCARD_BYTES, DiscardBudget, release as free, lend } from '@partwise/core/internal';
import { isCutOff, isHttp2, type NodeRequest } from './node-request.ts';
import { watchChunks } from './own-chunks.ts';

/** Closing on unread bytes resets the connection, which can erase a response that the client has yet to read. */
const LINGER_MS = 1000;

/** What carries one request: a socket in HTTP/1, a stream in HTTP/2. */
interface Channel {
  readonly events: NodeJS.EventEmitter;
  /** Tells the client, if there is still time, to send no other request this way. */
  announceClose(): void;
  afterResponse(callback: () => void): void;
  close(): void;
  /** Hands the channel back to Node. */
  release(): void;
}

function http1Channel(req: IncomingMessage): Channel {
  // Node has no public way from a request to its response.
  const socket: Socket & { _httpMessage?: ServerResponse | null } = req.socket;
  const { destroySoon } = socket;
  // Node calls this after a `Connection: close` response. While the client is sending, close only our half.
  socket.destroySoon = () => socket.end();
  // Express's final handler holds its response back until the request looks read, which this one may never be.
  req.complete = true;
  req.readable = false;
  return {
    events: socket,
    announceClose() {
      const res = socket._httpMessage;
      if (res?.req === req) res.shouldKeepAlive = false;
    },
    afterResponse: function afterResponse(callback) {
      // The responses to pipelined requests take the socket in turn, and ours is the last.
      if (socket._httpMessage) socket._httpMessage.once('finish', () => afterResponse(callback));
      else callback();
    },
    close: () => socket.destroy(),
    release() {
      socket.destroySoon = destroySoon;
      if (socket.writableEnded) socket.destroySoon();
    },
  };
}

function http2Channel(req: Http2ServerRequest): Channel {
  const { stream } = req;
  return {
    events: stream,
    announceClose() {},
    afterResponse(callback) {
      if (stream.writableFinished) callback();
      else stream.once('finish', callback);
    },
    close() {
      // NO_ERROR asks the client to stop sending and keep the response (RFC 9113, section 8.1).
      stream.close();
      // Node frees a stream only once it has been read to its end.
      req.resume();
    },
    release() {},
  };
}

/**
 * Discards the rest of a body, because many clients read no response until they have sent it all. A body that ends
 * within the budget leaves its connection usable; otherwise that is closed, once the response has been sent.
 *
 * @param remaining The bytes still to come, if known.
 * @param silent The client has stopped sending, so there is nothing to wait for.
 */
export function drain(req: NodeRequest, remaining: number | undefined, silent: boolean): void {
  if (req.readableEnded || isCutOff(req)) return;
  req.resume();
  // Test doubles of a request may have no real socket.
  if (req.complete || !req.socket?.writable) return;

  const channel = isHttp2(req) ? http2Channel(req) : http1Channel(req);
  const budget = new DiscardBudget(giveUp);
  let timer: NodeJS.Timeout | undefined;
  let released = false;
  const isOurs = watchChunks(req);

  function discard(chunk: Uint8Array): void {
    const { length } = chunk;
    if (isOurs(chunk)) {
      lend(chunk);
      free(chunk);
    }
    budget.spend(length);
  }

  function giveUp(): void {
    budget.close();
    req.off('data', discard).pause();
    channel.announceClose();
    channel.afterResponse(() => {
      if (!released) timer = setTimeout(channel.close, LINGER_MS);
    });
  }

  function release(): void {
    released = true;
    budget.close();
    clearTimeout(timer);
    req.off('data', discard).off('end', release);
    channel.events.off('close', release);
    channel.release();
  }

  req.on('data', discard).on('end', release);
  channel.events.on('close', release);
  if (silent || (remaining ?? 0) > DISCARD_BYTES) giveUp();
}
