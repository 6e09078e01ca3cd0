import { basename, join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const SOURCE = import.meta.dirname;
const bundles = new Map<string, Promise<string>>();

const leaveOutPeers: Plugin = {
  name: 'leave-out-peers',
  setup({ onResolve }) {
    onResolve({ filter: /^[^./]/ }, ({ path, resolveDir }) =>
      resolveDir.startsWith(SOURCE) && !path.startsWith('@partwise/') ? { path, external: true } : undefined,
    );
  },
};

const FROM_SOURCE: BuildOptions = {
  conditions: ['@partwise/source'],
  plugins: [leaveOutPeers],
  // For the CommonJS dependencies that come with the source.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
};

export function scriptName(host: string, module: string): string {
  return `${basename(host, '.ts')}-${module.replace(/\W+/g, '-')}`;
}

async function bundle(host: string, module: string, source: boolean): Promise<string> {
  const outfile = join(SOURCE, '../dist', `${scriptName(host, module)}${source ? '-source' : ''}.mjs`);
  const contents = `
    import { answerCalls } from './host-calls.ts';
    import host from ${JSON.stringify(`./${host}`)};
    import contender from ${JSON.stringify(`./${module}`)};
    answerCalls(host(contender));`;
  const stdin = { contents, resolveDir: SOURCE };
  const packages: BuildOptions = source ? FROM_SOURCE : { packages: 'external' };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm', ...packages });
  return outfile;
}

/**
 * Gives the path of a script that runs `module` inside `host`. Contenders run as plain JavaScript: tsx would add a
 * loader thread to their memory, and a call to each closure that they create. Packages stay outside the bundle, so each
 * runs as it is published, unless `source` asks for Partwise's source.
 */
export function bundleContender(host: string, module: string, source = false): Promise<string> {
  const key = `${host} ${module} ${source}`;
  const file = bundles.get(key) ?? bundle(host, module, source);
  bundles.set(key, file);
  return file;
}
