import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './project.ts';

export interface EntryPoint {
  /** The same for both kinds of install: `core`, `core/internal`, `express`. */
  id: string;
  specifier: string;
  /** Whether `require()` must give a function, like the library that it replaces. */
  isFunction: boolean;
}

type Loader = 'import' | 'require' | 'jest';

const SCRIPTS: Record<Loader, [filename: string, source: string]> = {
  import: [
    'main.mjs',
    "import use from './use-packages.cjs';\nawait use(ENTRY_POINTS, (name) => import(name), 'import');",
  ],
  require: ['main.cjs', "require('./use-packages.cjs')(ENTRY_POINTS, require, 'require');"],
  jest: ['main.test.js', "test('packages', () => require('./use-packages.cjs')(ENTRY_POINTS, require, 'require'));"],
};

// Later versions of Node 20 can `require` an ES module, which would hide a dependency that earlier ones cannot load.
const NO_REQUIRE_ESM = process.features.require_module ? ['--no-experimental-require-module'] : [];

/** Loads every entry point in a process of the project's own, and parses bodies with them. */
export function checkLoading(project: string, loader: Loader, entryPoints: EntryPoint[]): void {
  const [filename, source] = SCRIPTS[loader];
  copyFileSync(join(import.meta.dirname, 'use-packages.cjs'), join(project, 'use-packages.cjs'));
  writeFileSync(join(project, filename), source.replace('ENTRY_POINTS', JSON.stringify(entryPoints)));
  if (loader === 'jest') run(project, process.execPath, 'node_modules/jest/bin/jest.js');
  else run(project, process.execPath, ...NO_REQUIRE_ESM, filename);
}

/** Code that only some routes need, as the build writes it. */
const LAZY = [
  'var WebTransport =',
  'var WritingThread =',
  'function coerce(',
  'function detectType(',
  'var PartCutter =',
];

/** Checks that `partwise/express` leaves out the code of other hosts, and of options that are off. */
export function checkLeanLoading(project: string): void {
  const printLoaded = "for (const path in require.cache) console.log(fs.readFileSync(path, 'utf8'))";
  const loaded = run(project, process.execPath, '-e', `require('partwise/express'); ${printLoaded}`);
  const chunks = join(project, 'node_modules/partwise/dist/chunks');
  const shipped = readdirSync(chunks).map((name) => readFileSync(join(chunks, name), 'utf8'));
  for (const code of LAZY) {
    if (!shipped.some((text) => text.includes(code))) throw new Error(`No chunk has ${code}. Has it been renamed?`);
    if (loaded.includes(code)) throw new Error(`partwise/express loads ${code}.`);
  }
}
