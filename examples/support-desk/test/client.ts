import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { onTestFinished } from 'vitest';

export function ticketForm(files, fields = { subject: 'Printer' }) {
  const body = new FormData();
  for (const [filename, data] of Object.entries(files)) body.append('attachments', new Blob([data]), filename);
  for (const entry of Object.entries(fields)) body.append(...entry);
  return body;
}

/** Requests to a desk, as the free account unless another is given. */
export function clientOf(origin) {
  const ask = (path, { account = 'free', headers, ...init } = {}) =>
    fetch(origin + path, { ...init, headers: { authorization: `Bearer ${account}`, ...headers } });
  const post = (files, { fields, ...init } = {}) =>
    ask('/tickets', { method: 'POST', body: ticketForm(files, fields), ...init });

  /** Sends all of a ticket but its last bytes. `finish` sends those, and resolves to the response. */
  async function begin(files) {
    const encoded = new Response(ticketForm(files));
    const headers = { authorization: 'Bearer pro', 'content-type': encoded.headers.get('content-type') };
    const body = Buffer.from(await encoded.arrayBuffer());
    const sending = request(`${origin}/tickets`, { method: 'POST', headers }).on('error', () => {});
    onTestFinished(() => void sending.destroy());
    sending.write(body.subarray(0, -10));
    return { finish: async () => (await once(sending.end(body.subarray(-10)), 'response'))[0] };
  }

  return { ask, post, begin, submit: async (...args) => (await post(...args)).json() };
}

export const filesUnder = (directory) =>
  (existsSync(directory) ? readdirSync(directory, { recursive: true, withFileTypes: true }) : [])
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
