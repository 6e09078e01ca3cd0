import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskStorage } from '@partwise/node';
import axios from 'axios';
import express from 'express';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { launchChromium } from './chromium.ts';
import { expressApp, listen } from './form-apps.ts';
import { scratchDirectory } from './serve.ts';

const FIELDS = {
  address: { city: 'Köln' },
  express: false,
  extras: ['card'],
  items: [
    { quantity: 1, gift: false },
    { quantity: 2, gift: true },
  ],
};

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const browser = await launchChromium();
afterAll(() => browser.close());

/** The order page, filled in, on an Express app with the usual body parsers. */
async function openOrder() {
  const spec = {
    fields: z.strictObject({
      address: z.object({ city: z.string().min(1) }),
      express: z.boolean(),
      tip: z.number().optional(),
      extras: z.array(z.enum(['wrap', 'card'])),
      items: z.array(z.object({ quantity: z.int(), gift: z.boolean() })),
    }),
    coerce: true,
    nested: { dots: true },
    jsonBody: true,
    files: {
      'items[][photo]': { maxCount: 10, accept: ['image/*'] },
      signature: { accept: ['.png'] },
      message: { accept: ['audio/*'] },
      coupon: {},
    },
    storage: diskStorage({ directory: scratchDirectory() }),
  };
  const pages = express
    .Router()
    .get('/', (_req, res) => res.type('html').send(readFileSync(join(import.meta.dirname, 'order-form.html'))))
    .get('/axios.js', (_req, res) =>
      res.type('js').send(readFileSync(join(import.meta.dirname, '../node_modules/axios/dist/axios.js'))),
    );
  const app = expressApp(express, pages, express.json(), express.urlencoded({ extended: true }));
  const { origin, close } = await listen(app({ '/orders': spec }));
  onTestFinished(close);

  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(origin);
  await page.getByLabel('City').click();
  await page.keyboard.insertText('Köln');
  await page.getByLabel('Extras').selectOption('card');
  const photos = [await page.screenshot({ type: 'png' }), await page.screenshot({ type: 'jpeg' })];
  for (const [row, buffer] of photos.entries()) {
    const type = ['png', 'jpeg'][row];
    await page
      .getByLabel('Photo')
      .nth(row)
      .setInputFiles({ name: `${row}.${type}`, mimeType: `image/${type}`, buffer });
  }
  const submit = async () => {
    await page.getByRole('button', { name: 'Order' }).click();
    await page.waitForURL('**/orders');
    return JSON.parse(await page.locator('pre').innerText());
  };
  return { page, origin, photos, submit, rows: photos.map((bytes, row) => [[row], sha256(bytes)]) };
}

const storedRows = ({ files }) =>
  files['items[][photo]'].map(({ indexes, location }) => [indexes, sha256(readFileSync(location.path))]);

test.each([
  ['fetch', 'audio/webm'],
  ['axios with FormData', 'audio/mp4'],
  ['axios with an object', 'audio/webm', false],
  ['axios with an object', 'audio/webm', true],
])('an order sent by %s, with a recording in %s (%#)', async (sender, mimeType, dots?) => {
  const { page, rows } = await openOrder();
  const form = await page.evaluate(([name, ...args]) => window.senders[name](...args), [sender, mimeType, dots]);
  expect([form.fields, storedRows(form)]).toEqual([FIELDS, rows]);
  expect(Object.keys(form.files).sort()).toEqual(['items[][photo]', 'message', 'signature']);
  expect(form.files.signature).toMatchObject({ filename: 'blob', detectedType: 'image/png' });
  expect(form.files.message.detectedType).toContain(mimeType.slice('audio'.length));
});

test('the form submitted as it is, with no photo in its first row', async () => {
  const { page, rows, submit } = await openOrder();
  await page.getByLabel('Photo').first().setInputFiles([]);
  await page.getByLabel('Express').check();
  await page.getByLabel('Tip').fill('5');
  const form = await submit();
  expect([form.fields, storedRows(form)]).toEqual([{ ...FIELDS, express: true, tip: 5 }, rows.slice(1)]);
});

test('the form without its enctype gives the same fields, if it has no photo to lose', async () => {
  const { page, submit } = await openOrder();
  for (const input of await page.getByLabel('Photo').all()) await input.setInputFiles([]);
  await page.locator('form').evaluate((form) => form.removeAttribute('enctype'));
  expect(await submit()).toEqual({ fields: FIELDS, files: { 'items[][photo]': [] } });
});

test('the form without its enctype is refused if a photo was chosen', async () => {
  const { page } = await openOrder();
  await page.locator('form').evaluate((form) => form.removeAttribute('enctype'));
  const answer = page.waitForResponse('**/orders');
  await page.getByRole('button', { name: 'Order' }).click();
  expect((await answer).status()).toBe(415);
});

test('a refused form comes back with its values', async () => {
  const { page, submit } = await openOrder();
  await page.getByLabel('City').fill('');
  expect(await submit()).toMatchObject({ paths: [['address', 'city']], fields: { tip: '', extras: 'card' } });
});

test('axios in Node sends the order with its photos, or as JSON without', async () => {
  const { origin, photos, rows } = await openOrder();
  const client = axios.create({ baseURL: origin, proxy: false });
  const items = FIELDS.items.map((item, row) => ({ ...item, photo: photos[row] }));
  const { data } = await client.postForm('/orders', { ...FIELDS, items });
  expect([data.fields, storedRows(data)]).toEqual([FIELDS, rows]);
  expect((await client.post('/orders', FIELDS)).data).toEqual({ fields: FIELDS, files: { 'items[][photo]': [] } });
});
