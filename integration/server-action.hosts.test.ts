// The guide's server action in a built Next.js app, called as a page with no script calls it, and as React does.
import { readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { PNG } from '../scripts/package-checks/documented-app.ts';
import { startApp } from './servers.ts';

let app = null;
/** React's hidden inputs, as name and value. */
let hidden = [];
const stored = () => readdirSync(app.uploads);

beforeAll(async () => {
  app = await startApp('Next.js');
  const html = await (await fetch(`${app.origin}/action`)).text();
  const inputs = html.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g);
  hidden = Array.from(inputs, ([, name, value = '']) => [name, value.replaceAll('&quot;', '"')]);
}, 600_000);
afterEach(() => {
  for (const file of stored()) rmSync(join(app.uploads, file));
});
afterAll(() => app?.stop());

const post = (body, headers = {}) =>
  fetch(`${app.origin}/action`, {
    method: 'POST',
    body,
    headers: { origin: app.origin, ...headers },
    redirect: 'manual',
  });

async function postAsReact(form) {
  const { encodeReply } = createRequire(app.uploads)('next/dist/compiled/react-server-dom-turbopack/client.edge');
  const { id } = JSON.parse(hidden.find(([name]) => name.endsWith(':0'))[1]);
  return post(await encodeReply([{}, form]), { 'next-action': id, accept: 'text/x-component' });
}

describe.each([
  ['a page with no script', post],
  ['React', postAsReact],
])('called by %s', (_, send) => {
  const photo = new File([PNG], 'a.png');
  const emptyInput = new File([], '', { type: 'application/octet-stream' });

  async function submit(title, ...photos) {
    const form = new FormData();
    for (const [name, value] of [...hidden, ['title', title], ...photos.map((each) => ['photo', each])]) {
      form.append(name, value);
    }
    const response = await send(form);
    const location = response.headers.get('location') ?? response.headers.get('x-action-redirect');
    return { status: response.status, location, text: await response.text() };
  }

  test('stores the photo, passes over an input left empty, and redirects', async () => {
    expect((await submit('Beach', photo, emptyInput)).location).toContain(`/photos/${PNG.length}`);
    expect(stored()).toHaveLength(1);
  });

  test("returns the error's fields to the page, without React's own", async () => {
    const { status, text } = await submit('Beach', emptyInput);
    expect([status, text]).toEqual([200, expect.stringContaining('A file is required.')]);
    expect(text.replaceAll('\\', '')).toContain('"values":{"title":"Beach"}');
  });

  test('checks the content', async () => {
    const { text } = await submit('Beach', photo, new File(['text'], 'b.png'));
    expect([text, stored()]).toEqual([expect.stringContaining('is not of an accepted type'), []]);
  });

  test.each([
    ['taken', 200],
    ['crash', 500],
  ])('stores nothing for the title %s', async (title, status) => {
    expect([(await submit(title, photo)).status, stored()]).toEqual([status, []]);
  });
});
