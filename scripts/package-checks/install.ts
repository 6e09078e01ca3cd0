import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readPackedManifest } from './manifests.ts';
import { runAsync } from './project.ts';

/** A registry on loopback that has only these tarballs. */
export async function startRegistry(tarballs: string[]): Promise<{ server: Server; url: string }> {
  const documents = new Map<string, Buffer | string>();
  const server = createServer((req, res) => {
    const document = documents.get(decodeURIComponent(req.url ?? ''));
    res.writeHead(document ? 200 : 404).end(document);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  for (const path of tarballs) {
    const manifest = readPackedManifest(path);
    const { name, version } = manifest;
    const bytes = readFileSync(path);
    const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
    const versions = { [version]: { ...manifest, dist: { tarball: `${url}/${name}.tgz`, integrity } } };
    documents.set(`/${name}.tgz`, bytes);
    documents.set(`/${name}`, JSON.stringify({ name, 'dist-tags': { latest: version }, versions }));
  }
  return { server, url };
}

/**
 * Our scope's registry is one on loopback with only the `published` tarballs, so a package that is missing is an error
 * rather than someone else's download.
 */
export async function install(project: string, specs: string[], published: string[] = []): Promise<void> {
  const { server, url } = await startRegistry(published);
  try {
    // Not --prefer-offline: a cache with one package's new list of versions and another's old one fails the install.
    const flags = ['--no-audit', '--no-fund', `--@partwise:registry=${url}`];
    await runAsync(project, 'npm', 'install', ...flags, ...specs);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
