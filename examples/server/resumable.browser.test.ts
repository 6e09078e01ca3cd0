import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { breakDirectory, drop, edit, eventually, filesAt, press, sparseFile, useBrowser } from './test/driver.ts';

const NAME = '<b>é & "ü".bin';
const CHUNK = 4 * 2 ** 20;
const openPage = useBrowser();

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const pick = (page, paths) => page.locator('#resumable input').setInputFiles(paths);
const statusLine = (page) => page.locator('#resumable').getByRole('status');
const says = (page, message) => eventually(() => statusLine(page).textContent()).toEqual(message);

async function stored(page) {
  await says(page, 'Stored.');
  const [name, , hash, path] = await page.locator('#resumable dd').allTextContents();
  expect(sha256(readFileSync(path))).toBe(hash);
  return { name, hash };
}

/** The server leaves chunks after `allowed` unanswered, so that the upload stands still at a known point. */
function holdChunks(server) {
  const [taken, held] = [[], new Set()];
  const gate = { allowed: 1, reach: (state) => eventually(() => [taken.toSorted(), held.size]).toEqual(state) };
  const [handler] = server.listeners('request');
  server.removeAllListeners('request').on('request', (req, res) => {
    const number = req.method === 'POST' && Number(/ChunkNumber=(\d+)/.exec(req.url)[1]);
    if (number > gate.allowed) return held.add(req.resume() && res.on('close', () => held.delete(res)));
    if (number) res.on('finish', () => taken.push(number));
    handler(req, res);
  });
  return gate;
}

/** Sends the first of five chunks. */
async function startLargeUpload() {
  const opened = await openPage();
  const bytes = randomBytes(5 * CHUNK);
  const [path] = filesAt({ [NAME]: bytes });
  const gate = holdChunks(opened.server);
  await pick(opened.page, path);
  await gate.reach([[1], 3]);
  return { ...opened, bytes, path, gate };
}

test('an upload pauses, resumes, and goes on after a reload', async () => {
  const { page, bytes, path, gate } = await startLargeUpload();
  await press(page, 'Pause');
  await gate.reach([[1], 0]);
  gate.allowed = 3;
  await press(page, 'Resume');
  await gate.reach([[1, 2, 3], 2]);

  await page.reload();
  gate.allowed = 5;
  await pick(page, path);
  expect(await stored(page)).toEqual({ name: NAME, hash: sha256(bytes) });
  await gate.reach([[1, 2, 3, 4, 5], 0]);
});

test('cancelling removes the chunks, and the file can be sent again', async () => {
  const { page, bytes, path, gate, filesOnDisk } = await startLargeUpload();
  const chunksOnDisk = () => filesOnDisk().filter(({ length }) => length >= CHUNK).length;
  expect(chunksOnDisk()).toBe(1);
  await press(page, 'Cancel');
  await says(page, 'Upload cancelled.');
  await gate.reach([[1], 0]);
  await eventually(chunksOnDisk).toBe(0);

  gate.allowed = 5;
  await pick(page, path);
  expect(await stored(page)).toEqual({ name: NAME, hash: sha256(bytes) });
});

test('another file does not take the place of a running upload', async () => {
  const { page, bytes, gate } = await startLargeUpload();
  await pick(page, filesAt({ 'other.txt': 'other' }));
  expect(await page.getByRole('alert').textContent()).toContain('other.txt was not added');
  await press(page, 'Pause');
  gate.allowed = 5;
  await press(page, 'Resume');
  expect(await stored(page)).toEqual({ name: NAME, hash: sha256(bytes) });
});

test('once all is sent the page says so, and a cancel then is too late', async () => {
  const { page, server } = await openPage();
  const [handler] = server.listeners('request');
  let answers = 0;
  server.removeAllListeners('request').on('request', (req, res) => {
    if (req.method === 'POST') res.end = () => answers++;
    handler(req, res);
  });
  await pick(page, filesAt({ 'a.bin': randomBytes(2 * CHUNK) }));
  await says(page, 'Sent. The server is putting the file together…');
  await eventually(() => answers).toBe(2);
  await press(page, 'Cancel');
  await says(page, 'Stored. It was too late to cancel.');
  expect(await page.locator('#resumable dd').first().textContent()).toBe('a.bin');
});

test('a chunk that waits to be tried again is not sent after cancelling', async () => {
  const { page, posts } = await openPage();
  await page.route('**/resumable?*', (route) =>
    route.request().method() === 'POST' ? route.abort() : route.continue(),
  );
  await pick(page, filesAt({ 'a.txt': 'a' }));
  await says(page, 'The server did not answer. Trying again…');
  await press(page, 'Cancel');
  await says(page, 'Upload cancelled.');
  const sent = posts.length;
  // Timers fire in order, so the retry's has fired by the end of this one.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1200)));
  expect(posts).toHaveLength(sent);
});

test('an empty file is stored, and so is the next', async () => {
  const { page } = await openPage();
  for (const [name, data] of Object.entries({ 'empty.txt': '', 'next.txt': 'next' })) {
    await pick(page, filesAt({ [name]: data }));
    expect(await stored(page)).toEqual({ name, hash: sha256(data) });
  }
});

test('one file dropped on the card is sent by it, and not added to the other form', async () => {
  const { page } = await openPage();
  await drop(page, '#resumable h2', filesAt({ 'a.txt': 'a', 'b.txt': 'b' }));
  await says(page, 'Drop one file at a time here.');
  await drop(page, '#resumable h2', filesAt({ 'a.txt': 'a' }));
  expect(await stored(page)).toEqual({ name: 'a.txt', hash: sha256('a') });
  expect(await page.locator('.files li').count()).toBe(0);
});

test('a file over the limit is refused before anything is sent', async () => {
  const { page, posts } = await openPage();
  await pick(page, sparseFile('film.mp4', 20 * 2 ** 30 + 1));
  await says(page, 'This file is over the limit of 20 GB.');
  expect(posts).toEqual([]);
});

test('a file edited during its upload is not blamed on the network, and can be chosen again', async () => {
  const { page, path, gate } = await startLargeUpload();
  await press(page, 'Pause');
  edit(path, 'edited');
  gate.allowed = 5;
  await press(page, 'Resume');
  await says(page, expect.stringContaining('This file was changed'));
  await pick(page, path);
  expect(await stored(page)).toEqual({ name: NAME, hash: sha256('edited') });
});

test('a failing disk is shown and logged, and looks unlike a success', async () => {
  const { page, directory } = await openPage();
  const look = () =>
    statusLine(page).evaluate((line) => [getComputedStyle(line).color, getComputedStyle(line, '::before').content]);
  const paths = filesAt({ 'a.txt': 'a' });
  const logged = breakDirectory(directory);
  await pick(page, paths);
  await says(page, 'The server could not store the upload. Its log says why.');
  expect(logged()).toContain('STORAGE_FAILED');
  const [failureColour, failureSign] = await look();

  rmSync(directory);
  await pick(page, paths);
  await stored(page);
  const [colour, sign] = await look();
  expect(colour).not.toBe(failureColour);
  expect(sign).not.toBe(failureSign);
});
