import { rmSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { type Browser, launchChromium } from '../../test/chromium.ts';
import { scratchDirectory, serve } from '../../test/serve.ts';

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Starts one browser for a test file. The function it returns opens the page of a new server in it. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const served = await serve();
    const page = await browser.newPage(options);
    const [errors, posts] = [[], []];
    page.on('pageerror', (error) => errors.push(error));
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(served.origin);
    return { ...served, page, posts };
  };
}

/** Real files, from names and contents. */
export function filesAt(contents) {
  const directory = scratchDirectory();
  return Object.entries(contents).map(([name, data]) => {
    writeFileSync(join(directory, name), data);
    return join(directory, name);
  });
}

/** A file of zeros that takes no room on the disk. */
export function sparseFile(name, size) {
  const [path] = filesAt({ [name]: '' });
  truncateSync(path, size);
  return path;
}

/** Saves a file again, with a time that differs however coarse the filesystem's clock is. */
export function edit(path, data) {
  writeFileSync(path, data);
  const later = new Date(Date.now() + 60_000);
  utimesSync(path, later, later);
}

/** Puts a file in the directory's place, so that nothing can be stored. Returns a reader of the logged errors' codes. */
export function breakDirectory(directory) {
  rmSync(directory, { recursive: true });
  writeFileSync(directory, '');
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return () => [...new Set(log.mock.calls.map(([error]) => error.code).filter(Boolean))];
}

/** Drags files in from outside the browser, and drops them on an element. */
export async function drop(page, selector, files) {
  const session = await page.context().newCDPSession(page);
  await page.locator(selector).scrollIntoViewIfNeeded();
  const { x, y } = await page.locator(selector).boundingBox();
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    const data = { items: [], files, dragOperationsMask: 1 };
    await session.send('Input.dispatchDragEvent', { type, x: x + 10, y: y + 10, data });
  }
}
