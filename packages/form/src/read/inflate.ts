// Loaded only once a compressed body has come.
import { Writable } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw, type Gunzip } from 'node:zlib';
import type { FieldAccount } from '../fields/field-budget.ts';
import { pause } from '../storage/real-timers.ts';

export type Encoding = 'gzip' | 'deflate' | 'br';

export interface Inflater {
  readonly input: Writable;
  readonly output: Gunzip;
}

/** The size of a socket's reads, in place of zlib's 16 KiB: each piece costs a trip to the thread pool. */
const OPTIONS = { chunkSize: 64 * 1024 };
/** How often, and how many times in all, a brotli stream looks for room before it turns to the budget's own rule. */
const RETRY_MS = 20;
const RETRIES = 100;

/** From the first bits of a brotli stream (RFC 7932, 9.1). The smallest windows are taken as 128 KiB. */
function windowSize(firstByte: number): number {
  return 2 ** (firstByte & 1 ? 17 + ((firstByte >> 1) & 7) : 16);
}

/**
 * A few bytes of brotli can fill a window of 16 MiB before any of it comes out. So the whole window is reserved during
 * each write, and what proves unused is given back after it. Since that is soon, a write waits a little for room.
 */
function createBrotli(window: number, account: FieldAccount): Inflater {
  const output = createBrotliDecompress(OPTIONS);
  let produced = 0;
  let retries = RETRIES;
  output.on('data', (bytes: Uint8Array) => {
    produced += bytes.length;
  });

  function write(chunk: Uint8Array, done: () => void): void {
    if (output.destroyed) return;
    if (produced < window && !account.hasRoomFor(window) && retries-- > 0) {
      pause(RETRY_MS).then(() => write(chunk, done));
      return;
    }
    account.hold(window);
    if (account.closed) return;
    output.write(chunk, () => {
      account.hold(Math.min(window, produced + output.readableLength));
      done();
    });
  }

  const input = new Writable({ write: (chunk, _encoding, done) => write(chunk, done) });
  return { input: input.on('finish', () => output.end()), output };
}

export function createInflater(encoding: Encoding, firstByte: number, account: FieldAccount): Inflater {
  if (encoding === 'br') return createBrotli(windowSize(firstByte), account);
  // Some clients send deflate without the zlib header, which begins with the method 8.
  const inflate = (firstByte & 0x0f) === 8 ? createInflate : createInflateRaw;
  const stream = (encoding === 'gzip' ? createGunzip : inflate)(OPTIONS);
  return { input: stream, output: stream };
}
