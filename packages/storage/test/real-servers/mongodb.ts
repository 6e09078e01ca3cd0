import { once } from 'node:events';
import { connect } from 'node:net';
import { findProgram, freePorts, launch, type RealServer } from './programs.ts';

export async function startMongodb(): Promise<RealServer> {
  const command = findProgram('mongod', 'mongodb=8');
  const [port] = await freePorts(1);
  const stop = await launch({
    command,
    args: (folder) => [
      `--dbpath=${folder}`,
      '--bind_ip=127.0.0.1',
      `--port=${port}`,
      '--nounixsocket',
      '--wiredTigerCacheSizeGB=0.25',
      '--setParameter=diagnosticDataCollectionEnabled=false',
    ],
    async probe() {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect');
      socket.destroy();
    },
  });
  return { port, stop };
}
