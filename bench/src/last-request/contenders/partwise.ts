import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import { createResumable, diskChunks, diskStorage, resumableJs, s3Chunks } from '@partwise/resumable';
import { s3Storage } from '@partwise/s3';
import { type AssemblyJob, connect, FILE } from '../assembly-job.ts';

function placesFor({ directory = '', s3 }: AssemblyJob) {
  if (!s3) {
    // The other server flushes nothing.
    const storage = diskStorage({ directory, filename: () => FILE, fsync: false });
    return { chunks: diskChunks({ directory: join(directory, 'chunks'), fsync: false }), storage };
  }
  const shared = { client: connect(s3.port), bucket: s3.bucket };
  return { chunks: s3Chunks(shared), storage: s3Storage({ ...shared, key: () => FILE }) };
}

export default function partwise(job: AssemblyJob): Server {
  const uploads = createResumable<unknown>({ protocol: resumableJs(), ...placesFor(job), owner: () => 'bench' });
  return createServer(async (req, res) => {
    const { status } = await uploads.receive(req, res);
    res.writeHead(status).end();
  });
}
