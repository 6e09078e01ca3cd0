import type { IncomingMessage } from 'node:http';
import { Readable, type Writable } from 'node:stream';
import { lend, release } from '@partwise/core/internal';
// Bundled, so that installing a drop-in does not bring in the adapter and the form layer.
import { watchChunks } from '../../../form/src/node-streams/own-chunks.ts';

/**
 * `req.pipe(parser)`, for a parser that no app can reach. A chunk that is ours alone is freed once it is parsed and
 * written, unless any of it went to an ordinary reader of a file stream.
 */
export function pipeLending(req: IncomingMessage, parser: Writable): void {
  if (req.pipe === Readable.prototype.pipe) {
    const isOurs = watchChunks(req);
    const write: (chunk: Uint8Array, callback?: () => void) => boolean = parser.write.bind(parser);
    const writeLending = (chunk: Uint8Array): boolean => {
      if (!isOurs(chunk)) return write(chunk);
      lend(chunk);
      // Node 20 asks for a pause after any large chunk, even one that has been parsed by then.
      return write(chunk, () => release(chunk)) || (parser.writableLength === 0 && parser.writable);
    };
    parser.write = writeLending;
  }
  req.pipe(parser);
}
