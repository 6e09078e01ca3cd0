import type { Socket } from 'node:net';
import { nextTurn } from '../storage/real-timers.ts';
import { isHandMade, isHttp2, type NodeRequest, type NodeResponse } from './node-request.ts';

/** For each socket, the callbacks of pipelined responses that have yet to be sent. */
const queued = new WeakMap<Socket, Set<() => void>>();

function queueOf(socket: Socket): Set<() => void> {
  const known = queued.get(socket);
  if (known) return known;
  const callbacks = new Set<() => void>();
  queued.set(socket, callbacks);
  socket.once('close', () => {
    for (const callback of callbacks) callback();
  });
  return callbacks;
}

function onlyOnce(callback: () => void): () => void {
  let called = false;
  return () => {
    if (called) return;
    called = true;
    callback();
  };
}

/** Calls back once, when the response has been sent or the client has left: at once, if that has happened. */
export function onResponseClose(req: NodeRequest, res: NodeResponse, callback: () => void): void {
  const { socket } = req;
  if (res.writableEnded || (isHttp2(req) ? req.stream.destroyed : socket?.destroyed)) {
    callback();
  } else if (isHttp2(req)) {
    // An HTTP/2 response closes only once the request has ended as well.
    const once = onlyOnce(callback);
    req.stream.on('finish', once).on('close', once);
  } else if (isHandMade(req)) {
    // It is the server that closes a finished response, a moment later.
    const once = onlyOnce(callback);
    res.on('finish', () => nextTurn(once));
    res.on('close', once);
  } else if (res.socket) {
    res.on('close', callback);
  } else {
    // Node never closes a response that is still waiting its turn on a connection that is lost.
    const callbacks = queueOf(socket);
    const once = (): void => {
      if (callbacks.delete(once)) callback();
    };
    callbacks.add(once);
    res.on('close', once);
  }
}
