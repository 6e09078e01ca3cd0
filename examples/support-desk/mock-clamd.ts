import { once } from 'node:events';
import { createServer, type Server } from 'node:net';

const INSTREAM = 'zINSTREAM\0';
/** Words of the harmless file that virus scanners agree to report. */
export const TEST_VIRUS = 'EICAR-STANDARD-ANTIVIRUS-TEST-FILE';

/** Starts a stand-in for ClamAV's daemon on a free port. It answers PING and INSTREAM, and knows one virus. */
export async function startMockClamd(): Promise<Server> {
  const server = createServer((socket) => {
    const chunks: Buffer[] = [];
    let unread = Buffer.alloc(0);
    let isStreaming = false;
    socket.on('error', () => socket.destroy());
    socket.on('data', (data) => {
      unread = Buffer.concat([unread, data]);
      if (!isStreaming) {
        const command = unread.toString('latin1', 0, INSTREAM.length);
        if (command === 'PING') socket.end('PONG\n');
        if (command !== INSTREAM) return;
        isStreaming = true;
        unread = unread.subarray(INSTREAM.length);
      }
      // Each chunk follows its length, and an empty one ends the file.
      while (unread.length >= 4 && unread.length >= 4 + unread.readUInt32BE()) {
        const end = 4 + unread.readUInt32BE();
        chunks.push(unread.subarray(4, end));
        unread = unread.subarray(end);
        if (end > 4) continue;
        socket.end(Buffer.concat(chunks).includes(TEST_VIRUS) ? 'stream: Eicar-Signature FOUND\0' : 'stream: OK\0');
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
