import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { BUNDLED_LICENSES } from '../bundled-licenses.ts';

const BUNDLED_MODULE = /^\/\/#region .*node_modules\//m;
const TEST_PATH = /\.test(-d)?\.|(^|\/)(test|fixtures)\//;

/** Checks an installed package: it has its pages and licences, holds no tests, and passes publint. */
export async function checkContents(directory: string): Promise<void> {
  const paths = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter(
    (path) => !path.startsWith('node_modules'),
  );
  const { messages, pkg } = await publint({ pkgDir: directory, pack: false, level: 'warning' });
  const bundlesLibraries = paths.some(
    (path) => path.endsWith('.mjs') && BUNDLED_MODULE.test(readFileSync(join(directory, path), 'utf8')),
  );
  const licenses = ['LICENSE', 'README.md', ...(bundlesLibraries ? [join('dist', BUNDLED_LICENSES)] : [])];
  const manual = pkg.name === 'partwise' ? ['CHANGELOG.md', join('docs', 'tutorial.md')] : [];
  const faults = [
    ...[...licenses, ...manual].filter((path) => !paths.includes(path)).map((path) => `${path} is missing`),
    ...paths.filter((path) => TEST_PATH.test(path)).map((path) => `${path} is a test file`),
    ...messages.map((message) => `publint: ${formatMessage(message, pkg, { color: false })}`),
  ];
  if (faults.length > 0) throw new Error(faults.join('\n'));
}
