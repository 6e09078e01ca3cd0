import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Browser, launchChromium } from '../../../examples/test/chromium.ts';
import { codeBlocks } from '../../adapters/node/test/doc-examples.ts';
import { eventually, gate, hooked, listen, startApp, watched } from '../test/app.ts';
import { content, sha256 } from '../test/client.ts';
import { onDisk, tempDirectory } from '../test/stores.ts';
import { chunkFields, contentRange, diskStorage, dropzone, flowJs } from './index.ts';

// UpChunk takes only multiples of this.
const CHUNK = 256 * 1024;
const BYTES = content(7.5 * CHUNK);
const HASH = sha256(BYTES);
const NAME = 'отчёт 100% & more.bin';
const { resolve: pathOf } = createRequire(import.meta.url);
const SCRIPTS = [
  'resumablejs',
  'dropzone/dist/dropzone-min.js',
  'jquery',
  'blueimp-file-upload/js/vendor/jquery.ui.widget.js',
  'blueimp-file-upload/js/jquery.fileupload.js',
  '@flowjs/flow.js/dist/flow.js',
  'plupload/js/plupload.full.min.js',
  join(dirname(pathOf('@mux/upchunk')), 'upchunk.js'),
].map((name) => readFileSync(pathOf(name), 'utf8'));

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());
afterEach(() => void vi.useRealTimers());

/** Each runs in the page, and gives `'done'` or the body of the refusal. */
const CLIENTS = {
  resumable: ([{ versioned, ...options }, chunkSize]) =>
    new Promise((resolve) => {
      const generateUniqueIdentifier = versioned && ((file) => `${file.size}-${file.lastModified}-${file.name}`);
      const client = new Resumable({
        target: '/upload',
        chunkSize,
        minFileSize: 0,
        generateUniqueIdentifier,
        ...options,
      });
      client.on('fileAdded', () => client.upload());
      client.on('fileSuccess', () => resolve('done'));
      client.on('fileError', (_file, body) => resolve(body));
      client.addFile(document.querySelector('input').files[0]);
    }),
  flow: ([{ versioned, ...options }, chunkSize]) =>
    new Promise((resolve) => {
      const generateUniqueIdentifier = versioned && ((file) => `${file.size}-${file.lastModified}-${file.name}`);
      const client = new Flow({ target: '/upload', chunkSize, generateUniqueIdentifier, ...options });
      client.on('filesSubmitted', () => client.upload());
      client.on('fileSuccess', () => resolve('done'));
      client.on('fileError', (_file, body) => resolve(body));
      client.addFile(document.querySelector('input').files[0]);
    }),
  plupload: ([options, size]) =>
    new Promise((resolve) => {
      const button = document.querySelector('div');
      const client = new plupload.Uploader({ url: '/upload', browse_button: button, chunk_size: size, ...options });
      client.bind('PostInit', () => client.addFile(document.querySelector('input').files[0]));
      client.bind('FilesAdded', () => client.start());
      client.bind('FileUploaded', () => resolve('done'));
      client.bind('Error', (_client, { response }) => resolve(response));
      client.init();
    }),
  upchunk: ([options, size]) =>
    new Promise((resolve) => {
      const [file] = document.querySelector('input').files;
      const headers = { 'X-File-Name': encodeURIComponent(file.name), 'File-Chunk-Id': crypto.randomUUID() };
      const client = UpChunk.createUpload({ endpoint: '/upload', file, headers, chunkSize: size / 1024, ...options });
      client.on('success', () => resolve('done'));
      client.on('error', ({ detail }) => resolve(detail.response.body));
    }),
  dropzone: ([options, chunkSize]) =>
    new Promise((resolve) => {
      const client = new Dropzone(document.createElement('div'), {
        url: '/upload',
        chunking: true,
        chunkSize,
        ...options,
      });
      client.on('success', () => resolve('done'));
      client.on('error', (_file, body) => resolve(body));
      client.addFile(document.querySelector('input').files[0]);
    }),
  blueimp: ([options, maxChunkSize]) =>
    new Promise((resolve) => {
      const client = $('div').fileupload({ url: '/upload', maxChunkSize, ...options });
      const upload = client.fileupload('send', { files: [document.querySelector('input').files[0]] });
      upload.done(() => resolve('done')).fail((xhr) => resolve(xhr.responseText));
    }),
};

