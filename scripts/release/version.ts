import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkspacePackage } from '../workspace.ts';

const NUMBER = '(?:0|[1-9]\\d*)';
const LABEL = `(?:${NUMBER}|\\d*[a-zA-Z-][\\da-zA-Z-]*)`;

export const VERSION: RegExp = new RegExp(`^${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-${LABEL}(?:\\.${LABEL})*)?$`);

/** Writes a version into every manifest, and into the pages that name a tarball or an alias. Returns its own undoing. */
export function setVersion(root: string, packages: WorkspacePackage[], version: string): () => void {
  const originals = new Map<string, string>();
  function rewrite(path: string, pattern: RegExp): void {
    const text = readFileSync(path, 'utf8');
    const changed = text.replace(pattern, version);
    if (changed === text) return;
    originals.set(path, text);
    writeFileSync(path, changed);
  }

  const former = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version.replaceAll('.', '\\.');
  const afterOurName = new RegExp(`(?<=partwise(?:[-/][\\w$-]+)?[-@]\\^?)${former}\\b`, 'g');
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  for (const page of docs.filter((name) => name.endsWith('.md'))) rewrite(join(root, 'docs', page), afterOurName);
  for (const directory of [root, ...packages.map((item) => item.directory)]) {
    rewrite(join(directory, 'package.json'), /(?<=^ {2}"version": ")[^"]+/m);
    rewrite(join(directory, 'README.md'), afterOurName);
  }
  return () => {
    for (const [path, text] of originals) writeFileSync(path, text);
  };
}
