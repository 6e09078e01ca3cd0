import { deepStrictEqual, doesNotMatch } from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPhotoRoute, documentedCode, PNG, postPhoto, whileServing } from './documented-app.ts';
import { install } from './install.ts';
import { runAsync } from './project.ts';

const NEXT = 'node_modules/next/dist/bin/next';

/** Builds the guide's route, once as it is and once with a higher limit behind a proxy, and uses both. */
export async function checkNext(project: string, tarball: string): Promise<void> {
  await install(project, ['--ignore-scripts', tarball, 'next@16', 'react@19', 'react-dom@19']);
  const route = documentedCode('docs/guides/web-frameworks.md', 'Next.js');
  for (const [name, code] of Object.entries({ photos: route, proxied: route.replace("'5mb'", "'50mb'") })) {
    mkdirSync(join(project, 'app', name), { recursive: true });
    writeFileSync(join(project, 'app', name, 'route.js'), code);
  }
  writeFileSync(
    join(project, 'proxy.js'),
    "export function proxy() {}\nexport const config = { matcher: '/proxied' };",
  );
  doesNotMatch(await runAsync(project, process.execPath, NEXT, 'build'), /warning/i);
  await whileServing(project, [NEXT, 'start'], async (url) => {
    await checkPhotoRoute(project, `${url}/photos`);
    deepStrictEqual((await postPhoto(`${url}/proxied`, Buffer.concat([PNG], 9_000_000))).status, 200);
    const cut = await postPhoto(`${url}/proxied`, Buffer.concat([PNG], 12_000_000));
    deepStrictEqual((await cut.json()).code, 'TRUNCATED');
  });
}
