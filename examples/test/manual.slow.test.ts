// Runs the programs in the README, the tutorial and the guides as they are printed there.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { codeBlocks, programs, runExample, serveExample } from '../../packages/adapters/node/test/doc-examples.ts';
import { ROOT } from '../../packages/adapters/node/test/type-errors.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const PNG_HASH = createHash('sha256').update(PNG).digest('hex');
const files = { 'beach.png': PNG, 'backup.tar': PNG };

/** Runs the curl command that a page shows under a heading, against its example. */
async function curlAsShown(page, heading, { url, directory }) {
  const { code } = codeBlocks(page).find((block) => block.heading === heading && block.code.startsWith('curl '));
  const args = code.trim().replace('http://localhost:3000', url).split(' ').slice(1);
  const { stdout } = await promisify(execFile)('curl', ['-sS', '--noproxy', '*', ...args], { cwd: directory });
  return JSON.parse(stdout);
}

function post(url, entries) {
  const body = new FormData();
  for (const [name, value] of Object.entries(entries)) for (const each of [value].flat()) body.append(name, each);
  return fetch(url, { method: 'POST', body });
}

async function photoForm(page, heading) {
  const example = await serveExample(page, heading, { files });
  const { title, key } = await curlAsShown(page, heading, example);
  expect(title).toBe('Beach');
  expect(readFileSync(join(example.directory, 'uploads', key))).toEqual(PNG);

  const refused = await post(`${example.url}/photos`, { title: 'No', photo: new File(['MZ text'], 'fake.png') });
  expect([refused.status, await refused.text()]).toEqual([415, expect.stringContaining('fake.png')]);
  expect(readdirSync(join(example.directory, 'uploads'))).toHaveLength(1);
  return example;
}

