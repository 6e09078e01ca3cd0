import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { Readable } from 'node:stream';
import { readChunks, Spool, STAGING_ROOM } from '@partwise/form/internal';
import type { StagedChunk } from './chunk-store.ts';
import type { Content } from './s3-client.ts';

/** As the store's `create`, for a chunk in memory and for one in a temp file. */
interface Publish {
  small(key: string, bytes: Uint8Array): Promise<boolean>;
  large(key: string, content: () => Content): Promise<boolean>;
}

const ROOM = { ...STAGING_ROOM, threshold: 1024 * 1024 };
const OWNER_ONLY = 0o600;

/** S3 wants a key and a length before the bytes, so a chunk waits: in memory if it is small, else in a temp file. */
export function stageForS3(publish: Publish): StagedChunk {
  const spool = new Spool({ directory: tmpdir(), fsync: false, mode: OWNER_ONLY, room: ROOM });
  let size = 0;
  // Given a stream and no checksum, the SDK sends aws-chunked with a trailer, which Ceph 16 refuses.
  const hash = createHash('sha256');
  return {
    write(bytes) {
      size += bytes.length;
      hash.update(bytes);
      return spool.write(bytes);
    },
    end: () => spool.end(),
    read: () => (spool.inMemory ? [spool.gathered()] : readChunks(spool.path)),
    publish(key) {
      if (spool.inMemory) return publish.small(key, spool.gathered());
      const { path } = spool;
      const known = { ContentLength: size, ChecksumSHA256: hash.copy().digest('base64') };
      return publish.large(key, () => ({ ...known, Body: Readable.from(readChunks(path), { objectMode: false }) }));
    },
    discard: () => spool.remove(),
  };
}
