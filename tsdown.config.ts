import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Rolldown, UserConfig } from 'tsdown';
import { bundledLicenses } from './scripts/bundled-licenses.ts';
import { findPackages } from './scripts/workspace.ts';

const packages = findPackages(resolve('packages'));

/** Left alone, the bundler's helpers go into any chunk of ours, and the chunks then require each other in a cycle. */
const HELPERS = /rolldown[:/]runtime/;

/** Makes a chunk of each name, from the modules that match one of its patterns and are not loaded lazily. */
function chunks(patterns: Record<string, RegExp[]>): UserConfig['outputOptions'] {
  const groups = Object.entries(patterns).map(
    ([name, list]): Rolldown.CodeSplittingGroup => ({
      name,
      test: (id) => !id.endsWith('.d.ts') && list.some((pattern) => pattern.test(id.replaceAll(sep, '/'))),
      tags: list.includes(HELPERS) ? [] : ['$initial'],
    }),
  );
  return (options, format) => ({
    ...options,
    codeSplitting: { groups },
    // The declarations have them.
    comments: { jsdoc: false },
    chunkFileNames: `chunks/[name]-[hash].${format === 'cjs' ? 'cjs' : 'mjs'}`,
  });
}

const common: UserConfig = {
  platform: 'neutral',
  target: 'node20',
  fixedExtension: true,
  tsconfig: resolve('tsconfig.json'),
  // Types come from the annotations alone, so an install from git needs none of the peer dependencies.
  dts: { oxc: true },
  deps: { neverBundle: [/^node:/] },
  alias: { debug: resolve('scripts/silent-debug.ts') },
  plugins: [bundledLicenses()],
  // @partwise/fastify has a default export beside its named ones; Fastify finds it under `.default`.
  checks: { mixedExports: false, pluginTimings: false },
  logLevel: 'warn',
  outputOptions: chunks({ runtime: [HELPERS] }),
};

const eachPackage = packages.map(
  ({ directory, sources }): UserConfig => ({
    ...common,
    name: 'packages',
    cwd: directory,
    entry: Object.fromEntries(Object.values(sources).map((source) => [basename(source, '.ts'), source])),
  }),
);

const sourceAliases = packages.flatMap(({ name, sources }) =>
  Object.entries(sources)
    .map(([subpath, source]) => [name + subpath.slice(1), source])
    // An alias also matches as a prefix, so subpaths go first.
    .reverse(),
);

// `partwise` is the same sources in one build, with a subpath for each package.
const allInOne: UserConfig = {
  ...common,
  name: 'partwise',
  entry: Object.fromEntries(packages.map(({ name, sources }) => [basename(name), sources['.']])),
  // Each file costs Node a millisecond to load, and the bundler would make one for each set of subpaths that share code.
  outputOptions: chunks({
    // The drop-ins use own-chunks.ts, and nothing else of form's.
    core: [HELPERS, /\/packages\/core\/src\//, /\/own-chunks\.ts$/],
    // All that a route on Node needs, and no more. What only web hosts or remote storages need is left to their chunks.
    form: [
      /\/packages\/form\/src\/(?!index|internal|web\/|storage\/(?:remote\/|key-turns))/,
      /\/adapters\/node\/src\/(?!index|internal)/,
    ],
  }),
  alias: { ...common.alias, ...Object.fromEntries(sourceAliases) },
};

/** A `commonjs.ts` beside an `index.ts` stands in for it under `require`: its default export becomes the module. */
function withCommonJsEntries(config: UserConfig): UserConfig {
  const entries = Object.entries(config.entry as Record<string, string>).map(([name, source]) => {
    const commonJs = join(dirname(source), 'commonjs.ts');
    return [name, basename(source) === 'index.ts' && existsSync(commonJs) ? commonJs : source];
  });
  return { ...config, format: { esm: {}, cjs: { entry: Object.fromEntries(entries) } } };
}

const configs: UserConfig[] = [...eachPackage, allInOne].map(withCommonJsEntries);
export default configs;
