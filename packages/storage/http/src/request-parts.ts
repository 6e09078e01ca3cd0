import { validateHeaderName, validateHeaderValue } from 'node:http';
import { invalidOption } from '@partwise/core/internal';
import type { IncomingFile } from '@partwise/form';
import { contentTypeOf, nameRefused } from '@partwise/form/internal';

const DOT_SEGMENT = /^[^?#]*[/\\](?:\.|%2e){1,2}(?:[/\\?#]|$)/i;

/** `file` is the one that a hook has made the URL for. The messages leave the URL out: it may hold a secret. */
export function checkUrl(value: unknown, file?: IncomingFile): URL {
  const text = typeof value === 'string' || value instanceof URL ? String(value) : '';
  if (!URL.canParse(text) || !/^https?:$/.test(new URL(text).protocol)) {
    throw new TypeError('httpStorage().url must be an absolute http: or https: URL.');
  }
  // encodeURIComponent leaves `..` as it is, and the URL parser drops tabs and line ends before it resolves it.
  if (DOT_SEGMENT.test(text.replace(/[\t\r\n]/g, '').trim())) {
    const error = new TypeError(
      'httpStorage().url must not have a dot segment. Pass client text through safeFilename().',
    );
    throw file ? nameRefused(file, error) : error;
  }
  return new URL(text);
}

function textEntries(option: string, value: unknown = {}): [string, string][] {
  if (Object.prototype.toString.call(value) !== '[object Object]') throw invalidOption(option, 'a plain object', value);
  const entries = Object.entries(value as object).filter(([, text]) => text !== undefined);
  for (const [name, text] of entries) {
    if (typeof text !== 'string') throw invalidOption(`${option}.${name}`, 'a string', text);
  }
  return entries;
}

export function checkFields(fields: unknown): [string, string][] {
  return textEntries('httpStorage().fields', fields);
}

/** By lower-case name. */
export function checkHeaders(headers: unknown): Record<string, string> {
  const entries = textEntries('httpStorage().headers', headers).map(([name, value]) => {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    // With a length, the endpoint would take the file as whole before its form has passed.
    if (/^(?:content-length|transfer-encoding)$/i.test(name)) {
      throw new TypeError(`httpStorage().headers must not have ${name}: files are sent with chunked transfer.`);
    }
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

/** The headers that describe a file sent as a whole body. */
export function rawHeaders(file: IncomingFile): Record<string, string> {
  const headers = { 'content-type': contentTypeOf(file) };
  if (!file.filename) return headers;
  const escaped = Buffer.from(file.filename)
    .toString('latin1')
    .replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
  return { ...headers, 'content-disposition': `attachment; filename*=UTF-8''${escaped}` };
}
