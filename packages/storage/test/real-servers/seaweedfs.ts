import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CREDENTIALS, connect } from '../../s3/test/s3-server.ts';
import { findProgram, freePorts, launch, type RealServer } from './programs.ts';

const PORTS = ['s3', 'master', 'volume', 'filer'].flatMap((service) => [`${service}.port`, `${service}.port.grpc`]);

function writeIdentities(folder: string): string {
  const credentials = [{ accessKey: CREDENTIALS.accessKeyId, secretKey: CREDENTIALS.secretAccessKey }];
  const identities = [{ name: 'partwise', credentials, actions: ['Admin', 'Read', 'Write', 'List', 'Tagging'] }];
  const path = join(folder, 's3.json');
  writeFileSync(path, JSON.stringify({ identities }));
  return path;
}

export async function startSeaweedfs(): Promise<RealServer> {
  const command = findProgram('weed', 'seaweedfs=4.18');
  const ports = await freePorts(PORTS.length);
  const [port] = ports;
  const s3 = connect({ port });
  const stop = await launch({
    command,
    args: (folder) => [
      'server',
      `-dir=${folder}`,
      '-ip=127.0.0.1',
      '-ip.bind=127.0.0.1',
      ...PORTS.map((name, index) => `-${name}=${ports[index]}`),
      '-master.telemetry=false',
      '-volume.max=5000',
      `-filer.localSocket=${join(folder, 'filer.sock')}`,
      '-s3',
      `-s3.config=${writeIdentities(folder)}`,
      `-s3.localSocket=${join(folder, 's3.sock')}`,
      '-s3.port.iceberg=0',
    ],
    // Each test has a bucket, and each bucket would get seven volumes.
    env: { WEED_MASTER_VOLUME_GROWTH_COPY_1: '1' },
    // It answers for buckets before it can store anything.
    probe: async () => s3.write(await s3.createBucket(), 'probe', Buffer.alloc(2 ** 16)),
  }).finally(() => s3.close());
  return { port, stop };
}
