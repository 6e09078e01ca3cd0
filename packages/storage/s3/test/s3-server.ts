import { randomUUID } from 'node:crypto';
import { register } from 'node:module';
import {
  CreateBucketCommand,
  GetObjectCommand,
  PutObjectCommand,
  paginateListObjectsV2,
  S3Client,
} from '@aws-sdk/client-s3';
import { uploadsUnder } from './folder.ts';

/** Set by `npm run test:servers`. Without any, the tests start fauxqs. */
const { PARTWISE_CEPH_PORT, PARTWISE_MINIO_PORT, PARTWISE_SEAWEEDFS_PORT } = process.env;
const REAL_PORT = PARTWISE_CEPH_PORT ?? PARTWISE_MINIO_PORT ?? PARTWISE_SEAWEEDFS_PORT;
export const ON_CEPH = PARTWISE_CEPH_PORT !== undefined;
export const ON_SEAWEEDFS = PARTWISE_SEAWEEDFS_PORT !== undefined;
export const ON_REAL_SERVER = REAL_PORT !== undefined;
export const CREDENTIALS = { accessKeyId: 'partwise', secretAccessKey: 'partwise-test-secret' };

/** Everything is given, so that the SDK looks nowhere else for it. It is JSON, to pass to a child process. */
export const clientOptions = (port) => ({
  endpoint: `http://127.0.0.1:${port}`,
  region: 'us-east-1',
  credentials: { ...CREDENTIALS },
  forcePathStyle: true,
  defaultsMode: 'standard' as const,
});

// fauxqs imports node:sqlite, which Node 20 lacks, for a persistence option that is off here.
const WITHOUT_SQLITE = `export const resolve = (specifier, context, next) =>
  next(specifier === 'node:sqlite' ? 'data:text/javascript,export let DatabaseSync' : specifier, context);`;

async function startFauxqs() {
  register(`data:text/javascript,${encodeURIComponent(WITHOUT_SQLITE)}`);
  const { buildApp } = await import('fauxqs');
  // Not startFauxqs(), which listens on every interface.
  const app = buildApp({ logger: false });
  // fauxqs cannot list unfinished uploads, so its answers are tallied.
  const uploads = new Map();
  app.addHook('onSend', async (request, reply, payload) => {
    if (reply.statusCode >= 300) return;
    const { bucket, '*': key } = request.params;
    if ('uploads' in request.query) uploads.set(/<UploadId>(.*?)</.exec(String(payload))[1], { bucket, key });
    else if (request.method !== 'PUT') uploads.delete(request.query.uploadId);
  });
  await app.listen({ host: '127.0.0.1', port: 0 });
  const unfinished = (bucket) => [...uploads.values()].filter((each) => each.bucket === bucket).map(({ key }) => key);
  return { port: app.server.address().port, unfinished, close: () => app.close() };
}

/** An S3 server on loopback. Start one for each test file, and make a bucket for each test. */
export async function startS3() {
  return connect(ON_REAL_SERVER ? { port: Number(REAL_PORT) } : await startFauxqs());
}

/** What tests ask of a server that is running. */
export function connect(server, clientSettings = {}) {
  const options = { ...clientOptions(server.port), ...clientSettings };
  const client = new S3Client(options);
  return {
    port: server.port,
    client,
    clientOptions: options,
    async createBucket() {
      const Bucket = `test-${randomUUID()}`;
      await client.send(new CreateBucketCommand({ Bucket }));
      return Bucket;
    },
    async read(Bucket, Key) {
      const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
      return Buffer.from(await Body.transformToByteArray());
    },
    write: (Bucket, Key, Body) => client.send(new PutObjectCommand({ Bucket, Key, Body })),
    async keys(Bucket) {
      const keys = [];
      for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket })) {
        keys.push(...Contents.map(({ Key }) => Key));
      }
      return keys;
    },
    /** The keys of multipart uploads that were neither completed nor aborted. */
    async unfinished(Bucket) {
      if (server.unfinished) return server.unfinished(Bucket);
      return (await uploadsUnder({ client, bucket: Bucket, prefix: '' })).map(({ Key }) => Key);
    },
    async close() {
      client.destroy();
      await server.close?.();
    },
  };
}
