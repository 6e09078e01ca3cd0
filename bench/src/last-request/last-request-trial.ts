import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { ContenderProcess } from '../contender-process.ts';
import type { ServerHost } from '../serving/server-host.ts';
import type { Contender, Figures, RunOptions, Trial } from '../suite-types.ts';
import { type AssemblyJob, connect, FILE } from './assembly-job.ts';

export interface LastRequestInput {
  store: 'disk' | 'S3';
  /** A whole number of chunks. */
  size: number;
  chunkSize: number;
}

/** Where a sample's chunks and file go. */
interface Place {
  readonly job: Pick<AssemblyJob, 'directory' | 's3'>;
  readFile(): Promise<AsyncIterable<Buffer>>;
  remove(): Promise<void>;
}

/** Of an S3 server on 127.0.0.1. `test:servers` sets these. */
export const S3_PORT: number = Number(process.env.PARTWISE_MINIO_PORT ?? process.env.PARTWISE_CEPH_PORT ?? 0);
export const NO_SERVER = 'an S3 server: run npm run test:servers -- minio --exec npm run bench';

/** As Resumable.js sends them. */
const CONNECTIONS = 3;
const PATIENCE_SECONDS = 300;
/** At once. The SDK gives up on a request that waits long for one of its 50 connections. */
const DELETES = 40;

async function onDisk(): Promise<Place> {
  const directory = mkdtempSync(join(tmpdir(), 'partwise-bench-'));
  return {
    job: { directory },
    readFile: async () => createReadStream(join(directory, FILE), { highWaterMark: 2 ** 20 }),
    remove: async () => rmSync(directory, { recursive: true, force: true }),
  };
}

async function onS3(): Promise<Place> {
  if (!S3_PORT) throw new Error(`needs ${NO_SERVER}`);
  const client = connect(S3_PORT);
  const Bucket = `bench-${randomUUID()}`;
  await client.createBucket({ Bucket });
  return {
    job: { directory: undefined, s3: { port: S3_PORT, bucket: Bucket } },
    readFile: async () => (await client.getObject({ Bucket, Key: FILE })).Body as IncomingMessage,
    async remove() {
      for await (const { Contents = [] } of paginateListObjectsV2({ client, pageSize: DELETES }, { Bucket })) {
        await Promise.all(Contents.map(({ Key }) => client.deleteObject({ Bucket, Key })));
      }
      await client.deleteBucket({ Bucket });
      client.destroy();
    },
  };
}

/** A file whose chunks all differ: each starts one byte later in the same noise. */
class ChunkedFile {
  readonly count: number;
  readonly #input: LastRequestInput;
  readonly #noise: Buffer;

  constructor(input: LastRequestInput) {
    this.count = input.size / input.chunkSize;
    this.#input = input;
    this.#noise = randomBytes(input.chunkSize + this.count);
  }

  async send(port: number, index: number): Promise<void> {
    const { size, chunkSize } = this.#input;
    const path =
      `/?resumableIdentifier=id&resumableFilename=${FILE}&resumableChunkSize=${chunkSize}&resumableTotalSize=${size}` +
      `&resumableTotalChunks=${this.count}&resumableChunkNumber=${index + 1}`;
    const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
    const req = request({ host: '127.0.0.1', port, path, method: 'POST', agent: false, signal }).end(
      this.#chunk(index),
    );
    const [response] = (await once(req, 'response')) as [IncomingMessage];
    await once(response.resume(), 'end');
    if (response.statusCode !== 200) throw new Error(`status ${response.statusCode}`);
  }

  async check(stored: AsyncIterable<Buffer>): Promise<void> {
    const { size, chunkSize } = this.#input;
    let position = 0;
    for await (let bytes of stored) {
      while (bytes.length > 0) {
        const due = this.#chunk(Math.floor(position / chunkSize)).subarray(position % chunkSize);
        const length = Math.min(due.length, bytes.length);
        if (position >= size || due.compare(bytes, 0, length, 0, length) !== 0)
          throw new Error('the stored file differs');
        bytes = bytes.subarray(length);
        position += length;
      }
    }
    if (position !== size) throw new Error(`the stored file has ${position} bytes, not ${size}`);
  }

  #chunk(index: number): Buffer {
    return this.#noise.subarray(index, index + this.#input.chunkSize);
  }
}

/** Each sample sends a new server all chunks but one, and then times the last until it is answered. */
export async function openLastRequestTrial(
  contender: Contender,
  input: LastRequestInput,
  options: RunOptions,
): Promise<Trial> {
  const file = new ChunkedFile(input);
  const last = file.count - 1;

  async function sample(): Promise<Figures> {
    const place = await (input.store === 'S3' ? onS3() : onDisk());
    const child = await ContenderProcess.start<ServerHost>('serving/server-host.ts', contender.module, options);
    try {
      const port = await child.call(PATIENCE_SECONDS, 'listen', { ...place.job, slowConsumer: false });
      let sent = 0;
      const connection = async () => {
        while (sent < last) await file.send(port, sent++);
      };
      await Promise.all(Array.from({ length: CONNECTIONS }, connection));
      await child.call(PATIENCE_SECONDS, 'begin', false);
      const start = performance.now();
      await file.send(port, last);
      const time = (performance.now() - start) / 1000;
      const { cpu } = await child.call(PATIENCE_SECONDS, 'finish');
      await file.check(await place.readFile());
      return { time, cpu };
    } finally {
      await child.stop();
      await place.remove();
    }
  }
  return { sample, async close() {} };
}
