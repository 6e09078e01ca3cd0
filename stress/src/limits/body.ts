import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { CLOSE, MULTIPART, URLENCODED } from '../multipart-text.ts';

/** A request whose bytes are made as they are sent, so that it may be endless. */
export interface Body {
  path: string;
  contentType: string;
  encoding?: string;
  /** Text has one character for each byte. */
  pieces: Iterable<string | Buffer>;
}

export function* times(count: number, piece: (index: number) => string | Buffer): Generator<string | Buffer> {
  for (let index = 0; index < count; index++) yield piece(index);
}

/** As many whole repeats as fit in `size` bytes. */
export const fill = (text: string, size: number): string => text.repeat(size / text.length);

export function repeats(text: string, size: number): Iterable<string | Buffer> {
  const block = Buffer.from(fill(text, 256 * 1024), 'latin1');
  return times(Math.floor(size / block.length), () => block);
}

export function* concat(...sections: (string | Body['pieces'])[]): Generator<string | Buffer> {
  for (const section of sections) yield* typeof section === 'string' ? [section] : section;
}

export function multipart(path: string, ...sections: (string | Body['pieces'])[]): Body {
  return { path, contentType: MULTIPART, pieces: concat(...sections, CLOSE) };
}

export function jsonBody(...sections: (string | Body['pieces'])[]): Body {
  return { path: '/json-body', contentType: 'application/json', pieces: concat(...sections) };
}

/** Each piece as a gzip member of its own, which a reader joins again. */
export function gzipped(body: Body): Body {
  function* members(): Generator<Buffer> {
    let latest: [piece: string | Buffer, member: Buffer] | undefined;
    for (const piece of body.pieces) {
      if (latest?.[0] !== piece)
        latest = [piece, gzipSync(typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece)];
      yield latest[1];
    }
  }
  return { ...body, encoding: 'gzip', pieces: members() };
}

/** In brotli's largest window, and with no end to its stream. */
export function unfinishedBrotli(body: Body): Body {
  const bytes = Buffer.concat(
    Array.from(body.pieces, (piece) => (typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece)),
  );
  const params = { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 24 };
  const pieces = [brotliCompressSync(bytes, { params, finishFlush: constants.BROTLI_OPERATION_FLUSH })];
  return { ...body, encoding: 'br', pieces };
}

export function urlencoded(path: string, ...sections: (string | Body['pieces'])[]): Body {
  return { path, contentType: URLENCODED, pieces: concat(...sections) };
}