/** `intercept` may take a POST or PUT, given its number from 1, by returning true. */
async function openPage(app, bytes = BYTES, intercept = () => false) {
  const path = join(tempDirectory(), NAME);
  writeFileSync(path, bytes);
  const posts = [];
  const url = await listen((req, res) => {
    if (!req.url.startsWith('/upload'))
      return res.setHeader('content-type', 'text/html').end('<input type=file><div>drop</div>');
    // Chromium repeats by itself a request that fails on a reused connection, and the client would never know.
    res.setHeader('connection', 'close');
    if (!/^(?:POST|PUT)$/.test(req.method) || !intercept(req, res, posts.push(req.url))) app.handle(req, res);
  });
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  async function load() {
    await page.goto(url);
    for (const content of SCRIPTS) await page.addScriptTag({ content });
    await page.setInputFiles('input', path);
  }
  await load();
  async function choose(other) {
    const next = join(tempDirectory(), NAME);
    writeFileSync(next, other);
    await page.setInputFiles('input', next);
  }
  return {
    page,
    posts,
    load,
    choose,
    upload: (client, options = {}) => page.evaluate(CLIENTS[client], [options, CHUNK]),
  };
}

const PROTOCOLS = {
  resumable: {},
  dropzone: { protocol: dropzone() },
  blueimp: { protocol: contentRange() },
  flow: { protocol: flowJs() },
  plupload: { protocol: chunkFields({ index: 'chunk', count: 'chunks', filename: 'name' }) },
  upchunk: { protocol: contentRange() },
};
/** One chunk at a time, all of one size. */
const IN_ORDER = { simultaneousUploads: 1, forceChunkSize: true };

test.each([
  ['resumable', {}, BYTES.length, 7],
  ['resumable', { method: 'octet' }, BYTES.length, 7],
  ['resumable', { forceChunkSize: true, prioritizeFirstAndLastChunk: true, testChunks: false }, BYTES.length, 8],
  ['resumable', {}, 0, 1],
  ['flow', {}, BYTES.length, 7],
  ['flow', { method: 'octet', forceChunkSize: true }, BYTES.length, 8],
  ['plupload', {}, BYTES.length, 8],
  ['plupload', { multipart: false }, BYTES.length, 8],
  ['plupload', {}, 500, 1],
  ['upchunk', {}, BYTES.length, 8],
  ['upchunk', {}, 500, 1],
  ['dropzone', {}, BYTES.length, 8],
  ['dropzone', { parallelChunkUploads: true }, BYTES.length, 8],
  ['dropzone', { forceChunking: true }, 500, 1],
  ['dropzone', { forceChunking: true }, 0, 1],
  ['blueimp', {}, BYTES.length, 8],
  ['blueimp', { multipart: false }, BYTES.length, 8],
  ['blueimp', {}, 500, 1],
  ['blueimp', { multipart: false }, 500, 1],
])('%s with %j sends %i bytes in %i requests', async (client, options, size, count) => {
  const app = await startApp(PROTOCOLS[client]);
  const bytes = BYTES.subarray(0, size);
  const { upload, posts } = await openPage(app, bytes);
  expect(await upload(client, options)).toBe('done');
  expect([posts.length, app.delivered.map(({ filename }) => filename), app.stored()]).toEqual([
    count,
    [NAME],
    [sha256(bytes)],
  ]);
});

