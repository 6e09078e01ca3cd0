import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { scratchDirectory } from '../test/serve.ts';
import { breakDirectory, drop, edit, eventually, filesAt, PNG, press, sparseFile, useBrowser } from './test/driver.ts';

const MARKUP = '<img src=x onerror=alert(1)> & "quotes"';
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const openPage = useBrowser();

const pick = (page, paths, label = 'Any files') => page.getByLabel(label, { exact: true }).setInputFiles(paths);
const choose = (page, contents, label) => pick(page, filesAt(contents), label);
const problems = (page) => page.locator('#result .problems li').allTextContents();
const statusText = (page) => page.locator('#status').textContent();
const chosenNames = (page, list = '.files') => page.locator(`${list} .name`).allTextContents();
const storedNames = (page) => page.locator('#result .name').allTextContents();
const heading = (page) => page.locator('#result h2').textContent();
const focusedId = (page) => page.evaluate(() => document.activeElement.id);

/** Starts an upload over a slow link, and waits until it is part of the way through. */
async function startSlowUpload(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  const throttle = (uploadThroughput) =>
    session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await throttle(1_000_000);
  await choose(page, { 'first.txt': 'first', 'large.bin': randomBytes(30_000_000) });
  await press(page, 'Upload');
  await eventually(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0.02);
  return () => throttle(-1);
}

