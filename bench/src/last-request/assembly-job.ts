import { S3 } from '@aws-sdk/client-s3';
import type { Job } from '../serving/server-host.ts';

/** Chunks come as Resumable.js sends them. The file goes under `FILE`: in the bucket if there is one, else in `directory`. */
export interface AssemblyJob extends Job {
  readonly s3?: { readonly port: number; readonly bucket: string };
}

export const FILE = 'file';

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

/** Everything is given, so that the SDK looks nowhere else for it. The keys are those of `test:servers`. */
export function connect(port: number): S3 {
  return new S3({
    endpoint: `http://127.0.0.1:${port}`,
    region: 'us-east-1',
    credentials: { accessKeyId: 'partwise', secretAccessKey: 'partwise-test-secret' },
    forcePathStyle: true,
    defaultsMode: 'standard',
  });
}