test.each([
  ['resumable', {}],
  ['flow', { maxChunkRetries: 100 }],
  ['dropzone', { retryChunks: true }],
  ['plupload', { max_retries: 3 }],
])('%s gets past a dropped chunk, a failing store and a lost final response', async (client, options) => {
  let publishes = 0;
  let response = null;
  const directory = tempDirectory();
  const chunks = watched(
    (await onDisk()).chunks,
    (method) => method === 'publish' && ++publishes === 4 && Promise.reject(new Error('down')),
  );
  const storage = hooked(diskStorage({ directory }), (step) => void (step === 'committed' && response.destroy()));
  const app = await startApp({ ...PROTOCOLS[client], chunks, storage, directory });
  const { upload, posts } = await openPage(app, BYTES, (req, res, number) => {
    response = res;
    if (number === 2) req.once('resume', () => req.socket.destroy());
  });
  expect(await upload(client, { ...options, ...IN_ORDER })).toBe('done');
  // The retry can have its answer while the request that lost its own is still tidying up.
  await eventually(() => [posts.length, app.delivered.length, app.stored()]).toEqual([8 + 3, 1, [HASH]]);
});

test.each(['resumable', 'flow'])('after a reload, %s sends only what is missing', async (client) => {
  const app = await startApp(PROTOCOLS[client]);
  const stuck = gate();
  const { upload, load, posts } = await openPage(app, BYTES, (_req, _res, number) => number === 4 && stuck.wait());
  upload(client, { method: 'octet', versioned: true, simultaneousUploads: 1, chunkRetryInterval: 60_000 }).catch(
    () => {},
  );
  await stuck.reached;
  await load();
  expect(await upload(client, { method: 'octet', versioned: true })).toBe('done');
  const numbers = posts.slice(4).map((url) => /ChunkNumber=(\d+)/.exec(url)[1]);
  expect([numbers.sort().join(), app.stored()]).toEqual(['4,5,6,7', [HASH]]);
});

test.each([
  ['resumable', { maxSize: CHUNK }, 'LIMIT_EXCEEDED'],
  ['resumable', { accept: ['image/*'] }, 'FILE_TYPE'],
  ['flow', { maxSize: CHUNK }, 'LIMIT_EXCEEDED'],
  ['flow', { minSize: '1gb' }, 'INVALID_FORM'],
  ['dropzone', { maxSize: CHUNK }, 'LIMIT_EXCEEDED'],
  ['blueimp', { accept: ['image/*'] }, 'FILE_TYPE'],
])('%s gives up at once on %j', async (client, file, code) => {
  const { upload, posts } = await openPage(await startApp({ ...PROTOCOLS[client], file }));
  expect(JSON.parse(await upload(client, { simultaneousUploads: 1, testChunks: client !== 'flow' })).code).toBe(code);
  expect(posts).toHaveLength(1);
});

test.each(Object.keys(CLIENTS))('%s stops when its upload expires, and then stores an edit twice', async (client) => {
  const app = await startApp(PROTOCOLS[client]);
  const expire = (_req, _res, number) => void (number === 3 && vi.setSystemTime(Date.now() + 48 * 3_600_000));
  const { upload, choose, posts } = await openPage(app, BYTES, expire);
  expect(JSON.parse(await upload(client, IN_ORDER)).message).toContain('expired');
  expect(posts).toHaveLength(3);
  const edited = Buffer.concat([BYTES.subarray(0, -1), Buffer.from('!')]);
  await choose(edited);
  expect([await upload(client), await upload(client)]).toEqual(['done', 'done']);
  expect(app.stored()).toEqual([sha256(edited), sha256(edited)]);
});

/** Differs from `BYTES` in its third chunk and in its last. */
const EDITED = Buffer.from(BYTES)
  .fill(0, 2 * CHUNK, 2 * CHUNK + 9)
  .fill(0, BYTES.length - 9);