describe.each([
  ['with its script', true],
  ['as a native form post', false],
])('the page %s', (_title, javaScriptEnabled) => {
  test('stores files and shows their names, sizes and hashes', async () => {
    const { page, filesOnDisk } = await openPage({ javaScriptEnabled });
    const contents = {
      'résumé 日本語 😀.png': PNG,
      'отчёт 100%.bin': randomBytes(2_000_000),
      'empty.txt': Buffer.of(),
    };
    await choose(page, contents);
    await page.getByLabel('Note').fill('Zoë €');
    await press(page, 'Upload');

    expect(await heading(page)).toBe('Stored 3 files');
    expect(await storedNames(page)).toEqual(Object.keys(contents));
    expect(await page.locator('#result').textContent()).toContain('Note: Zoë €');
    for (const [index, data] of Object.values(contents).entries()) {
      const [size, , hash, path] = await page.locator('#result li').nth(index).locator('dd').allTextContents();
      expect(size).toBe(`${data.length.toLocaleString('en')} bytes`);
      expect(hash).toBe(createHash('sha256').update(data).digest('hex'));
      expect(readFileSync(path).equals(data)).toBe(true);
    }
    expect(filesOnDisk()).toHaveLength(3);
    expect(await chosenNames(page)).toEqual([]);
  });

  test('shows markup in a filename or a note as text', async () => {
    const { page } = await openPage({ javaScriptEnabled });
    await choose(page, { [MARKUP]: 'x' });
    expect(await chosenNames(page)).toEqual(javaScriptEnabled ? [MARKUP] : []);
    await page.getByLabel('Note').fill(MARKUP);
    await press(page, 'Upload');
    await heading(page);
    expect(await page.locator('#result bdi').allTextContents()).toEqual([MARKUP, MARKUP]);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('stores pictures beside other files, and lists the type that the content shows', async () => {
    const { page } = await openPage({ javaScriptEnabled });
    await choose(page, { 'photo.jpg': PNG }, 'Pictures');
    await choose(page, { 'text.png': 'no picture', 'table.csv': 'a,b\n' });
    await press(page, 'Upload');
    expect(await heading(page)).toBe('Stored 3 files');
    const types = await page.locator('#result dt:text("Type") + dd').allTextContents();
    expect(types).toEqual(['image/png', 'text/plain', 'text/csv']);
  });

  test('names each file that is no picture, keeps the note, and stores nothing', async () => {
    const { page, filesOnDisk } = await openPage({ javaScriptEnabled });
    await page.getByLabel('Note').fill(MARKUP);
    await choose(page, { 'real.png': PNG, 'text.png': 'no picture', [MARKUP]: 'nor this' }, 'Pictures');
    await choose(page, { 'large.bin': Buffer.alloc(20_000_000) });
    await press(page, 'Upload');
    expect(await heading(page)).toBe('The upload failed');
    const problem = 'This is not a PNG, JPEG, GIF or WebP picture.';
    expect(await problems(page)).toEqual([`text.png: ${problem}`, `${MARKUP}: ${problem}`]);
    expect(await page.locator('#result').textContent()).not.toContain('INVALID_FORM');
    const marked = page.locator('.files li:has(.problem:visible) .name');
    expect(await marked.allTextContents()).toEqual(javaScriptEnabled ? ['text.png', MARKUP] : []);
    expect(await page.getByLabel('Note').inputValue()).toBe(MARKUP);
    expect(filesOnDisk()).toEqual([]);
    expect(await chosenNames(page)).toHaveLength(javaScriptEnabled ? 4 : 0);
  });

  test('asks for a file when there is none, and keeps the note', async () => {
    const { page } = await openPage({ javaScriptEnabled });
    await page.getByLabel('Note').fill('typed');
    await press(page, 'Upload');
    await heading(page);
    expect(await problems(page)).toEqual(['Choose at least one file.']);
    expect(await page.getByLabel('Note').inputValue()).toBe('typed');
  });

  test('shows and logs a failing disk while the browser is still sending, and keeps the note', async () => {
    const { page, directory } = await openPage({ javaScriptEnabled });
    const logged = breakDirectory(directory);
    await page.getByLabel('Note').fill('typed');
    await choose(page, { 'large.bin': Buffer.alloc(100_000_000) });
    await press(page, 'Upload');
    await heading(page);
    expect(await problems(page)).toEqual(['The server could not store the upload. Its log says why.']);
    expect(logged()).toEqual(['STORAGE_FAILED']);
    expect(await page.getByLabel('Note').inputValue()).toBe('typed');
  });

  test('stores nothing again on a reload', async () => {
    const { page, filesOnDisk } = await openPage({ javaScriptEnabled });
    await choose(page, { 'a.txt': 'a' });
    await press(page, 'Upload');
    expect(await heading(page)).toBe('Stored 1 file');
    await page.reload();
    expect(await storedNames(page)).toEqual(javaScriptEnabled ? [] : ['a.txt']);
    expect(filesOnDisk()).toHaveLength(1);
  });
});

test('without the script, a file chosen in both fields is refused', async () => {
  const { page, filesOnDisk } = await openPage({ javaScriptEnabled: false });
  const paths = filesAt({ 'a.png': PNG });
  await pick(page, paths);
  await pick(page, paths, 'Pictures');
  await press(page, 'Upload');
  await heading(page);
  expect(await problems(page)).toEqual(['"a.png" was chosen in both fields. Choose it in one.']);
  expect(filesOnDisk()).toEqual([]);
});

test('a file picked twice is stored once, and another of the same name is kept', async () => {
  const { page, filesOnDisk } = await openPage();
  const paths = filesAt({ 'a.txt': 'one' });
  await pick(page, paths);
  await pick(page, paths);
  await pick(page, paths, 'Pictures');
  expect(await statusText(page)).toBe('Already chosen: a.txt');
  await choose(page, { 'a.txt': 'another' });
  await press(page, 'Upload');
  expect(await heading(page)).toBe('Stored 2 files');
  expect(filesOnDisk().map(String).sort()).toEqual(['another', 'one']);
});

test('files over a limit are refused before anything is sent', async () => {
  const { page, posts } = await openPage();
  await pick(page, [sparseFile('film.mp4', 2 ** 30 + 1)]);
  expect(await page.locator('.files .problem').textContent()).toBe('This file is over the limit of 1 GB.');
  await choose(page, Object.fromEntries(Array.from({ length: 11 }, (_, index) => [`${index}.png`, PNG])), 'Pictures');
  await press(page, 'Upload');
  await heading(page);
  expect(await problems(page)).toEqual([
    'Pictures: choose at most 10 files, not 11.',
    'film.mp4: This file is over the limit of 1 GB.',
  ]);
  expect(posts).toEqual([]);

  await press(page, 'Remove film.mp4');
  await press(page, 'Remove 0.png');
  await press(page, 'Upload');
  expect(await heading(page)).toBe('Stored 10 files');
});

test.each(['draft', ''])('a file that held "%s" and is then edited is named, and can be chosen again', async (text) => {
  const { page, filesOnDisk } = await openPage();
  const [path] = filesAt({ 'letter.txt': text });
  await pick(page, [path]);
  edit(path, 'final');
  await press(page, 'Upload');
  await heading(page);
  expect(await problems(page)).toEqual([expect.stringMatching(/^letter.txt: This file was changed/)]);

  await pick(page, [path]);
  await eventually(() => chosenNames(page)).toEqual(['letter.txt']);
  await press(page, 'Upload');
  expect(await heading(page)).toBe('Stored 1 file');
  expect(filesOnDisk().map(String)).toEqual(['final']);
});

test('a dropped file goes to the field under it, or else to the one for any file', async () => {
  const { page } = await openPage();
  await drop(page, '#pictures', filesAt({ 'a.png': PNG }));
  await drop(page, 'h1', filesAt({ 'b.txt': 'b' }));
  await eventually(() => chosenNames(page, '[aria-label="Chosen files"]')).toEqual(['b.txt']);
  expect(await chosenNames(page, '[aria-label="Chosen pictures"]')).toEqual(['a.png']);
});

test('dropped and chosen files add up, with previews, and can be removed', async () => {
  const { page } = await openPage();
  await drop(page, '#files', filesAt({ 'été.png': PNG, 'broken.png': 'no picture' }));
  await eventually(() => chosenNames(page)).toEqual(['été.png', 'broken.png']);
  await choose(page, { 'notes.txt': Buffer.alloc(1536) });
  expect(await page.locator('.files .size').allTextContents()).toEqual(['70 bytes', '10 bytes', '1.5 KB']);
  expect(await page.locator('.preview img').evaluate((image) => image.naturalWidth)).toBe(1);
  expect(await page.locator('.preview').allTextContents()).toEqual(['', 'png', 'txt']);

  await press(page, 'Remove broken.png');
  await press(page, 'Upload');
  expect(await heading(page)).toBe('Stored 2 files');
  expect(await storedNames(page)).toEqual(['été.png', 'notes.txt']);
  expect(await focusedId(page)).toBe('result');
});

test('a dropped folder is left out, and the page says so', async () => {
  const { page } = await openPage();
  await drop(page, '#files', [scratchDirectory(), ...filesAt({ 'a.txt': 'a' })]);
  await eventually(() => statusText(page)).toContain('A folder cannot be uploaded');
  expect(await chosenNames(page)).toEqual(['a.txt']);
});

test('cancelling leaves nothing on the server, and the same files can be sent again', async () => {
  const { page, filesOnDisk } = await openPage();
  const unthrottle = await startSlowUpload(page);
  await eventually(() => filesOnDisk().length).toBeGreaterThan(0);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await eventually(() => statusText(page)).toBe('Upload cancelled.');
  await eventually(() => filesOnDisk().length).toBe(0);
  expect(await focusedId(page)).toBe('send');

  await unthrottle();
  await page.keyboard.press('Enter');
  expect(await heading(page)).toBe('Stored 2 files');
});

test('a second Enter cancels nothing', async () => {
  const { page } = await openPage();
  const unthrottle = await startSlowUpload(page);
  await page.keyboard.press('Enter');
  await unthrottle();
  expect(await heading(page)).toBe('Stored 2 files');
});

test.each([
  ['before', 'Upload cancelled.', 0],
  ['after', '', 1],
])('a cancel just %s the server has the whole form tells the truth', async (moment, message, count) => {
  const { page, server, filesOnDisk } = await openPage();
  const [handler] = server.listeners('request');
  const held = [];
  server.removeAllListeners('request').on('request', (req, res) => {
    if (req.method === 'DELETE') res.on('finish', held[0]);
    if (req.method !== 'POST') return handler(req, res);
    if (moment === 'before') return held.push(() => handler(req, res));
    const end = res.end.bind(res);
    res.end = (body) => held.push(() => end(body));
    handler(req, res);
  });
  await choose(page, { 'a.txt': 'a' });
  await press(page, 'Upload');
  await eventually(() => held).toHaveLength(1);
  await press(page, 'Cancel');
  await eventually(() => statusText(page)).toBe(message);
  expect([(await storedNames(page)).length, filesOnDisk().length]).toEqual([count, count]);
});

test('a lost connection is shown, and the files stay chosen', async () => {
  const { page, server } = await openPage();
  await startSlowUpload(page);
  server.close();
  server.closeAllConnections();
  expect(await page.getByRole('alert').textContent()).toContain('The connection was lost');
  expect(await chosenNames(page)).toEqual(['first.txt', 'large.bin']);
});

test.each(['light', 'dark'])('axe finds no fault in the %s page, and it fits a phone', async (colorScheme) => {
  const { page } = await openPage({ colorScheme, viewport: { width: 320, height: 640 } });
  await page.evaluate(AXE);
  async function checkPage() {
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }

  await choose(page, { 'a.png': PNG, [`${'long'.repeat(50)}.txt`]: 'x' });
  await checkPage();
  await press(page, 'Upload');
  expect(await heading(page)).toBe('Stored 2 files');
  await checkPage();
  await page.locator('#resumable input').setInputFiles(filesAt({ [`${'long'.repeat(50)}.txt`]: 'x' }));
  await page.getByText('Stored.', { exact: true }).waitFor();
  await checkPage();
  await choose(page, Object.fromEntries(Array.from({ length: 11 }, (_, index) => [index, 'x'])));
  await press(page, 'Upload');
  expect(await heading(page)).toBe('The upload failed');
  await checkPage();
});
