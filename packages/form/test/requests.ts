import { createCipheriv, createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CONTENT_TYPE = 'multipart/form-data; boundary=TestBoundary';
export const PNG = Buffer.from(
  '89504e470d0a1a0a0000000d4948445200000001000000010806000000' +
    '1f15c4890000000b49444154789c6360000200000500017a5eab3f0000000049454e44ae426082',
  'hex',
);

export const field = (name, data, type?) => ({ name, data, type });
export const file = (name, filename, data, type = 'application/octet-stream') => ({ name, filename, data, type });

export function encode(parts) {
  const pieces = parts.flatMap(({ name, filename, type, data }) => [
    `--TestBoundary\r\nContent-Disposition: form-data; name="${name}"`,
    filename === undefined ? '' : `; filename="${filename}"`,
    type === undefined ? '\r\n\r\n' : `\r\nContent-Type: ${type}\r\n\r\n`,
    data,
    '\r\n',
  ]);
  return Buffer.concat([...pieces, '--TestBoundary--\r\n'].map((piece) => Buffer.from(piece)));
}

/** A request whose body is pulled chunk by chunk. `sent` counts the bytes; with `stallAt`, those after it never come. */
export function request(body, { chunkSize = 65536, headers = {}, signal, stallAt = Infinity } = {}) {
  const bytes = Buffer.from(body);
  const state = { sent: 0, cancelled: false };
  const stream = new ReadableStream(
    {
      pull(controller) {
        if (state.sent >= stallAt) return new Promise(() => {});
        if (state.sent === bytes.length) return controller.close();
        const chunk = new Uint8Array(bytes.subarray(state.sent, Math.min(state.sent + chunkSize, stallAt)));
        state.sent += chunk.length;
        controller.enqueue(chunk);
      },
      cancel() {
        state.cancelled = true;
      },
    },
    { highWaterMark: 0 },
  );
  const init = { method: 'POST', body: stream, duplex: 'half', headers, signal };
  return Object.assign(new Request('http://127.0.0.1/upload', init), { state });
}

export const post = (parts, options = {}) =>
  request(Array.isArray(parts) ? encode(parts) : parts, {
    ...options,
    headers: { 'content-type': CONTENT_TYPE, ...options.headers },
  });

/** The same random-looking bytes for the same seed. */
export const noise = (size, seed = 1) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(size));

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
export const failure = (promise) =>
  promise.then(
    () => expect.unreachable('It should have failed.'),
    (error) => error,
  );
export const never = () => new Promise<never>(() => {});
/** Without `recursive`, which the lowest Node that we support lacks. */
export const listing = (directory) =>
  readdirSync(directory, { withFileTypes: true })
    .flatMap((entry) => {
      const below = entry.isDirectory() ? listing(join(directory, entry.name)) : [];
      return [entry.name, ...below.map((name) => join(entry.name, name))];
    })
    .sort();

export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'partwise-test-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** A storage that logs its calls. `overrides` run after the logging, and are given the file and the context last. */
export function spyStorage(overrides = {}) {
  const calls: string[] = [];
  const open = (context) => ({
    stage(file) {
      const method = (name, result?) => (argument?) => {
        const entry = `${name} ${file.filename}`;
        if (calls.at(-1) !== entry) calls.push(entry);
        return overrides[name] ? overrides[name](argument, file, context) : result;
      };
      return {
        commitOrder: overrides.commitOrder,
        write: method('write'),
        end: method('end'),
        commit: method('commit', { key: file.filename }),
        discard: method('discard'),
        confirm: method('confirm'),
      };
    },
  });
  return { calls, open };
}
