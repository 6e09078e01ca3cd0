import { join } from 'node:path';
import { CREDENTIALS } from '../../s3/test/s3-server.ts';
import { findProgram, freePorts, launch, type RealServer } from './programs.ts';

export async function startMinio(): Promise<RealServer> {
  const command = findProgram('minio', 'minio-server');
  const [port] = await freePorts(1);
  const address = `127.0.0.1:${port}`;
  const stop = await launch({
    command,
    args: (folder) => [
      'server',
      '--quiet',
      '--address',
      address,
      '--certs-dir',
      join(folder, 'certs'),
      join(folder, 'data'),
    ],
    env: {
      MINIO_ROOT_USER: CREDENTIALS.accessKeyId,
      MINIO_ROOT_PASSWORD: CREDENTIALS.secretAccessKey,
      // Or it would ask its makers for a newer release.
      MINIO_UPDATE: 'off',
      MINIO_BROWSER: 'off',
    },
    probe: async () => {
      const { ok, status } = await fetch(`http://${address}/minio/health/cluster`);
      if (!ok) throw new Error(`MinIO's health check answered ${status}.`);
    },
  });
  return { port, stop };
}
