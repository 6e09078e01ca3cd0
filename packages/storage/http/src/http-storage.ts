import { checkOptions, invalidOption, parseSize } from '@partwise/core/internal';
import type { Storage } from '@partwise/form';
import { HttpFile, type Session } from './http-file.ts';
import type { HttpLocation, HttpStorageOptions } from './http-types.ts';
import { checkFields, checkHeaders, checkUrl } from './request-parts.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

/** Forwards each file in a request of its own, as it arrives. */
export function httpStorage<Request = unknown>(options: HttpStorageOptions<Request>): Storage<HttpLocation, Request> {
  checkOptions('httpStorage()', options, {
    url: 'any',
    method: 'string',
    headers: 'any',
    body: 'string',
    field: 'string',
    fields: 'any',
    undo: 'function',
    overwrite: 'boolean',
    agent: 'object',
    timeout: 'number',
    maxResponseSize: 'any',
  });
  const { url, method = 'POST', headers, body = 'raw', field, fields, timeout = 60_000 } = options;
  if (typeof url !== 'function') checkUrl(url);
  if (typeof headers !== 'function') checkHeaders(headers);
  if (typeof fields !== 'function') checkFields(fields);
  if (!['POST', 'PUT', 'PATCH'].includes(method)) {
    throw invalidOption('httpStorage().method', "'POST', 'PUT' or 'PATCH'", method);
  }
  if (body !== 'raw' && body !== 'multipart') throw invalidOption('httpStorage().body', "'raw' or 'multipart'", body);
  if (body === 'raw' && (field ?? fields) !== undefined) {
    throw invalidOption('httpStorage().body', "'multipart' where field or fields is given", options.body);
  }
  if (!(timeout > 0)) throw invalidOption('httpStorage().timeout', 'a number of milliseconds above 0', timeout);
  const maxResponseSize = parseSize('httpStorage().maxResponseSize', options.maxResponseSize ?? '1mb');
  const settings = { ...options, method, timeout: Math.min(timeout, LONGEST_TIMER), maxResponseSize };
  return {
    open(context) {
      const session: Session<Request> = { settings, context, putUrls: new Set() };
      return { stage: (file) => new HttpFile(session, file) };
    },
  };
}
