import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { findPackages, inWorkspace } from '../../../../scripts/workspace.ts';
import { ROOT } from './type-errors.ts';

const packages = findPackages(join(ROOT, 'packages'));

/** The fenced blocks of a page, such as 'docs/guides/koa.md', each with the heading that it stands under. */
export function codeBlocks(page) {
  const blocks = [];
  let heading = '';
  const markdown = readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
  for (const [, title, language, code] of markdown.matchAll(/^#+ ([^\n]+)$|^```(\w*)\n(.*?)^```$/gms)) {
    if (title) heading = title;
    else blocks.push({ heading, language, code });
  }
  return blocks;
}

/** The blocks of a page that are programs rather than fragments: they begin with their imports. */
export function programs(page) {
  return codeBlocks(page).filter(({ language, code }) => /^[jt]s$/.test(language) && code.startsWith('import '));
}

function packageDirectory(name) {
  const own = packages.find((item) => item.name === name)?.directory;
  const users = [...packages.map(({ directory }) => directory), join(ROOT, 'examples')];
  const installed = users.map((directory) => join(directory, 'node_modules', name)).find(existsSync);
  if (!own && !installed) throw new Error(`An example imports ${name}, which no package of the workspace has.`);
  return own ?? installed;
}

/**
 * Starts the first program under a heading, in an empty project that has what it imports, until the test ends.
 * `append` is code to run after it, `files` are written beside it by name, and `code` runs in its place.
 */
export function startExample(page, heading, { append = '', files = {}, env = {}, code: given = '' } = {}) {
  const block = given ? { language: 'js', code: given } : programs(page).find((program) => program.heading === heading);
  if (!block) throw new Error(`${page} has no program under "${heading}".`);
  const directory = mkdtempSync(join(tmpdir(), 'doc-example-'));
  const main = `example.m${block.language}`;
  const modules = [];
  for (const [name, content] of Object.entries({ ...files, [main]: `${block.code}${append}` })) {
    const isModule = /\.m?[jt]s$/.test(name);
    if (isModule) modules.push(inWorkspace(content));
    writeFileSync(join(directory, name), isModule ? modules.at(-1) : content);
  }
  const code = modules.join('\n');
  const names = [...code.matchAll(/ from '((?:@[^/']+\/)?[^/']+)/g)].map(([, name]) => name);
  for (const name of new Set(names.filter((name) => !isBuiltin(name) && !name.startsWith('.')))) {
    const link = join(directory, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packageDirectory(name), link, 'junction');
  }

  // Examples run on the built packages. tsx takes longer to start than most of them take to run.
  const needsTsx = block.language === 'ts' || code.includes(".ts'");
  const preloads = [
    ...(needsTsx ? [join(ROOT, 'node_modules/tsx/dist/loader.mjs')] : []),
    join(import.meta.dirname, 'listen-on-loopback.mjs'),
  ];
  const flags = preloads.map((path) => `--import=${pathToFileURL(path)}`);
  const child = spawn(process.execPath, [...flags, main], {
    cwd: directory,
    env: { ...process.env, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
    rmSync(directory, { recursive: true });
  });
  return { directory, child, closed, output: () => output };
}

/** Runs an example to its end, and gives what it printed. */
export async function runExample(page, heading, options = undefined) {
  const { directory, closed, output } = startExample(page, heading, options);
  if ((await closed)[0] !== 0) throw new Error(`The example failed:\n${output()}`);
  return { directory, output: output() };
}

/** Runs an example that is a server, and gives its URL once it listens. */
export async function serveExample(page, heading, options = undefined) {
  const { directory, child, closed, output } = startExample(page, heading, options);
  const port = await new Promise((resolve, reject) => {
    // tsx sends messages of its own.
    child.on('message', (message) => typeof message === 'number' && resolve(message));
    closed.then(() => reject(new Error(`The example ended without listening:\n${output()}`)));
  });
  return { directory, url: `http://127.0.0.1:${port}`, output, child, closed };
}
