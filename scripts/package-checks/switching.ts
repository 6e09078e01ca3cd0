import assert from 'node:assert/strict';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { install } from './install.ts';
import { readRootManifest } from './manifests.ts';
import { run } from './project.ts';

const NAMES = ['multer', 'busboy', 'express-fileupload'];
/** This multer is not the one that Nest asks for, so Nest's is nested. */
const ORIGINALS = ['express@5', 'multer@2.0.2', 'express-fileupload@1', 'connect-busboy@1'];
const NEST = ['@nestjs/common@11', '@nestjs/core@11', '@nestjs/platform-express@11', 'reflect-metadata', 'rxjs'];
const TYPES = ['@types/express@5', '@types/node@20'];
const NO_SCRIPTS = '--ignore-scripts';

/** A package that wants the original multer as a peer, as many storage engines do. */
function packEngine(project: string): string {
  const directory = join(project, 'engine');
  mkdirSync(directory);
  const manifest = { name: 'engine', version: '1.0.0', peerDependencies: { multer: '^2.0.0' } };
  writeFileSync(join(directory, 'package.json'), JSON.stringify(manifest));
  run(directory, 'npm', 'pack');
  return join(directory, 'engine-1.0.0.tgz');
}

/** The migration page's first block in a language, which is written for multer. */
function documented(language: string): string {
  const page = readFileSync(join(import.meta.dirname, '../../docs/guides/migrating.md'), 'utf8');
  const block = new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'ms').exec(page);
  assert.ok(block, `docs/guides/migrating.md has no ${language} block`);
  return block[1];
}

async function switchByCommand(project: string, tarballs: string[]): Promise<void> {
  // The command's `npm install` only prints its arguments, so that `install` can keep our scope off the public registry.
  const npm = 'npm() { if [ "$1" = install ]; then shift; printf "%s\\n" "$@"; else command npm "$@"; fi; }';
  for (const name of NAMES) {
    const command = documented('sh')
      .replace('NAME=multer', `NAME=${name}`)
      .replace(/^FROM=.*/m, 'FROM=$1');
    const specs = run(project, 'sh', '-c', `${npm}\n${command}`, 'sh', dirname(tarballs[0]));
    await install(project, [NO_SCRIPTS, ...specs.trim().split('\n')]);
  }
}

async function switchByAlias(project: string, tarballs: string[]): Promise<void> {
  const path = join(project, 'package.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  for (const name of NAMES) {
    const lines: Record<string, object> = JSON.parse(documented('json').replaceAll('multer', name));
    for (const [key, entries] of Object.entries(lines)) manifest[key] = { ...manifest[key], ...entries };
  }
  writeFileSync(path, JSON.stringify(manifest));
  const forgetCopies = documented('sh').replace(/^(?:NAME=|FROM=|npm ).*/gm, '');
  for (const name of NAMES) run(project, 'sh', '-c', `NAME=${name}${forgetCopies}`);
  await install(project, [NO_SCRIPTS], tarballs);
}

/** Runs the app, and looks as the page tells users to. */
function checkSwitched(project: string): void {
  const { version } = readRootManifest(join(import.meta.dirname, '../..'));
  run(project, process.execPath, 'app.cjs', '@partwise/');
  for (const name of NAMES) {
    const lines = run(project, 'npm', 'ls', name).match(new RegExp(` ${name}@\\S+`, 'g'));
    assert.deepEqual(new Set(lines), new Set([` ${name}@npm:@partwise/${name}@${version}`]));
  }
}

/** With no `@types/multer`, as CommonJS and as an ES module, and under the resolution of older NestJS projects. */
function checkTypes(project: string): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--strict', '--declaration', '--noEmit', '--skipLibCheck', '--esModuleInterop', '--target', 'es2022'];
  const compile = (...args: string[]) => run(project, process.execPath, tsc, ...flags, ...args);
  const namesFile = 'export type File = Express.Multer.File;';
  const source = `
    import multer from 'multer';
    import MulterError from 'multer/lib/multer-error';
    import disk from 'multer/storage/disk.js';
    export const error: multer.MulterError = new MulterError('LIMIT_FILE_SIZE');
    export const storages = [multer.memoryStorage(), disk({})];
    export const upload = multer({ storage: storages[0] });`;
  for (const extension of ['cts', 'mts', 'ts']) writeFileSync(join(project, `typed.${extension}`), source);
  compile('--module', 'node16', 'typed.cts', 'typed.mts');
  compile('--module', 'commonjs', 'typed.ts');
  writeFileSync(join(project, 'controller.ts'), `import type {} from 'multer';\n${namesFile}`);
  compile('--module', 'node16', 'controller.ts');
}

/** Runs an app on the originals, switches it in each way that the docs give, and runs it again unchanged. */
export async function checkSwitch(directory: string, tarballs: string[]): Promise<void> {
  const [byCommand, byAlias] = ['by-command', 'by-alias'].map((name) => join(directory, name));
  mkdirSync(byCommand);
  copyFileSync(join(directory, 'package.json'), join(byCommand, 'package.json'));
  copyFileSync(join(import.meta.dirname, 'switched-app.cjs'), join(byCommand, 'app.cjs'));
  await install(byCommand, [NO_SCRIPTS, ...ORIGINALS, ...NEST, ...TYPES, packEngine(directory)]);
  assert.ok(existsSync(join(byCommand, 'node_modules/@nestjs/platform-express/node_modules/multer')));
  run(byCommand, process.execPath, 'app.cjs', '');
  cpSync(byCommand, byAlias, { recursive: true, verbatimSymlinks: true });

  await switchByCommand(byCommand, tarballs);
  checkSwitched(byCommand);
  run(byCommand, 'npm', 'ci', '--dry-run', '--offline');
  checkTypes(byCommand);
  await switchByAlias(byAlias, tarballs);
  checkSwitched(byAlias);
}