async function photoFormWithProblems(page, heading) {
  const refused = await post(`${(await photoForm(page, heading)).url}/photos`, { title: 'No file' });
  expect(refused.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(await refused.json()).toMatchObject({ status: 422, code: 'INVALID_FORM', issues: [{ path: ['photo'] }] });
}

async function insideHandler(page, heading) {
  const { url } = await serveExample(page, heading);
  const entries = { title: 'Notes', note: new File(['Grüße'], 'note.txt') };
  expect(await (await post(`${url}/notes`, entries)).json()).toEqual({ text: 'Grüße' });
  expect(await (await post(`${url}/names`, entries)).json()).toEqual(['title', 'note']);
  expect((await post(`${url}/notes`, { title: 'No file' })).status).toBe(422);
}

async function rawFile(page, heading) {
  const example = await serveExample(page, heading, { files });
  const { key, ...file } = await curlAsShown('docs/guides/node.md', heading, example);
  expect(file).toEqual({ size: PNG.length, hash: PNG_HASH });
  expect(readFileSync(join(example.directory, 'uploads', key))).toEqual(PNG);
}

async function hashedParts(page, heading) {
  const { url } = await serveExample(page, heading);
  const response = await post(url, { title: 'Beach', photo: new File([PNG], 'beach.png') });
  expect(await response.json()).toEqual([['beach.png', PNG_HASH]]);
  expect((await fetch(url)).status).toBe(415);
}

const FRAMEWORK = { 'Read a form': photoFormWithProblems, 'Read inside a handler': insideHandler };

/** Each `console.log` that runs has what it prints in a comment. */
async function printsAsShown(page, heading) {
  const { code } = programs(page).find((program) => program.heading === heading);
  const shown = [...code.matchAll(/console\.log.* \/\/ (.*\n)/g)].map(([, line]) => line);
  expect((await runExample(page, heading)).output).toBe(shown.join(''));
}

async function describedRoute(page, heading) {
  const { url } = await serveExample(page, heading);
  const { paths } = await (await fetch(`${url}/documentation/json`)).json();
  expect(paths['/photos'].post.requestBody.content['multipart/form-data'].schema.required).toEqual(['title', 'photo']);
  const response = await post(`${url}/photos`, { title: 'Beach', tags: 'sea', photo: new File([PNG], 'beach.png') });
  expect(await response.json()).toEqual({ title: 'Beach', tags: ['sea'] });
}

/** Code for an example's end, in which `requestWith(bytes)` is a web Request with that photo. */
const withRequests = (code) => `
  const PNG = Buffer.from('${PNG.toString('hex')}', 'hex');
  function requestWith(bytes) {
    const body = new FormData();
    body.append('title', 'Beach');
    body.append('photo', new Blob([bytes]), 'beach.png');
    return new Request('http://127.0.0.1/', { method: 'POST', body });
  }
  ${code}`;

/** The package checks run it in Next.js itself. */
async function routeHandler(page, heading) {
  const append = withRequests(
    "for (const bytes of [PNG, 'text']) console.log((await POST(requestWith(bytes))).status);",
  );
  expect((await runExample(page, heading, { append })).output).toBe('200\n415\n');
}

async function lambda(page, heading, files = {}) {
  const append = withRequests(`for (const [bytes, encoding] of [[PNG, 'base64'], ['text', 'base64'], [PNG, 'utf8']]) {
    const request = requestWith(bytes);
    const body = Buffer.from(await request.arrayBuffer()).toString(encoding);
    const event = { httpMethod: 'POST', path: '/', requestContext: { identity: {} }, headers: Object.fromEntries(request.headers), body, isBase64Encoded: encoding === 'base64' };
    const result = await handler(event, {}).catch(() => ({ statusCode: 500, body: '{}' }));
    console.log(result.statusCode, JSON.parse(result.body).hash);
  }`);
  const { output } = await runExample(page, heading, { append, files });
  expect(output.match(/^\d{3} .*/gm)).toEqual([`200 ${PNG_HASH}`, '415 undefined', '500 undefined']);
}

function expressOnLambda(page, heading) {
  const app = `import express from 'express';
    import { problemHandler, upload } from 'partwise/express';
    const form = upload({ files: { photo: { accept: ['image/*'] } }, hash: 'sha256' });
    export const app = express().use(form, (req, res) => res.json({ hash: req.form.files.photo.hash }), problemHandler);`;
  return lambda(page, heading, { 'app.mjs': app });
}

const storedIn = ({ directory }) =>
  existsSync(join(directory, 'uploads')) ? readdirSync(join(directory, 'uploads')) : [];
const tutorialFiles = (page) => ({ ...files, 'app.mjs': programs(page)[0].code });

async function tutorialServer(page, heading) {
  const example = await serveExample(page, heading, { files: tutorialFiles(page) });
  expect([(await curlAsShown(page, heading, example)).key]).toEqual(storedIn(example));
  const { detail } = await (
    await post(`${example.url}/photos`, { title: 'No', photo: new File(['import'], 'app.mjs') })
  ).json();
  expect(readFileSync(join(ROOT, page), 'utf8')).toContain(`> ${detail}\n`);
}

async function tutorialTest(page, heading) {
  expect((await runExample(page, heading, { files: tutorialFiles(page) })).output).toMatch(/ pass 1\n/);
}

async function htmlForm(page, heading, options = {}) {
  const example = await serveExample(page, heading, options);
  const bad = { avatar: new File(['text'], '"a.png'), name: '', age: '"><b>', news: 'on' };
  const html = await (await post(example.url, bad)).text();
  expect(html.match(/role="alert"/g)).toHaveLength(3);
  expect(html).toMatch(/Enter your name.*a\.png.*value="&quot;&gt;&lt;b&gt;".*checked/s);
  expect((await post(example.url, { name: 'Ann', age: '', avatar: new File([PNG], 'a') })).redirected).toBe(true);
  expect(storedIn(example)).toEqual([expect.stringMatching(/\.png$/)]);
}

async function plans(page, heading) {
  const accounts = 'export const accountOf = async ({ query }) => ({ plan: query.plan, bytesLeft: 3_000_000 });';
  const example = await serveExample(page, heading, { files: { 'accounts.mjs': accounts } });
  const send = (plan, count) =>
    post(`${example.url}/documents?plan=${plan}`, {
      documents: Array(count).fill(new File([Buffer.alloc(2e6)], 'plan.pdf')),
    });
  const shown = codeBlocks('docs/reference/errors.md').find(({ language }) => language === 'json').code;
  expect(await (await send('free', 1)).json()).toEqual(JSON.parse(shown));
  expect((await (await send('pro', 2)).json()).detail).toContain('no room');
  expect(await (await send('pro', 1)).json()).toEqual(storedIn(example));

  // A skipped file must not use up the quota.
  const code = programs(page)[0].code.replace('    storage,', "    storage, invalidFiles: 'skip',");
  const skipping = await serveExample(page, heading, { code, files: { 'accounts.mjs': accounts } });
  const documents = [4e6, 10].map((size) => new File([Buffer.alloc(size)], 'plan.pdf'));
  expect(await (await post(`${skipping.url}/documents?plan=pro`, { documents })).json()).toHaveLength(1);
}

async function servedAndDeleted(page, heading) {
  const example = await serveExample(page, heading);
  const { key } = await (await post(`${example.url}/documents`, { document: new File(['0123'], 'a b.txt') })).json();
  const url = `${example.url}/documents/${key}`;
  const part = await fetch(url, { headers: { range: 'bytes=1-2' } });
  expect([await part.text(), part.headers.get('content-disposition')]).toEqual([
    '12',
    'attachment; filename="a b.txt"',
  ]);
  expect([(await fetch(url, { method: 'DELETE' })).status, (await fetch(url)).status]).toEqual([204, 404]);
  expect(storedIn(example)).toEqual([]);
}

async function thumbnails(page, heading) {
  const scanner = "export const isInfected = async (stream) => (await new Response(stream).text()).includes('VIRUS');";
  const example = await serveExample(page, heading, { files: { 'scanner.mjs': scanner } });
  const good = new File([PNG], 'good.png');
  const send = (other) => post(`${example.url}/photos`, { photos: [good, other] });
  const { stored, refused } = await (await send(new File([PNG, 'VIRUS'], 'bad.png'))).json();
  expect([Object.values(stored[0]).sort(), refused[0].filename]).toEqual([storedIn(example).sort(), 'bad.png']);
  for (const length of [30, 45]) {
    expect(await (await send(new File([PNG.subarray(0, length)], 'cut.png'))).json()).toMatchObject({
      stored: [{}],
      refused: [{ filename: 'cut.png', message: expect.stringContaining('damaged') }],
    });
  }
  const thumbnail = readFileSync(join(example.directory, 'uploads', stored[0].thumbnail));
  expect(await sharp(thumbnail).metadata()).toMatchObject({ format: 'webp', width: 200 });
}

async function production(page, heading) {
  for (const signal of ['SIGTERM', 'SIGINT']) {
    const { url, output, child, closed } = await serveExample(page, heading);
    await post(`${url}/videos`, { video: new File(['film'], 'a.mp4') });
    await post(`${url}/videos`, { title: 'No file' });
    child.kill(signal);
    expect(await closed).toEqual([0, null]);
    expect(output()).toMatch(/^upload kept \d+ 1 undefined\nupload failed \d+ 0 INVALID_FORM\n$/);
  }
}

async function photoList(page, heading, options = {}) {
  const { url, directory } = await serveExample(page, heading, options);
  const { title, keys } = await (
    await post(`${url}/photos`, { title: 'Lake', photos: new File(['pixels'], 'a.png') })
  ).json();
  expect([title, ...keys.map((key) => readFileSync(join(directory, 'uploads', key), 'utf8'))]).toEqual([
    'Lake',
    'pixels',
  ]);
  return url;
}

/** For a program that another test runs: `npm run test:hosts`, `npm run test:packages`, or the one named. */
const ELSEWHERE = null;
/** `recipes.slow.test.ts` runs it. */
const RECIPE = null;
const CORE = ['parseFormData', 'FormDataParser', 'parseMultipart and MultipartParser', 'encodeFormData'];

const CHECKS = {
  'README.md': { 'Receive an upload': photoFormWithProblems },
  'docs/tutorial.md': { 'Write the route': ELSEWHERE, 'Try it': tutorialServer, 'Test it': tutorialTest },
  'docs/reference/core.md': Object.fromEntries(CORE.map((heading) => [heading, printsAsShown])),
  ...Object.fromEntries(
    Object.entries({
      express: FRAMEWORK,
      koa: FRAMEWORK,
      fastify: { ...FRAMEWORK, 'Read a raw file': rawFile },
      hono: { 'Read a form': photoFormWithProblems },
      nest: { 'Read a form': ELSEWHERE },
      node: { 'Read a form': photoFormWithProblems, 'Stream the parts': hashedParts, 'Read a raw file': rawFile },
      'web-frameworks': {
        'Next.js': routeHandler,
        SvelteKit: ELSEWHERE,
        'h3 and Nitro': ELSEWHERE,
        Astro: ELSEWHERE,
        Elysia: ELSEWHERE,
        hapi: ELSEWHERE,
        'Cloudflare Workers': ELSEWHERE,
        Lambda: lambda,
        'Express on Lambda': expressOnLambda,
      },
      'html-forms': { 'Show the form again': htmlForm },
      'limits-and-quotas': { 'Limits by plan': plans },
      'storing-files': { 'On disk': servedAndDeleted },
      'thumbnails-and-scanning': { 'Scan, resize and store': thumbnails },
      'streaming-a-csv': { 'Import rows as they arrive': RECIPE },
      'csrf-tokens': { 'Check a token': RECIPE },
      'records-with-files': { 'Retry with an idempotency key': RECIPE, 'Edit a record and replace its file': RECIPE },
      testing: { 'Test a spec and a handler': RECIPE },
      'other-stores': { 'Azure Blob Storage': ELSEWHERE, FlyDrive: ELSEWHERE },
      'large-and-resumable-files': { 'Receive a file in chunks': ELSEWHERE },
      production: { 'A server that is ready': production },
      openapi: { 'The request body': printsAsShown, Rows: printsAsShown, Fastify: describedRoute },
      migrating: { 'Switch an import': photoList, 'From multer': photoList },
    }).map(([name, checks]) => [`docs/guides/${name}.md`, checks]),
  ),
};

test('every guide is listed here', () => {
  const guides = readdirSync(join(ROOT, 'docs/guides')).map((name) => `docs/guides/${name}`);
  expect(Object.keys(CHECKS)).toEqual(expect.arrayContaining(guides));
});

describe.each(Object.entries(CHECKS))('%s', (page, checks) => {
  test('has a check for each program', () => {
    expect([...new Set(programs(page).map(({ heading }) => heading))]).toEqual(Object.keys(checks));
  });

  test.for(Object.keys(checks).filter((heading) => checks[heading]))('%s', (heading) => checks[heading](page, heading));
});

const fragment = (page, heading) => codeBlocks(page).find((block) => block.heading === heading).code;

test("the HTML form works with Hono's error handler", () => {
  const page = 'docs/guides/html-forms.md';
  const [specAndPage] = programs(page)[0].code.split('const app = ');
  const code = `import { serve } from '@hono/node-server';
    import { Hono } from 'hono';
    import { problemResponse } from 'partwise/hono';
    ${specAndPage.replace('partwise/express', 'partwise/hono')}
    const app = new Hono().get('/', (c) => c.html(page({}, []))).post('/', profileForm, (c) => c.redirect('/', 303));
    ${fragment(page, 'In other frameworks')}
    serve(app);`;
  return htmlForm(page, '', { code });
});

test("the guide's transform stores a thumbnail, and refuses a damaged picture", async () => {
  const page = 'docs/guides/thumbnails-and-scanning.md';
  const [helpers] = programs(page)[0].code.split('const photosForm');
  const code = `${helpers.replace(/^import \{ isInfected.*/m, '')}${fragment(page, 'Store only the changed file')}
    express().use(upload(spec), (req, res) => res.end(), problemHandler).listen(3000);`;
  const example = await serveExample(page, '', { code });
  const send = async (bytes) => (await post(example.url, { avatar: new File([bytes], 'a.png') })).status;
  expect([await send(PNG.subarray(0, 45)), await send(PNG)]).toEqual([422, 200]);
  expect(storedIn(example)).toEqual([expect.stringMatching(/\.webp$/)]);
});

test('the TypeScript on the page of web frameworks is that of the apps which test:hosts runs', () => {
  const apps = join(ROOT, 'integration/apps');
  const sources = readdirSync(apps, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => readFileSync(join(apps, path), 'utf8'));
  const shown = codeBlocks('docs/guides/web-frameworks.md').filter(({ language }) => language.startsWith('ts'));
  expect(shown).toHaveLength(9);
  expect(sources).toEqual(expect.arrayContaining(shown.map(({ code }) => code)));
});

describe.each(['From formidable', 'From koa-body', 'From @fastify/multipart'])('the migration %s', (heading) => {
  const page = 'docs/guides/migrating.md';
  const { code: diff } = codeBlocks(page).find((block) => block.heading === heading);
  test.each([
    ['before', /^\+.*\n|^./gm],
    ['after', /^-.*\n|^./gm],
  ])('works %s the change', async (_side, dropped) => {
    const append = "import { mkdirSync } from 'node:fs';";
    const code = `${append}\nmkdirSync('uploads');\n${diff.replace(dropped, '')}`;
    const url = await photoList(page, heading, { code });
    // The formidable example has no router, so every path is its upload route.
    if (heading !== 'From formidable') expect((await fetch(`${url}/other`)).status).toBe(404);
  });
});