describe.each(['resumable', 'flow', 'plupload', 'blueimp'])('%s with its stock settings', (client) => {
  const skipMinutes = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);

  /** Leaves the page once the server has four chunks. */
  async function interrupted() {
    const app = await startApp(PROTOCOLS[client]);
    let [holding, answered] = [true, 0];
    const opened = await openPage(app, BYTES, (_req, res, number) => {
      res.on('finish', () => answered++);
      return holding && number > 4;
    });
    opened.upload(client).catch(() => {});
    await eventually(() => answered).toBe(4);
    await opened.load();
    holding = false;
    return { app, ...opened };
  }

  test('comes back at once with the same file', async () => {
    const { app, upload } = await interrupted();
    expect([await upload(client), app.stored()]).toEqual(['done', [HASH]]);
  });

  test.each([0, 5])('comes back after %i minutes with an edited file', async (minutes) => {
    const { app, upload, choose } = await interrupted();
    await choose(EDITED);
    skipMinutes(minutes);
    if (minutes === 0) {
      expect([JSON.parse(await upload(client)).code, app.stored()]).toEqual(['CONFLICT', []]);
      skipMinutes(3);
    }
    expect([await upload(client), app.stored()]).toEqual(['done', [sha256(EDITED)]]);
  });

  test('sends a small file again once the app has deleted it', async () => {
    const app = await startApp(PROTOCOLS[client]);
    const { upload } = await openPage(app, content(500));
    await upload(client);
    rmSync(app.delivered[0].location.path);
    expect([await upload(client), app.stored()]).toEqual(['done', [sha256(content(500))]]);
  });

  test('sends two files of one name and size at once, and each is stored whole or refused', async () => {
    let app = null;
    const pages = [];
    for (const bytes of [BYTES, EDITED])
      pages.push(await openPage({ handle: (req, res) => app.handle(req, res) }, bytes));
    for (let run = 0; run < Number(process.env.RUNS ?? 3); run++) {
      app = await startApp(PROTOCOLS[client]);
      const answers = await Promise.all(pages.map(({ upload }) => upload(client)));
      const done = [HASH, sha256(EDITED)].filter((_, at) => answers[at] === 'done');
      expect(app.stored().sort()).toEqual(done.sort());
    }
  });
});

test("a hook's own error stops Resumable.js after three assemblies", async () => {
  const filename = vi.fn(() => Promise.reject(new Error('No such album.')));
  const { upload } = await openPage(await startApp({ storage: diskStorage({ directory: tempDirectory(), filename }) }));
  expect(JSON.parse(await upload('resumable', IN_ORDER)).cause).toBe('No such album.');
  expect(filename).toHaveBeenCalledTimes(3);
});

test("Dropzone's params option is refused by name", async () => {
  const app = await startApp({ protocol: dropzone() });
  const { page } = await openPage(app);
  const options = '{ forceChunking: true, params: () => ({ album: 7 }) }';
  expect(await page.evaluate(`(${CLIENTS.dropzone})([${options}, ${CHUNK}])`)).toContain('params');
  expect(app.stored()).toEqual([]);
});

const pageExample = (page, heading) => codeBlocks(page).findLast((block) => block.heading === heading).code;

test("the docs' first page uploads, and cancels", async () => {
  const { chunks, keys } = await onDisk();
  const app = await startApp({ chunks });
  const bytes = content(4 * 2 ** 20);
  let stuck = true;
  const { page, choose } = await openPage(app, bytes, (req) => stuck && !req.url.includes('ChunkNumber=1&'));
  await page.addScriptTag({ content: pageExample('docs/guides/large-and-resumable-files.md', 'The page') });
  const reservations = async () => (await keys()).filter((key) => key.includes('/open/'));
  await choose(bytes);
  await eventually(reservations).toHaveLength(1);
  await page.evaluate('cancel(client.files[0])');
  expect(await reservations()).toEqual([]);
  stuck = false;
  await choose(bytes);
  await eventually(app.stored).toEqual([sha256(bytes)]);
});

test.each([500, 5_000_000])("the docs' Dropzone sends %i bytes with binaryBody", async (size) => {
  const app = await startApp({ protocol: dropzone() });
  const { page } = await openPage(app, content(size));
  await page.evaluate(() => document.querySelector('div').setAttribute('id', 'drop'));
  await page.addScriptTag({ content: pageExample('docs/reference/resumable.md', '`dropzone({ wholeFiles })`') });
  await page.evaluate("dropzone.addFile(document.querySelector('input').files[0])");
  await eventually(() => app.delivered).toMatchObject([{ filename: NAME, hash: sha256(content(size)) }]);
});
