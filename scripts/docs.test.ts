import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((path) => path.endsWith('.md') && !path.startsWith('reference/api/'))
  .map((path) => `docs/${path}`);
const READMES = ['', 'bench/', 'examples/', 'examples/support-desk/', 'fixtures/'].map(
  (folder) => `${folder}README.md`,
);
const PAGES = [...READMES, 'CHANGELOG.md', 'CONTRIBUTING.md', 'SECURITY.md', ...DOCS];

const read = (page) => readFileSync(resolve(ROOT, page), 'utf8');
const prose = (page) => read(page).replace(/^```.*?^```$/gms, '');
const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, match]) => match);

/** As GitHub makes them. */
function anchors(page) {
  return matches(prose(page), /^#+ (.+)$/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('%s links to files and headings that exist, and names scripts that do', (page) => {
  const broken = matches(prose(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? resolve(ROOT, dirname(page), path) : resolve(ROOT, page);
    return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
  });
  expect(broken).toEqual([]);
  const scripts = ['package.json', 'packages/core/package.json'].flatMap((path) =>
    Object.keys(JSON.parse(read(path)).scripts),
  );
  expect(scripts).toEqual(expect.arrayContaining(matches(read(page), /npm run (\w[\w:]*)/g)));
});

test('the page of errors has a row for each error code', () => {
  const codes = matches(read('packages/core/src/errors.ts'), /^ {2}([A-Z_]+): \d{3},$/gm);
  expect(codes).toContain('TRUNCATED');
  expect(matches(read('docs/reference/errors.md'), /^\| `([A-Z_]+)` \| \d{3} \|/gm).sort()).toEqual(codes.sort());
});
