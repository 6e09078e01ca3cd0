import type { Socket } from 'node:net';

const INTERVAL_MS = 1000;
const KEEP_ALIVE_MS = 15_000;
const NOTHING = new Uint8Array(0);

/**
 * A socket that is not being read reports no error, and its client's goodbye waits behind the unread bytes. While
 * `isHeld()`, this writes no bytes to it, which fails once the client has reset it or stopped answering keep-alives.
 */
export function probeWhileHeld(socket: Socket, isHeld: () => boolean): NodeJS.Timeout {
  let ticks = 0;
  return setInterval(() => {
    ticks = isHeld() ? ticks + 1 : 0;
    // A write would put off the socket's own timeout, which bounds the wait as it is.
    if (ticks < 2 || socket.timeout || !socket.writable || socket.writableLength > 0) return;
    if (ticks === 2) socket.setKeepAlive?.(true, KEEP_ALIVE_MS);
    socket.write(NOTHING);
  }, INTERVAL_MS).unref();
}
